package search

import "crewflow/core/solve/internal/fast"

// mover makes random moves on a board, and can take the last one back.
type mover struct {
	*Job
	board *fast.Board
	// menu lists the kinds of move, each as often as it should be drawn.
	menu     []moveKind
	position []int32 // by unit

	change      fast.Change
	oldBids     []oldBid
	oldArrivals []int32 // empty when the move left them alone
	oldOrder    []int32 // from position orderFrom on; empty when the move left it alone
	orderFrom   int
}

type oldBid struct {
	work int
	bid  uint8
}

type moveKind uint8

const (
	oneBid moveKind = iota
	twoBids
	runOfBids
	reorder
	reorderAndBids
	arrival
	bidAndArrival
)

var wts = []float64{env("W0", 30), env("W1", 30), env("W2", 2), env("W3", 20), env("W4", 10), env("W5", 5), env("W6", 3)}

func newMover(j *Job) *mover {
	p := j.Problem
	m := &mover{Job: j, board: fast.NewBoard(p, &j.Best), position: make([]int32, p.N)}
	bids, orders, arrivals := len(p.Choices) > 0, len(p.Slots) > 1, len(p.Movable) > 0
	offer := func(kind moveKind, possible bool, weight int) {
		for i := 0; possible && i < weight; i++ {
			m.menu = append(m.menu, kind)
		}
	}
	offer(oneBid, bids, int(wts[0]))
	offer(twoBids, bids, int(wts[1]))
	offer(runOfBids, bids, int(wts[2]))
	offer(reorder, orders, int(wts[3]))
	offer(reorderAndBids, orders && bids, int(wts[4]))
	offer(arrival, arrivals, int(wts[5]))
	offer(bidAndArrival, arrivals && bids, int(wts[6]))
	return m
}

// load puts a solution on the board; the job's evaluator must just have evaluated it.
func (m *mover) load(s *fast.Solution) {
	m.board.Load(s, m.Evaluator)
	m.index(0, m.Problem.N-1)
}

func (m *mover) index(from, to int) {
	for k := from; k <= to; k++ {
		m.position[m.board.Order[k]] = int32(k)
	}
}

// begin starts a move that has touched nothing yet.
func (m *mover) begin() {
	m.change = fast.Change{From: m.Problem.N, To: -1, Trade: m.Problem.M, LastTrade: -1}
	m.oldBids, m.oldArrivals, m.oldOrder = m.oldBids[:0], m.oldArrivals[:0], m.oldOrder[:0]
}

func (m *mover) touch(from, to, trade, lastTrade int) {
	c := &m.change
	c.From, c.To = min(c.From, from), max(c.To, to)
	c.Trade, c.LastTrade = min(c.Trade, trade), max(c.LastTrade, lastTrade)
}

func (m *mover) keep() {
	m.board.Commit(m.change)
	m.index(m.orderFrom, m.orderFrom+len(m.oldOrder)-1)
}

func (m *mover) undo() {
	for i := len(m.oldBids) - 1; i >= 0; i-- {
		m.board.Choose(m.oldBids[i].work, m.oldBids[i].bid)
	}
	for t, day := range m.oldArrivals {
		m.board.Arrivals[t] = day
	}
	for i, u := range m.oldOrder {
		m.board.Order[m.orderFrom+i] = u
	}
}

// move makes a random move.
func (m *mover) move() moveKind {
	m.begin()
	kind := m.menu[m.Dice.Below(len(m.menu))]
	switch kind {
	case oneBid:
		m.changeAnyBid()
	case twoBids:
		m.changeTwoBids()
	case runOfBids:
		m.changeRunOfBids()
	case reorder:
		m.reorder()
	case reorderAndBids:
		from, to := m.reorder()
		for range 1 + m.Dice.Below(2) {
			m.changeBid(min(m.Problem.N-1, from+m.Dice.Below(to-from+2)), m.Dice.Below(m.Problem.M))
		}
	case arrival:
		m.changeArrivals()
	case bidAndArrival:
		k, t := m.near(0)-1, m.Dice.Below(m.Problem.M)
		gained := m.changeBid(max(0, k), t)
		m.shiftArrivals(m.Dice.Below(len(m.Problem.Movable)), gained*int32(2*m.Dice.Below(2)-1))
	}
	return kind
}

// changeBid gives the work at a position another bid, if it has one, and returns the days that adds.
func (m *mover) changeBid(k, t int) int32 {
	work := t*m.Problem.N + int(m.board.Order[k])
	m.touch(k, k, t, t)
	if len(m.Problem.Works[work].Bids) < 2 {
		return 0
	}
	return m.choose(work, m.otherBid(work, m.board.Bids[work]))
}

func (m *mover) choose(work int, bid uint8) int32 {
	days := m.board.Days(work)
	m.oldBids = append(m.oldBids, oldBid{work, m.board.Bids[work]})
	m.board.Choose(work, bid)
	return m.board.Days(work) - days
}

func (m *mover) anyOpenWork() (k, t int) {
	p := m.Problem
	work := uint32(p.Choices[m.Dice.Below(len(p.Choices))])
	return int(m.position[work%uint32(p.N)]), int(work / uint32(p.N))
}

func (m *mover) changeAnyBid() { m.changeBid(m.anyOpenWork()) }

// changeTwoBids moves time between two works of a trade, or follows one change with another close by.
func (m *mover) changeTwoBids() {
	p := m.Problem
	k, t := m.anyOpenWork()
	added := m.changeBid(k, t)
	switch m.Dice.Below(4) {
	case 0:
		t = m.Dice.Below(p.M)
		m.changeBid(k, t)
	case 1:
		m.changeBid(m.near(k), m.Dice.Below(p.M))
	default:
		m.pace(m.near(k), t, added < 0)
	}
}

// changeRunOfBids makes a trade faster or slower over a run of positions, which no single work may gain from.
func (m *mover) changeRunOfBids() {
	k, t := m.anyOpenWork()
	other := m.near(k)
	if m.Dice.Below(4) == 0 {
		k, other = 0, m.Problem.N-1
	}
	slower := m.Dice.Below(2) == 0
	for i := min(k, other); i <= max(k, other); i++ {
		m.pace(i, t, slower)
	}
}

// pace gives a work a slower or a faster bid, if it has one.
func (m *mover) pace(k, t int, slower bool) {
	work := t*m.Problem.N + int(m.board.Order[k])
	m.touch(k, k, t, t)
	bids, days := m.Problem.Works[work].Bids, m.board.Days(work)
	bid := m.Dice.Below(len(bids))
	for range bids {
		if bids[bid].Days != days && (bids[bid].Days > days) == slower {
			m.choose(work, uint8(bid))
			return
		}
		if bid++; bid == len(bids) {
			bid = 0
		}
	}
}

func (m *mover) near(k int) int { return m.nearAmong(k, m.Problem.N) }

var reach = int(env("REACH", 3))

// nearAmong returns another index below n, most often one close by.
func (m *mover) nearAmong(i, n int) int {
	if n < 2 {
		return i
	}
	span := reach
	for span < n && m.Dice.Below(3) == 0 {
		span *= 3
	}
	from, to := max(0, i-span), min(n-1, i+span)
	return from + m.Dice.Other(to-from+1, i-from)
}

// reorder swaps two units or moves one, stepping over pinned positions, and returns the positions spanned.
func (m *mover) reorder() (from, to int) {
	slots, order := m.Problem.Slots, m.board.Order
	i := m.Dice.Below(len(slots))
	j := m.nearAmong(i, len(slots))
	from, to = int(slots[min(i, j)]), int(slots[max(i, j)])
	m.orderFrom, m.oldOrder = from, append(m.oldOrder, order[from:to+1]...)
	m.touch(from, to, 0, m.Problem.M-1)
	if m.Dice.Below(2) == 0 {
		order[from], order[to] = order[to], order[from]
		return from, to
	}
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

func (m *mover) changeArrivals() {
	movable := m.Problem.Movable
	i := m.Dice.Below(len(movable))
	t := int(movable[i])
	switch m.Dice.Below(8) {
	case 0:
		m.setArrival(t, 0)
	case 1:
		m.setArrival(t, fast.Latest)
	default:
		// Steps of every size, up to the length of a typical work or a few.
		longest := int(m.Problem.Work(t-1, m.board.Order[0]).MaxDays + m.Problem.Work(t, m.board.Order[0]).MaxDays)
		days := int32(1 + m.Dice.Below(1+longest>>m.Dice.Below(6)))
		m.shiftArrivals(i, days*int32(2*m.Dice.Below(2)-1))
	}
}

// shiftArrivals moves the start of a movable trade, and often those of the next ones with it.
func (m *mover) shiftArrivals(i int, days int32) {
	for _, t := range m.Problem.Movable[i:] {
		m.setArrival(int(t), max(0, m.board.Start(int(t))+days))
		if m.Dice.Below(3) == 0 {
			return
		}
	}
}

func (m *mover) setArrival(t int, day int32) {
	if len(m.oldArrivals) == 0 {
		m.oldArrivals = append(m.oldArrivals, m.board.Arrivals...)
	}
	m.board.Arrivals[t] = day
	m.touch(0, 0, t, t)
}
