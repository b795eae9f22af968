package anneal

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// ending brings the unit in one slot to that at an end, by a swap or with those between moving up.
type ending struct {
	from, end int
	swap      bool
}

// endWidth is the number of positions that first adapt to a new unit at an end.
const endWidth = 8

// raceEnds looks for a better ending by successive halving. A continuous trade hangs on the units at both ends,
// and another there shows its worth only once the order and the bids have adapted, which takes a cooling.
// So some get a short one, and the better third of those one three times as long, down to the last.
func (a *Annealer) raceEnds(evaluations float64) {
	const stages = 4 // entering, and three coolings, each with an equal share
	p, base, began := a.Problem, a.Best.Clone(), a.Used
	var endings []ending
	for i, last := 1, len(p.Slots)-1; i <= last; i++ {
		endings = append(endings, ending{i, 0, false}, ending{i, 0, true}, ending{last - i, last, false}, ending{last - i, last, true})
	}
	search.Shuffle(a.Dice, endings)
	var field []replica
	for _, e := range endings {
		if len(field) < 250 && float64(a.Used-began) < evaluations/stages && !a.Over() {
			field = append(field, a.recast(&base, e))
		}
	}
	field = slices.DeleteFunc(field, func(r replica) bool { return a.kindOf(&r.Solution) == a.kindOf(&base) })
	for size := 9; size >= 1 && !a.Over(); size /= 3 {
		field = a.bestOfEachKind(field)
		field = field[:min(size, len(field))]
		for i := range field {
			from, to := 0, p.N
			if size > 1 && field[i].front {
				to = min(p.N, int(p.Slots[0])+endWidth)
			} else if size > 1 {
				from = max(0, int(p.Slots[len(p.Slots)-1])+1-endWidth)
			}
			a.train(&field[i], evaluations/stages/float64(size), from, to)
		}
	}
}

// recast gives a plan another ending. A unit at an end sets the days of all the others, and takes over the bids that suit that place.
func (a *Annealer) recast(base *fast.Solution, e ending) replica {
	p, r := a.Problem, replica{Solution: base.Clone(), front: e.end == 0}
	u, v := int(r.Order[p.Slots[e.from]]), int(r.Order[p.Slots[e.end]])
	p.Move(r.Order, e.from, e.end, e.swap)
	for c := 0; c < len(p.Works); c += p.N {
		if p.Works[c+u].Alike(&p.Works[c+v]) {
			r.Bids[c+u], r.Bids[c+v] = r.Bids[c+v], r.Bids[c+u]
		}
	}
	r.score = a.fitArrivals(&r.Solution)
	return r
}

// train cools a replica. Heat takes the polish off all alike, without which the smallest changes would always win.
func (a *Annealer) train(r *replica, evaluations float64, from, to int) {
	time := min(1, 20*evaluations/float64(shortCooling*(to-from)*a.Problem.M))
	a.cool(&r.Solution, heat{max(a.coldest(), a.at(0.08*time)), a.coldest(), evaluations, 1, from, to, 0})
	if a.peakScore.Beats(r.score) {
		r.Set(&a.peak)
		r.score = a.peakScore
	}
}
