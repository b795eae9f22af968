package state

import (
	"errors"
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// BlockOf returns the units that go up together with one, itself included, in the plan's order.
func BlockOf(p *model.Project, unit int) []int {
	label := p.Units[unit].Block
	return slices.DeleteFunc(slices.Clone(p.Plan.Order), func(u int) bool { return u != unit && (label == "" || p.Units[u].Block != label) })
}

// PhasePlaces returns the first and the last position that a unit's phase takes.
func PhasePlaces(p *model.Project, unit int) (first, last int) {
	last = -1
	for u := range p.Units {
		if p.Units[u].PhaseNumber() < p.Units[unit].PhaseNumber() {
			first++
		}
		if p.Units[u].PhaseNumber() <= p.Units[unit].PhaseNumber() {
			last++
		}
	}
	return first, last
}

// MoveUnit builds a unit, and the rest of its block, at another position within its phase, taking their pins along.
// It parts no other block, and so may go a little further than asked. Other pinned units stay where they are.
func (d *Draft) MoveUnit(unit, position int) error {
	order, err := orderWith(d.Project, unit, position)
	if err != nil {
		return err
	}
	d.Plan.Order = order
	for _, u := range BlockOf(d.Project, unit) {
		if d.Units[u].PinnedPosition != nil {
			d.Units[u].PinnedPosition = new(slices.Index(order, u))
		}
	}
	return nil
}

func orderWith(p *model.Project, unit, position int) ([]int, error) {
	if first, last := PhasePlaces(p, unit); position < first || position > last {
		return nil, errors.New(words.T("Phase %d takes places %d to %d.", p.Units[unit].PhaseNumber(), first+1, last+1))
	}
	block := BlockOf(p, unit)
	rest := slices.DeleteFunc(slices.Clone(p.Plan.Order), func(u int) bool { return slices.Contains(block, u) })
	first, last := PhasePlaces(p, unit)
	at, step := max(first, min(position-slices.Index(block, unit), last+1-len(block))), -1
	if position > slices.Index(p.Plan.Order, unit) {
		step = 1
	}
	for at > 0 && at < len(rest) && p.Units[rest[at]].Block != "" && p.Units[rest[at]].Block == p.Units[rest[at-1]].Block {
		at += step
	}

	// The block is pinned to its new place, and the rest make room. A fixed order binds only a search.
	trial := *p
	trial.Units, trial.KeepOrder, trial.Ties = slices.Clone(p.Units), false, nil
	for i, u := range block {
		if other := pinnedAt(p, at+i); other >= 0 && !slices.Contains(block, other) {
			return nil, errors.New(words.PositionTaken(p.Units[u].Name, p.Units[other].Name, at+i+1))
		}
		trial.Units[u].PinnedPosition = new(at + i)
	}
	plan := *p.Plan
	plan.Order = slices.Insert(rest, at, block...)
	order := trial.ObeyRules(plan).Order
	if len(p.Blocks(order)) > len(p.Blocks(plan.Order)) {
		return nil, errors.New(words.T("The pinned plots leave no room for a block to stand together."))
	}
	return order, nil
}

// FreePosition returns the nearest position before (step -1) or after (step 1) the given one to which a unit can move.
func FreePosition(p *model.Project, unit, position, step int) (int, bool) {
	first, last := PhasePlaces(p, unit)
	for to := position + step; to >= first && to <= last; to += step {
		order, err := orderWith(p, unit, to)
		if err != nil {
			continue
		}
		if reached := slices.Index(order, unit); (reached-position)*step > 0 {
			return reached, true
		}
	}
	return 0, false
}

func pinnedAt(p *model.Project, position int) int {
	return slices.IndexFunc(p.Units, func(u model.Unit) bool { return u.PinnedPosition != nil && *u.PinnedPosition == position })
}

// PinUnit pins a unit where it now stands, which holds its block too, or frees the block.
func (d *Draft) PinUnit(unit int, pinned bool) error {
	for _, u := range BlockOf(d.Project, unit) {
		d.Units[u].PinnedPosition = nil
	}
	if !pinned {
		return nil
	}
	position := slices.Index(d.Plan.Order, unit)
	if other := pinnedAt(d.Project, position); other >= 0 {
		return errors.New(words.PositionTaken(d.Units[unit].Name, d.Units[other].Name, position+1))
	}
	d.Units[unit].PinnedPosition = &position
	return nil
}

// PickBid chooses a work's bid, taking its pin along.
func (d *Draft) PickBid(unit, trade, bid int) {
	d.Plan.Modes[unit][trade] = bid
	d.PinBid(unit, trade, d.Units[unit].Works[trade].PinnedMode != nil)
}

// PinBid pins the bid now chosen for a work, or frees the work.
func (d *Draft) PinBid(unit, trade int, pinned bool) {
	work := &d.Units[unit].Works[trade]
	work.PinnedMode = nil
	if pinned {
		work.PinnedMode = new(d.Plan.Modes[unit][trade])
	}
}
