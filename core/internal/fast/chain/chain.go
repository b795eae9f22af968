// Package chain is the shortcut for trades in a row with one crew each. It stops where the works are back on their old days.
package chain

import "crewflow/core/internal/fast"

// Allows reports whether each trade is one crew that follows the trade before it, with no record,
// release day, free arrival or money beyond what Prices put on a work's days.
func Allows(p *fast.Problem) bool {
	return p.Only(fast.Plain|fast.Choosing) && (p.Timing != fast.Free || len(p.Movable) == 0)
}

// bid is a fast.Bid as it is priced.
type bid struct {
	days, lag int32
	fast.Rates
	value float64
}

func priced(b *fast.Bid) bid { return bid{b.Days, b.Lag, b.Rates(), b.Value} }

// handover is what a unit passes from one trade to the next.
type handover struct {
	ready int32 // the day from which the next trade may start
	done  int32 // the latest finish so far
}

// cell is one trade at one position of the order.
type cell struct {
	handover
	// free is when the trade can go on to the next position.
	free int32
	// worth is what the work earns, and the idle penalty that it fills the place of.
	worth float64
}

// column is one trade's span: the idle penalty is charged on all of it and given back by each cell.
type column struct{ arrival, first, last int32 }

// evaluator implements fast.Incremental.
type evaluator struct {
	fast.Solution
	worth float64

	p       *fast.Problem
	prices  *fast.Prices
	chosen  []bid  // by trade*N + unit
	cells   []cell // by (trade+1)*N + position, after a column of zeros that the first trade reads
	columns []column
	late    []float64 // by position
	trial   []handover
	// sum is the worth of cells, columns and lateness; value is the contract value of the chosen bids.
	sum, value float64

	// As last committed, for promising.
	duration                     int32
	scale, share, committedValue float64
	// slopes is indexed by position*M + trade. A continuous trade makes delays act backwards, so sloped is then false.
	slopes   []float64
	sloped   bool
	commits  int
	frontier []int32
}

// New returns an evaluator that Load must still fill.
func New(p *fast.Problem, like *fast.Solution) fast.Incremental {
	return &evaluator{
		Solution: like.Clone(), p: p, prices: fast.NewPrices(p),
		chosen: make([]bid, p.N*p.M), cells: make([]cell, p.N*(p.M+1)), columns: make([]column, p.M),
		late: make([]float64, p.N), trial: make([]handover, p.N),
		slopes: make([]float64, p.N*p.M), frontier: make([]int32, p.M),
		sloped: !p.HasContinuity(),
	}
}

func (b *evaluator) Load(s *fast.Solution, e *fast.Evaluator) {
	b.Set(s)
	for c, k := range b.Bids {
		b.chosen[c] = priced(&b.p.Works[c].Bids[k])
	}
	b.prices.Refit(e)
	b.rebuild()
}

func (b *evaluator) Refit(e *fast.Evaluator) {
	if b.prices.Refit(e) {
		b.rebuild()
	}
}

func (b *evaluator) rebuild() {
	clear(b.cells)
	clear(b.columns)
	clear(b.late)
	b.sum, b.value = 0, 0
	for c := range b.chosen {
		b.value += b.chosen[c].value
	}
	b.Commit(b.p.Everything())
	b.commits = slopeLife
}

func (b *evaluator) Plan() *fast.Solution { return &b.Solution }

func (b *evaluator) Worth() float64 { return b.worth }

func (b *evaluator) Choose(work int, bid uint8) {
	b.value -= b.chosen[work].value
	b.Bids[work], b.chosen[work] = bid, priced(&b.p.Works[work].Bids[bid])
	b.value += b.chosen[work].value
}

func (b *evaluator) Start(trade int) int32 { return b.columns[trade].first }

func (b *evaluator) Try(change fast.Change, floor float64) float64 {
	if floor > fast.Hopeless && !b.promising(change, floor) {
		return fast.Hopeless
	}
	return b.update(change, false)
}

func (b *evaluator) Commit(change fast.Change) { b.worth = b.update(change, true) }

func (b *evaluator) update(change fast.Change, commit bool) float64 {
	p := b.p
	sum, duration := b.sum, int32(0)
	// Positions lo to hi have a new handover in b.trial; the others keep the one in their cell.
	lo, hi := change.From, change.From-1
	for t := range p.M {
		span := b.columns[t]
		if t >= change.Trade && (t <= change.LastTrade || lo <= hi) {
			if t <= change.LastTrade {
				lo, hi = b.widen(t, lo, hi, change.From, change.To)
			}
			if arrival := b.arrival(t, lo, hi); arrival != span.arrival {
				span.arrival = arrival
				lo, hi = b.widen(t, lo, hi, 0, 0)
			}
			var gain float64
			if gain, hi = b.place(t, lo, hi, &span, commit); hi < 0 {
				return fast.Hopeless
			}
			sum += gain - float64(p.Trades[t].IdleRate*(b.length(span)-b.length(b.columns[t])))
			lo, hi = b.narrow(t, lo, hi)
			if commit {
				b.columns[t] = span
				for k := lo; k <= hi; k++ {
					b.cells[(t+1)*p.N+k].handover = b.trial[k]
				}
			}
		}
		duration = max(duration, span.last)
	}
	if change.LastTrade == p.M-1 {
		lo, hi = b.widen(p.M, lo, hi, change.From, change.To) // the units there may have changed places
	}
	for k := lo; k <= hi; k++ {
		late := b.prices.Lateness(p.Clause(b.Order[k], k), b.trial[k].done)
		sum += b.late[k] - late
		if commit {
			b.late[k] = late
		}
	}
	share, scale := b.prices.Share(duration), b.prices.Scale(duration)
	if commit {
		b.sum, b.duration, b.share, b.scale, b.committedValue = sum, duration, share, scale, b.value
		b.commits++
	}
	return scale * (sum + float64(share*b.value) + b.prices.Overhead(duration, share))
}

func (b *evaluator) length(span column) float64 {
	return b.prices.Penalty(span.last) - b.prices.Penalty(span.first)
}

// widen extends the trial positions to hold from..to, with the handovers that trade t receives there.
func (b *evaluator) widen(t, lo, hi, from, to int) (int, int) {
	if lo > hi {
		lo, hi = from, from-1
	}
	before := b.cells[t*b.p.N:]
	for k := from; k < lo; k++ {
		b.trial[k] = before[k].handover
	}
	for k := hi + 1; k <= to; k++ {
		b.trial[k] = before[k].handover
	}
	return min(lo, from), max(hi, to)
}

// narrow drops the trial positions at either end where trade t hands over what it did before.
func (b *evaluator) narrow(t, lo, hi int) (int, int) {
	cells := b.cells[(t+1)*b.p.N:]
	for hi >= lo && b.trial[hi] == cells[hi].handover {
		hi--
	}
	for lo <= hi && b.trial[lo] == cells[lo].handover {
		lo++
	}
	return lo, hi
}

// arrival returns the trade's wish, or the first day from which it has no gap if that is sooner.
func (b *evaluator) arrival(t, lo, hi int) int32 {
	wish := b.Arrivals[t]
	if b.p.Trades[t].Continuous {
		wish = fast.Latest
	}
	before, chosen := b.cells[t*b.p.N:], b.chosen[t*b.p.N:]
	var gapless, busy int32
	for k := 0; gapless < wish && k < len(b.Order); k++ {
		ready := before[k].ready
		if k >= lo && k <= hi {
			ready = b.trial[k].ready
		}
		if days := chosen[b.Order[k]].days; days > 0 {
			gapless, busy = max(gapless, ready-busy), busy+days
		}
	}
	return min(wish, gapless)
}

// place schedules trade t from position lo until, past hi, it is back on its old days. It returns the
// gain in worth and the last position redone, or -1 for a work that ends past the priced days.
func (b *evaluator) place(t, lo, hi int, span *column, commit bool) (gain float64, last int) {
	n := b.p.N
	order, trial, days := b.Order[:n], b.trial[:n], b.prices.Days
	before, cells, chosen := b.cells[t*n:][:n], b.cells[(t+1)*n:][:n], b.chosen[t*n:][:n]
	idleRate := b.p.Trades[t].IdleRate
	free := span.arrival
	if lo > 0 {
		free = cells[lo-1].free
	}
	begun := free > span.arrival
	for k := lo; k < n; k++ {
		hand := trial[k]
		if k > hi {
			hand = before[k].handover
		}
		worth := 0.0
		if bid := &chosen[order[k]]; bid.days > 0 {
			start := max(free, hand.ready)
			if free = start + bid.days; int(free) >= len(days) {
				return 0, -1
			}
			if !begun {
				begun, span.first = true, start
			}
			from, to := &days[start], &days[free]
			worth = bid.Earn(from, to) + float64(idleRate*(to.Penalty-from.Penalty))
			hand = handover{free + bid.lag, max(hand.done, free)}
		}
		old := &cells[k]
		trial[k] = hand
		gain += worth - old.worth
		settled := k >= hi && free == old.free && begun && free > b.columns[t].arrival
		if commit {
			old.free, old.worth = free, worth
		}
		if settled {
			return gain, k
		}
	}
	span.last = free
	return gain, n - 1
}
