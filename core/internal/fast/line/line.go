// Package line is the shortcut that takes one unit at a time through all the trades, from the first position that a move
// touches. It needs no more than the days on which the crews come free, and can work on a window of a long job.
package line

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
)

// features let a unit's days follow from the units before it alone.
const features = (fast.Monotone | model.UsesUnitWaitCost) &^ model.UsesContinuity

// LongJob is the number of units past which Focus saves time.
const LongJob = 80

// Allows reports whether the problem has only those features. Flexible arrivals hang on later units, and
// are cut back only by Refit, which is worth it on a long job.
func Allows(p *fast.Problem) bool {
	return p.Only(features) && (p.Timing != fast.Flexible || len(p.Movable) == 0 || p.N > LongJob)
}

// tally is the worth and the contract value of some works, and the last day of some units.
type tally struct {
	worth, value float64
	done         int32
}

// Evaluator implements fast.Incremental.
type Evaluator struct {
	solution fast.Solution
	p        *fast.Problem
	prices   *fast.Prices
	worth    float64
	// chosen is indexed by unit*M + trade, and value is their contract value.
	chosen []*bid
	bids   [][]bid
	value  float64

	stages []stage
	// now is the tally of the positions placed so far.
	now tally

	// As committed, before each position: every trade's crews, the sum of their free days, and the tally.
	free   []int32
	loads  []int32
	firsts []int32
	sums   []tally
	width  int
	// latest is the limit on free arrivals.
	latest       int32
	scale, share float64

	arrivals []int32
	// Under Focus, works are placed up to end, and slopes stand in for the rest.
	end               int
	slopes            []float64
	offset, stiffness float64
	focusLoads        []int32
}

// New returns an evaluator that Load must still fill.
func New(p *fast.Problem, like *fast.Solution) *Evaluator {
	b := &Evaluator{
		solution: like.Clone(), p: p, prices: fast.NewPrices(p), chosen: make([]*bid, len(p.Works)), stages: make([]stage, p.M),
		firsts: make([]int32, p.N*p.M), loads: make([]int32, (p.N+1)*p.M), sums: make([]tally, p.N+1), slopes: make([]float64, p.M),
		focusLoads: make([]int32, p.M), bids: bidsOf(p), arrivals: make([]int32, p.M),
	}
	for t := range p.Trades {
		b.stages[t].prepare(p, t, b.stages, b.width)
		b.stages[t].value = &b.now.value
		b.width += int(p.Trades[t].MaxCrews)
	}
	b.free = make([]int32, (p.N+1)*b.width)
	return b
}

// Plan implements fast.Incremental.
func (b *Evaluator) Plan() *fast.Solution { return &b.solution }

// Worth implements fast.Incremental.
func (b *Evaluator) Worth() float64 { return b.worth }

// Choose implements fast.Incremental.
func (b *Evaluator) Choose(work int, bid uint8) {
	p := b.p
	t := int(uint32(work) / uint32(p.N))
	chosen := &b.chosen[(work-t*p.N)*p.M+t]
	b.value -= (*chosen).value
	b.solution.Bids[work], *chosen = bid, &b.bids[work][bid]
	b.value += (*chosen).value
}

// Load implements fast.Incremental.
func (b *Evaluator) Load(s *fast.Solution, e *fast.Evaluator) {
	p := b.p
	b.solution.Set(s)
	b.value = 0
	for work, bid := range s.Bids {
		chosen := &b.bids[work][bid]
		b.chosen[work%p.N*p.M+work/p.N] = chosen
		b.value += chosen.value
	}
	b.prices.Refit(e)
	b.rebuild(e)
}

// Refit implements fast.Incremental.
func (b *Evaluator) Refit(e *fast.Evaluator) {
	if b.prices.Refit(e) || b.end < b.p.N || e.Latest != b.latest || b.p.Timing == fast.Flexible && !slices.Equal(b.arrivals, e.Arrivals) {
		b.rebuild(e)
	}
}

func (b *Evaluator) rebuild(e *fast.Evaluator) {
	b.end, b.latest = b.p.N, e.Latest
	if b.p.Timing == fast.Flexible {
		copy(b.solution.Arrivals, e.Arrivals)
	}
	b.Commit(b.p.Everything())
}

// Try implements fast.Incremental.
func (b *Evaluator) Try(change fast.Change, _ float64) float64 {
	b.resume(change.From)
	return b.finish(change.From)
}

// finish places the positions from one on, and returns the figure.
func (b *Evaluator) finish(from int) float64 {
	for k := from; k < b.end; k++ {
		if !b.place(k) {
			return fast.Hopeless
		}
	}
	return b.total()
}

// resume sets the stages and the tally to those before a position.
func (b *Evaluator) resume(k int) {
	s, free, loads := &b.solution, b.free[k*b.width:], b.loads[k*b.p.M:][:len(b.stages)]
	for t := range b.stages {
		g := &b.stages[t]
		g.crews, g.arrival, g.load = int(s.Crews[t]), min(s.Arrivals[t], b.latest), loads[t]
		g.free[1], g.free[2] = fast.Never, fast.Never
		if k == 0 {
			g.begin()
			continue
		}
		copy(g.free[:], free[g.at:][:g.crews])
	}
	b.now = b.sums[k]
}

// place takes the unit at a position through the trades. It fails past the priced days.
func (b *Evaluator) place(k int) bool {
	p, unit, days := b.p, b.solution.Order[k], b.prices.Days
	chosen := b.chosen[int(unit)*p.M:][:p.M]
	done := pass(b.stages, chosen)
	if int(done) >= len(days) {
		return false
	}
	b.now.worth += price(b.stages, chosen, days) - b.prices.Lateness(p.Clause(unit, k), done)
	if payment := p.Payments[unit]; payment != 0 && done > 0 {
		b.now.worth += float64(payment * (days[done].Value - days[done-1].Value))
		b.now.value += payment
	}
	b.now.done = max(b.now.done, done)
	return true
}

// total returns the figure of the positions placed.
func (b *Evaluator) total() float64 {
	sum := b.now
	sum.value += b.value
	if b.end < b.p.N {
		return b.offset + float64(b.scale*(sum.worth+float64(b.share*sum.value))) + b.onward()
	}
	share := b.prices.Share(sum.done)
	return b.prices.Scale(sum.done) * (sum.worth + float64(share*sum.value) + b.prices.Overhead(sum.done, share))
}

// Commit implements fast.Incremental.
func (b *Evaluator) Commit(change fast.Change) {
	from, m := change.From, b.p.M
	b.resume(from)
	for k := from; k < b.end; k++ {
		b.place(k)
		free, chosen := b.free[(k+1)*b.width:], b.chosen[int(b.solution.Order[k])*m:][:m]
		for t := range b.stages {
			g, first := &b.stages[t], int32(fast.Never)
			if k > 0 {
				first = b.firsts[(k-1)*m+t]
			}
			if chosen[t].open {
				first = min(first, g.start)
			}
			b.firsts[k*m+t] = first
			for i, day := range g.free[:g.crews] {
				free[g.at+i] = day
			}
			b.loads[(k+1)*m+t] = g.load
		}
		b.sums[k+1] = b.now
	}
	for t := range b.stages {
		b.arrivals[t] = b.stages[t].arrival
	}
	b.worth = b.total()
	if b.end == b.p.N {
		b.scale, b.share = b.prices.Scale(b.now.done), b.prices.Share(b.now.done)
	}
}

// Start implements fast.Incremental.
func (b *Evaluator) Start(t int) int32 { return b.firsts[(b.end-1)*b.p.M+t] }
