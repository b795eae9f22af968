package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// move makes a random move.
func (m *mover) move() { m.moveBy(m.menu[m.Dice.Below(len(m.menu))]) }

func (m *mover) moveBy(kind moveKind) {
	m.begin()
	depth := m.prepareToFollow(kind)
	switch kind {
	case oneBid:
		m.changeBid(m.anyOpenWork())
	case twoBids:
		m.changeTwoBids()
	case runOfBids:
		m.changeRunOfBids()
	case reorder:
		m.reorder()
	case reorderAndBids:
		from, to := m.reorder()
		for range 1 + m.Dice.Below(2) {
			m.changeBid(min(m.Problem.N-1, from+m.Dice.Below(to-from+2)), m.anyTrade())
		}
	case arrival:
		m.changeArrivals()
	case bidAndArrival:
		k, t := m.near(0)-1, m.anyTrade()
		gained := m.changeBid(max(0, k), t)
		m.shiftArrivals(m.Dice.Below(len(m.Problem.Movable)), gained*int32(2*m.Dice.Below(2)-1))
	case alike:
		m.swapAlike()
	case rehire:
		for m.hire(m.anyHire(m.plan)); m.Dice.Below(3) == 0 && m.change.Trade == m.change.LastTrade; {
			m.hire(m.anyHire(m.plan))
		}
	case restore:
		m.restore()
	}
	m.follow(depth)
}

func (m *mover) days(work int) int32 { return m.Problem.Works[work].Bids[m.plan.Bids[work]].Days }

// anyHire draws another way to staff a trade: most often one crew more or fewer, or as many, with any bids or the present ones.
func (m *mover) anyHire(s *fast.Solution) hire {
	options := m.hires[m.Dice.Below(len(m.hires))]
	h := options[m.Dice.Below(len(options))]
	for i := 0; i < 3 && (h.crews > s.Crews[h.trade]+1 || h.crews+1 < s.Crews[h.trade]); i++ {
		h = options[m.Dice.Below(len(options))]
	}
	if h.crews != s.Crews[h.trade] && m.Dice.Below(4) == 0 {
		h.bids = nil
	}
	return h
}

// hire staffs a trade anew.
func (m *mover) hire(h hire) {
	if len(m.oldCrews) == 0 {
		m.oldCrews = append(m.oldCrews, m.plan.Crews...)
	}
	m.plan.Crews[h.trade], m.change.Arrivals = h.crews, true
	for u, bid := range h.bids {
		m.choose(h.trade*m.Problem.N+u, bid)
	}
	m.touch(0, m.Problem.N-1, h.trade, h.trade)
}

// changeBid gives the work at a position another bid, if it has one, and returns the days that adds.
func (m *mover) changeBid(k, t int) int32 {
	work := t*m.Problem.N + int(m.plan.Order[k])
	m.touch(k, k, t, t)
	if !m.Problem.Works[work].Choice {
		return 0
	}
	return m.choose(work, m.otherBid(work, m.plan.Bids[work]))
}

func (m *mover) choose(work int, bid uint8) int32 {
	days := m.days(work)
	m.oldBids = append(m.oldBids, oldBid{work, m.plan.Bids[work]})
	m.board.Choose(work, bid)
	return m.days(work) - days
}

func (m *mover) anyOpenWork() (k, t int) {
	work := m.open[m.Dice.Below(len(m.open))]
	return int(m.position[work.unit]), int(work.trade)
}

// changeTwoBids moves time between two works of a trade, or follows one change with another close by.
func (m *mover) changeTwoBids() {
	p := m.Problem
	k, t := m.anyOpenWork()
	added := m.changeBid(k, t)
	switch m.Dice.Below(4) {
	case 0:
		m.changeBid(k, nearAmong(m.Dice, t, p.M))
	case 1:
		m.changeBid(m.near(k), m.anyTrade())
	default:
		m.pace(m.near(k), t, added < 0)
	}
}

// changeRunOfBids makes a trade faster or slower over a run of positions, which no single work may gain from.
func (m *mover) changeRunOfBids() {
	k, t := m.anyOpenWork()
	other := m.near(k)
	if m.Dice.Below(4) == 0 {
		k, other = m.from, m.to-1
	}
	slower := m.Dice.Below(2) == 0
	for i := min(k, other); i <= max(k, other); i++ {
		m.pace(i, t, slower)
	}
}

// pace gives a work a slower or a faster bid, if it has one.
func (m *mover) pace(k, t int, slower bool) {
	work := t*m.Problem.N + int(m.plan.Order[k])
	m.touch(k, k, t, t)
	from, to := m.Problem.Works[work].Rivals(m.plan.Bids[work])
	bids, days := m.Problem.Works[work].Bids[from:to], m.days(work)
	bid := m.Dice.Below(len(bids))
	for range bids {
		if bids[bid].Days != days && (bids[bid].Days > days) == slower {
			m.choose(work, from+uint8(bid))
			return
		}
		if bid++; bid == len(bids) {
			bid = 0
		}
	}
}

func (m *mover) near(k int) int { return nearAmong(m.Dice, k, m.Problem.N) }

// nearAmong returns another index below n, most often one close by.
func nearAmong(dice *Dice, i, n int) int {
	if n < 2 {
		return i
	}
	span := 3
	for span < n && dice.Below(3) == 0 {
		span *= 3
	}
	from, to := max(0, i-span), min(n-1, i+span)
	return from + dice.Other(to-from+1, i-from)
}

// reorder swaps two units or moves one, stepping over pinned positions, and returns the positions spanned.
func (m *mover) reorder() (from, to int) {
	slots := m.slots
	i := m.Dice.Below(len(slots))
	j := nearAmong(m.Dice, i, len(slots))
	if m.recipe.far > 0 && m.Dice.Fraction() < m.recipe.far {
		j = m.Dice.Other(len(slots), i)
	}
	if m.Problem.Limited() && m.from == 0 && m.Dice.Below(4) == 0 {
		// Debt peaks early, so a credit limit turns on which units come first, from wherever they stand.
		j = m.Dice.Below(min(3, len(slots)))
		i = m.Dice.Other(len(slots), j)
	}
	if m.Dice.Below(2) == 0 {
		from, to = m.disturb(i, j)
		m.plan.Order[from], m.plan.Order[to] = m.plan.Order[to], m.plan.Order[from]
		return from, to
	}
	return m.shift(i, j)
}

// disturb prepares for a new order between two slots, and returns their positions, the lower first.
func (m *mover) disturb(i, j int) (from, to int) {
	from, to = int(m.slots[min(i, j)]), int(m.slots[max(i, j)])
	m.orderFrom, m.oldOrder = from, append(m.oldOrder, m.plan.Order[from:to+1]...)
	m.touch(from, to, 0, m.Problem.M-1)
	return from, to
}

// shift moves the unit in slot i to slot j.
func (m *mover) shift(i, j int) (from, to int) {
	slots, order := m.slots, m.plan.Order
	from, to = m.disturb(i, j)
	unit, step := order[slots[i]], 1
	if j < i {
		step = -1
	}
	for ; i != j; i += step {
		order[slots[i]] = order[slots[i+step]]
	}
	order[slots[j]] = unit
	return from, to
}

// slotAt returns the index in slots of a position, or -1.
func (m *mover) slotAt(position int) int {
	if i, found := slices.BinarySearch(m.slots, int32(position)); found {
		return i
	}
	return -1
}

// swapAlike swaps two units of about the same size and leaves each position its bids, which keeps the rhythm and changes who is late.
func (m *mover) swapAlike() {
	p, order := m.Problem, m.plan.Order
	i := m.Dice.Below(len(m.slots))
	unlike := func(j int) int32 {
		more := m.size[order[m.slots[i]]] - m.size[order[m.slots[j]]]
		return max(more, -more)
	}
	j := nearAmong(m.Dice, i, len(m.slots))
	for range 2 {
		if other := m.Dice.Other(len(m.slots), i); unlike(other) < unlike(j) {
			j = other
		}
	}
	from, to := m.disturb(i, j)
	u, v := int(order[from]), int(order[to])
	order[from], order[to] = order[to], order[from]
	for c := 0; c < len(p.Works); c += p.N {
		if a, b := m.plan.Bids[c+u], m.plan.Bids[c+v]; a != b && p.Works[c+u].Alike(&p.Works[c+v]) {
			m.choose(c+u, b)
			m.choose(c+v, a)
		}
	}
}

func (m *mover) changeArrivals() {
	movable := m.Problem.Movable
	i := m.Dice.Below(len(movable))
	t := int(movable[i])
	switch m.Dice.Below(8) {
	case 0:
		m.setArrival(t, 0)
	case 1:
		if m.Problem.Timing == fast.Flexible {
			m.setArrival(t, fast.Latest)
			return
		}
		fallthrough
	default:
		// Steps of every size, up to the length of a typical work or a few.
		longest := int(m.Problem.Work(max(0, t-1), m.plan.Order[0]).MaxDays + m.Problem.Work(t, m.plan.Order[0]).MaxDays)
		days := int32(1 + m.Dice.Below(1+longest>>m.Dice.Below(6)))
		m.shiftArrivals(i, days*int32(2*m.Dice.Below(2)-1))
	}
}

// shiftArrivals moves the start of a movable trade, and often those of the next ones with it.
func (m *mover) shiftArrivals(i int, days int32) {
	all := m.Problem.Timing == fast.Free && m.Dice.Below(3) == 0
	for _, t := range m.Problem.Movable[i:] {
		m.setArrival(int(t), max(0, m.board.Start(int(t))+days))
		if !all && m.Dice.Below(3) == 0 {
			return
		}
	}
}

func (m *mover) setArrival(t int, day int32) {
	if len(m.oldArrivals) == 0 {
		m.oldArrivals = append(m.oldArrivals, m.plan.Arrivals...)
	}
	m.plan.Arrivals[t], m.change.Arrivals = day, true
	m.touch(0, 0, t, t)
}
