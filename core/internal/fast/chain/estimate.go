package chain

import (
	"slices"

	"crewflow/core/internal/fast"
)

// lookAhead is how many positions past a change promising follows it before leaving it to Try.
const lookAhead = 3

// slopeLife is the number of commits after which slopes are worked out again.
const slopeLife = 8

// promising guesses whether Try would reach a floor, from the changed positions and a few more.
//
// What a delay costs further on is taken from slopes. That cost is close to convex, since delays
// use up slack and pass deadlines, so the guess errs on the hopeful side. It is no bound, though:
// a search must let some moves past it.
func (b *evaluator) promising(change fast.Change, floor float64) bool {
	p, n := b.p, b.p.N
	if change.To >= n-2 || !b.sloped || change.Arrivals {
		return true
	}
	if b.commits >= slopeLife {
		b.fitSlopes()
	}
	free, days := b.frontier, b.prices.Days
	for t := range free {
		free[t] = b.columns[t].arrival
		if change.From > 0 {
			free[t] = b.cells[(t+1)*n+change.From-1].free
		}
	}
	needed := (floor-b.worth)/b.scale - float64(b.share*(b.value-b.committedValue))
	for k := change.From; k <= min(change.To+lookAhead, n-2); k++ {
		unit, onward, settled := b.Order[k], 0.0, true
		hand := b.cells[change.Trade*n+k].handover
		for t := change.Trade; t < p.M; t++ {
			old, worth := &b.cells[(t+1)*n+k], 0.0
			if bid := &b.chosen[t*n+int(unit)]; bid.days > 0 {
				start, idleRate := max(free[t], hand.ready), p.Trades[t].IdleRate
				if int(start+bid.days) >= len(days) {
					return true
				}
				from, to := &days[start], &days[start+bid.days]
				worth = bid.Earn(from, to) + float64(idleRate*(to.Penalty-from.Penalty))
				if span := &b.columns[t]; free[t] == span.arrival {
					needed -= float64(idleRate * (from.Penalty - days[span.first].Penalty))
				}
				free[t] = start + bid.days
				hand = handover{free[t] + bid.lag, max(hand.done, free[t])}
			}
			needed -= worth - old.worth
			if shift := free[t] - old.free; shift != 0 {
				onward, settled = onward+float64(b.slopes[k*p.M+t]*float64(shift)), false
			}
		}
		needed += b.prices.Lateness(p.Clause(unit, k), hand.done) - b.late[k]
		if k >= change.To && (onward < needed || settled) {
			return onward >= needed
		}
	}
	return true
}

// fitSlopes finds, for each cell, what the later positions gain if its trade is free a day later.
func (b *evaluator) fitSlopes() {
	p, n, days := b.p, b.p.N, b.prices.Days
	b.commits = 0
	last := b.slopes[(n-1)*p.M:]
	for t, span := range b.columns {
		last[t] = -float64(p.Trades[t].IdleRate * (days[span.last].Penalty - days[max(0, span.last-1)].Penalty))
	}
	ending := slices.IndexFunc(b.columns, func(span column) bool { return span.last == b.duration })
	last[ending] += b.prices.Overhead(b.duration, b.share) - b.prices.Overhead(b.duration-1, b.share)
	for k := n - 1; k > 0; k-- {
		unit, after, before := b.Order[k], b.slopes[k*p.M:], b.slopes[(k-1)*p.M:]
		clause, done := p.Clause(unit, k), b.cells[p.M*n+k].done
		// The unit's lateness hangs on its last work, and each work on the one before it if that holds it up.
		held := b.prices.Lateness(clause, max(0, done-1)) - b.late[k]
		for t := p.M - 1; t >= 0; t-- {
			bid := &b.chosen[t*n+int(unit)]
			before[t] = after[t]
			if bid.days == 0 {
				continue
			}
			finish := b.cells[(t+1)*n+k].free
			start := finish - bid.days
			slope := after[t] + held
			if start > 0 {
				from, to := &days[start-1], &days[finish-1]
				slope += b.cells[(t+1)*n+k].worth - bid.Earn(from, to) - float64(p.Trades[t].IdleRate*(to.Penalty-from.Penalty))
			}
			before[t], held = slope, 0
			if start > b.cells[(t+1)*n+k-1].free {
				before[t], held = 0, slope
			}
		}
	}
}
