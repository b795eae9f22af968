package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// deleteDialog asks before a project is deleted, since Undo does not reach across projects.
type deleteDialog struct{ ID, Name string }

func (c deleteDialog) Build(a *App) g.Node {
	return kit.Dialog{
		Title: words.T("Delete this project?"),
		Body:  h.P(g.Text(words.WillDelete(c.Name))),
		Actions: g.Group{
			kit.Button{Label: words.T("Cancel"), OnClick: a.showProjects}.Build(a.page),
			kit.Button{ID: "delete-project", Label: words.T("Delete"), Icon: "trash", Kind: kit.Danger, OnClick: func() {
				restore, err := a.session.Delete(c.ID, examples.CaseStudy())
				if a.showProjects(); a.page.Accepted(err) {
					a.page.Notify(kit.Notice{Key: "deleted", Text: words.Deleted(c.Name), Action: words.T("Bring it back"), OnAction: restore})
				}
			}}.Build(a.page),
		},
	}.Build(a.page)
}
