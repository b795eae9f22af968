package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// comparedFigure is a row of the comparison.
type comparedFigure struct {
	label g.Node
	of    func(*totals) g.Node
}

// comparedTotals are the profit, the lines that add up to it, the duration and the debt.
func (f *Feature) comparedTotals(plans []*totals) []comparedFigure {
	var best *evaluate.Result
	for _, plan := range plans {
		if r := plan.result; r != nil && r.Feasible && (best == nil || r.Profit > best.Profit) {
			best = r
		}
	}
	figures := []comparedFigure{{g.Text(words.T("Profit")), func(t *totals) g.Node {
		var badge g.Node
		switch r := t.result; {
		case r == nil:
		case !r.Feasible:
			badge = h.Div(kit.Badge("bad", "", words.T("Over the credit limit")))
		case len(plans) > 1 && present.Difference(r.Profit, best.Profit) == 0:
			badge = h.Div(kit.Badge("good", "check", words.T("Best")))
		}
		var against g.Node
		if change := (t.money.Profit - f.session.Result().Breakdown.Profit).Amount(); change != 0 {
			against = h.Span(h.Class("help "+present.Tone(change)), g.Text(words.T("%s on this plan", present.Signed(change, f.show.Money))))
		}
		return g.Group{badge, against, h.Strong(g.Text(f.show.Money(t.money.Profit.Amount())))}
	}}}
	for _, line := range usedLines(plans...) {
		figures = append(figures, comparedFigure{g.Text(line.label), func(t *totals) g.Node { return g.Text(f.show.Money(line.of(t).Amount())) }})
	}
	return append(figures,
		comparedFigure{h.Span(h.Class("apart"), g.Text(words.T("Duration"))), func(t *totals) g.Node {
			ends := h.Span(h.Class("help"), g.Text(words.T("ends %s", f.show.FinishDay(t.duration))))
			return g.Group{g.Text(words.Days(t.duration)), g.If(f.show.Timeline() != nil, ends)}
		}},
		comparedFigure{g.Text(words.T("Peak debt")), func(t *totals) g.Node { return g.Text(f.show.Money(t.peakDebt)) }},
	)
}

// comparedChoices name the firms, gangs and days of each team that the plans treat differently, and the plots that move.
func (f *Feature) comparedChoices(plans []*totals) (figures []comparedFigure) {
	const mostMoved = 6
	own := f.session.Result()
	add := func(label g.Node, differs func(*evaluate.Result) bool, of func(*evaluate.Result) g.Node) {
		if !slices.ContainsFunc(plans, func(t *totals) bool { return t.result != nil && differs(t.result) }) {
			return
		}
		figures = append(figures, comparedFigure{label, func(t *totals) g.Node {
			if t.result == nil {
				return g.Text(words.None)
			}
			return h.Div(h.Class("compared-choice"), of(t.result))
		}})
	}
	for _, lead := range f.session.Project().Leads() {
		ours := f.show.Staffing(own, lead)
		add(f.show.TradeLabel(lead), func(r *evaluate.Result) bool { return !slices.Equal(f.show.Staffing(r, lead), ours) },
			func(r *evaluate.Result) g.Node { return present.Differing(f.show.Staffing(r, lead), ours) })
	}
	add(g.Text(words.T("Bids unlike this plan’s")), func(r *evaluate.Result) bool { return explain.BidsDiffering(r, own) > 0 },
		func(r *evaluate.Result) g.Node { return g.Text(f.show.CountOrNone(explain.BidsDiffering(r, own))) })
	add(g.Text(words.T("Plots in another place")), func(r *evaluate.Result) bool { return !slices.Equal(r.Plan.Order, own.Plan.Order) },
		func(r *evaluate.Result) g.Node {
			var names []string
			moved := explain.Moved(own.Plan.Order, r.Plan.Order)
			for position, u := range r.Plan.Order {
				if moved[u] {
					names = append(names, words.T("%s (no. %d)", f.show.UnitName(u), position+1))
				}
			}
			if names == nil {
				return g.Text(words.None)
			}
			return g.Text(words.List(names, mostMoved))
		})
	return figures
}

// profitLine is one of the lines that add up to the profit.
type profitLine struct {
	label string
	of    func(*totals) evaluate.Cents
}

// usedLines leaves out those that are nothing in every plan.
func usedLines(plans ...*totals) (lines []profitLine) {
	for i, part := range present.ProfitParts(evaluate.Breakdown{}) {
		line := profitLine{part.Label, func(t *totals) evaluate.Cents { return present.ProfitParts(t.money)[i].Amount }}
		if i == 0 || slices.ContainsFunc(plans, func(t *totals) bool { return line.of(t) != 0 }) {
			lines = append(lines, line)
		}
	}
	return lines
}
