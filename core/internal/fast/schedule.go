package fast

import (
	"slices"

	"crewflow/core/model"
)

// Cell is one trade's work at one position of the order. An absent work has Finish 0.
type Cell struct {
	// Linked is the day from which its links let it start.
	Linked, Start, Finish int32
	// pass is the day from which a finish-start link counts.
	pass int32
	// Since is the day on which its crew came free, and 0 for a crew's first work.
	Since int32
	// Crew counts from 0.
	Crew int32
	// bid indexes Problem.bids.
	bid int32
	_   int32 // 32 bytes are quicker to index
}

// crewBits is the room for a crew's number below its free day in a queue,
// which so sorts by day and, among equals, by number.
const crewBits = 5

// Schedule places works. It is the search's one statement of the whole scheduling rule.
type Schedule struct {
	p *Problem
	// Cells is indexed by trade, then position.
	Cells [][]Cell
	// queues holds, per trade and position, the crews in the order in which they come free before that position.
	queues [][]int32
	// arrivals are those in effect; under Free timing none is past latest.
	arrivals []int32
	latest   int32
}

func newSchedule(p *Problem) Schedule {
	sc := Schedule{p: p, arrivals: make([]int32, p.M), latest: Latest}
	for t := range p.Trades {
		sc.Cells = append(sc.Cells, make([]Cell, p.N))
		sc.queues = append(sc.queues, make([]int32, (p.N+1)*int(p.Trades[t].MaxCrews)))
	}
	return sc
}

// placeAll places every trade, and returns how many of them end within the horizon.
func (sc *Schedule) placeAll(s *Solution) int {
	for t := range sc.Cells {
		sc.link(t, 0, sc.p.N)
		if !sc.arrive(s, t) {
			return t
		}
	}
	return sc.p.M
}

// link sets the linked day of a trade's cells from position from up to to.
func (sc *Schedule) link(t, from, to int) {
	cells, links := sc.Cells[t][from:to], sc.p.Trades[t].Links
	keep := int32(0) // a mask, so that the first link overwrites what the cells held
	for _, link := range links {
		before := sc.Cells[link.Trade][from:to][:len(cells)]
		if link.FromStart {
			for k := range cells {
				cells[k].Linked = max(cells[k].Linked&keep, max(before[k].Start, before[k].Linked)+link.Lag)
			}
		} else {
			for k := range cells {
				cells[k].Linked = max(cells[k].Linked&keep, before[k].pass+link.Lag)
			}
		}
		keep = -1
	}
}

// arrive places a whole linked trade, from the latest day up to its wish that the timing allows.
func (sc *Schedule) arrive(s *Solution, t int) bool {
	p := sc.p
	day := min(s.Arrivals[t], sc.latest)
	if p.Timing != Flexible || day == 0 {
		return sc.placeFrom(s, t, day)
	}
	return sc.placeKeepingFinish(s, t, day)
}

// placeKeepingFinish places a linked trade from the latest day, up to the one given, that keeps its last finish.
func (sc *Schedule) placeKeepingFinish(s *Solution, t int, day int32) bool {
	if s.Crews[t] == 1 && !sc.p.Trades[t].begun {
		return sc.placeFrom(s, t, min(day, sc.gapless(s, t)))
	}
	if !sc.placeFrom(s, t, 0) {
		return false
	}
	// A day's earlier arrival gains at most a day, so stepping back by the overrun never passes the latest day.
	last := sc.lastFinish(t)
	for day = min(day, last); ; {
		overrun := int32(1)
		if sc.placeFrom(s, t, day) {
			overrun = sc.lastFinish(t) - last
		}
		if overrun == 0 {
			return true
		}
		day -= overrun
	}
}

// gapless returns the first day from which a linked trade's lone crew has no gap. Up to that day it keeps its finish.
func (sc *Schedule) gapless(s *Solution, t int) (day int32) {
	p, busy := sc.p, int32(0)
	first, chosen, cells := p.first[t*p.N:][:p.N], s.Bids[t*p.N:][:p.N], sc.Cells[t]
	for k, u := range s.Order {
		if bid := &p.bids[first[u]+int32(chosen[u])]; bid.Days > 0 {
			day, busy = max(day, max(cells[k].Linked, bid.Release)-busy), busy+bid.Days
		}
	}
	return day
}

func (sc *Schedule) lastFinish(t int) (last int32) {
	for k := range sc.Cells[t] {
		last = max(last, sc.Cells[t][k].Finish)
	}
	return last
}

// placeFrom places a whole linked trade that arrives on a day, and reports whether it ends within the horizon.
func (sc *Schedule) placeFrom(s *Solution, t int, arrival int32) bool {
	if sc.arrivals[t] = arrival; sc.p.Trades[t].Continuous {
		return sc.takeTurns(s, t)
	}
	sc.callCrews(s, t)
	return sc.takeSoonest(s, t, 0, sc.p.N)
}

// callCrews fills a trade's queue before the first position.
func (sc *Schedule) callCrews(s *Solution, t int) {
	trade, queue := &sc.p.Trades[t], sc.queues[t][:s.Crews[t]]
	for crew := range queue {
		queue[crew] = trade.free[crew]<<crewBits | int32(crew)
	}
	if trade.begun {
		slices.Sort(queue)
	}
}

// takeSoonest gives each open work from position from up to to the crew that is free soonest.
func (sc *Schedule) takeSoonest(s *Solution, t, from, to int) bool {
	p, crews := sc.p, int(s.Crews[t])
	cells, queues := sc.Cells[t][:to], sc.queues[t]
	p.lookUp(s, t, from, cells[from:], sc.arrivals[t])
	for k := from; ; k++ {
		if k += queueUp(cells[k:], queues[k*crews:], crews, p.Horizon); k == to {
			return true
		}
		c := &cells[k]
		if c.Finish > 0 {
			return false
		}
		c.keep(&p.bids[c.bid], p.Work(t, s.Order[k]))
		copy(queues[(k+1)*crews:][:crews], queues[k*crews:])
	}
}

// lookUp prepares cells for queueUp: each gets the start that it would have
// with a crew at hand, its days as its Finish (0 unless it is open), and its lag.
// The two loops are apart so that each finds registers for all its values.
func (p *Problem) lookUp(s *Solution, t, from int, cells []Cell, arrival int32) {
	first, chosen, order, bids := p.first[t*p.N:][:p.N], s.Bids[t*p.N:][:p.N], s.Order[from:][:len(cells)], p.bids
	for k, u := range order {
		c, index := &cells[k], first[u]+int32(chosen[u])
		bid := &bids[index]
		c.bid, c.Start, c.Finish, c.pass = index, max(c.Linked, bid.Release, arrival), bid.Days, bid.Lag
		if bid.Begun {
			c.Finish = 0
		}
	}
}

// queueUp places cells up to the first that is not open or ends past the horizon, and returns how many it placed.
func queueUp(cells []Cell, queues []int32, crews int, horizon int32) int {
	head := queues[0]
	for k := range cells {
		c := &cells[k]
		since, crew := head>>crewBits, head&(1<<crewBits-1)
		start := max(c.Start, since)
		finish := start + c.Finish
		if finish == start || finish > horizon {
			return k
		}
		c.Since, c.Crew, c.Start, c.Finish, c.pass = since, crew, start, finish, finish+c.pass
		// The crew goes back into the queue, without a branch that would often be mispredicted.
		back, at := finish<<crewBits|crew, k*crews
		for end := at + crews - 1; at < end; at++ {
			other := queues[at+1]
			queues[at+crews], back = min(other, back), max(other, back)
		}
		queues[at+crews] = back
		head = queues[at+1]
	}
	return len(cells)
}

// keep fills the cell of a work that is absent or begun.
func (c *Cell) keep(bid *Bid, work *Work) {
	if bid.Days == 0 {
		c.Start, c.Finish, c.pass = c.Linked, 0, c.Linked
		return
	}
	c.Since, c.Crew = work.since, int32(work.crew)
	c.run(bid.Release, bid.Days, bid)
}

func (c *Cell) run(start, days int32, bid *Bid) {
	c.Start, c.Finish = start, start+days
	c.pass = max(c.Finish, c.Linked) + bid.Lag
}

// takeTurns places a continuous trade: its crews take turns, and each one's open works are then pushed together.
func (sc *Schedule) takeTurns(s *Solution, t int) bool {
	p, cells := sc.p, sc.Cells[t]
	free, turn := p.Trades[t].free, int32(0)
	for k, u := range s.Order {
		c, work := &cells[k], t*p.N+int(u)
		c.bid = p.first[work] + int32(s.Bids[work])
		bid := &p.bids[c.bid]
		if bid.Days == 0 || bid.Begun {
			c.keep(bid, &p.Works[work])
		} else {
			c.Crew = turn
			if free[turn] = max(c.Linked, bid.Release, sc.arrivals[t], free[turn]) + bid.Days; free[turn] > p.Horizon {
				return false
			}
		}
		if bid.Days > 0 {
			if turn++; turn == int32(s.Crews[t]) {
				turn = 0
			}
		}
	}
	var next [model.MaxCrews]*Cell
	for k := len(cells) - 1; k >= 0; k-- {
		c := &cells[k]
		if bid := &p.bids[c.bid]; bid.Days > 0 && !bid.Begun {
			if after := next[c.Crew]; after != nil {
				after.Since = after.Start
			}
			free[c.Crew] -= bid.Days
			c.run(free[c.Crew], bid.Days, bid)
			c.Since, next[c.Crew] = p.Trades[t].free[c.Crew], c
		}
	}
	return true
}

// replay places a risk run of a planned schedule; see Evaluator.Replay.
func (sc *Schedule) replay(s *Solution, planned *Schedule, days []int32) bool {
	p := sc.p
	for t, cells := range sc.Cells {
		sc.link(t, 0, p.N)
		var free [model.MaxCrews]int32
		var called [model.MaxCrews]bool
		plan, days := planned.Cells[t], days[t*p.N:][:p.N]
		for k := 0; p.Trades[t].begun && k < p.N; k++ {
			c, u := &cells[k], s.Order[k]
			if bid := &p.bids[plan[k].bid]; bid.Begun {
				if c.keep(bid, p.Work(t, u)); p.Work(t, u).UnderWay {
					c.run(c.Start, p.Today+days[u]-c.Start, bid)
				}
				free[c.Crew] = max(free[c.Crew], c.Finish)
			}
		}
		for k, u := range s.Order {
			c := &cells[k]
			c.bid = plan[k].bid
			switch bid := &p.bids[c.bid]; {
			case bid.Days == 0:
				c.keep(bid, nil)
			case !bid.Begun:
				c.Crew = plan[k].Crew
				c.Since = free[c.Crew]
				start := max(c.Linked, bid.Release, c.Since)
				if !called[c.Crew] {
					start, called[c.Crew] = max(start, plan[k].Start), true
				}
				c.run(start, days[u], bid)
				free[c.Crew] = c.Finish
			}
			if c.Finish > p.Horizon {
				return false
			}
		}
	}
	return true
}

// done returns the latest finish of the unit at a position, or 0 when it has no work.
func (sc *Schedule) done(k int, trades []int32) (day int32) {
	for _, t := range trades {
		day = max(day, sc.Cells[t][k].Finish)
	}
	return day
}

// Start returns the day on which the first of a trade's open works starts.
func (sc *Schedule) Start(t int) int32 {
	first := int32(never)
	for k := range sc.Cells[t] {
		if c := &sc.Cells[t][k]; c.Finish > 0 && !sc.p.bids[c.bid].Begun {
			first = min(first, c.Start)
		}
	}
	return first
}
