// Package move holds the moves of annealing, one a file, and the draft that they change.
package move

import (
	"math/bits"
	"slices"

	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/chain"
	"crewflow/core/internal/fast/line"
	"crewflow/core/internal/fast/shop"
	"crewflow/core/solve/internal/lineup"
	"crewflow/core/solve/internal/search"
)

// Draft is a solution on an incremental evaluator. It notes what a move changes, so that it can keep that or take it back.
type Draft struct {
	*search.State
	Incremental fast.Incremental
	// Plan is the solution that Incremental holds.
	Plan *fast.Solution
	// Change is what the last move touched.
	Change fast.Change
	// Staffings is nil when there are no lineups to choose.
	Staffings [][]lineup.Staffing
	menu
	aim Aim

	// position and size are by unit: where it stands, and its longest bids together.
	position, size []int32
	// order is the one kept; the move changed it from position first to last.
	order       []int32
	first, last int
	oldBids     []oldBid
	// These two are empty when the move left them alone.
	oldArrivals []int32
	oldCrews    []uint8
}

type oldBid struct {
	work int
	bid  uint8
}

// NewDraft returns a draft on the fastest evaluator that allows the problem. Load must still fill it.
func NewDraft(st *search.State) *Draft {
	switch p := st.Problem; {
	case shop.Allows(p) && ablation.ShopEvaluator.On():
		return NewDraftOn(st, shop.New(p, &st.Best))
	case chain.Allows(p) && ablation.ChainEvaluator.On():
		return NewDraftOn(st, chain.New(p, &st.Best))
	case line.Allows(p) && ablation.LineEvaluator.On():
		return NewDraftOn(st, line.New(p, &st.Best))
	default:
		return NewDraftOn(st, fast.NewWhole(p, &st.Best))
	}
}

// NewDraftOn returns a draft on a given evaluator.
func NewDraftOn(st *search.State, incremental fast.Incremental) *Draft {
	p := st.Problem
	d := &Draft{
		State: st, Incremental: incremental, Plan: incremental.Plan(), menu: newMenu(p),
		position: make([]int32, p.N), size: make([]int32, p.N), order: make([]int32, p.N),
	}
	for c := range p.Works {
		d.size[c%p.N] += p.Works[c].MaxDays
	}
	if p.HasLineups() {
		d.Staffings = lineup.Options(p, &st.Best)
	}
	return d
}

// Load takes a copy of a solution, which the state's evaluator must just have evaluated.
func (d *Draft) Load(s *fast.Solution) {
	d.Incremental.Load(s, d.Evaluator)
	d.keepOrder(0, d.Problem.N-1)
}

func (d *Draft) keepOrder(first, last int) {
	for k := first; k <= last; k++ {
		d.order[k] = d.Plan.Order[k]
		d.position[d.order[k]] = int32(k)
	}
}

// Clear starts a move that has touched nothing yet.
func (d *Draft) Clear() {
	d.Change, d.first, d.last = fast.Change{From: d.Problem.N, To: -1, Trade: d.Problem.M, LastTrade: -1}, 0, -1
	d.oldBids, d.oldArrivals, d.oldCrews = d.oldBids[:0], d.oldArrivals[:0], d.oldCrews[:0]
}

func (d *Draft) touch(from, to, trade, lastTrade int) {
	c := &d.Change
	c.From, c.To = min(c.From, from), max(c.To, to)
	c.Trade, c.LastTrade = min(c.Trade, trade), max(c.LastTrade, lastTrade)
}

// Idle reports whether the move found nothing to change.
func (d *Draft) Idle() bool { return d.OnlyArrivals() && len(d.oldArrivals) == 0 }

// OnlyArrivals reports whether the move left the order, the bids and the crews alone.
func (d *Draft) OnlyArrivals() bool { return len(d.oldBids)+len(d.oldCrews) == 0 && d.last < 0 }

// Reordered reports whether the move changed the order.
func (d *Draft) Reordered() bool { return d.last >= 0 }

// Restaffed reports whether the move staffed a team anew.
func (d *Draft) Restaffed() bool { return len(d.oldCrews) > 0 }

// Try rates the move; see fast.Incremental.
func (d *Draft) Try(floor float64) float64 {
	if d.Idle() {
		return fast.Hopeless
	}
	return d.Incremental.Try(d.Change, floor)
}

// Keep commits the move, which must just have been tried.
func (d *Draft) Keep() {
	d.Incremental.Commit(d.Change)
	d.keepOrder(d.first, d.last)
}

// Undo takes the move back.
func (d *Draft) Undo() {
	for _, old := range slices.Backward(d.oldBids) {
		d.Incremental.Choose(old.work, old.bid)
	}
	copy(d.Plan.Arrivals, d.oldArrivals)
	copy(d.Plan.Crews, d.oldCrews)
	copy(d.Plan.Order[d.first:d.last+1], d.order[d.first:])
}

// choose gives a work a bid, and returns the days that adds.
func (d *Draft) choose(work int, bid uint8) int32 {
	old, bids := d.Plan.Bids[work], d.Problem.Works[work].Bids
	if bid != old {
		d.oldBids = append(d.oldBids, oldBid{work, old})
		d.Incremental.Choose(work, bid)
	}
	return bids[bid].Days - bids[old].Days
}

// moveBlock takes the block in one slot past that in another, or swaps the two, if the problem's Ordering allows it.
func (d *Draft) moveBlock(i, j int, swap bool) bool {
	first, last, ok := d.Problem.Move(d.Plan.Order, i, j, swap)
	if ok {
		d.first, d.last, d.aim.at = first, last, first*8/d.Problem.N*16+bits.Len(uint(last-first))
		d.touch(first, last, 0, d.Problem.M-1)
	}
	return ok
}

// SetArrival calls a trade for a day.
func (d *Draft) SetArrival(t int, day int32) {
	if day == d.Plan.Arrivals[t] {
		return
	}
	if len(d.oldArrivals) == 0 {
		d.oldArrivals = append(d.oldArrivals, d.Plan.Arrivals...)
	}
	d.Plan.Arrivals[t], d.Change.Arrivals = day, true
	d.touch(0, 0, t, t)
}

// near returns another index from one up to another, most often one close by.
func (d *Draft) near(i, from, to int) int {
	if to-from < 2 {
		return i
	}
	span := 3
	for span < to-from && d.Dice.Below(3) == 0 {
		span *= 3
	}
	from, to = max(from, i-span), min(to, i+span+1)
	return from + d.Dice.Other(to-from, i-from)
}

func (d *Draft) nearPosition(k int) int { return d.near(k, 0, d.Problem.N) }
