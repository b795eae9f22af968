package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// runner is a lineup in a race, with the best plan found for it.
type runner struct {
	fast.Solution
	score fast.Score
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

// enter gives the best plan some other hires, and arrivals to suit them.
func (a *Auto) enter(field []runner, base *fast.Solution, lineup ...hire) []runner {
	r := runner{Solution: base.Clone()}
	for _, h := range lineup {
		h.apply(&r.Solution)
	}
	r.score = a.fitArrivals(&r.Solution)
	return append(field, r)
}

// startLineups tries the balanced lineups, and improves on the best.
func (a *Auto) startLineups(until float64) {
	for _, lineup := range balanced(a.hires, 24) {
		if a.Over() || a.Fraction() > until {
			return
		}
		a.rivals = a.enter(a.rivals, &a.Best, lineup...)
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

// race looks for a better lineup by successive halving. A new lineup changes the rhythm of the whole
// job, and shows its worth only once the order and the other bids have adapted, which takes a cooling.
// So many get a short one, and the better third of those one three times as long, down to the last.
func (a *Auto) race(evaluations float64) {
	const stages = 4
	p, base := a.Problem, a.Best.Clone()
	field, began := a.rivals, a.Used
	a.rivals = nil
	for i := 0; i < 150 && float64(a.Used-began) < evaluations/(stages+1) && !a.Over(); i++ {
		var lineup []hire
		for len(lineup) == 0 || a.Dice.Below(5) < 2 {
			lineup = append(lineup, a.anyHire(&base))
		}
		field = a.enter(field, &base, lineup...)
	}
	for size := 27; size >= 1 && !a.Over(); size /= 3 {
		slices.SortStableFunc(field, bestFirst)
		seen := map[string]bool{lineupOf(p, &base): true}
		field = slices.DeleteFunc(field, func(r runner) bool {
			key := lineupOf(p, &r.Solution)
			known := seen[key]
			seen[key] = true
			return known || !r.score.Usable()
		})
		field = field[:min(size, len(field))]
		each := evaluations / (stages + 1) / float64(size)
		for i := range field {
			hot := a.scale * T("racehot", 0.3) * min(1, each/(shortCooling*float64(len(p.Works))))
			a.cool(&field[i].Solution, heat{hot: max(hot, cold*a.scale), cold: cold * a.scale, evaluations: each, until: 1, to: p.N})
			if a.peakScore.Beats(field[i].score) {
				field[i].Set(&a.peak)
				field[i].score = a.peakScore
			}
		}
		for i := range min(2, len(field)) {
			a.trace("race", &field[i].Solution, field[i].score)
		}
		if size == 3 {
			a.rivals = slices.Clone(field) // they run again with a head start
		}
	}
	if len(field) > 0 && len(a.rivals) > 0 {
		a.rivals = append(a.rivals, field[0])
	}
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
	s.Set(a.plan)
	return a.Consider(s)
}
