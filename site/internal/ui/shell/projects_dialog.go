package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// projectsDialog starts, opens, renames, copies and deletes projects.
type projectsDialog struct{}

func (a *App) showProjects() { a.openDialog(projectsDialog{}) }

func (c projectsDialog) Build(a *App) g.Node {
	return kit.Dialog{Title: words.T("Projects"), Body: g.Group{
		h.Div(h.Class("row"),
			kit.Button{ID: "new-project", Label: words.T("New project"), Icon: "plus", Kind: kit.Primary, OnClick: a.job.NewProject}.Build(a.page),
			kit.Button{ID: "open-file", Label: words.T("Open a file"), Icon: "folder", OnClick: a.files.Pick}.Build(a.page),
		),
		h.Div(h.H3(g.Text(words.T("In this browser"))), h.P(h.Class("help"), g.Text(words.T("Browsers can clear what they keep, so save a file of anything that matters.")))),
		h.Ul(h.ID("project-list"), h.Class("entries"), g.Map(a.session.Projects(), func(e state.Entry) g.Node { return c.entry(a, e) })),
		h.H3(g.Text(words.T("Examples"))),
		exampleList{ID: "example"}.Build(a),
	}}.Build(a.page)
}

func (c projectsDialog) entry(a *App, e state.Entry) g.Node {
	saved := a.page.Locale.Date(model.DateOf(e.Saved)) + e.Saved.Format(", 15:04")
	name, about := present.ProjectName(e.Name), words.Size(e.Units, e.Trades, saved)
	if e.StatusDay != nil || e.WithoutMoney {
		about += " · " + present.Standing(a.page.Locale, e.StatusDay, e.StatusDate, e.WithoutMoney)
	}
	if e.Err != nil {
		name, about = words.T("Unreadable project"), words.Plainly(words.Explain(e.Err))
	}
	action := func(label, iconName string, act func()) g.Node {
		return kit.Button{Label: words.Of(label, name), Icon: iconName, Kind: kit.Quiet, IconOnly: true, OnClick: act}.Build(a.page)
	}
	return h.Li(h.ID("project-"+e.ID), g.If(e.ID == a.session.ID(), h.Aria("current", "true")),
		h.Button(h.Type("button"), h.Class("entry"),
			a.page.OnClick(func() {
				if err := a.session.Open(e.ID); err != nil {
					a.page.Fail(words.CannotOpen(name), err)
				} else {
					a.page.CloseDialog()
				}
			}),
			h.Span(h.Class("entry-title"), g.Text(name)),
			h.Span(h.Class("help"), g.Text(about)),
		),
		action(words.T("Rename"), "edit", func() {
			a.page.AskName(&kit.NameDialog{Title: words.T("Rename"), Action: words.T("Rename"), Name: name, Back: kit.With(a, c),
				Apply: func(name string) error { return a.session.Rename(e.ID, name) }})
		}),
		action(words.T("Duplicate"), "copy", func() { a.page.Accepted(a.session.Copy(e.ID, words.CopyOf(name))) }),
		action(words.T("Delete"), "trash", func() { a.openDialog(deleteDialog{ID: e.ID, Name: name}) }),
	)
}
