package revise

import (
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// mostChanges bounds the list of changes.
const mostChanges = 1000

func (m *match) change(p phrase.Phrase) { m.changes = append(m.changes, p) }

func (m *match) listChanges() {
	gone := slices.Concat(missing(grid.UnitNames(m.old), m.units), missing(grid.TradeNames(m.old), m.trades))
	if len(gone) > 0 {
		m.Note(phrase.New("Removed from the project, as the table does not have them: %s.", cells.Quoted(gone)))
	}
	for _, name := range gone {
		m.change(phrase.New("%.40q is removed.", name))
	}
	for t, index := range m.trades {
		if trade := &m.fresh.Trades[t]; index < 0 {
			m.change(phrase.New("%.40q is new.", trade.Name))
		} else {
			m.compare(phrase.New("%.40q: idle cost per day", trade.Name), &m.old.Trades[index].IdleCostPerDay, &trade.IdleCostPerDay)
		}
	}
	for u, index := range m.units {
		if unit := &m.fresh.Units[u]; index < 0 {
			m.change(phrase.New("%.40q is new.", unit.Name))
		} else {
			m.compare(phrase.New("%.40q: deadline", unit.Name), asFloat(m.old.Units[index].Deadline), asFloat(unit.Deadline))
			m.compare(phrase.New("%.40q: late penalty per day", unit.Name), &m.old.Units[index].LatePenaltyPerDay, &unit.LatePenaltyPerDay)
		}
	}
	m.eachWork(m.compareWork)
	if m.Report.Changes = m.changes; len(m.changes) > mostChanges {
		m.Report.Changes = append(m.changes[:mostChanges], phrase.New("%d more changes are not listed.", len(m.changes)-mostChanges))
	}
}

func missing(names []string, kept []int) (gone []string) {
	for i, name := range names {
		if !slices.Contains(kept, i) {
			gone = append(gone, name)
		}
	}
	return gone
}

func asFloat(value *int) *float64 {
	if value == nil {
		return nil
	}
	return new(float64(*value))
}

func figure(value *float64) phrase.Phrase {
	if value == nil {
		return phrase.New("none")
	}
	return phrase.New("%s", phrase.Number(*value))
}

func differ(old, fresh *float64) bool {
	return (old == nil) != (fresh == nil) || old != nil && *old != *fresh
}

func (m *match) compare(what phrase.Phrase, old, fresh *float64) {
	if differ(old, fresh) {
		m.change(phrase.New("%s was %s, now %s.", what, figure(old), figure(fresh)))
	}
}

func (m *match) compareWork(u, t int, old, w *model.Work) {
	if slices.Equal(old.Modes, w.Modes) && !differ(old.Price, w.Price) && old.LagAfter == w.LagAfter {
		return
	}
	name := m.workName(u, t)
	terms := func(bid model.Mode) phrase.Phrase { return phrase.New("%d d for %s", bid.Days, figure(&bid.Cost)) }
	found := make([]bool, len(w.Modes))
	for mode, bid := range old.Modes {
		now := sameBid(old, w, mode)
		if now < 0 || found[now] || bid.Name != "" && grid.Key(grid.Tidy(bid.Name)) != grid.Key(w.Modes[now].Name) {
			m.change(phrase.New("%s: %s is gone (%s).", name, old.Bidder(mode).Tell(), terms(bid)))
			continue
		}
		if found[now] = true; terms(bid) != terms(w.Modes[now]) {
			m.change(phrase.New("%s was %s, now %s.", phrase.Join(": ", name, w.Bidder(now).Tell()), terms(bid), terms(w.Modes[now])))
		}
	}
	for mode, bid := range w.Modes {
		if !found[mode] {
			m.change(phrase.New("%s: %s is new (%s).", name, w.Bidder(mode).Tell(), terms(bid)))
		}
	}
	m.compare(phrase.New("%s: price", name), old.Price, w.Price)
	m.compare(phrase.New("%s: lag after", name), asFloat(&old.LagAfter), asFloat(&w.LagAfter))
}
