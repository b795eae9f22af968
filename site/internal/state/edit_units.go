package state

import (
	"slices"
	"strconv"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// ArrangeUnits reorders, copies or deletes units. Plans keep their building order, with copies last,
// except that a plan which simply follows an unpinned list goes on following it.
func (d *Draft) ArrangeUnits(a Arrangement) {
	d.rearranged = true
	d.keepRecords(func(unit, _ int) bool { return a.find(unit) >= 0 })
	pinned := slices.ContainsFunc(d.Units, func(u model.Unit) bool { return u.PinnedPosition != nil })
	pinnedOrder := reorder(d.ObeyPins(*d.Plan).Order, a)
	for _, plan := range d.plans() {
		if pinned || !slices.IsSorted(plan.Order) {
			plan.Order = reorder(plan.Order, a)
		} else {
			plan.Order = unchanged(len(a))
		}
		plan.Modes = arrange(plan.Modes, a)
		*plan = plan.Clone()
	}
	d.Units = arrange(d.Units, a)
	for u := range d.Units {
		if unit := &d.Units[u]; a.isCopy(u) {
			*unit = unit.Clone()
			unit.Name, unit.PinnedPosition = words.CopyOf(unit.Name), nil
			for t := range unit.Works {
				makeCopy(&unit.Works[t])
			}
		} else if unit.PinnedPosition != nil {
			unit.PinnedPosition = new(slices.Index(pinnedOrder, u))
		}
	}
}

// makeCopy takes from a work what is true only of its original: nobody has signed for the copy, booked it or begun it.
func makeCopy(work *model.Work) { work.PinnedMode, work.Actual, work.Baseline = nil, nil, nil }

// keepRecords refuses the edit unless every begun work stays.
func (d *Draft) keepRecords(stays func(unit, trade int) bool) {
	for u, unit := range d.Units {
		for t := range unit.Works {
			if unit.Works[t].Actual != nil && !stays(u, t) {
				d.refuseToLoseRecord(u, t)
			}
		}
	}
}

func (d *Draft) refuseToLoseRecord(unit, trade int) {
	d.refuse(words.T("Progress is recorded for %s, and would be lost. Remove that record first.", d.workName(unit, trade)))
}

func (d *Draft) unitName(u int) string { return words.NameOr(d.Units[u].Name, words.T("Plot"), u) }

func (d *Draft) tradeName(t int) string { return words.NameOr(d.Trades[t].Name, words.T("Trade"), t) }

func (d *Draft) workName(u, t int) string { return words.WorkName(d.unitName(u), d.tradeName(t)) }

func reorder(order []int, a Arrangement) []int {
	var arranged []int
	for _, u := range order {
		if at := a.find(u); at >= 0 {
			arranged = append(arranged, at)
		}
	}
	for u := range a {
		if a.isCopy(u) {
			arranged = append(arranged, u)
		}
	}
	return arranged
}

// AddUnits adds units of a house type, numbered on from the last one and with no dates.
// Those of a new type, or of none, start with the bids of the last unit.
func (d *Draft) AddUnits(count int, houseType string) {
	had, source := len(d.Units), len(d.Units)-1
	kind := TypeNamed(d.Project, houseType)
	if len(kind.Units) > 0 {
		source = kind.Units[len(kind.Units)-1]
	}
	name := d.Units[had-1].Name
	stem := strings.TrimRight(name, "0123456789")
	number, err := strconv.Atoi(name[len(stem):])
	if err != nil {
		stem, number = words.T("Plot")+" ", had
	}
	d.ArrangeUnits(append(unchanged(had), slices.Repeat([]int{source}, count)...))
	for u := had; u < len(d.Units); u++ {
		for number++; slices.ContainsFunc(d.Units, func(u model.Unit) bool { return u.Name == stem+strconv.Itoa(number) }); {
			number++
		}
		added := &d.Units[u]
		added.Name, added.Type, added.Deadline, added.NotBefore = stem+strconv.Itoa(number), houseType, nil, 0
		for t := range added.Works {
			added.Works[t].NotBefore = 0
		}
	}
	if len(kind.Units) == 0 {
		return
	}
	for t := range d.Trades {
		usual := kind.Usual(d.Project, t)
		for u := had; u < len(d.Units); u++ {
			d.adopt(u, t, usual)
		}
	}
	for u, price := had, kind.SalePrice(d.Project); u < len(d.Units) && price != nil; u++ {
		d.Units[u].CompletionPayment = new(*price)
	}
}
