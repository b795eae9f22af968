package fast

import "math"

// Network is the Board for any Problem. It redoes the trades downstream of a move, from the first position touched.
type Network struct {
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
	// crews are those committed, and depth is that of Follow.
	crews []uint8
	depth int

	// Under Focus, works are placed up to end, and slopes stand in for the rest.
	end    int
	slopes []float64
	scale  float64
	share  float64
	offset float64
}

// tally is the worth and the contract value of some works, and the last day of some units.
type tally struct {
	worth, value float64
	done         int32
}

// NewNetwork returns a board that Load must still fill.
func NewNetwork(p *Problem, like *Solution) *Network {
	b := &Network{
		solution: like.Clone(), p: p, prices: NewPrices(p), kept: newSchedule(p), spare: newSchedule(p),
		trial:  Schedule{p: p, Cells: make([][]Cell, p.M), queues: make([][]int32, p.M), arrivals: make([]int32, p.M)},
		redone: make([]bool, p.M), shifted: make([]bool, p.M), slopes: make([]float64, p.M), whole: -1, crews: make([]uint8, p.M),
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
func (b *Network) Plan() *Solution { return &b.solution }

// Choose implements Board.
func (b *Network) Choose(work int, bid uint8) { b.solution.Bids[work] = bid }

// Worth implements Board.
func (b *Network) Worth() float64 { return b.worth }

// Start implements Board.
func (b *Network) Start(trade int) int32 { return b.kept.Start(trade) }

// Promising implements Board. Try is quick enough under Focus, so it makes no guess.
func (b *Network) Promising(Change, float64) bool { return true }

// Load implements Board.
func (b *Network) Load(s *Solution, e *Evaluator) {
	b.solution.Set(s)
	b.prices.refit(e)
	b.rebuild(e)
}

// Refit implements Board.
func (b *Network) Refit(e *Evaluator) {
	if b.prices.refit(e) || b.end < b.p.N || e.latest != b.trial.latest {
		b.rebuild(e)
	}
}

// rebuild keeps the evaluator's limit on free arrivals, which a move changes little.
func (b *Network) rebuild(e *Evaluator) {
	b.end, b.trial.latest = b.p.N, e.latest
	b.Try(b.p.Everything())
	b.Commit(Change{})
}

// Try implements Board.
func (b *Network) Try(change Change) float64 {
	p, s := b.p, &b.solution
	depth := b.depth
	b.from, b.depth = change.From, 0
	if depth > 0 || change.Trade <= b.whole || p.Timing == Flexible && len(p.Movable) > 0 && b.end == p.N {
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
		if !b.place(s, t, depth) || !b.price(t) {
			return math.Inf(-1)
		}
	}
	b.priceUnits()
	return b.total()
}

func (b *Network) place(s *Solution, t, depth int) bool {
	sc := &b.trial
	sc.link(t, b.from, b.end)
	if depth > 0 && s.Arrivals[t] > 0 {
		b.follow(t, depth)
	}
	if b.from == 0 && b.end == b.p.N {
		return sc.arrive(s, t)
	}
	crews := int(s.Crews[t])
	for i := b.from * crews; i < (b.from+1)*crews; i++ {
		sc.queues[t][i] = b.kept.queues[t][i]
	}
	if sc.arrivals[t] = b.kept.arrivals[t]; b.p.Timing == Free {
		sc.arrivals[t] = min(s.Arrivals[t], sc.latest)
	}
	return sc.takeSoonest(s, t, b.from, b.end)
}

// price totals a trade just placed, and notes whether it passes other days on. It fails past the priced days.
func (b *Network) price(t int) bool {
	trade, days, bids := &b.p.Trades[t], b.prices.days, b.p.bids
	cells := b.spare.Cells[t][b.from:b.end]
	old, sums := b.kept.Cells[t][b.from:b.end][:len(cells)], b.spareSums[t][b.from+1:][:len(cells)]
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

func (b *Network) priceUnits() {
	p, days := b.p, b.prices.days
	sum, sums := b.sums[p.M][b.from], b.spareSums[p.M]
	for k := b.from; k < b.end; k++ {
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
func (b *Network) total() float64 {
	sum := b.spareSums[b.p.M][b.end]
	for t, redone := range b.redone {
		sums := b.sums[t]
		if redone {
			sums = b.spareSums[t]
		}
		sum.worth, sum.value = sum.worth+sums[b.end].worth, sum.value+sums[b.end].value
	}
	if b.end < b.p.N {
		return b.offset + float64(b.scale*(sum.worth+float64(b.share*sum.value))) + b.onward()
	}
	share := b.prices.Share(sum.done)
	return b.prices.Scale(sum.done) * (sum.worth + float64(share*sum.value) + b.prices.Overhead(sum.done, share))
}

// Commit implements Board.
func (b *Network) Commit(Change) {
	b.worth = b.total()
	from, end := b.from, b.end
	for t, redone := range b.redone {
		if redone {
			crews := int(b.solution.Crews[t])
			copy(b.kept.Cells[t][from:end], b.spare.Cells[t][from:])
			copy(b.kept.queues[t][from*crews:(end+1)*crews], b.spare.queues[t][from*crews:])
			copy(b.sums[t][from+1:end+1], b.spareSums[t][from+1:])
			b.kept.arrivals[t], b.crews[t] = b.trial.arrivals[t], uint8(crews)
		}
	}
	copy(b.sums[b.p.M][from+1:end+1], b.spareSums[b.p.M][from+1:])
}
