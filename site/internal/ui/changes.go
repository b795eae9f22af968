package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Changes says in sentences how the plan differs from the starting plan, and what each difference is worth.
type Changes struct{}

// Build implements Component.
func (Changes) Build(a *App) g.Node {
	c := explain.Comparison{Project: a.Session.Project(), Before: a.Session.Baseline(), After: a.Session.Result(), Money: a.RoundMoney}
	line := func(class, text string, gain float64) g.Node {
		return h.Li(h.Class(class), h.Span(g.Text(text)), h.Span(h.Class("num "+tone(gain)), g.Text(signed(gain, a.Money))))
	}
	return Card{ID: "changes", Title: words.WhatChanged, Lead: words.WhatChangedWhy, Body: g.Group{
		h.Ul(h.Class("decisions"), g.Map(c.Decisions(), func(text string) g.Node { return h.Li(icon("check"), h.Span(g.Text(text))) })),
		h.Ul(h.Class("effects"),
			g.Map(c.Effects(), func(effect explain.Effect) g.Node { return line("effect", effect.Sentence, effect.Gain.Amount()) }),
			line("total", words.ProfitChange, difference(c.After.Profit, c.Before.Profit)),
		),
		g.Map(c.Cautions(), muted),
		h.Div(h.Class("row"),
			Button{ID: "back-to-start", Label: words.BackToStart, OnClick: func() {
				a.edit(words.EditPlan, func(d *state.Draft) { *d.Plan = d.Baseline.Clone() })
			}}.Build(a),
			Button{ID: "make-start", Label: words.MakeStart, OnClick: func() {
				a.edit(words.EditBaseline, func(d *state.Draft) { d.Baseline = d.Plan.Clone() })
			}}.Build(a),
		),
	}}.Build(a)
}
