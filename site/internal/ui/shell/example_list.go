package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/plan"
	"crewflow/site/internal/words"
)

// exampleList opens an example, as a project of its own, at one tap.
type exampleList struct{ ID string }

func (c exampleList) Build(a *App) g.Node {
	var items g.Group
	for i, example := range examples.All() {
		origin := kit.Badge("accent", "", words.T("Published"))
		if example.Invented {
			origin = kit.Badge("warn", "", words.T("Invented"))
		}
		items = append(items, h.Li(h.Button(h.Type("button"), h.ID(kit.IndexedID(c.ID, i)), h.Class("entry"),
			a.page.OnClick(func() {
				if a.page.Accepted(a.session.AddExample(example.Project())) {
					a.page.ShowFromTop(plan.OverviewID)
				}
			}),
			h.Span(h.Class("entry-title"), g.Text(example.Title), origin),
			h.Span(h.Class("help"), g.Text(example.About)),
		)))
	}
	return h.Ul(h.Class("entries"), items)
}
