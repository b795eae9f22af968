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
	status := words.T("Saved in this browser")
	if a.session.Saving() != state.Saved {
		status = words.T("Not saved in this browser")
	}
	undo, redo := a.session.UndoLabel(), a.session.RedoLabel()
	return h.Header(h.Class("top-bar"), h.Div(h.Class("page"),
		g.Raw(logo),
		h.H1(h.Button(h.Type("button"), h.ID("projects"), h.Class("project-button"), h.Title(words.T("Projects")), h.Aria("haspopup", "dialog"),
			a.page.OnClick(a.showProjects),
			h.Span(h.Class("project-text"),
				h.Span(h.ID("project-name"), g.Text(present.ProjectName(a.session.Project().Name))),
				h.Span(h.ID("saving"), g.Text(status)),
			),
			kit.Icon("chevron"),
		)),
		a.stageBar(),
		kit.Button{ID: "undo", Label: words.T("Undo"), Hint: words.UndoWhat(undo), Icon: "undo", Kind: kit.Quiet, IconOnly: true, Disabled: undo == "", OnClick: a.session.Undo}.Build(a.page),
		kit.Button{ID: "redo", Label: words.T("Redo"), Hint: words.RedoWhat(redo), Icon: "redo", Kind: kit.Quiet, IconOnly: true, Disabled: redo == "", OnClick: a.session.Redo}.Build(a.page),
		kit.Button{ID: "save", Label: words.T("Save file"), Icon: "save", Class: "collapsing", OnClick: a.files.Save}.Build(a.page),
		kit.Button{ID: "menu", Label: words.T("Menu"), Icon: "menu", Kind: kit.Quiet, IconOnly: true, OnClick: func() { a.openDialog(menuDialog{}) }}.Build(a.page),
	))
}

// fileActions are all in the menu. Those that belong to a stage also stand beside its tabs, where there is room.
func fileActions(a *App) []kit.Button {
	return []kit.Button{
		{ID: "import", Label: words.T("Import"), Icon: "upload", OnClick: a.files.Import},
		{ID: "export", Label: words.T("Export"), Icon: "download", OnClick: a.files.Export},
		{ID: "share", Label: words.T("Share"), Icon: "link", OnClick: a.files.Share},
		{ID: "print", Label: words.T("Print"), Icon: "print", OnClick: a.files.Print},
	}
}
