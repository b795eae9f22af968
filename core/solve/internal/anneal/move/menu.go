package move

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/chain"
	"crewflow/core/internal/fast/shop"
)

// Move is one kind of random change to a draft, which can take it back.
type Move struct {
	Name string
	// Weight says how often to draw the move in the draft's scope: 0 where it does not suit.
	Weight func(*Draft) int
	// Apply also sets the draft's aim, by which Record tells apart the uses of one move.
	Apply func(*Draft)
}

// All lists the moves.
var All = []*Move{OneBid, TwoBids, RunOfBids, Reorder, ReorderAndBids, SwapAlike, Arrival, BidAndArrival, Restaff, Repace, Restore}

// Scope is what moves may change.
type Scope struct {
	// From and To are the positions to work on, To excluded.
	From, To int
	// KeepArrivals and KeepLineup have the moves leave those alone.
	KeepArrivals, KeepLineup bool
}

// menu is what a draft draws its moves from.
type menu struct {
	Scope
	// moves, open and trades repeat those that should be drawn more often.
	moves   []*Move
	open    []openWork
	trades  []int
	weights []int
	// The scope's slots, slotsTo excluded.
	slotsFrom, slotsTo int
	// local means that a move of the order acts close by. far is the share of those moves that go anywhere.
	local bool
	far   float64
}

type openWork struct{ unit, trade int32 }

func newMenu(p *fast.Problem) menu {
	switch {
	case shop.Allows(p) && len(p.Choices) == 0:
		return menu{far: 0.6}
	case chain.Allows(p) && !p.HasContinuity():
		return menu{local: true}
	default:
		return menu{far: 0.3}
	}
}

// Weigh sets how often the coming moves try each trade's bids. Where nearly every work of the best plan
// has the bid that earns most by itself, the trade holds nothing up and has little to gain.
func (d *Draft) Weigh() {
	p := d.Problem
	d.weights = d.weights[:0]
	for t := range p.M {
		traded := 0
		for work := t * p.N; work < (t+1)*p.N; work++ {
			if d.Best.Bids[work] != p.Works[work].Richest(d.Best.Bids[work]) {
				traded++
			}
		}
		d.weights = append(d.weights, min(5, 1+10*traded/p.N))
	}
}

// Focus keeps the coming moves to a scope, and reports whether there are any. It follows Load and Weigh.
func (d *Draft) Focus(scope Scope) bool {
	p := d.Problem
	d.Scope, d.moves, d.open, d.trades = scope, d.moves[:0], d.open[:0], d.trades[:0]
	d.slotsFrom, _ = slices.BinarySearch(p.Slots, int32(scope.From))
	d.slotsTo, _ = slices.BinarySearch(p.Slots, int32(scope.To))
	for t := 0; t < p.M && p.Choices != nil; t++ {
		weight, known := d.weights[t], len(d.open)
		for _, u := range d.Plan.Order[scope.From:scope.To] {
			for i := 0; i < weight && p.Work(t, u).Choice; i++ {
				d.open = append(d.open, openWork{u, int32(t)})
			}
		}
		for i := 0; i < weight && len(d.open) > known; i++ {
			d.trades = append(d.trades, t)
		}
	}
	for _, move := range All {
		for range move.Weight(d) {
			d.moves = append(d.moves, move)
		}
	}
	return len(d.moves) > 0
}

// Draw returns a random move of those that suit the scope.
func (d *Draft) Draw() *Move { return d.moves[d.Dice.Below(len(d.moves))] }

// Make applies a move.
func (d *Draft) Make(move *Move) {
	d.Clear()
	d.aim = Aim{move: move}
	move.Apply(d)
}

func (d *Draft) hasBids() bool { return len(d.open) > 0 }

func (d *Draft) hasOrder() bool { return d.slotsTo-d.slotsFrom > 1 }

func (d *Draft) hasArrivals() bool { return len(d.Problem.Movable) > 0 && !d.KeepArrivals }

func when(suits bool, weight int) int {
	if suits {
		return weight
	}
	return 0
}

func (d *Draft) anyTrade() int { return d.trades[d.Dice.Below(len(d.trades))] }

func (d *Draft) anyOpenWork() (k, t int) {
	work := d.open[d.Dice.Below(len(d.open))]
	d.aim.at = int(work.trade)
	return int(d.position[work.unit]), int(work.trade)
}

// anySlot returns a slot of the scope, and those of its zone that are in the scope too.
func (d *Draft) anySlot() (slot, from, to int) {
	slot = d.slotsFrom + d.Dice.Below(d.slotsTo-d.slotsFrom)
	from, to = d.Problem.Zone(slot)
	return slot, max(from, d.slotsFrom), min(to, d.slotsTo)
}
