package search

import "crewflow/core/internal/fast"

// ending brings the unit in one slot to that at an end, by a swap or with those between moving up.
type ending struct {
	from, end int
	swap      bool
}

// endings lists, in random order, the ways to put another unit first or last.
func (a *Auto) endings() (all []ending) {
	last := len(a.Problem.Slots) - 1
	for i := 1; i <= last; i++ {
		all = append(all, ending{i, 0, false}, ending{i, 0, true}, ending{last - i, last, false}, ending{last - i, last, true})
	}
	shuffle(a.Dice, all)
	return all
}

// recast enters a plan with another ending. A unit at an end sets the days of all the others, and takes over the bids that suit that place.
func (a *Auto) recast(field []runner, base *fast.Solution, e ending) []runner {
	p, r := a.Problem, runner{Solution: base.Clone()}
	slots, step := p.Slots, -1
	if r.to = min(p.N, int(slots[0])+endWidth); e.end > 0 {
		r.from, r.to, step = max(0, int(slots[e.end])+1-endWidth), p.N, 1
	}
	if e.swap {
		step = e.end - e.from
	}
	u, v := int(r.Order[slots[e.from]]), int(r.Order[slots[e.end]])
	for i := e.from; i != e.end; i += step {
		r.Order[slots[i]], r.Order[slots[i+step]] = r.Order[slots[i+step]], r.Order[slots[i]]
	}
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

// race looks for a better ending by successive halving. A continuous trade hangs on the units at both ends,
// and another there shows its worth only once the order and the bids have adapted, which takes a cooling.
// So some get a short one, and the better third of those one three times as long, down to the last.
func (a *Auto) race(evaluations float64) {
	const stages = 4 // entering, and three coolings, each with an equal share
	p, base, began := a.Problem, a.Best.Clone(), a.Used
	var field []runner
	for _, e := range a.endings() {
		if len(field) < 250 && float64(a.Used-began) < evaluations/stages && !a.Over() {
			field = a.recast(field, &base, e)
		}
	}
	for size := 9; size >= 1 && !a.Over(); size /= 3 {
		field = a.leaders(field, size, a.kindOf(&base))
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
}
