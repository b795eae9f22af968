package shell

import (
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/job"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/plan"
)

// feature is a folder of the page that has tabs. Views is called for every frame.
type feature interface {
	Views() []kit.View
}

// stage is what people come to do. Each has the tabs of its features, in the order in which they were added.
type stage int

const (
	setUp stage = iota
	choose
	run
	stages
)

// startFeatures makes the features, and hands each what it may do.
func (a *App) startFeatures() {
	page, session, show := a.page, a.session, a.show
	a.charts = charts.New(page, session, show)
	a.files = files.New(page, session, show, a.charts, files.Host{Address: a.host.Address, Remote: a.host.Remote})
	a.job = job.New(page, session, show, job.Links{ChooseBid: func(u, t int) { a.plan.ChooseBid(u, t) }, Import: a.files.Pasted})
	a.plan = plan.New(page, session, show, a.charts, plan.Links{EditBids: a.job.EditBids, Gaps: a.job.Gaps, Welcome: a.welcome})

	a.add(setUp, a.job)
	a.add(choose, a.plan)
}

func (a *App) add(to stage, f feature) { a.features[to] = append(a.features[to], f) }

func (a *App) viewsOf(s stage) (views []kit.View) {
	for _, f := range a.features[s] {
		views = append(views, f.Views()...)
	}
	return views
}
