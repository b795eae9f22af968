package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

const logo = `<svg class="logo" viewBox="0 0 64 64" aria-hidden="true"><rect width="64" height="64" rx="14"/>` +
	`<path d="M13 47 19 32 22 17M25 47 31 32 36.5 17"/><path class="last" d="M37 47 43 32 51 17"/></svg>`

// topBar names the project and holds what applies to all of it.
type topBar struct{}

func (topBar) Build(a *App) g.Node {
	status := words.Saved
	if a.session.Saving() != state.Saved {
		status = words.NotSaved
	}
	undo, redo := a.session.UndoLabel(), a.session.RedoLabel()
	return h.Header(h.Class("top-bar"), h.Div(h.Class("page"),
		g.Raw(logo),
		h.H1(h.Button(h.Type("button"), h.ID("projects"), h.Class("project-button"), h.Title(words.Projects), h.Aria("haspopup", "dialog"),
			a.page.OnClick(a.showProjects),
			h.Span(h.Class("project-text"),
				h.Span(h.ID("project-name"), g.Text(present.ProjectName(a.session.Project().Name))),
				h.Span(h.ID("saving"), g.Text(status)),
			),
			kit.Icon("chevron"),
		)),
		a.stageBar(),
		kit.Button{ID: "undo", Label: words.Undo, Hint: words.UndoWhat(undo), Icon: "undo", Kind: kit.Quiet, IconOnly: true, Disabled: undo == "", OnClick: a.session.Undo}.Build(a.page),
		kit.Button{ID: "redo", Label: words.Redo, Hint: words.RedoWhat(redo), Icon: "redo", Kind: kit.Quiet, IconOnly: true, Disabled: redo == "", OnClick: a.session.Redo}.Build(a.page),
		kit.Button{ID: "save", Label: words.SaveFile, Icon: "save", Class: "collapsing", OnClick: a.files.Save}.Build(a.page),
		kit.Button{ID: "menu", Label: words.Menu, Icon: "menu", Kind: kit.Quiet, IconOnly: true, OnClick: func() { a.openDialog(menuDialog{}) }}.Build(a.page),
	))
}

// fileActions stand beside the tabs where there is room, and always in the menu.
func fileActions(a *App) []kit.Button {
	return []kit.Button{
		{ID: "import", Label: words.MenuImport, Icon: "upload", OnClick: a.files.Import},
		{ID: "export", Label: words.MenuExport, Icon: "download", OnClick: a.files.Export},
		{ID: "share", Label: words.MenuShare, Icon: "link", OnClick: a.files.Share},
		{ID: "print", Label: words.MenuPrint, Icon: "print", OnClick: a.files.Print},
	}
}
