package fast

import "crewflow/core/model"

// Cell is one trade's work at one position of the order. An absent work has Start and Finish 0.
type Cell struct {
	// Linked is the day from which its links and ties let it start. Until it is placed, Start is its release.
	Linked, Start, Finish int32
	// Since is the day on which its crew came free, and 0 for a crew's first work.
	Since int32
	// days are those that an open work must work, and 0 for any other.
	days, lag int32
	// bid indexes Problem.bids.
	bid int32
	// pending counts what must still be placed before the work is on offer.
	pending int16
	// Crew counts from 0.
	Crew uint8
}

// ready returns the first day on which an open work could start, with a crew and plant at hand.
func (c *Cell) ready() int32 { return max(c.Linked, c.Start) }

// passesOn returns the day from which a link or a tie to a placed work counts.
func (c *Cell) passesOn(fromStart bool) int32 {
	if fromStart {
		return max(c.Start, c.Linked)
	}
	return max(c.Finish, c.Linked) + c.lag
}

// Schedule is the dispatcher: the search's one statement of the whole scheduling rule. It allocates nothing for a plan.
type Schedule struct {
	// Cells is indexed by trade, then position.
	Cells [][]Cell
	// Arrivals are those in effect; under Free timing none is past Latest.
	Arrivals []int32
	Latest   int32
	Duration int32

	p      *Problem
	queues []queue
	// crews is by lead.
	crews, places []pool
	siteDays      []span
	dispatcher
}

// queue is a trade while its works are placed.
type queue struct {
	cells []Cell
	workdays
	// crews are those that may take the next work: all the team's, or the one whose turn it is.
	crews     pool
	plant     []pool
	followers []follower
	// waiting are its works on offer, by position, within room.
	waiting, room []offer
	// None of those can start before the day from.
	arrival, from int32
	// load is the days of its open works.
	load        int32
	index, turn int
	// inTurn means that it takes the units strictly in order.
	inTurn bool
	*Trade
}

// follower is the later end of a Link.
type follower struct {
	*queue
	lag       int32
	fromStart bool
}

func newSchedule(p *Problem) Schedule {
	sc := Schedule{p: p, Arrivals: make([]int32, p.M), Latest: Latest, places: p.newStanding().places, dispatcher: newDispatcher(p)}
	cells := make([]Cell, len(p.Works))
	sc.queues = make([]queue, p.M)
	for t := range p.Trades {
		trade, q := &p.Trades[t], &sc.queues[t]
		*q = queue{cells: cells[t*p.N:][:p.N], workdays: trade.workdays, index: t, inTurn: !p.overtaking || trade.Continuous, Trade: trade}
		for _, plant := range trade.plant {
			q.plant = append(q.plant, sc.places[plant])
		}
		for _, link := range trade.Links {
			before := &sc.queues[link.Trade]
			before.followers = append(before.followers, follower{q, link.Lag, link.FromStart})
		}
		if p.Interleaved() {
			q.room = make([]offer, 0, p.N)
		}
		sc.Cells, sc.crews = append(sc.Cells, q.cells), append(sc.crews, make(pool, model.MaxCrews))
	}
	return sc
}

// placeAll places every work, and returns how many trades it has not placed within the horizon.
func (sc *Schedule) placeAll(s *Solution) int {
	sc.begin(s, &sc.p.recorded, sc.p.siteDays)
	if sc.Duration > sc.p.Horizon {
		return sc.p.M
	}
	if sc.p.Interleaved() {
		return sc.dispatch(s)
	}
	// No trade waits for a later one, so the soonest offers come out the same when they are taken trade by trade.
	for t := range sc.queues {
		if !sc.arrive(s, t) {
			return sc.p.M - t
		}
		sc.Duration = max(sc.Duration, sc.queues[t].lastFinish(sc.crews[t]))
	}
	return 0
}

// begin starts from the begun works and the site works.
func (sc *Schedule) begin(s *Solution, from *standing, siteDays []span) {
	sc.Duration, sc.siteDays = from.end, siteDays
	for _, days := range siteDays {
		sc.Duration = max(sc.Duration, days.finish)
	}
	for i, places := range sc.places {
		copy(places, from.places[i])
	}
	for t := range sc.crews {
		sc.crews[t] = sc.crews[t][:s.Crews[t]]
	}
}

// load fills a trade's cells from the solution, and calls its crews for a day.
func (sc *Schedule) load(s *Solution, t int, arrival int32, pending int16) {
	p, q := sc.p, &sc.queues[t]
	first, chosen, cells, bids := p.first[t*p.N:][:p.N], s.Bids[t*p.N:][:p.N], q.cells[:len(s.Order)], p.bids
	load := int32(0)
	for k, u := range s.Order {
		c, index := &cells[k], first[u]+int32(chosen[u])
		bid := &bids[index]
		c.Linked, c.Start, c.Finish, c.days, c.lag, c.bid, c.pending = 0, bid.Release, 0, bid.Days, bid.Lag, index, pending
		if bid.Begun {
			work := p.Work(t, u)
			c.Finish, c.days, c.Since, c.Crew = bid.Release+bid.Days, 0, work.Since, work.crew
		}
		load += c.days
	}
	lead := q.Lead()
	q.load, q.arrival, q.crews, q.turn, sc.Arrivals[t] = load, arrival, sc.crews[lead], 0, arrival
	if int(lead) == t {
		q.crews.fill(&p.recorded.free[t], !q.Continuous && p.begun != nil)
	}
	if q.Continuous {
		q.crews = q.crews[:1]
	}
}

// free returns the first day on which the trade has arrived, and has a crew and its plant.
func (q *queue) free() int32 {
	day := max(q.arrival, q.crews.soonest())
	for _, places := range q.plant {
		day = max(day, places.soonest())
	}
	return day
}

// place starts an open work on the first worked day from one on, and reports whether it ends within the horizon.
func (q *queue) place(c *Cell, day, horizon int32) bool {
	start := q.at(day)
	finish := q.date(start.count+c.days-1) + 1
	if finish > horizon {
		return false
	}
	c.Start, c.Finish, c.Since, c.Crew = start.next, finish, q.crews.soonest(), uint8(q.crews[0]&crewMask)
	q.crews.take(finish)
	for _, places := range q.plant {
		places.take(finish)
	}
	return true
}

// takeTurns follows each work of a continuous trade: the next crew has its turn, and after the last work all are pushed together.
func (q *queue) takeTurns(k int, crews pool) {
	if q.cells[k].Finish > 0 {
		q.turn = (q.turn + 1) % len(crews)
		q.crews = crews[q.turn:][:1]
	}
	if k < len(q.cells)-1 {
		return
	}
	var next [model.MaxCrews]*Cell
	for ; k >= 0; k-- {
		c := &q.cells[k]
		if c.days == 0 {
			continue
		}
		if after := next[c.Crew]; after != nil {
			c.Start, c.Finish, after.Since = after.Start-c.days, after.Start, after.Start
		}
		next[c.Crew] = c
	}
}

// lastFinish returns the latest finish of a trade that has its crews to itself.
func (q *queue) lastFinish(crews pool) (last int32) {
	for _, crew := range crews {
		last = max(last, crew>>crewBits)
	}
	for k := 0; q.begun && k < len(q.cells); k++ { // a record may name a crew that the plan has not
		last = max(last, q.cells[k].Finish)
	}
	return last
}

// Start returns the day on which the first of a trade's open works starts.
func (sc *Schedule) Start(t int) int32 {
	first := int32(Never)
	for k := range sc.Cells[t] {
		if c := &sc.Cells[t][k]; c.days > 0 {
			first = min(first, c.Start)
		}
	}
	return first
}
