package search

import (
	"cmp"
	"slices"

	"crewflow/core/solve/internal/fast"
)

// Auto is one lane of the default search. It keeps what it has learnt from one round to the next.
type Auto struct {
	annealer
	// scale is the loss of a typical move; 0 until the first round has measured it.
	scale float64
	// length is the evaluations of the next cooling, and coolings counts those so far.
	length   int64
	coolings int
	from     fast.Solution
}

// NewAuto returns a lane that starts from the job's best plan.
func NewAuto(j *Job) *Auto {
	return &Auto{annealer: annealer{mover: newMover(j), peak: j.Best.Clone(), debtPrice: 1}, from: j.Best.Clone()}
}

var hot, cold, warm, grow, first = env("HOT", 0.3), env("COLD", 0.01), env("WARM", 0.1), env("GROW", 1.5), env("FIRST", 300)

// Search improves the job's best plan until its budget ends.
func (a *Auto) Search() {
	if len(a.menu) == 0 {
		return
	}
	if a.scale == 0 {
		a.prepare()
	}
	if a.onlyDurationCounts() {
		until := 1.0
		if len(a.Problem.Choices) > 0 {
			until = 0.3
		}
		a.from.Set(&a.Best)
		newShortener(a.Job, a.from.Bids).iterate(&a.from, until)
	}
	for a.Spend(1) {
		a.from.Set(&a.Best)
		h := heat{hot: a.scale * hot, cold: a.scale * cold, evaluations: a.length, until: 1}
		if a.coolings++; (a.coolings+a.Lane)%2 == 0 {
			h.hot = a.scale * warm
		}
		a.cool(&a.from, h)
		a.length = int64(float64(a.length) * grow)
	}
}

// prepare tries constructed starts, descends from the best, and fits the temperature there.
func (a *Auto) prepare() {
	p := a.Problem
	a.length = int64(first) * int64(len(p.Works))
	for _, bids := range [][]uint8{slices.Clone(a.Best.Bids), a.fastestBids()} {
		copy(a.from.Bids, bids)
		a.orderByDeadline(&a.from)
		a.rate(&a.from)
		if a.onlyDurationCounts() {
			newShortener(a.Job, bids).construct(a.from.Order)
			a.rate(&a.from)
		}
	}
	a.from.Set(&a.Best)
	a.cool(&a.from, heat{1e-9, 1e-9, a.length / 50, 0.1})
	a.from.Set(&a.Best)
	a.scale = a.typicalLoss(&a.from)
}

func (a *Auto) fastestBids() []uint8 {
	bids := make([]uint8, len(a.Problem.Works))
	for c, work := range a.Problem.Works {
		bids[c] = uint8(slices.IndexFunc(work.Bids, func(b fast.Bid) bool { return b.Days == work.MinDays }))
	}
	return bids
}

// orderByDeadline puts the units that are not pinned in order of deadline.
func (a *Auto) orderByDeadline(s *fast.Solution) {
	p := a.Problem
	var units []int32
	for _, slot := range p.Slots {
		units = append(units, s.Order[slot])
	}
	slices.SortStableFunc(units, func(u, v int32) int { return cmp.Compare(p.Clause(u, 0).Deadline, p.Clause(v, 0).Deadline) })
	for i, slot := range p.Slots {
		s.Order[slot] = units[i]
	}
}

// onlyDurationCounts reports whether the order acts on profit through the duration alone, and shorter is better.
func (a *Auto) onlyDurationCounts() bool {
	p := a.Problem
	if len(p.Slots) < max(3, p.N) || p.Limited() || p.OverheadValue >= p.Terms.IndirectCostPerDay {
		return false
	}
	timeIsFree := p.Terms.DiscountPercentPerYear == 0 && p.Terms.LoanPercentPerYear == 0
	for u := range p.N {
		timeIsFree = timeIsFree && !p.Clause(int32(u), u).Binds()
	}
	return timeIsFree && !slices.ContainsFunc(p.Trades, func(t fast.Trade) bool { return t.Continuous || t.IdleRate > 0 })
}
