package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Shell is the full page.
type Shell struct{}

// Build implements Component.
func (Shell) Build(a *App) g.Node {
	if title := words.PageTitle(projectName(a.Session.Project().Name)); title != a.workspace.title {
		a.workspace.title = title
		a.Command("title", title)
	}
	view := views()[a.workspace.view]
	var overlay Component = Notices{}
	if a.dialog != nil {
		overlay = a.dialog
	}
	return h.Div(h.Class("shell"), g.If(a.Session.Unsaved(), g.Attr("data-unsaved")),
		TopBar{}.Build(a),
		h.Main(
			h.Div(h.Class("masthead"), h.Div(h.Class("page"), Summary{Control: SearchControl{}}.Build(a), Tabs{}.Build(a))),
			h.Div(h.ID("view"), h.Class("page stack"), h.TabIndex("-1"),
				storeAlert(a),
				limitAlert(a),
				h.Div(h.ID("view-"+view.slug), h.Class("stack"), view.component.Build(a)),
			),
		),
		h.Footer(h.Class("page footer"), muted(words.Credit), OfflineStatus{}.Build(a)),
		h.Input(h.ID(fileInputID), h.Type("file"), g.Attr("hidden"), h.Aria("label", words.OpenFile)),
		overlay.Build(a),
	)
}

func storeAlert(a *App) g.Node {
	notice := Notice{Kind: Warning, Text: words.StoreBlocked, Action: words.SaveFile, OnAction: a.saveFile}
	switch a.Session.Saving() {
	case state.Saved:
		return nil
	case state.StoreFull:
		notice.Text = words.StoreFull
	}
	return h.Div(h.ID("store-alert"), notice.Build(a))
}

func projectName(name string) string {
	if name == "" {
		return words.Untitled
	}
	return name
}
