package revise

import (
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// keepBegun keeps every record: a table of the bids still open need not have the works that are done.
func (m *match) keepBegun() {
	begun := func(w model.Work) bool { return w.Actual != nil }
	for index, trade := range m.old.Trades {
		if slices.Contains(m.trades, index) || !slices.ContainsFunc(m.old.Units, func(unit model.Unit) bool { return begun(unit.Works[index]) }) {
			continue
		}
		at := placeFor(m.trades, index)
		m.trades, m.fresh.Trades = slices.Insert(m.trades, at, index), slices.Insert(m.fresh.Trades, at, trade)
		for u, oldUnit := range m.units {
			var w model.Work
			if oldUnit >= 0 {
				w = m.old.Units[oldUnit].Clone().Works[index]
			}
			m.fresh.Units[u].Works = slices.Insert(slices.Clone(m.fresh.Units[u].Works), at, w)
		}
		m.Note(phrase.New("%.40q is not in the table, and was kept because work on it has begun.", trade.Name))
	}
	for index, unit := range m.old.Units {
		if slices.Contains(m.units, index) || !slices.ContainsFunc(unit.Works, begun) {
			continue
		}
		kept := unit.Clone()
		works := make([]model.Work, len(m.trades))
		for t, oldTrade := range m.trades {
			if oldTrade >= 0 {
				works[t] = kept.Works[oldTrade]
			}
		}
		kept.Works = works
		at := placeFor(m.units, index)
		m.units, m.fresh.Units = slices.Insert(m.units, at, index), slices.Insert(m.fresh.Units, at, kept)
		m.Note(phrase.New("%.40q is not in the table, and was kept because work on it has begun.", unit.Name))
	}
	m.keepRecords()
}

// placeFor returns where an old index goes among the new ones: after the last that came before it.
func placeFor(indices []int, old int) (at int) {
	for i, index := range indices {
		if index >= 0 && index < old {
			at = i + 1
		}
	}
	return at
}

// keepRecords points each record at its bid. A work that has begun keeps the cost at which it was let.
func (m *match) keepRecords() {
	var held []phrase.Phrase
	m.eachWork(func(u, t int, old, w *model.Work) {
		if old.Actual == nil {
			return
		}
		actual, bid := *old.Actual, old.Modes[old.Actual.Mode]
		actual.Mode = sameBid(old, w, actual.Mode)
		// Another firm with the same figures did not do the work.
		if actual.Mode < 0 || bid.Name != "" && grid.Key(w.Modes[actual.Mode].Name) != grid.Key(grid.Tidy(bid.Name)) {
			actual.Mode, w.Modes = len(w.Modes), append(slices.Clone(w.Modes), bid)
			held = append(held, m.workName(u, t))
		} else if actual.Cost == nil && w.Modes[actual.Mode].Cost != bid.Cost {
			actual.Cost = &bid.Cost
			held = append(held, m.workName(u, t))
		}
		if w.Actual = &actual; w.Price == nil {
			w.Price = old.Price
		}
	})
	if len(held) > 0 {
		m.Note(phrase.New("These works have begun, and keep the bid and cost at which they were let: %s.", cells.Some(held)))
	}
}
