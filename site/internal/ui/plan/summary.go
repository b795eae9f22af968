package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// phoneWidth is the widest page on which 20-shell.css takes the key figures out of the head.
const phoneWidth = 640

// Summary gives the key figures of the plan on show, against the starting plan, beside the control of the search.
func (f *Feature) Summary(control g.Node) g.Node {
	var figures g.Node
	if f.page.Width() > phoneWidth || f.charts.Compact {
		figures = f.figures()
	}
	return h.Section(h.Class("summary"), h.Aria("label", words.T("Summary")),
		h.Div(h.Class("headline"), h.Aria("live", "polite"), kit.AriaBool("busy", f.session.Search() != nil), f.headline()),
		figures, control,
	)
}

func (f *Feature) headline() g.Node {
	now, start := f.session.Result(), f.session.ComparedWith()
	if f.show.HideMoney {
		return g.Group{
			h.P(h.Class("figure-label"), g.Text(words.T("Finish")), f.verdict()),
			h.P(h.ID("finish"), h.Class("headline-value"), g.Text(f.show.FinishDay(now.Duration))),
			h.P(h.ID("gain"), h.Class("muted"), g.Text(words.T("Money is hidden"))),
		}
	}
	class, change := "headline-value", present.Difference(now.Profit, start.Profit)
	if evaluate.Round(now.Profit) < 0 {
		class += " bad"
	}
	gain := words.T("%s on the starting plan", present.Signed(change, f.show.Money))
	switch {
	case !f.changed() && now.StatusDay > 0:
		gain = words.T("Forecast")
	case !f.changed():
		gain = words.T("Starting plan")
	case change == 0:
		gain = words.T("Earns the same as the starting plan")
	}
	return g.Group{
		h.P(h.Class("figure-label"), g.Text(words.T("Profit")), f.verdict()),
		h.P(h.ID("profit"), h.Class(class), g.Text(f.show.Money(now.Profit))),
		h.P(h.ID("gain"), h.Class(present.Tone(change)), g.Text(gain)),
	}
}

func (f *Feature) figures() g.Node {
	p, now, start := f.session.Project(), f.session.Result(), f.session.ComparedWith()
	var figures g.Group
	add := func(id, label, note string, of func(*evaluate.Result) string) {
		figures = append(figures, figure(id, label, of(now), of(start), note))
	}
	// A cost goes by its money, or else by its days.
	cost := func(id, label string, amount func(*evaluate.Result) float64, days func(*evaluate.Result) int) {
		add(id, label, "", func(r *evaluate.Result) string {
			if f.show.HideMoney {
				return words.Days(days(r))
			}
			return f.show.RoundMoney(amount(r))
		})
	}
	var ends, limit string
	if f.show.Timeline() != nil && !f.show.HideMoney {
		ends = words.T("ends %s", f.show.FinishDay(now.Duration))
	}
	if credit := p.Terms.CreditLimit; credit != nil {
		limit = words.T("limit %s", f.show.RoundMoney(*credit))
	}
	add("duration", words.T("Duration"), ends, func(r *evaluate.Result) string { return words.Days(r.Duration) })
	cost("late-cost", words.T("Late handovers"), func(r *evaluate.Result) float64 { return r.LatePenalty }, explain.DaysLate)
	cost("idle-cost", words.T("Idle gangs"), explain.IdleCost, explain.DaysIdle)
	if slices.ContainsFunc(p.Trades, func(t model.Trade) bool { return t.UnitWaitCostPerDay > 0 }) {
		cost("wait-cost", words.T("Waiting plots"), func(r *evaluate.Result) float64 { return r.UnitWaitCost }, func(r *evaluate.Result) int { return explain.DaysWaiting(p, r) })
	}
	if !f.show.HideMoney {
		add("peak-debt", words.T("Peak debt"), limit, func(r *evaluate.Result) string { return f.show.RoundMoney(r.PeakDebt) })
	}
	return h.Dl(h.Class("figures"), figures)
}

func figure(id, label, now, start, note string) g.Node {
	// The old figure comes first, or it would read as the old limit. Its line is always there, so that the page keeps still.
	notes := g.Group{g.If(note != "", h.Div(g.Text(note))), h.Div()}
	if now != start {
		notes = g.Group{h.Div(g.Text(words.T("was %s", start))), notes[0]}
	}
	return h.Div(
		h.Dt(h.Class("figure-label"), g.Text(label)),
		h.Dd(h.ID(id), h.Class("figure-value"), g.Text(now)),
		h.Dd(h.Class("figure-note"), notes),
	)
}

func (f *Feature) verdict() g.Node {
	outcome, proven := f.session.Outcome(), words.T("Proven best")
	switch {
	case !f.session.Result().Feasible:
		return kit.Badge("bad", "alert", words.T("Over the credit limit"))
	case outcome == nil || outcome.Status != solve.Optimal:
		return nil
	case outcome.Timing == solve.Earliest:
		proven = words.T("Proven best with earliest starts")
	case f.keptOrder == outcome:
		proven = words.T("Proven best in this order")
	case state.Pins(f.session.Project()) > 0:
		proven = words.T("Proven best with your pins")
	}
	return h.Span(h.ID("proven"), kit.Badge("good", "check", proven))
}
