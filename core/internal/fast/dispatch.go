package fast

import "math"

// offer is a work that could be placed: its first day, its position and its trade, so that the least is the one to place.
type offer int64

const noOffer = offer(math.MaxInt64)

func newOffer(day int32, k, t int) offer { return offer(day)<<32 | offer(k<<8|t) }

func (o offer) day() int32 { return int32(o >> 32) }

func (o offer) cell() (k, t int) { return int(uint32(o) >> 8), int(uint8(o)) }

// from returns the same work's offer for a day.
func (o offer) from(day int32) offer { return offer(day)<<32 | offer(uint32(o)) }

// bests holds each trade's best offer, and the least of each four and of each sixteen. An offer that a trade
// of the same team or plant has since overtaken is too early, and is renewed only when it comes up.
type bests struct {
	trades   [64]offer
	fours    [16]offer
	sixteens [4]offer
}

func (b *bests) clear() {
	for t := range b.trades {
		b.trades[t], b.fours[t/4], b.sixteens[t/16] = noOffer, noOffer, noOffer
	}
}

func (b *bests) least() offer {
	return min(min(b.sixteens[0], b.sixteens[1]), min(b.sixteens[2], b.sixteens[3]))
}

func (b *bests) set(t int, o offer) {
	t &= 63
	b.trades[t] = o
	o = min(o, min(b.trades[t^1], b.trades[t^2], b.trades[t^3]))
	t >>= 2
	b.fours[t] = o
	b.sixteens[t>>2] = min(o, min(b.fours[t^1], b.fours[t^2], b.fours[t^3]))
}

func (b *bests) lower(t int, o offer) {
	t &= 63
	b.trades[t], b.fours[t>>2], b.sixteens[t>>4] = min(o, b.trades[t]), min(o, b.fours[t>>2]), min(o, b.sixteens[t>>4])
}

// dispatcher is the part of a Schedule that interleaves the trades.
type dispatcher struct {
	best bests
	// sequence lists the works as they were placed. It is also the queue of the begun and absent ones, which count as placed at once.
	sequence []offer
	// blocks holds the first position of each block and then N, and blockAt the block at each position.
	blocks, blockAt []int32
	// gates is indexed by trade*N + block.
	gates []gate
}

// gate gathers what a trade's works in one block pass on to its ties.
type gate struct{ start, finish, placed int32 }

func newDispatcher(p *Problem) dispatcher {
	d := dispatcher{sequence: make([]offer, 0, len(p.Works))}
	if !p.Interleaved() {
		for c := range p.Works {
			d.sequence = append(d.sequence, newOffer(0, c%p.N, c/p.N))
		}
		return d
	}
	d.gates = make([]gate, len(p.Works))
	d.blocks, d.blockAt = make([]int32, 0, p.N+1), make([]int32, p.N)
	return d
}

// dispatch places the offer that can start soonest, again and again. It returns 0 when that places every work.
func (sc *Schedule) dispatch(s *Solution) int {
	sc.open(s)
	for done := 0; ; done++ {
		if done == len(sc.sequence) && !sc.placeSoonest() {
			return (len(sc.p.Works) - done + sc.p.N - 1) / sc.p.N
		}
		k, t := sc.sequence[done].cell()
		q := &sc.queues[t]
		if q.inTurn && k+1 < len(q.cells) {
			sc.release(q, k+1, 0)
		}
		if !q.inTurn || !q.Continuous {
			sc.passOn(q, k)
			continue
		}
		q.takeTurns(k, sc.crews[t])
		sc.best.set(t, q.renew())
		for i := 0; k == len(q.cells)-1 && i <= k; i++ {
			sc.passOn(q, i)
		}
	}
}

// open loads every trade, counts what each work waits for, and offers those that wait for nothing.
func (sc *Schedule) open(s *Solution) {
	p := sc.p
	sc.sequence = sc.sequence[:0]
	sc.findBlocks(s.Order)
	sc.best.clear()
	for t := range sc.queues {
		q := &sc.queues[t]
		pending := len(q.Links) + len(q.follows)
		if q.inTurn {
			pending++ // for the unit before it
		}
		sc.load(s, t, min(s.Arrivals[t], sc.Latest), int16(pending))
		q.waiting, q.from = q.room, q.at(q.free()).next
		if q.inTurn {
			q.cells[0].pending--
		}
		for _, back := range q.follows {
			for k := range sc.firstTied(back) {
				q.cells[k].pending--
			}
		}
		for k := 0; len(q.Links) == 0 && k < p.N; k++ {
			if q.cells[k].pending == 0 {
				q.cells[k].pending++
				sc.release(q, k, 0)
			}
		}
	}
}

func (sc *Schedule) findBlocks(order []int32) {
	sc.blocks = sc.blocks[:0]
	for k, u := range order {
		if k == 0 || sc.p.labels[u] != sc.p.labels[order[k-1]] {
			sc.blocks = append(sc.blocks, int32(k))
		}
		sc.blockAt[k] = int32(len(sc.blocks) - 1)
	}
	sc.blocks = append(sc.blocks, int32(len(order)))
	for t := range sc.queues {
		for b := 0; sc.queues[t].ties != nil && b < len(sc.blocks)-1; b++ {
			sc.gates[t*len(order)+b] = gate{start: math.MinInt32 / 2, finish: math.MinInt32 / 2}
		}
	}
}

// firstTied returns the first position to which a tie applies.
func (sc *Schedule) firstTied(back int) int32 { return sc.blocks[max(0, min(back, len(sc.blocks)-1))] }

// placeSoonest reports whether there was an offer, and that ended within the horizon.
func (sc *Schedule) placeSoonest() bool {
	for o := sc.best.least(); o != noOffer; o = sc.best.least() {
		k, t := o.cell()
		q := &sc.queues[t]
		if q.free() > o.day() {
			sc.best.set(t, q.renew())
			continue
		}
		c := &q.cells[k]
		if !q.place(c, o.day(), sc.p.Horizon) {
			break
		}
		sc.sequence, sc.Duration = append(sc.sequence, o), max(sc.Duration, c.Finish)
		waiting := q.waiting
		for i, passed := 0, waiting[0]; uint32(passed) != uint32(o); {
			i++
			waiting[i], passed = passed, waiting[i]
		}
		q.waiting = q.waiting[1:]
		sc.best.set(t, q.renew())
		return true
	}
	return false
}

// renew returns the trade's best offer: the first that is ready when a crew is free, or else the one ready soonest.
func (q *queue) renew() offer {
	best, from := noOffer, q.at(q.free()).next
	q.from = from
	for _, o := range q.waiting {
		if o.day() <= from {
			return o.from(from)
		}
		best = min(best, o)
	}
	return best
}

// passOn tells what follows a placed work.
func (sc *Schedule) passOn(q *queue, k int) {
	c := &q.cells[k]
	for i := range q.followers {
		f := &q.followers[i]
		sc.release(f.queue, k, c.passesOn(f.fromStart)+f.lag)
	}
	if q.ties != nil {
		sc.passOnTies(q, c, int(sc.blockAt[k]))
	}
}

// passOnTies does so for the ties, once the work's block is complete.
func (sc *Schedule) passOnTies(q *queue, c *Cell, block int) {
	g := &sc.gates[q.index*len(q.cells)+block]
	g.start, g.finish, g.placed = max(g.start, c.passesOn(true)), max(g.finish, c.passesOn(false)), g.placed+1
	if g.placed < sc.blocks[block+1]-sc.blocks[block] {
		return
	}
	for i := range q.ties {
		tie := &q.ties[i]
		day, from, to := g.finish, sc.firstTied(block+tie.Back), sc.firstTied(block+tie.Back+1)
		if tie.StartStart {
			day = g.start
		}
		if block == len(sc.blocks)-2 && tie.Back < 0 { // the last block stands in for those past it
			to = int32(len(q.cells))
		}
		for k := from; k < to; k++ {
			sc.release(&sc.queues[tie.Trade], int(k), day+int32(tie.Lag))
		}
	}
}

// release lets a work go from a day on, as far as one thing that it follows is concerned. After the last it is on offer.
func (sc *Schedule) release(q *queue, k int, day int32) {
	c := &q.cells[k]
	c.Linked = max(c.Linked, day)
	c.pending--
	if c.pending != 0 {
		return
	}
	if c.days == 0 {
		sc.sequence = append(sc.sequence, newOffer(0, k, q.index))
		return
	}
	o := newOffer(q.at(c.ready()).next, k, q.index)
	sc.best.lower(q.index, max(o, o.from(q.from)))
	i := len(q.waiting)
	q.waiting = q.waiting[:i+1]
	for ; i > 0 && uint32(q.waiting[i-1]) > uint32(o); i-- {
		q.waiting[i] = q.waiting[i-1]
	}
	q.waiting[i] = o
}
