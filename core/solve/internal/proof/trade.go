package proof

import (
	"math"

	"crewflow/core/internal/fast"
)

// trade is the scratch space for planning one trade by dynamic programming over days.
type trade struct {
	// rest[d] is the most that the later works earn when the trade is free on day d.
	// ifStarted[d] is the most that this work and those earn when it starts on day d.
	rest, ifStarted []float64
	// Per visit: the best bid by start day, and the best start by the day the trade is free.
	bid   [][]uint8
	start [][]int32
	steps int
}

func newTrade(p *fast.Problem) trade {
	days := p.Horizon + 1
	t := trade{rest: make([]float64, days), ifStarted: make([]float64, days)}
	for range p.N {
		t.bid, t.start = append(t.bid, make([]uint8, days)), append(t.start, make([]int32, days))
	}
	return t
}

func (r *relaxation) finishWindow(index int) window {
	finish := r.cells[index].finish()
	return window{finish.lo, min(finish.hi, r.p.Horizon)}
}

// plan returns the most that trade t can earn alone within its windows, and notes the days it chose.
func (r *relaxation) plan(t int, share float64) float64 {
	visits, dp := r.visits[t], &r.trade
	r.end(t, share)
	for i := len(visits) - 1; i >= 0; i-- {
		r.chooseBid(visits[i], share, dp.bid[i])
		if i > 0 {
			r.chooseStart(&r.p.Trades[t], r.finishWindow(visits[i-1]), &r.cells[visits[i]], dp.start[i])
		}
	}
	days := r.cells[visits[0]].start
	start := days.lo
	for day := days.lo; day <= days.hi; day++ {
		if dp.ifStarted[day] > dp.ifStarted[start] {
			start = day
		}
	}
	best := dp.ifStarted[start]
	if math.IsInf(best, -1) {
		return best
	}
	for i, index := range visits {
		if i > 0 {
			start = dp.start[i][start]
		}
		finish := start + r.p.Works[r.cells[index].work].Bids[dp.bid[i][start]].Days
		r.chosen[index], start = window{start, finish}, finish
	}
	return best
}

// end fills rest for the trade's last finish. The last trade bears the overheads of the whole project.
func (r *relaxation) end(t int, share float64) {
	rest, days := r.trade.rest, r.finishWindow(r.visits[t][len(r.visits[t])-1])
	if t != r.lastTrade {
		clear(rest[days.lo : days.hi+1])
		return
	}
	best := math.Inf(-1)
	for day := max(days.hi, r.othersEnd); day >= days.lo; day-- {
		// Another trade may end the project on any later day up to othersEnd.
		if own := r.prices.Overhead(day, share); day >= r.othersEnd || day >= r.duration.lo && own > best {
			best = own
		}
		rest[day] = best
	}
}

// chooseBid fills ifStarted from rest.
func (r *relaxation) chooseBid(index int, share float64, choice []uint8) {
	c, dp := &r.cells[index], &r.trade
	finish := r.finishWindow(index)
	if c.after >= 0 {
		toll := r.trial[c.after]
		for day := finish.lo; day <= finish.hi; day++ {
			dp.rest[day] -= float64(toll * float64(day+c.lag))
		}
	} else {
		clause := r.p.Clause(r.Order[index%r.p.N], index%r.p.N)
		for day := finish.hi; day >= finish.lo && max(day, c.done) > clause.Deadline; day-- {
			dp.rest[day] -= r.prices.Lateness(clause, max(day, c.done))
		}
	}
	best, choice := dp.ifStarted[c.start.lo:c.start.hi+1], choice[c.start.lo:c.start.hi+1]
	for i := range best {
		best[i] = math.Inf(-1)
	}
	for b := c.from; b < c.to; b++ {
		bid := &r.p.Works[c.work].Bids[b]
		count := min(c.start.hi, r.p.Horizon-bid.Days) - c.start.lo + 1
		if count <= 0 {
			continue
		}
		earns, rest := r.earns[c.work][b][c.start.lo:][:count], dp.rest[c.start.lo+bid.Days:][:count]
		shared := float64(share * bid.Value)
		for i := range earns {
			if sum := earns[i] + rest[i] + shared; sum > best[i] {
				best[i], choice[i] = sum, b
			}
		}
	}
	if toll := r.trial[index]; toll != 0 {
		for i := range best {
			best[i] += float64(toll * float64(c.start.lo+int32(i)))
		}
	}
	dp.steps += (len(best) + 8) * int(c.to-c.from+3) / 3
}

// chooseStart fills rest from ifStarted: a trade free on some day may wait, at its idle cost, for the unit.
func (r *relaxation) chooseStart(crew *fast.Trade, free window, c *cell, choice []int32) {
	dp, starts := &r.trade, c.start
	best, bestDay := math.Inf(-1), int32(0)
	for day := max(free.hi, starts.hi); day >= free.lo; day-- {
		idle := float64(crew.IdleRate * r.penalty[day])
		if crew.Continuous {
			best = math.Inf(-1)
		}
		if day >= starts.lo && day <= starts.hi {
			// Once the unit is sure to be ready, the trade waits no longer.
			if now := dp.ifStarted[day] - idle; now >= best || day >= c.ready.hi {
				best, bestDay = now, day
			}
		}
		dp.rest[day], choice[day] = best+idle, bestDay
	}
}
