package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// mover makes random moves on a board, and can take the last one back.
type mover struct {
	*Job
	board    fast.Board
	plan     *fast.Solution // the board's
	hires    [][]hire
	position []int32 // by unit
	size     []int32 // by unit: its longest bids together
	recipe   recipe

	// Moves keep to positions from up to to, with the free slots and open works among them.
	from, to int
	// focused means that the board looks no further than a little past them.
	focused bool
	// unheld means that no crew is to be held back for now.
	unheld bool
	// holding means that the moves may change arrivals.
	holding bool
	// sameLineup means that the moves leave bidders and crews alone.
	sameLineup bool
	slots      []int32
	open       []openWork
	// trades, like open, repeats those that should be drawn more often.
	trades, weights []int
	// menu lists the kinds of move, each as often as it should be drawn.
	menu []moveKind

	leads leads

	change      fast.Change
	oldBids     []oldBid
	oldArrivals []int32 // empty when the move left them alone
	oldCrews    []uint8 // likewise
	oldOrder    []int32 // from position orderFrom on; empty when the move left it alone
	orderFrom   int
}

type openWork struct{ unit, trade int32 }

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
	alike
	rehire
	restore
)

func newMover(j *Job) *mover {
	board := fast.NewBoard(j.Problem, &j.Best)
	m := &mover{Job: j, recipe: recipeFor(j.Problem), board: board, plan: board.Plan(), position: make([]int32, j.Problem.N)}
	m.size = make([]int32, j.Problem.N)
	for c := range j.Problem.Works {
		m.size[c%j.Problem.N] += j.Problem.Works[c].MaxDays
	}
	if !j.Problem.IsChain() && len(j.Problem.Movable) > 0 {
		m.leads.Follower = fast.NewFollower(j.Problem)
	}
	if hasLineups(j.Problem) {
		m.hires = hires(j.Problem, &j.Best)
	}
	return m
}

// focus keeps the coming moves to positions from up to to, and reports whether there are any.
func (m *mover) focus(from, to int) bool {
	p := m.Problem
	m.from, m.to, m.menu, m.open = from, to, m.menu[:0], m.open[:0]
	firstSlot, _ := slices.BinarySearch(p.Slots, int32(from))
	endSlot, _ := slices.BinarySearch(p.Slots, int32(to))
	m.slots = p.Slots[firstSlot:endSlot]
	m.trades = m.trades[:0]
	for t := range p.M {
		weight, known := m.weights[t], len(m.open)
		for _, u := range m.plan.Order[from:to] {
			for i := 0; i < weight && p.Work(t, u).Choice; i++ {
				m.open = append(m.open, openWork{u, int32(t)})
			}
		}
		for i := 0; i < weight && len(m.open) > known; i++ {
			m.trades = append(m.trades, t)
		}
	}
	offer := func(kind moveKind, possible bool, weight int) {
		for i := 0; possible && i < weight; i++ {
			m.menu = append(m.menu, kind)
		}
	}
	bids, orders, arrivals := len(m.open) > 0, len(m.slots) > 1, len(p.Movable) > 0 && !m.focused && !m.unheld
	// Arrivals bear mostly on the first positions, and are few beside the works of a long stretch.
	few := 1 + (from+to)/16
	m.holding = arrivals && m.Anchor == nil
	offer(oneBid, bids, 24)
	offer(twoBids, bids, 30)
	offer(runOfBids, bids, 3)
	offer(reorder, orders, m.recipe.reorders)
	offer(reorderAndBids, orders && bids, 10)
	offer(arrival, arrivals, max(1, 5/few))
	offer(bidAndArrival, arrivals && bids && from == 0, 3/few)
	offer(alike, orders && bids, m.recipe.alikes)
	offer(rehire, m.hires != nil && to-from == p.N && !m.sameLineup, 5)
	offer(restore, m.Anchor != nil && len(m.menu) > 0, 20)
	return len(m.menu) > 0
}

// weight says how often to try a trade's bids. Where nearly every work has the bid that
// earns most by itself, the trade holds nothing up and has little to gain.
func (m *mover) weight(t int) int {
	p, traded := m.Problem, 0
	for work := t * p.N; work < (t+1)*p.N; work++ {
		if m.Best.Bids[work] != p.Works[work].Richest(m.Best.Bids[work]) {
			traded++
		}
	}
	return min(5, 1+10*traded/p.N)
}

func (m *mover) anyTrade() int { return m.trades[m.Dice.Below(len(m.trades))] }

// load puts a solution on the board; the job's evaluator must just have evaluated it.
func (m *mover) load(s *fast.Solution) {
	m.board.Load(s, m.Evaluator)
	m.index(0, m.Problem.N-1)
	m.focused = false
	m.leads.forget(0)
}

// weigh sets how often the coming moves try each trade's bids.
func (m *mover) weigh() {
	m.weights = m.weights[:0]
	for t := range m.Problem.M {
		m.weights = append(m.weights, m.weight(t))
	}
}

func (m *mover) index(from, to int) {
	for k := from; k <= to; k++ {
		m.position[m.plan.Order[k]] = int32(k)
	}
}

// begin starts a move that has touched nothing yet.
func (m *mover) begin() {
	m.change = fast.Change{From: m.Problem.N, To: -1, Trade: m.Problem.M, LastTrade: -1}
	m.oldBids, m.oldArrivals, m.oldCrews, m.oldOrder = m.oldBids[:0], m.oldArrivals[:0], m.oldCrews[:0], m.oldOrder[:0]
}

func (m *mover) touch(from, to, trade, lastTrade int) {
	c := &m.change
	c.From, c.To = min(c.From, from), max(c.To, to)
	c.Trade, c.LastTrade = min(c.Trade, trade), max(c.LastTrade, lastTrade)
}

// idle reports whether the move found nothing to change.
func (m *mover) idle() bool {
	return len(m.oldBids)+len(m.oldArrivals)+len(m.oldCrews)+len(m.oldOrder) == 0
}

func (m *mover) keep() {
	m.board.Commit(m.change)
	m.leads.forget(m.change.From)
	m.index(m.orderFrom, m.orderFrom+len(m.oldOrder)-1)
}

func (m *mover) undo() {
	for i := len(m.oldBids) - 1; i >= 0; i-- {
		m.board.Choose(m.oldBids[i].work, m.oldBids[i].bid)
	}
	copy(m.plan.Arrivals, m.oldArrivals)
	copy(m.plan.Crews, m.oldCrews)
	for i, u := range m.oldOrder {
		m.plan.Order[m.orderFrom+i] = u
	}
}
