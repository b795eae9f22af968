package model

import (
	"cmp"
	"slices"

	"crewflow/core/phrase"
)

// Arrangement is a list after a change: for each of its items, the index that the item had before.
// An index that comes twice is a copy, one that is missing was deleted, and -1 is a new, blank item.
type Arrangement []int

// Find returns where an item has gone, or -1.
func (a Arrangement) Find(item int) int {
	if item < 0 {
		return -1
	}
	return slices.Index(a, item)
}

// IsCopy reports whether the item at an index repeats an earlier one.
func (a Arrangement) IsCopy(index int) bool { return a[index] >= 0 && a.Find(a[index]) != index }

// all returns where an item and its copies are.
func (a Arrangement) all(item int) (indexes []int) {
	for i, was := range a {
		if was == item {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// carry returns where the items of a list of indexes and their copies are. Nil stays nil, and only nil.
func (a Arrangement) carry(items []int) []int {
	carried := slices.Clone(items)[:0]
	for _, item := range items {
		carried = append(carried, a.all(item)...)
	}
	return carried
}

// arrange lays items out anew, with blank for each new one. Copies share their original's memory.
func arrange[T any](items []T, a Arrangement, blank T) []T {
	var arranged []T
	for _, was := range a {
		if was < 0 {
			arranged = append(arranged, blank)
		} else {
			arranged = append(arranged, items[was])
		}
	}
	return arranged
}

// Rearrangement says what becomes of a project's lists. One that is nil stays as it is.
type Rearrangement struct {
	Units, Trades, SiteWorks, Payments Arrangement
}

// Rearrange reorders, copies, adds or deletes the units, trades, site works and payments of a valid project, and carries along
// whatever points at them. It returns what had to go with a deleted item. It fails with Faults where a record would be lost
// or a link reversed, and the project is then fit for nothing.
//
// Plans keep their building order, with copies and new units last in their phase. New works are absent.
func (p *Project) Rearrange(r Rearrangement) (dropped []phrase.Phrase, err error) {
	m := rearranger{checker: checker{project: p}, Project: p}
	if r.Units != nil {
		m.units(r.Units)
	}
	if r.Trades != nil {
		m.trades(r.Trades)
	}
	if r.SiteWorks != nil {
		m.siteWorks(r.SiteWorks)
	}
	if r.Payments != nil {
		p.Payments = arrange(p.Payments, r.Payments, Payment{})
		m.carryDates(r.Payments, func(m *Moment) *int { return &m.Item }, ofPayment)
	}
	return m.dropped, m.err()
}

type rearranger struct {
	checker
	*Project
	dropped []phrase.Phrase
}

func (m *rearranger) drop(list string, i int) {
	m.dropped = append(m.dropped, phrase.New("Deleted with it: %s.", m.itemLabel(list, i)))
}

// follow points each entry of a list at where its item has gone, and drops the entries of a deleted one. index is nil for an
// entry that points at none. Copies of the item get copies of the entry if copied is set.
func follow[T any](entries []T, a Arrangement, copied bool, index func(*T) *int) []T {
	var kept []T
	for _, entry := range entries {
		at := index(&entry)
		if at == nil {
			kept = append(kept, entry)
			continue
		}
		for i, now := range a.all(*at) {
			*at = now
			if i == 0 || copied {
				kept = append(kept, entry)
			}
		}
	}
	return kept
}

func (m *rearranger) carryDates(a Arrangement, index func(*Moment) *int, owners ...owner) {
	m.Dates = follow(m.Dates, a, false, func(typed *TypedDate) *int {
		if !slices.Contains(owners, typed.Field.owner()) {
			return nil
		}
		return index(&typed.Moment)
	})
}

// carryWorks takes along the variations of the works that stay, and fails if one that goes has begun.
func (m *rearranger) carryWorks(a Arrangement, index func(*Variation) *int) {
	for u := range m.Units {
		for t, work := range m.Units[u].Works {
			if work.Actual != nil && a.Find(*index(&Variation{Unit: u, Trade: t})) < 0 {
				m.take(m.recordLost(u, t))
			}
		}
	}
	for i := range m.Variations {
		if a.Find(*index(&m.Variations[i])) < 0 {
			m.drop("variations", i)
		}
	}
	m.Variations = follow(m.Variations, a, false, index)
}

func (p *Project) recordLost(unit, trade int) error {
	cause := phrase.New("progress is recorded for %s in %s, and would be lost; remove that record first", p.tradeLabel(trade), p.unitLabel(unit))
	return Faults{p.FaultOf(Place{Field: "actual"}, cause)}
}

// unsigned returns a copy of a work that nobody has signed for, booked or begun.
func (w Work) unsigned() Work {
	w.PinnedMode, w.Actual, w.Baseline = nil, nil, nil
	return w.Clone()
}

func (m *rearranger) units(a Arrangement) {
	m.carryWorks(a, func(v *Variation) *int { return &v.Unit })
	m.carryDates(a, func(m *Moment) *int { return &m.Unit }, ofUnit, ofWork)
	for i := range m.SiteWorks {
		m.SiteWorks[i].BeforeUnits = a.carry(m.SiteWorks[i].BeforeUnits)
		slices.Sort(m.SiteWorks[i].BeforeUnits)
	}
	m.programmeOfUnits(a)

	pinned := m.ObeyPins(m.StartingPlan()).Order
	m.Units = arrange(m.Units, a, Unit{Works: make([]Work, len(m.Trades))})
	for u := range m.Units {
		unit := &m.Units[u]
		if a[u] < 0 || a.IsCopy(u) {
			*unit = unit.Clone()
			unit.PinnedPosition, unit.SaleDay, unit.Block = nil, nil, ""
			for t, work := range unit.Works {
				unit.Works[t] = work.unsigned()
			}
		}
	}
	for position, u := range m.reorder(pinned, a) {
		if unit := &m.Units[u]; unit.PinnedPosition != nil {
			unit.PinnedPosition = new(position)
		}
	}
	for _, plan := range m.Plans() {
		plan.Order, plan.Modes = m.reorder(plan.Order, a), arrange(plan.Modes, a, slices.Repeat([]int{NoMode}, len(m.Trades)))
		*plan = plan.Clone()
	}
}

func (m *rearranger) programmeOfUnits(a Arrangement) {
	var lines []StandardDays
	for _, line := range m.Programme {
		if line.Unit == 0 {
			lines = append(lines, line)
			continue
		}
		for _, u := range a.all(line.Unit - 1) {
			line.Unit = u + 1
			lines = append(lines, line)
		}
	}
	m.Programme = lines
}

// reorder carries an order over to the arranged units.
func (m *rearranger) reorder(order []int, a Arrangement) []int {
	var arranged []int
	for _, was := range order {
		if u := a.Find(was); u >= 0 {
			arranged = append(arranged, u)
		}
	}
	for u := range a {
		if a[u] >= 0 && !a.IsCopy(u) {
			continue
		}
		at := len(arranged)
		for a[u] >= 0 && at > 0 && m.Units[arranged[at-1]].PhaseNumber() > m.Units[u].PhaseNumber() {
			at--
		}
		arranged = slices.Insert(arranged, at, u)
	}
	return arranged
}

// siteWorks leads whatever followed a deleted site work on to what that one followed.
func (m *rearranger) siteWorks(a Arrangement) {
	m.carryDates(a, func(m *Moment) *int { return &m.Item }, ofSiteWork)
	for i := range m.SiteWorks {
		work := &m.SiteWorks[i]
		if work.Actual != nil && a.Find(i) < 0 {
			m.fail(Place{}, "actual", phrase.New("progress is recorded for %s, and would be lost; remove that record first", m.itemLabel("siteWorks", i)))
		}
		var after []int
		for _, earlier := range work.After {
			if now := a.Find(earlier); now >= 0 {
				after = append(after, now)
			} else {
				after = append(after, m.SiteWorks[earlier].After...)
			}
		}
		slices.Sort(after)
		work.After = slices.Compact(after)
	}
	m.SiteWorks = arrange(m.SiteWorks, a, SiteWork{})
	for i, work := range m.SiteWorks {
		if a.IsCopy(i) {
			work.Actual, work.Baseline = nil, nil
			m.SiteWorks[i] = work.clone()
		}
	}
}

// ReplaceBids gives a work other bids. For each of them, was holds the bid whose place it takes, or -1.
// Plans, the pin and the record stay with their bid. A plan whose bid is gone takes the first, and a record's bid cannot go.
func (p *Project) ReplaceBids(unit, trade int, bids []Mode, was Arrangement) error {
	work := &p.Units[unit].Works[trade]
	if record := work.Actual; record != nil {
		if was.Find(record.Mode) < 0 {
			return p.recordLost(unit, trade)
		}
		record.Mode = was.Find(record.Mode)
	}
	work.Modes = bids
	if pin := work.PinnedMode; pin != nil && was.Find(*pin) >= 0 {
		work.PinnedMode = new(was.Find(*pin))
	} else {
		work.PinnedMode = nil
	}
	for _, plan := range p.Plans() {
		mode := &plan.Modes[unit][trade]
		*mode = was.Find(*mode)
		if *mode == NoMode && len(bids) > 0 {
			*mode = cmp.Or(work.Actual, &Actual{}).Mode
		}
	}
	return nil
}
