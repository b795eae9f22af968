package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Summary gives the key figures of the plan on show, against the starting plan. It stands above every view.
type Summary struct {
	// Control starts and stops the search.
	Control Component
}

// Build implements Component.
func (c Summary) Build(a *App) g.Node {
	now, start := a.Session.Result(), a.Session.Baseline()
	money := func(id, label string, now, start float64, note string) g.Node {
		return figure(id, label, a.RoundMoney(now), a.RoundMoney(start), note)
	}
	var ends, limit string
	if a.timeline() != nil {
		ends = words.Ends(a.FinishDay(now.Duration))
	}
	if credit := a.Session.Project().Terms.CreditLimit; credit != nil {
		limit = words.Limit(a.RoundMoney(*credit))
	}
	return h.Section(h.Class("summary"), h.Aria("label", words.KeyFigures),
		h.Div(h.Class("headline"), h.Aria("live", "polite"), ariaBool("busy", a.Session.Search() != nil),
			h.P(h.Class("figure-label"), g.Text(words.Profit), verdict(a)),
			h.P(h.ID("profit"), g.If(evaluate.Round(now.Profit) < 0, h.Class("bad")), g.Text(a.Money(now.Profit))),
			gain(a, now, start),
		),
		h.Dl(h.Class("figures"),
			figure("duration", words.Duration, words.Days(now.Duration), words.Days(start.Duration), ends),
			money("penalties", words.Penalties, now.LatePenalty+now.IdlePenalty, start.LatePenalty+start.IdlePenalty, ""),
			money("interest", words.Interest, now.Interest, start.Interest, ""),
			money("peak-debt", words.PeakDebt, now.PeakDebt, start.PeakDebt, limit),
		),
		c.Control.Build(a),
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

// difference subtracts amounts as they are shown, to the cent.
func difference(now, before float64) float64 {
	return (evaluate.Round(now) - evaluate.Round(before)).Amount()
}

// tone colours a difference in profit.
func tone(difference float64) string {
	switch {
	case difference > 0:
		return "good"
	case difference < 0:
		return "bad"
	}
	return "muted"
}

func gain(a *App, now, start *evaluate.Result) g.Node {
	change := difference(now.Profit, start.Profit)
	text := words.AgainstStart(signed(change, a.Money))
	if state.SamePlan(&now.Plan, &start.Plan) {
		text = words.StartingPlan
	} else if change == 0 {
		text = words.SameAsStart
	}
	return h.P(h.ID("gain"), h.Class(tone(change)), g.Text(text))
}

func verdict(a *App) g.Node {
	outcome := a.Session.Outcome()
	switch {
	case !a.Session.Result().Feasible:
		return badge("bad", "alert", words.OverLimit)
	case outcome == nil || outcome.Status != solve.Optimal:
		return nil
	case outcome.Timing == solve.Earliest:
		return h.Span(h.ID("proven"), badge("good", "check", words.ProvenEarliest))
	case state.Pins(a.Session.Project()) > 0:
		return h.Span(h.ID("proven"), badge("good", "check", words.ProvenPinned))
	}
	return h.Span(h.ID("proven"), badge("good", "check", words.Proven))
}

// limitAlert explains a plan that needs more credit than there is.
func limitAlert(a *App) g.Node {
	result := a.Session.Result()
	if result.Feasible || a.Session.Search() != nil {
		return nil
	}
	explain := words.PlanOverLimit
	if a.Session.Outcome() != nil {
		explain = words.NoPlanWithinLimit
	}
	text := explain(a.Money(*a.Session.Project().Terms.CreditLimit), a.Money(result.PeakDebt))
	return h.Div(h.ID("limit-alert"), Notice{Kind: Warning, Text: text}.Build(a))
}
