package evaluate

import (
	"math"
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// offers is the scheduler's account of what each trade could do next.
type offers struct {
	queues []queue
	// position gives each unit's place in the order.
	position []int
	// awaited counts, by unit and trade, the links and ties that still lead to an unplaced work.
	awaited [][]int
	// unplaced counts those works, by block and trade.
	unplaced [][]int
}

// queue is one trade's units that are not yet placed.
type queue struct {
	overtakes bool
	// done counts the units that it has been through, which without overtaking are the first of the order.
	done int
	// ready holds the positions of the units whose works follow nothing unplaced, in order.
	ready []int
	// rivals are the trades that share its crews or its plant, itself included.
	rivals []int
	// followers has a trade for each link to this one, and ties those that lead to it.
	followers []int
	ties      []model.Tie
	// best is the unit that can start soonest, on day start; it is -1 for none. Both hold while current is set.
	best, start int
	current     bool
}

func (s *scheduler) openOffers() {
	p := s.project
	s.queues, s.position = make([]queue, len(p.Trades)), make([]int, len(p.Units))
	s.awaited, s.unplaced = grid[int](p), grid[int](p)
	for t := range s.queues {
		s.queues[t] = queue{overtakes: p.Overtaking && !p.Trades[t].Continuous, rivals: p.Team(t)}
		for _, i := range s.uses[t] {
			s.queues[t].rivals = append(s.queues[t].rivals, p.Plant[i].Trades...)
		}
	}
	for t, links := range s.network.links {
		for _, link := range links {
			s.queues[link.Trade].followers = append(s.queues[link.Trade].followers, t)
		}
	}
	for _, tie := range p.Ties {
		s.queues[tie.After].ties = append(s.queues[tie.After].ties, tie)
		for u, b := range s.network.blockOf {
			if _, applies := tie.Block(b, len(s.network.blocks)); applies {
				s.awaited[u][tie.Trade]++
			}
		}
	}
	for position, u := range s.Plan.Order {
		s.position[u] = position
		for t := range s.queues {
			s.unplaced[s.network.blockOf[u]][t]++
			s.awaited[u][t] += len(s.network.links[t])
			if s.awaited[u][t] == 0 {
				s.queues[t].ready = append(s.queues[t].ready, position)
			}
		}
	}
}

// onOffer returns the positions of the units that a trade offers.
func (q *queue) onOffer() []int {
	switch {
	case q.overtakes:
		return q.ready
	case len(q.ready) > 0 && q.ready[0] == q.done:
		return q.ready[:1]
	}
	return nil
}

// soonestOffer returns the open work that can start soonest; of equals, the one earlier in the order, then the earlier trade.
// A begun or absent work on offer counts as placed first.
func (s *scheduler) soonestOffer() (soonest model.WorkID, found bool) {
	for t := 0; t < len(s.queues); t++ {
		if !s.queues[t].current && s.renewOffer(t) {
			t = -1 // what was placed may have changed an earlier trade's offer
		}
	}
	start := math.MaxInt
	for t := range s.queues {
		q := &s.queues[t]
		if q.best >= 0 && (q.start < start || q.start == start && s.position[q.best] < s.position[soonest.Unit]) {
			soonest, start, found = model.WorkID{Unit: q.best, Trade: t}, q.start, true
		}
	}
	return soonest, found
}

// renewOffer finds a trade's best offer, unless it meets a begun or absent work. It takes that, and reports so.
func (s *scheduler) renewOffer(t int) (took bool) {
	q, soonest := &s.queues[t], math.MaxInt
	from := func(position int) int {
		u := s.Plan.Order[position]
		return max(s.linked[u][t].day, s.held[u][t].day)
	}
	for _, position := range q.onOffer() {
		if u := s.Plan.Order[position]; !s.project.Units[u].Works[t].Open() {
			s.take(model.WorkID{Unit: u, Trade: t})
			return true
		}
		soonest = min(soonest, from(position))
	}
	q.best, q.current = -1, true
	if soonest < math.MaxInt {
		q.start = s.roster.Next(t, max(soonest, s.free(t).day))
		q.best = s.Plan.Order[q.ready[slices.IndexFunc(q.ready, func(position int) bool { return from(position) <= q.start })]]
	}
	return false
}

// take moves a trade on past a work. Those of a continuous trade count as placed only once all are, and are pushed together.
func (s *scheduler) take(id model.WorkID) {
	t, q := id.Trade, &s.queues[id.Trade]
	i, _ := slices.BinarySearch(q.ready, s.position[id.Unit])
	q.ready = slices.Delete(q.ready, i, i+1)
	q.done++
	for _, rival := range q.rivals {
		s.queues[rival].current = false
	}
	if !s.project.Trades[t].Continuous {
		s.passOn(id)
		return
	}
	if !s.Work(id).Absent() {
		s.turns[t]++
	}
	if q.done == len(s.position) {
		s.pushTogether(t)
		for _, u := range s.Plan.Order {
			s.passOn(model.WorkID{Unit: u, Trade: t})
		}
	}
}

// passOn counts a work as placed, and tells those that wait for it or, if it was the last, for its block.
func (s *scheduler) passOn(id model.WorkID) {
	q, blocks, block := &s.queues[id.Trade], s.network.blocks, s.network.blockOf[id.Unit]
	s.placings++
	s.network.turn[id.Unit][id.Trade] = s.placings
	for _, t := range q.followers {
		s.release(id.Unit, t)
	}
	s.unplaced[block][id.Trade]--
	if s.unplaced[block][id.Trade] > 0 {
		return
	}
	for _, tie := range q.ties {
		for b := max(0, block+tie.Back); b < len(blocks); b++ {
			if followed, _ := tie.Block(b, len(blocks)); followed != block {
				break
			}
			for _, u := range blocks[b] {
				s.release(u, tie.Trade)
			}
		}
	}
}

// release notes that one of a work's links or ties is met, and readies the work if that was the last.
func (s *scheduler) release(u, t int) {
	s.awaited[u][t]--
	if s.awaited[u][t] > 0 {
		return
	}
	s.link(model.WorkID{Unit: u, Trade: t})
	q := &s.queues[t]
	i, _ := slices.BinarySearch(q.ready, s.position[u])
	q.ready, q.current = slices.Insert(q.ready, i, s.position[u]), false
}

// circle returns nil if every work is placed. If not, it follows what they wait for until it comes round, and names those trades.
func (s *scheduler) circle() error {
	t := slices.IndexFunc(s.queues, func(q queue) bool { return q.done < len(s.position) })
	if t < 0 {
		return nil
	}
	u := slices.IndexFunc(s.network.turn, func(turns []int) bool { return turns[t] == 0 })
	id, seen := model.WorkID{Unit: u, Trade: t}, map[model.WorkID]int{}
	for seen[id] < 2 {
		seen[id]++
		id = s.awaitedBy(id)
	}
	inCircle := make([]bool, len(s.queues))
	for id, visits := range seen {
		inCircle[id.Trade] = inCircle[id.Trade] || visits == 2
	}
	var trades []phrase.Phrase
	for t := range inCircle {
		if inCircle[t] {
			trades = append(trades, s.project.FaultOf(model.Place{Trade: t + 1}, phrase.Phrase{}).WherePhrase)
		}
	}
	cause := phrase.New("they run in a circle, so that each of these waits for another: %s", phrase.Join(", ", trades...))
	return model.Faults{s.project.FaultOf(model.Place{Section: "ties", Field: "ties"}, cause)}
}

// awaitedBy returns a work that keeps an unplaced one from being placed.
func (s *scheduler) awaitedBy(id model.WorkID) model.WorkID {
	if q := &s.queues[id.Trade]; !q.overtakes {
		id.Unit = s.Plan.Order[q.done]
	}
	for e := range s.network.edges(id) {
		if !s.network.placed(e.to) {
			return e.to
		}
	}
	panic("evaluate: a work that waits for nothing was not placed")
}
