package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// embedView is the compact page that a widget or an iframe shows.
type embedView struct{}

func (embedView) Build(a *App) g.Node {
	a.show.HideMoney = a.hideMoney || a.session.Project().WithoutMoney
	var faults g.Group
	for _, fault := range []*kit.Notice{a.embed.fault, a.embed.badView} {
		if fault != nil {
			faults = append(faults, fault.Build(a.page))
		}
	}
	if !a.embed.open {
		if a.embed.fault == nil {
			faults = append(faults, h.P(h.Class("embed-waiting muted"), h.Role("status"), g.Text(words.T("Loading the project…"))))
		}
		return h.Main(h.Class("embed"), faults)
	}
	return h.Main(h.Class("embed"),
		h.Div(h.Class("embed-head"), h.H1(g.Text(present.ProjectName(a.session.Project().Name))), embedLink(a)),
		faults,
		a.plan.Summary(embedControl{}.Build(a)),
		a.plan.LimitAlert(),
		embedContent(a),
		kit.Notices{}.Build(a.page),
	)
}

func embedContent(a *App) g.Node {
	switch a.embed.view {
	case "look-ahead":
		return h.Div(h.ID("view-look-ahead"), a.progress.LookAhead())
	case "cost-value":
		return h.Div(h.ID("view-cost-value"), a.progress.CostValue())
	}
	for _, view := range a.risk.Views() {
		if view.ID == a.embed.view {
			return h.Div(h.ID("view-"+view.ID), view.Content.Build(a.page))
		}
	}
	return a.charts.Build(a.page)
}

func embedLink(a *App) g.Node {
	if a.hideMoney {
		return nil // the full page would show every amount
	}
	link := a.fullPageLink()
	if link == "" {
		return kit.Button{ID: "save", Label: words.T("Save as a file"), Icon: "download", Kind: kit.Quiet, OnClick: func() {
			a.files.Save()
			a.page.Notify(kit.Notice{Text: words.T("This project is too large for a link. Save it, and open the file in Crewflow.")})
		}}.Build(a.page)
	}
	return h.A(h.ID("open-full"), h.Href(link), h.Target("_blank"), h.Rel("noopener"),
		g.Text(words.T("Open in Crewflow")), h.Span(h.Class("visually-hidden"), g.Text(" "+words.T("(new tab)"))), kit.Icon("right"),
	)
}

// embedControl is the search control without its settings, and without its button for a reader who may only look.
type embedControl struct{}

func (embedControl) Build(a *App) g.Node {
	return h.Div(h.Class("search"),
		g.If(!a.embed.readonly && !a.session.Project().WithoutMoney, h.Div(h.Class("search-buttons"), a.plan.SearchButton(func() { a.embedOptimise(a.session.Settings, nil) }))),
		a.plan.SearchStatus(),
	)
}
