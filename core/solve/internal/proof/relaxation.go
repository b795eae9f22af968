package proof

import (
	"math"

	"crewflow/core/internal/fast"
)

// Subgradient passes for a new order, and for each branch within it.
const orderPasses, branchPasses = 15, 5

// relaxation bounds a balance by planning each trade on its own. The rule that a work waits for
// the unit's previous one is dropped, and a toll is paid for each day by which it is broken.
type relaxation struct {
	*node
	prices *fast.Prices
	// earns is, per work and bid, what it earns by start day; earnsFrom is, per work, the most from a day on.
	earns     [][][]float64
	earnsFrom [][]float64
	penalty   []float64 // by day
	overhead  []float64 // by duration: the most from there on
	rootShare float64
	// tolls is, per depth of the tree and cell, the toll between the cell and the one before it.
	tolls [][]float64
	trial []float64

	trade trade
	// chosen is, per cell, the days that the last pass gave the work.
	chosen []window
	heads  heads
}

func newRelaxation(n *node, prices *fast.Prices) *relaxation {
	p := n.p
	r := &relaxation{
		node: n, prices: prices, earns: make([][][]float64, len(p.Works)), earnsFrom: make([][]float64, len(p.Works)),
		penalty: make([]float64, p.Horizon+1), trial: make([]float64, len(p.Works)), chosen: make([]window, len(p.Works)),
		trade: newTrade(p), heads: newHeads(p),
	}
	for day := range r.penalty {
		r.penalty[day] = prices.Penalty(int32(day))
	}
	r.rootShare = prices.Share(min(p.Horizon, r.heads.fit(n, 0)))
	for c := range p.Works {
		r.tabulate(c)
	}
	r.overhead = make([]float64, p.Horizon+1)
	best := math.Inf(-1)
	for day := p.Horizon; day >= 0; day-- {
		best = max(best, prices.Overhead(day, r.rootShare))
		r.overhead[day] = best
	}
	return r
}

func (r *relaxation) tabulate(work int) {
	horizon := r.p.Horizon
	from := make([]float64, horizon+1)
	for day := range from {
		from[day] = math.Inf(-1)
	}
	for _, bid := range r.p.Works[work].Bids {
		earns := make([]float64, horizon+1-bid.Days)
		best, shared, rates := math.Inf(-1), float64(r.rootShare*bid.Value), bid.Rates()
		for day := len(earns) - 1; day >= 0; day-- {
			earns[day] = rates.Earn(&r.prices.Days[day], &r.prices.Days[day+int(bid.Days)])
			best = max(best, earns[day]+shared)
			from[day] = max(from[day], best)
		}
		r.earns[work] = append(r.earns[work], earns)
	}
	r.earnsFrom[work] = from
}

// scaled turns a sum of prices into a bound on the balance, for a duration within the window.
func (r *relaxation) scaled(sum float64, duration window) float64 {
	if sum >= 0 {
		return sum * r.prices.Scale(duration.hi)
	}
	return sum * r.prices.Scale(duration.lo)
}

// reset clears the tolls for a new order.
func (r *relaxation) reset() {
	if len(r.tolls) > 0 {
		clear(r.tolls[0])
	}
}

// tighten adjusts the tolls inherited from the parent, by subgradient steps, until the bound is
// down to the target or stops falling. It returns the lowest bound and the steps of work done.
func (r *relaxation) tighten(depth int, target float64) (bound float64, steps int) {
	for len(r.tolls) <= depth {
		r.tolls = append(r.tolls, make([]float64, len(r.cells)))
	}
	passes, patience := orderPasses, 3
	if depth > 0 {
		copy(r.tolls[depth], r.tolls[depth-1])
		passes, patience = branchPasses, 1
	}
	bound, r.trade.steps = math.Inf(1), 0
	copy(r.trial, r.tolls[depth])
	stride, stalled := 2.0, 0
	for range passes {
		found := r.pass()
		if found < bound {
			bound, stalled = found, 0
			copy(r.tolls[depth], r.trial)
		} else if stalled++; stalled >= patience {
			stride, stalled = stride/2, 0
		}
		if bound <= target || math.IsInf(target, 0) || !r.adjust(float64(stride*(found-target+1))) {
			break
		}
	}
	return bound, r.trade.steps
}

// pass returns the bound under the trial tolls.
func (r *relaxation) pass() float64 {
	sum, share := 0.0, r.prices.Share(r.duration.lo)
	for t, visits := range r.visits {
		if len(visits) > 0 {
			sum += r.plan(t, share)
		}
		if math.IsInf(sum, -1) {
			return sum
		}
	}
	return r.scaled(sum, r.duration)
}

// slack returns the days by which the last pass starts a work after its unit is ready, where a toll can answer that.
func (r *relaxation) slack(index int) float64 {
	c := &r.cells[index]
	if c.before < 0 {
		return 0
	}
	slack := r.chosen[index].lo - r.chosen[c.before].hi - r.cells[c.before].lag
	if slack > 0 && r.trial[index] <= 0 && !c.prompt {
		return 0
	}
	return float64(slack)
}

// adjust moves the trial tolls so as to lower the bound by about the given amount. It returns false if none can move.
func (r *relaxation) adjust(amount float64) bool {
	norm := 0.0
	for _, visits := range r.visits {
		for _, index := range visits {
			slack := r.slack(index)
			norm += float64(slack * slack)
		}
	}
	if norm == 0 {
		return false
	}
	for _, visits := range r.visits {
		for _, index := range visits {
			r.trial[index] -= float64(amount / norm * r.slack(index))
			// Only where the rule holds as an equation may its toll be negative.
			if r.trial[index] < 0 && !r.cells[index].prompt {
				r.trial[index] = 0
			}
		}
	}
	return true
}
