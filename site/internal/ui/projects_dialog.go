package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// ProjectsDialog starts, opens, renames, copies and deletes projects.
type ProjectsDialog struct{}

func (a *App) showProjects() { a.OpenDialog(ProjectsDialog{}) }

// Build implements Component.
func (c ProjectsDialog) Build(a *App) g.Node {
	return Dialog{Title: words.Projects, Body: g.Group{
		h.Div(h.Class("row"),
			Button{ID: "new-project", Label: words.NewProject, Icon: "plus", Kind: Primary, OnClick: a.showNewProject}.Build(a),
			Button{ID: "open-file", Label: words.OpenFile, Icon: "folder", OnClick: a.pickFile}.Build(a),
		),
		h.Div(h.H3(g.Text(words.YourProjects)), h.P(h.Class("help"), g.Text(words.KeptHereOnly))),
		h.Ul(h.ID("project-list"), h.Class("entries"), g.Map(a.Session.Projects(), func(e state.Entry) g.Node { return c.entry(a, e) })),
		h.H3(g.Text(words.Examples)),
		ExampleList{ID: "example"}.Build(a),
	}}.Build(a)
}

func (c ProjectsDialog) entry(a *App, e state.Entry) g.Node {
	name, about := projectName(e.Name), words.Size(e.Units, e.Trades, a.Locale.Date(model.DateOf(e.Saved)))
	if e.Err != nil {
		name, about = words.UnreadableName, words.Plainly(e.Err.Error())
	}
	action := func(label, iconName string, act func()) g.Node {
		return Button{Label: words.Of(label, name), Icon: iconName, Kind: Quiet, IconOnly: true, OnClick: act}.Build(a)
	}
	return h.Li(h.ID("project-"+e.ID), g.If(e.ID == a.Session.ID(), h.Aria("current", "true")),
		h.Button(h.Type("button"), h.Class("entry"),
			a.OnClick(func() {
				if err := a.Session.Open(e.ID); err != nil {
					a.fail(words.CannotOpen(name), err)
				} else {
					a.CloseDialog()
				}
			}),
			h.Span(h.Class("entry-title"), g.Text(name)),
			h.Span(h.Class("help"), g.Text(about)),
		),
		action(words.Rename, "edit", func() {
			a.askName(&NameDialog{Title: words.Rename, Action: words.Rename, Name: name, Back: c,
				Apply: func(name string) error { return a.Session.Rename(e.ID, name) }})
		}),
		action(words.Duplicate, "copy", func() { a.accepted(a.Session.Copy(e.ID, words.CopyOf(name))) }),
		action(words.Delete, "trash", func() { a.OpenDialog(DeleteDialog{ID: e.ID, Name: name}) }),
	)
}
