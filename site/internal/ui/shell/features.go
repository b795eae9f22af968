package shell

import (
	"time"

	"crewflow/core/model"
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/job"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/plan"
	"crewflow/site/internal/ui/progress"
	"crewflow/site/internal/ui/risk"
	"crewflow/site/sheets"
)

// feature is a folder of the page that has tabs. Views is called for every frame.
type feature interface {
	Views() []kit.View
}

// startFeatures makes the features, and hands each what it may do.
func (a *App) startFeatures() {
	page, session, show := a.page, a.session, a.show
	a.charts = charts.New(page, session, show)
	a.files = files.New(page, session, show, a.charts, files.Host{
		Address: a.host.Address, Remote: a.host.Remote, AskHowPaid: func(done func(bool)) { a.job.AskHowPaid(done) },
		OfferMerge: func(p *model.Project, otherwise kit.Button) bool { return a.progress.OfferMerge(p, otherwise) },
		OpenSheet:  func(file []byte) { a.progress.OpenSheet(file) },
	})
	sheetsClient := func() sheets.Client { return sheets.Client{Worker: a.host.Remote("sheets")} }
	a.job = job.New(page, session, show, job.Links{
		ChooseBid: func(u, t int) { a.plan.ChooseBid(u, t) }, Import: a.files.Pasted, ImportFile: a.files.Import, Sheets: sheetsClient,
	})
	a.plan = plan.New(page, session, show, a.charts, plan.Links{EditBids: a.job.EditBids, Gaps: a.job.Gaps, Welcome: a.welcome})
	a.progress = progress.New(page, session, show, progress.Links{
		Charts:    a.charts,
		Sheets:    sheetsClient,
		Today:     func() model.Date { return model.DateOf(time.Now()) },
		Omissions: a.job.Omissions,
	})
	a.risk = risk.New(page, session, show, a.charts)

	a.add(setUp, a.job)
	a.add(choose, a.plan)
	a.add(choose, a.risk)
	a.add(run, a.progress)
}
