package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// changes says in sentences how the plan differs from the starting plan, and what each difference is worth.
type changes struct{}

func (changes) Build(f *Feature) g.Node {
	c := explain.Comparison{Project: f.session.Project(), Before: f.session.Baseline(), After: f.session.Result(), Money: f.show.RoundMoney}
	line := func(class, text string, gain float64) g.Node {
		return h.Li(h.Class(class), h.Span(g.Text(text)), h.Span(h.Class("num "+present.Tone(gain)), g.Text(present.Signed(gain, f.show.Money))))
	}
	return kit.Card{ID: "changes", Title: words.WhatChanged, Lead: words.WhatChangedWhy, Body: g.Group{
		h.Ul(h.Class("decisions"), g.Map(c.Decisions(), func(text string) g.Node { return h.Li(kit.Icon("check"), h.Span(g.Text(text))) })),
		h.Ul(h.Class("effects"),
			g.Map(c.Effects(), func(effect explain.Effect) g.Node { return line("effect", effect.Sentence, effect.Gain.Amount()) }),
			line("total", words.ProfitChange, present.Difference(c.After.Profit, c.Before.Profit)),
		),
		g.Map(c.Cautions(), kit.Muted),
		h.Div(h.Class("row"),
			kit.Button{ID: "back-to-start", Label: words.BackToStart, OnClick: func() {
				f.edit(words.EditPlan, func(d *state.Draft) { *d.Plan = d.Baseline.Clone() })
			}}.Build(f.page),
			kit.Button{ID: "make-start", Label: words.MakeStart, OnClick: func() {
				f.edit(words.EditBaseline, func(d *state.Draft) { d.Baseline = d.Plan.Clone() })
			}}.Build(f.page),
		),
	}}.Build(f.page)
}
