package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/examples"
	"crewflow/site/internal/words"
)

// ExampleList opens an example, as a project of its own, at one tap.
type ExampleList struct{ ID string }

// Build implements Component.
func (c ExampleList) Build(a *App) g.Node {
	var items g.Group
	for i, example := range examples.All() {
		origin := badge("accent", "", words.Published)
		if example.Invented {
			origin = badge("warn", "", words.Invented)
		}
		items = append(items, h.Li(h.Button(h.Type("button"), h.ID(indexedID(c.ID, i)), h.Class("entry"),
			a.OnClick(func() {
				if a.accepted(a.Session.Add(example.Project())) {
					a.showFromTop(overviewView)
				}
			}),
			h.Span(h.Class("entry-title"), g.Text(example.Title), origin),
			h.Span(h.Class("help"), g.Text(example.About)),
		)))
	}
	return h.Ul(h.Class("entries"), items)
}
