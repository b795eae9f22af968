package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// overview shows the plan as a chart, then the decisions, what sets the pace, why the plan is better, and the handovers.
type overview struct{}

func (overview) Build(f *Feature) g.Node {
	var figures, story g.Node
	if f.page.Width() <= phoneWidth { // the head of the page has no room for them
		figures = h.Section(h.Class("card"), h.Aria("label", words.T("Key figures")), f.figures())
	}
	lead := g.Group{figures, f.charts.Build(f.page), decisions{}.Build(f)}
	if f.changed() {
		story = changes{}.Build(f)
	} else if welcome := f.links.Welcome(); welcome != nil && f.asOpened() {
		lead = g.Group{welcome, lead}
	}
	columns := handover{}.Build(f)
	if setter := (pace{}).Build(f); setter != nil || story != nil {
		columns = h.Div(h.Class("columns"), h.Div(h.Class("stack"), setter, story), columns)
	}
	return g.Group{g.Iff(!f.show.HideMoney, f.links.Gaps), f.departures(), lead, columns}
}

// asOpened reports whether nothing has been done to the plan. Without a starting plan to compare, the history says so.
func (f *Feature) asOpened() bool {
	s := f.session
	return f.untouched() || s.Project().Progress == nil && s.Yardstick() == nil && s.UndoLabel() == ""
}
