package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// runner is one of several plans that compete, in a race or on a ladder of temperatures.
type runner struct {
	fast.Solution
	score fast.Score
	// from and to are the positions that its first coolings in a race work on.
	from, to int
}

func bestFirst(a, b runner) int {
	switch {
	case a.score.Beats(b.score):
		return -1
	case b.score.Beats(a.score):
		return 1
	}
	return 0
}

// enter gives a plan some other hires, and arrivals to suit them.
func (a *Auto) enter(field []runner, base *fast.Solution, lineup ...hire) []runner {
	r := runner{Solution: base.Clone(), to: a.Problem.N}
	for _, h := range lineup {
		h.apply(&r.Solution)
	}
	r.score = a.fitArrivals(&r.Solution)
	return append(field, r)
}

// startLineups tries the balanced lineups, and improves on the best.
func (a *Auto) startLineups(until float64) {
	a.balanced = balanced(a.hires, 24)
	for _, lineup := range a.balanced {
		if a.Over() || a.Fraction() > until {
			return
		}
		a.enter(nil, &a.Best, lineup...)
	}
	a.rehire(until)
}

// rehire tries each trade's other hires in turn, until none gains or that part of the budget is used.
func (a *Auto) rehire(until float64) {
	for before := (fast.Score{Excess: a.Score.Excess + 1}); a.Score.Beats(before); {
		before = a.Score
		for _, options := range a.hires {
			for _, h := range options {
				if a.Over() || a.Fraction() > until {
					return
				}
				a.enter(nil, &a.Best, h)
			}
		}
	}
}

// kindOf tells apart the plans that an annealer seldom turns into one another.
func (a *Auto) kindOf(s *fast.Solution) string {
	kind, slots := lineupOf(a.Problem, s), a.Problem.Slots
	if len(slots) > 0 && a.continuous {
		kind += string(s.Order[slots[0]]) + string(s.Order[slots[len(slots)-1]])
	}
	return kind
}

// leaders returns the best runner of each kind but one, the best first, and at most so many.
func (a *Auto) leaders(field []runner, most int, but string) []runner {
	slices.SortStableFunc(field, bestFirst)
	seen := map[string]bool{but: true}
	field = slices.DeleteFunc(field, func(r runner) bool {
		kind := a.kindOf(&r.Solution)
		known := seen[kind]
		seen[kind] = true
		return known || !r.score.Usable()
	})
	return field[:min(most, len(field))]
}

// fitArrivals calls each trade in turn on the day that pays best, with the later ones still at their earliest.
func (a *annealer) fitArrivals(s *fast.Solution) fast.Score {
	clear(s.Arrivals)
	if !a.Spend(1) {
		return fast.Score{Excess: a.Score.Excess + 1}
	}
	if score := a.Consider(s); !score.Usable() || len(a.Problem.Movable) == 0 {
		return score
	}
	a.load(s)
	a.holdBack()
	s.Set(a.plan)
	return a.Consider(s)
}

// holdBack calls each trade on the board later, in turn, for as long as that pays.
func (a *annealer) holdBack() {
	for _, t := range a.Problem.Movable {
		// Steps double while they gain, and then halve.
		for days, growing := int32(2), true; days != 0 && a.Spend(1); {
			a.begin()
			a.setArrival(int(t), a.board.Start(int(t))+days)
			if a.board.Try(a.change) > a.board.Worth()+1e-6 {
				a.keep()
			} else {
				a.undo()
				growing = false
			}
			if growing {
				days *= 2
			} else {
				days /= 2
			}
		}
	}
}
