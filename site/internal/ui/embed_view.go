package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// EmbedView is the compact page that a widget or an iframe shows.
type EmbedView struct{}

// Build implements Component.
func (EmbedView) Build(a *App) g.Node {
	var faults g.Group
	for _, fault := range []*Notice{a.embed.fault, a.embed.badView} {
		if fault != nil {
			faults = append(faults, fault.Build(a))
		}
	}
	if !a.embed.open {
		if a.embed.fault == nil {
			faults = append(faults, h.P(h.Class("embed-waiting muted"), h.Role("status"), g.Text(words.EmbedLoading)))
		}
		return h.Main(h.Class("embed"), faults)
	}
	return h.Main(h.Class("embed"),
		h.Div(h.Class("embed-head"), h.H1(g.Text(projectName(a.Session.Project().Name))), embedLink(a)),
		faults,
		Summary{Control: embedControl{}}.Build(a),
		limitAlert(a),
		ChartPanel{Compact: true}.Build(a),
		Notices{}.Build(a),
	)
}

func embedLink(a *App) g.Node {
	link := a.fullPageLink()
	if link == "" {
		return Button{ID: "save", Label: words.EmbedSave, Icon: "download", Kind: Quiet, OnClick: func() {
			a.saveFile()
			a.Notify(Notice{Text: words.EmbedTooLarge})
		}}.Build(a)
	}
	return h.A(h.ID("open-full"), h.Href(link), h.Target("_blank"), h.Rel("noopener"),
		g.Text(words.EmbedOpenFull), h.Span(h.Class("visually-hidden"), g.Text(words.EmbedNewTab)), icon("right"),
	)
}

// embedControl is the search control without its settings, and without its button for a reader who may only look.
type embedControl struct{}

// Build implements Component.
func (embedControl) Build(a *App) g.Node {
	return h.Div(h.Class("search"),
		g.If(!a.embed.readonly, h.Div(h.Class("search-buttons"), searchButton(a, func() { a.embedOptimise(a.Session.Settings, nil) }))),
		searchStatus(a),
	)
}
