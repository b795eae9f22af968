package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// overview leads with the decisions, then shows the plan as a chart, why it is better, and the handovers.
type overview struct{}

func (overview) Build(f *Feature) g.Node {
	var figures, story g.Node
	if f.page.Width() <= phoneWidth { // the head of the page has no room for them
		figures = h.Section(h.Class("card"), h.Aria("label", words.T("Key figures")), f.figures())
	}
	lead := g.Group{figures, decisions{}.Build(f), f.charts.Build(f.page)}
	if f.changed() {
		story = changes{}.Build(f)
	} else if welcome := f.links.Welcome(); welcome != nil && f.untouched() {
		lead = g.Group{welcome, f.charts.Build(f.page), figures, decisions{}.Build(f)}
	}
	columns := handover{}.Build(f)
	if setter := (pace{}).Build(f); setter != nil || story != nil {
		columns = h.Div(h.Class("columns"), h.Div(h.Class("stack"), setter, story), columns)
	}
	return g.Group{g.Iff(!f.show.HideMoney, f.links.Gaps), f.departures(), lead, columns}
}
