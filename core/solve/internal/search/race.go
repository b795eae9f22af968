package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// runner is a lineup in a race, with the best plan found for it.
type runner struct {
	fast.Solution
	score fast.Score
	// from and to are the positions that its first coolings work on.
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

// enter gives the best plan some other hires, and arrivals to suit them.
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

// recast enters the best plan with another unit first or, where a continuous trade hangs on it, last.
// A unit at an end sets the days of all the others, and takes over the bids that suit that place.
func (a *Auto) recast(field []runner, base *fast.Solution) []runner {
	p, r := a.Problem, runner{Solution: base.Clone()}
	slots := slices.Clone(p.Slots)
	if r.to = min(p.N, int(slots[0])+endWidth); a.continuous && a.Dice.Below(3) > 0 {
		slices.Reverse(slots)
		r.from, r.to = max(0, int(slots[0])+1-endWidth), p.N
	}
	for i := 1 + a.Dice.Below(len(slots)-1); i > 0; i-- {
		r.Order[slots[i]], r.Order[slots[i-1]] = r.Order[slots[i-1]], r.Order[slots[i]]
	}
	u, v := int(r.Order[slots[0]]), int(r.Order[slots[1]])
	for c := 0; c < len(p.Works); c += p.N {
		if p.Works[c+u].Alike(&p.Works[c+v]) {
			r.Bids[c+u], r.Bids[c+v] = r.Bids[c+v], r.Bids[c+u]
		}
	}
	r.score = a.fitArrivals(&r.Solution)
	return append(field, r)
}

// endWidth is the number of positions that first adapt to a new unit at an end.
const endWidth = 8

// kindOf tells apart the plans that an annealer seldom turns into one another.
func (a *Auto) kindOf(s *fast.Solution) string {
	kind, slots := lineupOf(a.Problem, s), a.Problem.Slots
	if len(slots) > 0 {
		kind += string(s.Order[slots[0]])
	}
	if len(slots) > 0 && a.continuous {
		kind += string(s.Order[slots[len(slots)-1]])
	}
	return kind
}

// race looks for a better lineup or end of the order by successive halving. Either changes the rhythm of the whole
// job, and shows its worth only once the order and the other bids have adapted, which takes a cooling.
// So some get a short one, and the better third of those one three times as long, down to the last.
func (a *Auto) race(evaluations float64) {
	const stages = 4 // entering, and three coolings, each with an equal share
	p, base := a.Problem, a.Best.Clone()
	var field []runner
	began := a.Used
	for _, lineup := range a.balanced {
		if a.Dice.Below(2) == 0 && float64(a.Used-began) < evaluations/stages/2 {
			field = a.enter(field, &base, lineup...)
		}
	}
	for i := 0; i < 150 && float64(a.Used-began) < evaluations/stages && !a.Over(); i++ {
		if len(p.Slots) > 2 && (a.hires == nil || a.Dice.Fraction() < 0.3) {
			field = a.recast(field, &base)
			continue
		}
		var lineup []hire
		for a.hires != nil && (len(lineup) == 0 || a.Dice.Below(5) < 2) {
			lineup = append(lineup, a.anyHire(&base))
		}
		field = a.enter(field, &base, lineup...)
	}
	for size := 9; size >= 1 && !a.Over(); size /= 3 {
		slices.SortStableFunc(field, bestFirst)
		seen := map[string]bool{a.kindOf(&base): true}
		field = slices.DeleteFunc(field, func(r runner) bool {
			kind := a.kindOf(&r.Solution)
			known := seen[kind]
			seen[kind] = true
			return known || !r.score.Usable()
		})
		field = field[:min(size, len(field))]
		for i := range field {
			if size < 3 {
				field[i].from, field[i].to = 0, p.N
			}
			a.train(&field[i], evaluations/stages/float64(size))
		}
	}
}

// train cools a runner. Heat takes the polish off all alike, without which the smallest changes would always win.
func (a *Auto) train(r *runner, evaluations float64) {
	time := min(1, 20*evaluations/float64(shortCooling*(r.to-r.from)*a.Problem.M))
	a.cool(&r.Solution, heat{hot: max(a.coldest(), a.at(0.08*time)), cold: a.coldest(), evaluations: evaluations, until: 1, from: r.from, to: r.to})
	if a.peakScore.Beats(r.score) {
		r.Set(&a.peak)
		r.score = a.peakScore
	}
	a.remember(&r.Solution, r.score)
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
