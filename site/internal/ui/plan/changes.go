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
	c := explain.Comparison{Project: f.session.Project(), Before: f.before(), After: f.session.Result(), Money: f.show.RoundMoney}
	line := func(class, text string, gain float64) g.Node {
		return h.Li(h.Class(class), h.Span(g.Text(text)), h.Span(h.Class("num "+present.Tone(gain)), g.Text(present.Signed(gain, f.show.Money))))
	}
	var money g.Node
	if !f.show.HideMoney {
		money = g.Group{
			h.Ul(h.Class("effects"),
				g.Map(c.Effects(), func(effect explain.Effect) g.Node { return line("effect", effect.Sentence, effect.Gain.Amount()) }),
				line("total", words.T("Change in profit"), present.Difference(c.After.Profit, c.Before.Profit)),
			),
			g.Map(c.Cautions(), kit.Muted),
		}
	}
	return kit.Card{ID: "changes", Title: words.T("What changed"), Lead: words.T("This plan against the starting plan."), Body: g.Group{
		h.Ul(h.Class("decisions"), g.Map(c.Decisions(), func(text string) g.Node { return h.Li(kit.Icon("check"), h.Span(g.Text(text))) })),
		money,
		h.Div(h.Class("row"),
			kit.Button{ID: "back-to-start", Label: words.T("Back to the starting plan"), OnClick: func() {
				f.edit(words.T("the change of plan"), func(d *state.Draft) { *d.Plan = d.Start.Clone() })
			}}.Build(f.page),
			kit.Button{ID: "make-start", Label: words.T("Measure from this plan"), OnClick: func() {
				f.edit(words.T("the new starting plan"), func(d *state.Draft) { d.Start = d.Plan.Clone() })
			}}.Build(f.page),
		),
	}}.Build(f.page)
}
