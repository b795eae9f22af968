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

// dispatcher is the part of a Schedule that interleaves the trades.
type dispatcher struct {
	// best holds each trade's best offer. Placing a work renews only those of its trade and its rivals.
	best []offer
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
	d.best, d.gates = make([]offer, (p.M+3)/4*4), make([]gate, len(p.Works))
	d.blocks, d.blockAt = make([]int32, 0, p.N+1), make([]int32, p.N)
	return d
}

// dispatch places the offer that can start soonest, again and again. It returns 0 when that places every work.
func (sc *Schedule) dispatch(s *Solution) int {
	sc.open(s)
	horizon := sc.p.Horizon
	for done := 0; ; done++ {
		if done == len(sc.sequence) {
			o := soonest(sc.best)
			if o == noOffer || !sc.take(o, horizon) {
				return (len(sc.p.Works) - done + sc.p.N - 1) / sc.p.N
			}
		}
		k, t := sc.sequence[done].cell()
		q := &sc.queues[t]
		if k+1 < len(q.cells) && (!sc.p.overtaking || q.Continuous) {
			sc.release(k+1, t, 0)
		}
		if !q.Continuous {
			sc.passOn(q, k, t)
			continue
		}
		q.takeTurns(k, sc.crews[t])
		sc.best[t] = q.renew()
		for i := 0; k == len(q.cells)-1 && i <= k; i++ {
			sc.passOn(q, i, t)
		}
	}
}

// open loads every trade, counts what each work waits for, and offers those that wait for nothing.
func (sc *Schedule) open(s *Solution) {
	p := sc.p
	sc.sequence = sc.sequence[:0]
	sc.findBlocks(s.Order)
	for t := range sc.best {
		sc.best[t] = noOffer
	}
	for t := range sc.queues {
		q := &sc.queues[t]
		pending, inTurn := len(q.Links)+len(q.follows), !p.overtaking || q.Continuous
		if inTurn {
			pending++ // for the unit before it
		}
		sc.load(s, t, min(s.Arrivals[t], sc.Latest), int16(pending))
		q.waiting = q.room
		if inTurn {
			q.cells[0].pending--
		}
		for _, back := range q.follows {
			for k := range sc.firstTied(back) {
				q.cells[k].pending--
			}
		}
		for k := 0; len(q.Links) == 0 && k < p.N; k++ {
			if q.cells[k].pending == 0 {
				sc.offer(q, k, t)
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

// soonest returns the least of some offers, which come in fours.
func soonest(offers []offer) offer {
	least := noOffer
	for ; len(offers) >= 4; offers = offers[4:] {
		least = min(least, min(min(offers[0], offers[1]), min(offers[2], offers[3])))
	}
	return least
}

// take places an offer, and renews those that counted on the same crew or plant.
func (sc *Schedule) take(o offer, horizon int32) bool {
	k, t := o.cell()
	q := &sc.queues[t]
	c := &q.cells[k]
	if !q.place(c, o.day(), horizon) {
		return false
	}
	sc.sequence, sc.Duration = append(sc.sequence, o), max(sc.Duration, c.Finish)
	waiting := q.waiting
	for i, passed := 0, waiting[0]; uint32(passed) != uint32(o); {
		i++
		waiting[i], passed = passed, waiting[i]
	}
	q.waiting = waiting[1:]
	sc.best[t] = q.renew()
	for _, rival := range q.rivals {
		if sc.best[rival].day() < c.Finish {
			sc.best[rival] = sc.queues[rival].renew()
		}
	}
	return true
}

// renew returns the trade's best offer: the first that is ready when a crew is free, or else the one ready soonest.
func (q *queue) renew() offer {
	best := noOffer
	if len(q.waiting) == 0 {
		return best
	}
	free := q.workdays.next(q.free())
	for _, o := range q.waiting {
		if o.day() <= free {
			return o.from(free)
		}
		best = min(best, o)
	}
	return best
}

// passOn tells what follows a placed work.
func (sc *Schedule) passOn(q *queue, k, t int) {
	c := &q.cells[k]
	for _, link := range q.followers {
		sc.release(k, int(link.Trade), c.passesOn(link.FromStart)+link.Lag)
	}
	if q.ties == nil {
		return
	}
	b, count := int(sc.blockAt[k]), len(sc.blocks)-1
	g := &sc.gates[t*len(q.cells)+b]
	*g = gate{max(g.start, c.passesOn(true)), max(g.finish, c.passesOn(false)), g.placed + 1}
	if g.placed < sc.blocks[b+1]-sc.blocks[b] {
		return
	}
	for _, tie := range q.ties {
		day, from, to := g.finish, sc.firstTied(b+tie.Back), sc.firstTied(b+tie.Back+1)
		if tie.StartStart {
			day = g.start
		}
		if b == count-1 && tie.Back < 0 { // the last block stands in for those past it
			to = sc.blocks[count]
		}
		for k := from; k < to; k++ {
			sc.release(int(k), tie.Trade, day+int32(tie.Lag))
		}
	}
}

// release lets a work go from a day on, as far as one thing that it follows is concerned.
func (sc *Schedule) release(k, t int, day int32) {
	q := &sc.queues[t]
	c := &q.cells[k]
	c.Linked = max(c.Linked, day)
	c.pending--
	if c.pending == 0 {
		sc.offer(q, k, t)
	}
}

func (sc *Schedule) offer(q *queue, k, t int) {
	c := &q.cells[k]
	if c.days == 0 {
		sc.sequence = append(sc.sequence, newOffer(0, k, t))
		return
	}
	o := newOffer(q.workdays.next(q.ready(c)), k, t)
	sc.best[t] = min(sc.best[t], max(o, o.from(q.workdays.next(q.free()))))
	waiting := append(q.waiting, o)
	for i := len(waiting) - 1; i > 0 && uint32(waiting[i-1]) > uint32(o); i-- {
		waiting[i-1], waiting[i] = o, waiting[i-1]
	}
	q.waiting = waiting
}
