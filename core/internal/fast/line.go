package fast

import (
	"math"
	"slices"

	"crewflow/core/model"
)

// lineFeatures let a unit's days follow from the units before it alone.
const lineFeatures = (monotone | model.UsesUnitWaitCost) &^ model.UsesContinuity

// Line is the Board that takes one unit at a time through all the trades. It needs no more than the days on
// which the crews come free, and can tell a hopeless move a few positions past it.
type Line struct {
	solution Solution
	p        *Problem
	prices   *Prices
	worth    float64
	// chosen is indexed by unit*M + trade, and value is their contract value.
	chosen []*lineBid
	bids   []lineBid
	value  float64

	gangs []gang
	// now is the tally of the positions placed so far.
	now tally

	// As committed, before each position: every trade's crews, the sum of their free days, and the tally.
	free   []int32
	loads  []int32
	firsts []int32
	sums   []tally
	width  int
	// latest is the limit on free arrivals.
	latest                       int32
	scale, share, committedValue float64

	// tried is the figure of the last trial, and fresh means that Promising worked it out.
	tried float64
	fresh bool
	forecaster
	arrivals []int32
	crews    []uint8
	// Under Focus, works are placed up to end, and slopes stand in for the rest.
	end               int
	slopes            []float64
	offset, stiffness float64
	focusLoads        []int32
}

// NewLine returns a board that Load must still fill.
func NewLine(p *Problem, like *Solution) *Line {
	b := &Line{
		solution: like.Clone(), p: p, prices: NewPrices(p), chosen: make([]*lineBid, len(p.Works)), gangs: make([]gang, p.M),
		firsts: make([]int32, p.N*p.M), loads: make([]int32, (p.N+1)*p.M), sums: make([]tally, p.N+1), slopes: make([]float64, p.M),
		focusLoads: make([]int32, p.M), bids: lineBids(p), forecaster: newForecaster(p), arrivals: make([]int32, p.M), crews: make([]uint8, p.M),
	}
	for t := range p.Trades {
		b.gangs[t].hire(&p.Trades[t], b.gangs, b.width)
		b.gangs[t].value = &b.now.value
		b.width += int(p.Trades[t].MaxCrews)
	}
	b.free = make([]int32, (p.N+1)*b.width)
	return b
}

// Plan implements Board.
func (b *Line) Plan() *Solution { return &b.solution }

// Worth implements Board.
func (b *Line) Worth() float64 { return b.worth }

// Choose implements Board.
func (b *Line) Choose(work int, bid uint8) {
	p := b.p
	t := int(uint32(work) / uint32(p.N))
	chosen := &b.chosen[(work-t*p.N)*p.M+t]
	b.value -= (*chosen).value
	b.solution.Bids[work], *chosen = bid, &b.bids[p.first[work]+int32(bid)]
	b.value += (*chosen).value
}

// Load implements Board.
func (b *Line) Load(s *Solution, e *Evaluator) {
	p := b.p
	b.solution.Set(s)
	b.value = 0
	for work, bid := range s.Bids {
		chosen := &b.bids[p.first[work]+int32(bid)]
		b.chosen[work%p.N*p.M+work/p.N] = chosen
		b.value += chosen.value
	}
	b.prices.refit(e)
	b.rebuild(e)
}

// Refit implements Board.
func (b *Line) Refit(e *Evaluator) {
	if b.prices.refit(e) || b.end < b.p.N || e.latest != b.latest || b.p.Timing == Flexible && !slices.Equal(b.arrivals, e.arrivals) {
		b.rebuild(e)
	}
}

func (b *Line) rebuild(e *Evaluator) {
	if b.end, b.latest = b.p.N, e.latest; b.p.Timing == Flexible {
		copy(b.solution.Arrivals, e.arrivals)
	}
	b.Commit(b.p.Everything())
}

// Try implements Board.
func (b *Line) Try(change Change) float64 {
	if !b.fresh {
		b.tried = b.run(change, math.Inf(-1))
	}
	b.fresh = false
	return b.tried
}

// Promising implements Board.
func (b *Line) Promising(change Change, floor float64) bool {
	b.tried = b.run(change, floor)
	b.fresh = b.tried > floor
	return b.fresh
}

// run returns the figure of the solution as it stands, or gives up when that is unlikely to reach a floor.
func (b *Line) run(change Change, floor float64) float64 {
	b.resume(change.From)
	// Arrivals and crews bear on positions past those that their move touches.
	local := !change.Arrivals
	b.begin()
	needed, m := (floor-b.worth)/b.scale-float64(b.share*(b.value-b.committedValue)), b.p.M
	for k := change.From; k < b.end; k++ {
		if !b.place(k) {
			return math.Inf(-1)
		}
		if past := k - change.To - 1; past >= 0 && past&(past+1) == 0 && k+2 < b.end && (local || b.underWay(k+1)) {
			gain := b.now.worth - b.sums[k+1].worth
			if b.hope(k+1, b.gangs, b.loads[(k+1)*m:][:m], gain) < needed {
				return math.Inf(-1)
			}
		}
	}
	total := b.total()
	b.learn((total-b.worth)/b.scale - float64(b.share*(b.value-b.committedValue)))
	return total
}

// underWay reports whether, by a position, the crews are those committed and each has had a work.
func (b *Line) underWay(k int) bool {
	for t := range b.gangs {
		if g := &b.gangs[t]; g.crews != int(b.crews[t]) || g.free[0] < g.arrival {
			return false
		}
	}
	return true
}

// resume sets the gangs and the tally to those before a position.
func (b *Line) resume(k int) {
	s, free, loads := &b.solution, b.free[k*b.width:], b.loads[k*b.p.M:][:len(b.gangs)]
	for t := range b.gangs {
		g := &b.gangs[t]
		g.crews, g.arrival, g.load = int(s.Crews[t]), min(s.Arrivals[t], b.latest), loads[t]
		g.free[1], g.free[2] = never, never
		if k == 0 {
			g.begin()
			continue
		}
		copy(g.free[:], free[g.at:][:g.crews])
	}
	b.now = b.sums[k]
}

// place takes the unit at a position through the trades. It fails past the priced days.
func (b *Line) place(k int) bool {
	p, unit, days := b.p, b.solution.Order[k], b.prices.days
	chosen := b.chosen[int(unit)*p.M:][:p.M]
	done := pass(b.gangs, chosen)
	if int(done) >= len(days) {
		return false
	}
	b.now.worth += price(b.gangs, chosen, days) - b.prices.Lateness(p.Clause(unit, k), done)
	if payment := p.payments[unit]; payment != 0 && done > 0 {
		b.now.worth += float64(payment * (days[done].value - days[done-1].value))
		b.now.value += payment
	}
	b.now.done = max(b.now.done, done)
	return true
}

// total returns the figure of the positions placed.
func (b *Line) total() float64 {
	sum := b.now
	if sum.value += b.value; b.end < b.p.N {
		return b.offset + float64(b.scale*(sum.worth+float64(b.share*sum.value))) + b.onward()
	}
	share := b.prices.Share(sum.done)
	return b.prices.Scale(sum.done) * (sum.worth + float64(share*sum.value) + b.prices.Overhead(sum.done, share))
}

// Commit implements Board.
func (b *Line) Commit(change Change) {
	from, m := change.From, b.p.M
	b.resume(from)
	for k := from; k < b.end; k++ {
		b.place(k)
		free, chosen := b.free[(k+1)*b.width:], b.chosen[int(b.solution.Order[k])*m:][:m]
		for t := range b.gangs {
			g, first := &b.gangs[t], int32(never)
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
	for t := range b.gangs {
		b.arrivals[t], b.crews[t] = b.gangs[t].arrival, uint8(b.gangs[t].crews)
	}
	if b.worth, b.committedValue, b.fresh = b.total(), b.value, false; b.end == b.p.N {
		b.scale, b.share = b.prices.Scale(b.now.done), b.prices.Share(b.now.done)
	}
}

// Start implements Board.
func (b *Line) Start(t int) int32 { return b.firsts[(b.end-1)*b.p.M+t] }
