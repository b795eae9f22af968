package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// fullPage is the full page.
type fullPage struct{}

func (fullPage) Build(a *App) g.Node {
	if title := words.PageTitle(present.ProjectName(a.session.Project().Name)); title != a.title {
		a.title = title
		a.page.Command("title", title)
	}
	a.show.HideMoney = a.hideMoney || a.session.Project().WithoutMoney || a.job.AwaitsPayment()
	view := a.locate()
	if a.hideMoney && a.nav.stage == setUp && view.ID != helpID {
		view.Content = kit.With(a, moneyCurtain{})
	}
	var overlay kit.Component = kit.Notices{}
	if a.page.Dialog() != nil {
		overlay = a.page.Dialog()
	}
	// On site the job is measured against its baseline, and is re-planned with care rather than optimised.
	var summary g.Node
	if a.nav.stage != run {
		summary = a.plan.Summary(a.plan.SearchControl())
	}
	return g.Group{h.Div(h.Class("shell"), g.If(a.session.Unsaved(), g.Attr("data-unsaved")),
		topBar{}.Build(a),
		h.Main(
			h.Div(h.Class("masthead"), h.Div(h.Class("page"), summary, a.tabBar())),
			h.Div(h.ID("view"), h.Class("page stack"), h.TabIndex("-1"),
				storeAlert(a),
				g.Iff(a.nav.stage != run, a.plan.LimitAlert),
				h.Div(h.ID("view-"+view.ID), h.Class("stack"), view.Content.Build(a.page)),
			),
		),
		h.Footer(h.Class("page footer"), kit.Muted(words.T("Crewflow runs on this device and sends your figures nowhere. Method after Sroka et al. (2021).")), offlineStatus{}.Build(a)),
		h.Input(h.ID(files.InputID), h.Type("file"), h.Multiple(), g.Attr("hidden"), h.Aria("label", words.T("Open a file"))),
		overlay.Build(a.page),
	), kit.PrintSheet{Edition: edition{a.session.Project(), a.session.Result(), view.ID, a.show.HideMoney, a.session.Search() != nil}}.Build(a.page)}
}

// edition is what makes a printed sheet out of date.
type edition struct {
	project              *model.Project
	result               *evaluate.Result
	view                 string
	hideMoney, searching bool
}

func storeAlert(a *App) g.Node {
	notice := kit.Notice{Kind: kit.Warning, Text: words.T("This browser does not let the page store anything, so your changes will be gone when you close it. You can go on working: save a file to keep them."), Action: words.T("Save file"), OnAction: a.files.Save}
	switch a.session.Saving() {
	case state.Saved:
		return nil
	case state.StoreFull:
		notice.Text = words.T("This browser’s storage is full, so your latest changes are not saved. You can go on working: save a file, or delete a project that you no longer need.")
	}
	return h.Div(h.ID("store-alert"), notice.Build(a.page))
}
