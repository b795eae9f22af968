package proof

import "crewflow/core/internal/fast"

// window is a range of days, both ends included.
type window struct{ lo, hi int32 }

func (w window) width() int32 { return w.hi - w.lo }

// cell is a work at a position of the order.
type cell struct {
	// work indexes Problem.Works; from and to bound the bids still open, to excluded.
	work     int
	from, to uint8
	days     window
	lag      int32
	// before and after are the cells of the unit's neighbouring works, or -1.
	before, after int
	ready, start  window
	// done is the least that the unit's latest finish so far can be.
	done int32
	// prompt means that the work starts on the day the unit is ready, whatever is chosen.
	prompt bool
}

func (c *cell) finish() window { return window{c.start.lo + c.days.lo, c.start.hi + c.days.hi} }

// node is the set of plans that a branch stands for.
type node struct {
	p *fast.Problem
	fast.Solution
	// cells is indexed by trade*N + position; visits lists, per trade, those that are not absent.
	cells  []cell
	visits [][]int
	// first is, per trade, the days on which it may start; it binds only where movable is set.
	first   []window
	movable []bool
	// duration bounds the project's end. lastTrade is the last one with work, and
	// othersEnd the latest that another trade can end the project.
	duration  window
	lastTrade int
	othersEnd int32
}

func newNode(p *fast.Problem, like *fast.Solution) *node {
	n := &node{
		p: p, Solution: like.Clone(), cells: make([]cell, len(p.Works)), visits: make([][]int, p.M),
		first: make([]window, p.M), movable: make([]bool, p.M),
	}
	for _, t := range p.Movable {
		n.movable[t], n.first[t] = true, window{0, p.Horizon}
	}
	return n
}

// link lays the cells out for a complete order, with every bid open.
func (n *node) link() {
	p := n.p
	for t := range n.visits {
		n.visits[t] = n.visits[t][:0]
	}
	for k, u := range n.Order {
		before := -1
		for t := range p.M {
			c, work := t*p.N+k, p.Work(t, u)
			if work.Absent() {
				continue
			}
			n.cells[c] = cell{
				work: t*p.N + int(u), to: uint8(len(work.Bids)), days: window{work.MinDays, work.MaxDays},
				lag: work.Bids[0].Lag, before: before, after: -1,
			}
			if before >= 0 {
				n.cells[before].after = c
			}
			n.visits[t], n.lastTrade, before = append(n.visits[t], c), max(n.lastTrade, t), c
		}
	}
}

// fitWindows finds the days on which each work can start, from the shortest and the longest
// bids still open. It returns false when no plan is left.
func (n *node) fitWindows() bool {
	n.duration, n.othersEnd = window{}, 0
	for t, visits := range n.visits {
		if len(visits) == 0 {
			continue
		}
		free := n.firstStart(t)
		for i, index := range visits {
			c := &n.cells[index]
			c.prompt = free.hi <= c.ready.lo && c.before >= 0
			c.start = window{max(free.lo, c.ready.lo), min(max(free.hi, c.ready.hi), n.p.Horizon-c.days.lo)}
			if i == 0 && n.movable[t] {
				c.start.hi = min(c.start.hi, free.hi)
			}
			if c.start.lo > c.start.hi {
				return false
			}
			free = c.finish()
			free.hi, c.done = min(free.hi, n.p.Horizon), max(c.done, free.lo)
		}
		n.duration = window{max(n.duration.lo, free.lo), max(n.duration.hi, free.hi)}
		last := &n.cells[visits[len(visits)-1]]
		if outlasts := last.after < 0 || last.lag+n.cells[last.after].days.lo < 0; outlasts && t != n.lastTrade {
			n.othersEnd = max(n.othersEnd, free.hi)
		}
	}
	return true
}

// firstStart sets when each unit is ready for the trade, and returns the days on which the trade can arrive.
func (n *node) firstStart(t int) window {
	var gapless, busy window
	for _, index := range n.visits[t] {
		c := &n.cells[index]
		c.ready, c.done = window{}, 0
		if c.before >= 0 {
			before := &n.cells[c.before]
			finish := before.finish()
			c.ready, c.done = window{finish.lo + before.lag, finish.hi + before.lag}, before.done
		}
		gapless = window{max(gapless.lo, c.ready.lo-busy.hi), max(gapless.hi, c.ready.hi-busy.lo)}
		busy = window{busy.lo + c.days.lo, busy.hi + c.days.hi}
	}
	switch {
	case n.p.Trades[t].Continuous:
		return gapless
	case n.movable[t]:
		return window{n.first[t].lo, min(n.first[t].hi, gapless.hi)}
	default:
		return window{}
	}
}

// undecided returns the open work whose bids differ most in days, or nil.
func (n *node) undecided() *cell {
	var widest *cell
	for _, visits := range n.visits {
		for _, index := range visits {
			c := &n.cells[index]
			if c.to-c.from > 1 && (widest == nil || c.days.width() > widest.days.width()) {
				widest = c
			}
		}
	}
	return widest
}

// unplaced returns the movable trade that can still start on the most days, and those days; or -1 when each has one.
func (n *node) unplaced() (int, window) {
	trade, widest := -1, window{}
	for _, t := range n.p.Movable {
		if days := n.cells[n.visits[t][0]].start; days.width() > widest.width() {
			trade, widest = int(t), days
		}
	}
	return trade, widest
}

// settled reports whether a single plan is left.
func (n *node) settled() bool {
	t, _ := n.unplaced()
	return t < 0 && n.undecided() == nil
}

func (n *node) solution() *fast.Solution {
	for t, visits := range n.visits {
		for _, index := range visits {
			n.Bids[n.cells[index].work] = n.cells[index].from
		}
		if n.movable[t] {
			n.Arrivals[t] = n.cells[visits[0]].start.lo
		}
	}
	return &n.Solution
}

// split narrows an unsettled node to each of its parts in turn, visits it, and puts the node back.
// It splits whichever leaves the most days in doubt, a bid or an arrival.
func (n *node) split(visit func()) {
	t, starts := n.unplaced()
	if c := n.undecided(); c != nil && starts.width() <= 2*c.days.width() {
		from, to, days := c.from, c.to, c.days
		for bid := from; bid < to; bid++ {
			length := n.p.Works[c.work].Bids[bid].Days
			c.from, c.to, c.days = bid, bid+1, window{length, length}
			visit()
		}
		c.from, c.to, c.days = from, to, days
		return
	}
	whole, middle := n.first[t], (starts.lo+starts.hi)/2
	for _, half := range []window{{starts.lo, middle}, {middle + 1, starts.hi}} {
		n.first[t] = half
		visit()
	}
	n.first[t] = whole
}
