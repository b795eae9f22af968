package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// Summary gives the key figures of the plan on show, against the starting plan. It stands above every view.
// control starts and stops the search.
func (f *Feature) Summary(control g.Node) g.Node {
	now, start := f.session.Result(), f.session.Baseline()
	money := func(id, label string, now, start float64, note string) g.Node {
		return figure(id, label, f.show.RoundMoney(now), f.show.RoundMoney(start), note)
	}
	var ends, limit string
	if f.show.Timeline() != nil {
		ends = words.Ends(f.show.FinishDay(now.Duration))
	}
	if credit := f.session.Project().Terms.CreditLimit; credit != nil {
		limit = words.Limit(f.show.RoundMoney(*credit))
	}
	return h.Section(h.Class("summary"), h.Aria("label", words.KeyFigures),
		h.Div(h.Class("headline"), h.Aria("live", "polite"), kit.AriaBool("busy", f.session.Search() != nil),
			h.P(h.Class("figure-label"), g.Text(words.Profit), verdict(f)),
			h.P(h.ID("profit"), g.If(evaluate.Round(now.Profit) < 0, h.Class("bad")), g.Text(f.show.Money(now.Profit))),
			gain(f, now, start),
		),
		h.Dl(h.Class("figures"),
			figure("duration", words.Duration, words.Days(now.Duration), words.Days(start.Duration), ends),
			money("penalties", words.Penalties, now.LatePenalty+now.IdlePenalty, start.LatePenalty+start.IdlePenalty, ""),
			money("interest", words.Interest, now.Interest, start.Interest, ""),
			money("peak-debt", words.PeakDebt, now.PeakDebt, start.PeakDebt, limit),
		),
		control,
	)
}

func figure(id, label, now, start, note string) g.Node {
	// The old figure comes first, or it would read as the old limit. Its line is always there, so that the page keeps still.
	notes := g.Group{g.If(note != "", h.Div(g.Text(note))), h.Div()}
	if now != start {
		notes = g.Group{h.Div(g.Text(words.Was(start))), notes[0]}
	}
	return h.Div(
		h.Dt(h.Class("figure-label"), g.Text(label)),
		h.Dd(h.ID(id), h.Class("figure-value"), g.Text(now)),
		h.Dd(h.Class("figure-note"), notes),
	)
}

func gain(f *Feature, now, start *evaluate.Result) g.Node {
	change := present.Difference(now.Profit, start.Profit)
	text := words.AgainstStart(present.Signed(change, f.show.Money))
	if f.session.Project().SamePlan(&now.Plan, &start.Plan) {
		text = words.StartingPlan
	} else if change == 0 {
		text = words.SameAsStart
	}
	return h.P(h.ID("gain"), h.Class(present.Tone(change)), g.Text(text))
}

func verdict(f *Feature) g.Node {
	outcome := f.session.Outcome()
	switch {
	case !f.session.Result().Feasible:
		return kit.Badge("bad", "alert", words.OverLimit)
	case outcome == nil || outcome.Status != solve.Optimal:
		return nil
	case outcome.Timing == solve.Earliest:
		return h.Span(h.ID("proven"), kit.Badge("good", "check", words.ProvenEarliest))
	case state.Pins(f.session.Project()) > 0:
		return h.Span(h.ID("proven"), kit.Badge("good", "check", words.ProvenPinned))
	}
	return h.Span(h.ID("proven"), kit.Badge("good", "check", words.Proven))
}

// LimitAlert explains a plan that needs more credit than there is.
func (f *Feature) LimitAlert() g.Node {
	result := f.session.Result()
	if result.Feasible || f.session.Search() != nil {
		return nil
	}
	explain := words.PlanOverLimit
	if f.session.Outcome() != nil {
		explain = words.NoPlanWithinLimit
	}
	text := explain(f.show.Money(*f.session.Project().Terms.CreditLimit), f.show.Money(result.PeakDebt))
	return h.Div(h.ID("limit-alert"), kit.Notice{Kind: kit.Warning, Text: text}.Build(f.page))
}
