package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// overview shows the plan as a chart, why it is better, and the dates that matter on site.
type overview struct{}

func (overview) Build(f *Feature) g.Node {
	story := f.links.Welcome
	if !f.session.Project().SamePlan(&f.session.Result().Plan, &f.session.Baseline().Plan) {
		story = func() g.Node { return changes{}.Build(f) }
	}
	return g.Group{
		f.links.Gaps(),
		f.charts.Build(f.page),
		h.Div(h.Class("columns"),
			story(),
			h.Div(h.Class("stack"), handover{}.Build(f), crews{}.Build(f)),
		),
	}
}
