package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

const logo = `<svg class="logo" viewBox="0 0 64 64" aria-hidden="true"><rect width="64" height="64" rx="14"/>` +
	`<path d="M13 47 19 32 22 17M25 47 31 32 36.5 17"/><path class="last" d="M37 47 43 32 51 17"/></svg>`

// TopBar names the project and holds what applies to all of it.
type TopBar struct{}

// Build implements Component.
func (TopBar) Build(a *App) g.Node {
	status := words.Saved
	if a.Session.Saving() != state.Saved {
		status = words.NotSaved
	}
	undo, redo := a.Session.UndoLabel(), a.Session.RedoLabel()
	return h.Header(h.Class("top-bar"), h.Div(h.Class("page"),
		g.Raw(logo),
		h.H1(h.Button(h.Type("button"), h.ID("projects"), h.Class("project-button"), h.Title(words.Projects), h.Aria("haspopup", "dialog"),
			a.OnClick(a.showProjects),
			h.Span(h.Class("project-text"),
				h.Span(h.ID("project-name"), g.Text(projectName(a.Session.Project().Name))),
				h.Span(h.ID("saving"), g.Text(status)),
			),
			icon("chevron"),
		)),
		Button{ID: "undo", Label: words.Undo, Hint: words.UndoWhat(undo), Icon: "undo", Kind: Quiet, IconOnly: true, Disabled: undo == "", OnClick: a.Session.Undo}.Build(a),
		Button{ID: "redo", Label: words.Redo, Hint: words.RedoWhat(redo), Icon: "redo", Kind: Quiet, IconOnly: true, Disabled: redo == "", OnClick: a.Session.Redo}.Build(a),
		g.Map(fileActions(a), func(action Button) g.Node {
			action.Kind, action.Class = Quiet, "when-wide"
			return action.Build(a)
		}),
		Button{ID: "save", Label: words.SaveFile, Icon: "save", Class: "collapsing", OnClick: a.saveFile}.Build(a),
		Button{ID: "menu", Label: words.Menu, Icon: "menu", Kind: Quiet, IconOnly: true, OnClick: func() { a.OpenDialog(MenuDialog{}) }}.Build(a),
	))
}

// fileActions stand in the top bar where there is room, and always in the menu.
func fileActions(a *App) []Button {
	return []Button{
		{ID: "import", Label: words.MenuImport, Icon: "upload", OnClick: a.showImport},
		{ID: "export", Label: words.MenuExport, Icon: "download", OnClick: a.showExport},
		{ID: "share", Label: words.MenuShare, Icon: "link", OnClick: a.showShare},
		{ID: "print", Label: words.MenuPrint, Icon: "print", OnClick: a.print},
	}
}
