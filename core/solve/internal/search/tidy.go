package search

import (
	"cmp"
	"slices"

	"crewflow/core/internal/fast"
)

// tidier takes back the changes from an anchor that earn too little.
type tidier struct {
	*Job
	anchor             *Anchor
	plan, trial        fast.Solution
	score              fast.Score
	triesLeft          int
	changed, keepScore bool
}

// Tidy returns a solution from which no one change can be taken back, towards the anchor, at a loss of
// its Cost or less. It makes at most so many tries, within the job's budget if that has begun.
// With keepScore it also leaves the changes that lose money, so that the score stays the algorithm's own.
func Tidy(j *Job, anchor *Anchor, s *fast.Solution, tries int, keepScore bool) fast.Solution {
	d := &tidier{Job: j, anchor: anchor, plan: s.Clone(), trial: s.Clone(), triesLeft: tries, keepScore: keepScore}
	j.Evaluator.Settle(&d.plan)
	d.score = j.Judge(&d.plan)
	d.changed = d.score.Usable()
	for pass := 0; d.changed && d.triesLeft > 0; pass++ {
		d.changed = false
		d.trial.Set(&anchor.Solution)
		if d.try() {
			break
		}
		// Sorting twins can make for more moved units, so it comes only where those are free, and cannot go on for ever.
		d.twins(anchor.Cost == 0 && pass < 4)
		d.order()
		d.trades()
		d.bids()
	}
	return d.plan
}

// try takes the trial if it loses no more than a change must earn, and leaves the trial equal to the plan.
func (d *tidier) try() bool {
	d.triesLeft--
	if d.report != nil && !d.Spend(d.cost()) {
		d.triesLeft = 0
		d.trial.Set(&d.plan)
		return false
	}
	score := d.Judge(&d.trial)
	allowed := fast.Score{Excess: score.Excess, Profit: score.Profit + d.anchor.Cost}
	if d.score.Beats(allowed) || d.keepScore && score.Beats(d.score) {
		d.trial.Set(&d.plan)
		return false
	}
	d.plan.Set(&d.trial)
	d.score, d.changed = score, true
	return true
}

// twins puts identical units back in their first order, as far as their deadlines and release days allow.
func (d *tidier) twins(always bool) {
	p, mover := d.Problem, d.anchor.mover
	for i := 0; p.HasTwins && i < len(p.Slots); i++ {
		for _, k := range p.Slots[i+1:] {
			u, v := d.plan.Order[p.Slots[i]], d.plan.Order[k]
			if mover.Place(u) > mover.Place(v) && p.Twins(u, v) && d.triesLeft > 0 {
				if p.SwapTwins(&d.trial, int(p.Slots[i]), int(k)); always || d.nearer() {
					d.try()
				}
			}
		}
	}
}

// order takes back each moved unit: to its place among those that have not moved, or else to its first position.
func (d *tidier) order() {
	mover, order := d.anchor.mover, d.trial.Order
	for _, u := range d.anchor.Order {
		if d.triesLeft <= 0 {
			return
		}
		if moved := mover.Moved(order); moved[u] {
			if mover.TakeBack(order, u, moved); d.nearer() && d.try() {
				continue
			}
		}
		if k, first := slices.Index(order, u), mover.Place(u); k != first {
			if mover.Shift(order, k, first); d.nearer() && d.try() {
				continue
			}
			if order[k], order[first] = order[first], order[k]; d.nearer() {
				d.try()
			}
		}
	}
}

// nearer reports whether the trial is nearer the anchor than the plan is, and drops it if not.
// Nearer is fewer changes or, among as many, units less far from their first positions.
func (d *tidier) nearer() bool {
	distance := func(s *fast.Solution) (sum int) {
		for k, u := range s.Order {
			off := k - d.anchor.mover.Place(u)
			sum += off * off
		}
		return sum
	}
	mover := d.anchor.mover
	if cmp.Or(mover.Count(d.trial.Order)-mover.Count(d.plan.Order), distance(&d.trial)-distance(&d.plan)) < 0 {
		return true
	}
	d.trial.Set(&d.plan)
	d.triesLeft--
	return false
}

func (d *tidier) trades() {
	a, n := d.anchor, d.Problem.N
	for t := range d.Problem.M {
		if d.plan.Crews[t] != a.Crews[t] {
			d.trial.Crews[t] = a.Crews[t]
			d.try()
		}
		if a.relet(&d.plan, t) {
			copy(d.trial.Bids[t*n:][:n], a.Bids[t*n:])
			d.try()
		}
		if d.plan.Arrivals[t] != a.Arrivals[t] {
			d.trial.Arrivals[t] = a.Arrivals[t]
			d.try()
		}
	}
}

func (d *tidier) bids() {
	for _, work := range d.Problem.Choices {
		if d.triesLeft > 0 && d.plan.Bids[work] != d.anchor.Bids[work] && !d.anchor.relet(&d.plan, int(work)/d.Problem.N) {
			d.trial.Bids[work] = d.anchor.Bids[work]
			d.try()
		}
	}
}
