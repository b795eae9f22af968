package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// EditList is a list of items that each have a few fields: a table where there is room, and stacked where there is not.
type EditList struct {
	ID       string
	Headings []string
	Rows     int
	// PageSize is the number of rows a page; zero means 25.
	PageSize int
	// Row returns a control for each heading, then the row's actions.
	Row func(index int) []g.Node
}

// Build implements Component.
func (c EditList) Build(p *Page) g.Node {
	pager := Pager{ID: c.ID, Total: c.Rows, Size: c.PageSize}
	first, end := pager.Span(p)
	var rows g.Group
	for i := first; i < end; i++ {
		var cells g.Group
		for column, control := range c.Row(i) {
			if column < len(c.Headings) {
				control = h.Div(h.Data("heading", c.Headings[column]), control)
			}
			cells = append(cells, control)
		}
		rows = append(rows, Piece("div", IndexedID(c.ID+"-row", i), h.Class("edit-row"), cells))
	}
	return g.Group{
		h.Div(h.ID(c.ID), h.Class("edit-list"),
			h.Div(h.Class("edit-row edit-head"), AriaBool("hidden", true), g.Map(c.Headings, func(text string) g.Node { return h.Div(g.Text(text)) })),
			rows,
		),
		pager.Build(p),
	}
}

// RowField is a field of an EditList, labelled with its heading and its row.
func RowField(id, heading, row string) Field {
	return Field{ID: id, Label: words.Of(heading, row), HideLabel: true}
}
