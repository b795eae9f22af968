package fast

import "math"

// network is the Board for any Problem. It redoes the trades downstream of a move, from the first position touched.
type network struct {
	solution Solution
	p        *Problem
	prices   *Prices
	worth    float64

	// kept is the schedule committed. A trial is written into spare, and trial
	// holds the spare column of each trade redone and the kept one of any other.
	kept, spare, trial Schedule
	// sums holds running totals over the positions: one list a trade, then one for the units.
	sums, spareSums [][]tally
	redone, shifted []bool
	from            int
	// whole is the last trade that must be placed from its first position, or -1.
	whole int
}

// tally is the worth and the contract value of some works, and the last day of some units.
type tally struct {
	worth, value float64
	done         int32
}

// newNetwork returns a board that Load must still fill.
func newNetwork(p *Problem, like *Solution) *network {
	b := &network{
		solution: like.Clone(), p: p, prices: NewPrices(p), kept: newSchedule(p), spare: newSchedule(p),
		trial:  Schedule{p: p, Cells: make([][]Cell, p.M), queues: make([][]int32, p.M), arrivals: make([]int32, p.M)},
		redone: make([]bool, p.M), shifted: make([]bool, p.M), whole: -1,
	}
	copy(b.trial.queues, b.spare.queues)
	for range p.M + 1 {
		b.sums, b.spareSums = append(b.sums, make([]tally, p.N+1)), append(b.spareSums, make([]tally, p.N+1))
	}
	for t, trade := range p.Trades {
		if trade.Continuous {
			b.whole = t
		}
	}
	return b
}

// Plan implements Board.
func (b *network) Plan() *Solution { return &b.solution }

// Choose implements Board.
func (b *network) Choose(work int, bid uint8) { b.solution.Bids[work] = bid }

// Worth implements Board.
func (b *network) Worth() float64 { return b.worth }

// Start implements Board.
func (b *network) Start(trade int) int32 { return b.kept.Start(trade) }

// Promising implements Board. It makes no guess.
func (b *network) Promising(Change, float64) bool { return true }

// Load implements Board.
func (b *network) Load(s *Solution, e *Evaluator) {
	b.solution.Set(s)
	b.prices.refit(e)
	b.rebuild(e)
}

// Refit implements Board.
func (b *network) Refit(e *Evaluator) {
	if b.prices.refit(e) || e.latest != b.trial.latest {
		b.rebuild(e)
	}
}

// rebuild keeps the evaluator's limit on free arrivals, which a move changes little.
func (b *network) rebuild(e *Evaluator) {
	b.trial.latest = e.latest
	b.Try(b.p.Everything())
	b.Commit(Change{})
}

// Try implements Board.
func (b *network) Try(change Change) float64 {
	p, s := b.p, &b.solution
	if b.from = change.From; change.Trade <= b.whole || p.Timing == Flexible && len(p.Movable) > 0 {
		b.from = 0 // a late work can move the trade's first day
	}
	for t := range p.M {
		redo := t >= change.Trade && t <= change.LastTrade
		for i := 0; !redo && i < len(p.Trades[t].Links); i++ {
			redo = b.shifted[p.Trades[t].Links[i].Trade]
		}
		b.redone[t], b.shifted[t] = redo, false
		if !redo {
			b.trial.Cells[t] = b.kept.Cells[t]
			continue
		}
		b.trial.Cells[t] = b.spare.Cells[t]
		if !b.place(s, t) || !b.price(t) {
			return math.Inf(-1)
		}
	}
	b.priceUnits()
	return b.total()
}

func (b *network) place(s *Solution, t int) bool {
	sc := &b.trial
	sc.link(t, b.from, b.p.N)
	if b.from == 0 {
		return sc.arrive(s, t)
	}
	crews := int(s.Crews[t])
	for i := b.from * crews; i < (b.from+1)*crews; i++ {
		sc.queues[t][i] = b.kept.queues[t][i]
	}
	if sc.arrivals[t] = b.kept.arrivals[t]; b.p.Timing == Free {
		sc.arrivals[t] = min(s.Arrivals[t], sc.latest)
	}
	return sc.takeSoonest(s, t, b.from, b.p.N)
}

// price totals a trade just placed, and notes whether it passes other days on. It fails past the priced days.
func (b *network) price(t int) bool {
	trade, days, bids := &b.p.Trades[t], b.prices.days, b.p.bids
	cells := b.spare.Cells[t][b.from:]
	old, sums := b.kept.Cells[t][b.from:][:len(cells)], b.spareSums[t][b.from+1:][:len(cells)]
	worth, value := b.sums[t][b.from].worth, b.sums[t][b.from].value
	idleRate, waitRate, onCompletion := trade.IdleRate, trade.WaitRate, b.p.onCompletion
	var shift int32
	for k := range cells {
		c := &cells[k]
		shift |= (c.pass ^ old[k].pass) | (c.Start ^ old[k].Start) | (c.Linked ^ old[k].Linked)
		if c.Finish > 0 {
			if int(c.Finish) >= len(days) {
				return false
			}
			bid, from, to := &bids[c.bid], &days[c.Start], &days[c.Finish]
			earns := work(bid, from, to)
			if onCompletion {
				earns = float64(bid.Value()*(to.value-days[c.Finish-1].value)) - float64(bid.CostRate*(to.cost-from.cost))
			}
			if c.Since > 0 {
				earns -= float64(idleRate * (from.penalty - days[min(c.Since, c.Start)].penalty))
			} else {
				earns += work(&Bid{CostRate: trade.CrewCost, ValueRate: trade.CrewValue}, from, &days[c.Start+1])
				value += trade.CrewValue
			}
			if waitRate > 0 {
				earns -= float64(waitRate * (from.penalty - days[min(c.Linked, c.Start)].penalty))
			}
			worth, value = worth+earns, value+bid.Value()
		}
		sums[k].worth, sums[k].value = worth, value
	}
	b.shifted[t] = shift != 0
	return true
}

func (b *network) priceUnits() {
	p, days := b.p, b.prices.days
	sum, sums := b.sums[p.M][b.from], b.spareSums[p.M]
	for k := b.from; k < b.p.N; k++ {
		u, done := b.solution.Order[k], b.trial.done(k, p.closing)
		sum.worth -= b.prices.Lateness(p.Clause(u, k), done)
		if payment := p.payments[u]; payment != 0 && done > 0 {
			sum.worth += float64(payment * (days[done].value - days[done-1].value))
			sum.value += payment
		}
		sum.done = max(sum.done, done)
		sums[k+1] = sum
	}
}

// total returns the figure of the trial.
func (b *network) total() float64 {
	sum := b.spareSums[b.p.M][b.p.N]
	for t, redone := range b.redone {
		sums := b.sums[t]
		if redone {
			sums = b.spareSums[t]
		}
		sum.worth, sum.value = sum.worth+sums[b.p.N].worth, sum.value+sums[b.p.N].value
	}
	share := b.prices.Share(sum.done)
	return b.prices.Scale(sum.done) * (sum.worth + float64(share*sum.value) + b.prices.Overhead(sum.done, share))
}

// Commit implements Board.
func (b *network) Commit(Change) {
	b.worth = b.total()
	from, end := b.from, b.p.N
	for t, redone := range b.redone {
		if redone {
			crews := int(b.solution.Crews[t])
			copy(b.kept.Cells[t][from:end], b.spare.Cells[t][from:])
			copy(b.kept.queues[t][from*crews:(end+1)*crews], b.spare.queues[t][from*crews:])
			copy(b.sums[t][from+1:end+1], b.spareSums[t][from+1:])
			b.kept.arrivals[t] = b.trial.arrivals[t]
		}
	}
	copy(b.sums[b.p.M][from+1:end+1], b.spareSums[b.p.M][from+1:])
}
