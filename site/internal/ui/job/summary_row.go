package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
)

// summaryRow is one item of a list in a line or two, which opens its fields.
type summaryRow struct {
	ID, Title, Text string
	// Mark stands before the text, and Aside after it.
	Mark, Aside g.Node
	Open        func()
}

func (c summaryRow) Build(f *Feature) g.Node {
	return h.Button(h.Type("button"), h.ID(c.ID), h.Class("summary-row"), f.page.OnClick(c.Open),
		c.Mark,
		h.Span(h.Class("summary-text"), h.Strong(g.Text(c.Title)), h.Span(h.Class("help"), g.Text(c.Text))),
		c.Aside, kit.Icon("right"),
	)
}
