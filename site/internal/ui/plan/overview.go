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
	} else if welcome := f.links.Welcome(); welcome != nil {
		lead = g.Group{welcome, f.charts.Build(f.page), figures, decisions{}.Build(f)}
	}
	return g.Group{g.Iff(!f.show.HideMoney, f.links.Gaps), f.departures(), lead, h.Div(h.Class("columns"), story, handover{}.Build(f))}
}

// changed reports whether the plan on show differs from the starting plan.
func (f *Feature) changed() bool {
	return !f.session.Project().SamePlan(&f.session.Result().Plan, &f.session.ComparedWith().Plan)
}
