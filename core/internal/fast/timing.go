package fast

import "slices"

// arrive places a whole trade that waits for no later one, from the latest day up to its wish that the timing allows.
func (sc *Schedule) arrive(s *Solution, t int) bool {
	q, day := &sc.queues[t], min(s.Arrivals[t], sc.Latest)
	if sc.p.Timing != Flexible || day == 0 {
		return sc.placeFrom(s, t, day)
	}
	if s.Crews[t] == 1 && !q.begun && q.days == nil {
		sc.link(s, t, 0)
		q.arrival = min(day, q.gapless())
		sc.Arrivals[t] = q.arrival
		return sc.placeInOrder(t)
	}
	if !sc.placeFrom(s, t, 0) {
		return false
	}
	// A day's earlier arrival gains at most a day, so stepping back by the overrun never passes the latest day.
	last := q.lastFinish(sc.crews[t])
	for day = min(day, last); ; {
		overrun := int32(1)
		if sc.placeFrom(s, t, day) {
			overrun = q.at(q.lastFinish(sc.crews[t])).count - q.at(last).count
		}
		if overrun == 0 {
			return true
		}
		day = q.date(q.at(day).count - overrun)
	}
}

// gapless returns the first day from which a linked trade's lone crew has no gap. Up to that day it keeps its finish.
func (q *queue) gapless() (day int32) {
	busy := int32(0)
	for k := range q.cells {
		if c := &q.cells[k]; c.days > 0 {
			day, busy = max(day, c.ready()-busy), busy+c.days
		}
	}
	return day
}

func (sc *Schedule) placeFrom(s *Solution, t int, arrival int32) bool {
	sc.link(s, t, arrival)
	return sc.placeInOrder(t)
}

// link loads a trade, with the linked days that the trades already placed give it.
func (sc *Schedule) link(s *Solution, t int, arrival int32) {
	sc.load(s, t, arrival, 0)
	cells := sc.Cells[t]
	for _, link := range sc.p.Trades[t].Links {
		before := sc.Cells[link.Trade][:len(cells)]
		for k := range cells {
			cells[k].Linked = max(cells[k].Linked, before[k].passesOn(link.FromStart)+link.Lag)
		}
	}
}

func (sc *Schedule) placeInOrder(t int) bool {
	q, horizon := &sc.queues[t], sc.p.Horizon
	for k := range q.cells {
		if c := &q.cells[k]; c.days > 0 && !q.place(c, max(c.ready(), q.arrival, q.crews.soonest()), horizon) {
			return false
		}
		if q.Continuous {
			q.takeTurns(k, sc.crews[t])
		}
	}
	return true
}

// placeFree is placeAll under Free timing, where no arrival is past the duration that the solution has with none.
func (sc *Schedule) placeFree(s *Solution) int {
	sc.Latest = Latest
	left, last := sc.placeAll(s), min(slices.Max(s.Arrivals), sc.p.Horizon)
	if left == 0 && last <= sc.leastUnheld(s, last) {
		return 0
	}
	sc.Latest = sc.unheld(s)
	return sc.placeAll(s)
}

// leastUnheld returns, for a solution just placed, a duration that it would not beat with no arrivals.
func (sc *Schedule) leastUnheld(s *Solution, lastArrival int32) (days int32) {
	for t, crews := range s.Crews {
		load := int32(0)
		for _, member := range sc.p.Trades[t].Team {
			load += sc.queues[member].load
		}
		if crews > 0 && load > 0 {
			days = max(days, sc.p.Today+load/int32(crews))
		}
	}
	if sc.p.Only(undisturbed) { // arrivals then delay the end by no more than the last of them lies past today
		days = max(days, sc.Duration+sc.p.Today-lastArrival)
	}
	return days
}

// unheld returns the duration that the solution has with no arrivals. It leaves the Schedule undefined.
func (sc *Schedule) unheld(s *Solution) int32 {
	sc.Latest = 0
	if sc.placeAll(s) > 0 {
		return sc.p.Horizon
	}
	return sc.Duration
}

// holdsBack reports whether the schedule of a solution just placed would change without a trade's arrival.
// It needs room for a copy of all the cells, and leaves the schedule as it was.
func (sc *Schedule) holdsBack(s *Solution, t int, room []Cell) bool {
	q, all := &sc.queues[t], sc.Cells[0][:len(room)]
	if !sc.p.Interleaved() {
		all = q.cells
	} else if sc.Start(t) == q.at(s.Arrivals[t]).next && q.waitedFor(s.Arrivals[t], sc.p) {
		return true
	}
	held, arrival := room[:copy(room, all)], s.Arrivals[t]
	s.Arrivals[t] = 0
	if sc.p.Interleaved() {
		sc.placeAll(s)
	} else {
		sc.placeFrom(s, t, 0)
	}
	same := slices.EqualFunc(held, all, func(a, b Cell) bool { return a.Start == b.Start && a.Finish == b.Finish && a.Crew == b.Crew })
	s.Arrivals[t] = arrival
	copy(all, held)
	return !same
}

// waitedFor reports whether some work and its crew both stood ready before a day.
func (q *queue) waitedFor(day int32, p *Problem) bool {
	return slices.ContainsFunc(q.cells, func(c Cell) bool {
		return c.days > 0 && q.at(max(c.Linked, c.Since, p.bids[c.bid].Release)).next < day
	})
}
