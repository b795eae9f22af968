package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
)

// Overview shows the plan as a chart, why it is better, and the dates that matter on site.
type Overview struct{}

// Build implements Component.
func (Overview) Build(a *App) g.Node {
	var story Component = Changes{}
	if state.SamePlan(&a.Session.Result().Plan, &a.Session.Baseline().Plan) {
		story = Welcome{}
	}
	return g.Group{
		Gaps{}.Build(a),
		ChartPanel{}.Build(a),
		h.Div(h.Class("columns"),
			story.Build(a),
			h.Div(h.Class("stack"), Handover{}.Build(a), Crews{}.Build(a)),
		),
	}
}
