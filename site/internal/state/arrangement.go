package state

import (
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// Arrangement is a list after a change.
type Arrangement = model.Arrangement

func unchanged(length int) Arrangement {
	list := make(Arrangement, length)
	for i := range list {
		list[i] = i
	}
	return list
}

// Moved takes one item of a list to another place.
func Moved(length, from, to int) Arrangement { return slices.Insert(Without(length, from), to, from) }

// Without deletes one item of a list.
func Without(length, item int) Arrangement { return slices.Delete(unchanged(length), item, item+1) }

// Doubled puts a copy of one item of a list after it.
func Doubled(length, item int) Arrangement { return slices.Insert(unchanged(length), item+1, item) }

func (d *Draft) rearrange(r model.Rearrangement) {
	d.rearranged = true
	dropped, err := d.whole().Rearrange(r)
	d.fail(err)
	d.carryJottings(r.Units, r.Trades)
	for _, note := range dropped {
		d.remarks = append(d.remarks, words.Say(note))
	}
}

// ArrangeUnits reorders, copies or deletes units. A plan that simply follows an unpinned list goes on following it.
func (d *Draft) ArrangeUnits(a Arrangement) {
	pinned := slices.ContainsFunc(d.Units, func(u model.Unit) bool { return u.PinnedPosition != nil })
	following := slices.DeleteFunc(d.plans(), func(plan *model.Plan) bool { return pinned || !slices.IsSorted(plan.Order) })
	d.rearrange(model.Rearrangement{Units: a})
	for _, plan := range following {
		// A list in which the blocks are parted is no order to build in.
		if listed := unchanged(len(a)); len(d.Blocks(listed)) <= len(d.Blocks(plan.Order)) {
			plan.Order = listed
		}
	}
	for u := range d.Units {
		if a.IsCopy(u) {
			d.Units[u].Name = words.CopyOf(d.Units[u].Name)
		}
	}
}

// ArrangeTrades reorders, copies or deletes trades, with their works.
func (d *Draft) ArrangeTrades(a Arrangement) {
	d.rearrange(model.Rearrangement{Trades: a})
	for t := range d.Trades {
		if a.IsCopy(t) {
			d.Trades[t].Name = words.CopyOf(d.Trades[t].Name)
		}
	}
}

// ArrangeSiteWorks reorders, copies or deletes site works.
func (d *Draft) ArrangeSiteWorks(a Arrangement) { d.rearrange(model.Rearrangement{SiteWorks: a}) }

// ArrangePayments reorders, copies or deletes sums on dates.
func (d *Draft) ArrangePayments(a Arrangement) { d.rearrange(model.Rearrangement{Payments: a}) }

// ArrangeBids reorders, copies or deletes a work's bids.
func (d *Draft) ArrangeBids(unit, trade int, a Arrangement) {
	var bids []model.Mode
	for _, was := range a {
		bids = append(bids, d.Units[unit].Works[trade].Modes[was])
	}
	d.rearranged = true
	d.replaceBids(unit, trade, bids, a)
}

func (d *Draft) replaceBids(unit, trade int, bids []model.Mode, was Arrangement) {
	lost := slices.ContainsFunc(d.plans(), func(plan *model.Plan) bool { return was.Find(plan.Modes[unit][trade]) < 0 })
	d.fail(d.whole().ReplaceBids(unit, trade, bids, was))
	if lost && d.Packaged(trade) {
		d.Settle(trade)
	}
}
