package state

import (
	"errors"
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// MoveUnit builds a unit at another position, taking its pin along. Other pinned units stay where they are.
func (d *Draft) MoveUnit(unit, position int) error {
	if err := d.checkFree(unit, position); err != nil {
		return err
	}
	moved := &d.Units[unit]
	wasPinned := moved.PinnedPosition != nil
	moved.PinnedPosition = &position
	d.Plan.Order = d.ObeyPins(*d.Plan).Order
	if !wasPinned {
		moved.PinnedPosition = nil
	}
	return nil
}

// FreePosition returns the nearest position before (step -1) or after (step 1) the given one that no unit is pinned to.
func FreePosition(p *model.Project, position, step int) (int, bool) {
	for position += step; position >= 0 && position < len(p.Units); position += step {
		if pinnedAt(p, position) < 0 {
			return position, true
		}
	}
	return 0, false
}

func pinnedAt(p *model.Project, position int) int {
	return slices.IndexFunc(p.Units, func(u model.Unit) bool { return u.PinnedPosition != nil && *u.PinnedPosition == position })
}

// PinUnit pins a unit where it now stands, or frees it.
func (d *Draft) PinUnit(unit int, pinned bool) error {
	if d.Units[unit].PinnedPosition = nil; !pinned {
		return nil
	}
	position := slices.Index(d.Plan.Order, unit)
	if err := d.checkFree(unit, position); err != nil {
		return err
	}
	d.Units[unit].PinnedPosition = &position
	return nil
}

func (d *Draft) checkFree(unit, position int) error {
	if other := pinnedAt(d.Project, position); other >= 0 && other != unit {
		return errors.New(words.PositionTaken(d.Units[unit].Name, d.Units[other].Name, position+1))
	}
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
	if work.PinnedMode = nil; pinned {
		work.PinnedMode = new(d.Plan.Modes[unit][trade])
	}
}

// Pins counts the pinned units and bids.
func Pins(p *model.Project) int {
	count := 0
	for _, unit := range p.Units {
		if unit.PinnedPosition != nil {
			count++
		}
		for _, work := range unit.Works {
			if work.PinnedMode != nil {
				count++
			}
		}
	}
	return count
}

// ClearPins frees every unit and bid.
func (d *Draft) ClearPins() {
	for u, unit := range d.Units {
		d.Units[u].PinnedPosition = nil
		for t := range unit.Works {
			d.PinBid(u, t, false)
		}
	}
}

// SetArrival sets the day before which a trade does not start.
func (d *Draft) SetArrival(trade, day int) {
	if d.Plan.Arrivals == nil {
		d.Plan.Arrivals = make([]int, len(d.Trades))
	}
	d.Plan.Arrivals[trade] = day
}
