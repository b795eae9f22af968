package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/examples"
	"crewflow/site/internal/words"
)

// DeleteDialog asks before a project is deleted, since Undo does not reach across projects.
type DeleteDialog struct{ ID, Name string }

// Build implements Component.
func (c DeleteDialog) Build(a *App) g.Node {
	return Dialog{
		Title: words.DeleteProject,
		Body:  h.P(g.Text(words.WillDelete(c.Name))),
		Actions: g.Group{
			Button{Label: words.Cancel, OnClick: a.showProjects}.Build(a),
			Button{ID: "delete-project", Label: words.Delete, Icon: "trash", Kind: Danger, OnClick: func() {
				restore, err := a.Session.Delete(c.ID, examples.CaseStudy())
				if a.showProjects(); a.accepted(err) {
					a.Notify(Notice{Key: "deleted", Text: words.Deleted(c.Name), Action: words.Restore, OnAction: restore})
				}
			}}.Build(a),
		},
	}.Build(a)
}
