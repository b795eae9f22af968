// Package revise puts the bids of a table into a project that already has terms, pins, progress and a plan.
//
// Units, trades and bids are found again by name. Whatever points at one by its index is carried over to the new index.
package revise

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Bids is what a table holds.
type Bids struct {
	Units  []model.Unit
	Trades []model.Trade
	// Has reports whether the table has a column for a field.
	Has func(intake.Field) bool
}

// match ties a project read from a table to the one that it replaces.
type match struct {
	*cells.Log
	old, fresh *model.Project
	// units and trades give the old index of each new one, or -1.
	units, trades []int
	changes       []phrase.Phrase
}

// Apply returns the old project with the table's units, trades and bids, and lists the changes in the log.
// The result shares memory with old. It also returns the revised units as the table has them, in its order of units and trades.
func Apply(old *model.Project, bids Bids, log *cells.Log) (*model.Project, []model.Unit) {
	p := *old
	p.Trades, p.Units, p.Plan, p.ComparedWith, p.Scenarios, p.WithoutMoney = slices.Clone(bids.Trades), nil, nil, nil, nil, false
	for u := range bids.Units {
		p.Units = append(p.Units, bids.Units[u].Clone())
	}
	m := match{Log: log, old: old, fresh: &p}
	m.units, m.trades = pair(grid.UnitNames(old), grid.UnitNames(&p), "Unit"), pair(grid.TradeNames(old), grid.TradeNames(&p), "Trade")
	m.keepUnstated(bids.Has)
	tabled := slices.Clone(p.Units)
	m.keepOrderOfTrades()
	m.keepBegun()
	m.keepLinks()
	m.keepPins()
	m.keepPlans()
	m.listChanges()
	return &p, tabled
}

// pair returns, for each new name, the index of the old one that a table would label so, or -1.
func pair(old, fresh []string, kind string) []int {
	indices := map[string]int{}
	for i, label := range grid.Labels(old, kind) {
		indices[grid.Key(label)] = i + 1
	}
	pairs := make([]int, len(fresh))
	for i, name := range fresh {
		pairs[i] = indices[grid.Key(name)] - 1
	}
	return pairs
}

// eachWork visits the works that both projects have a place for.
func (m *match) eachWork(visit func(u, t int, old, fresh *model.Work)) {
	for u, oldUnit := range m.units {
		for t, oldTrade := range m.trades {
			if oldUnit >= 0 && oldTrade >= 0 {
				visit(u, t, &m.old.Units[oldUnit].Works[oldTrade], &m.fresh.Units[u].Works[t])
			}
		}
	}
}

func (m *match) workName(u, t int) phrase.Phrase {
	return cells.WorkName(m.fresh.Units[u].Name, m.fresh.Trades[t].Name)
}

// keepUnstated starts each unit, trade and work from the old one, and puts in only what the table has a column for.
func (m *match) keepUnstated(has func(intake.Field) bool) {
	kept := map[intake.Field]bool{}
	stated := func(field intake.Field, set bool) bool {
		kept[field] = kept[field] || set && !has(field)
		return has(field)
	}
	for t, index := range m.trades {
		if index >= 0 {
			read, trade := m.fresh.Trades[t], m.old.Trades[index]
			if trade.Name = read.Name; stated(intake.Idle, trade.IdleCostPerDay != 0) {
				trade.IdleCostPerDay = read.IdleCostPerDay
			}
			m.fresh.Trades[t] = trade
		}
	}
	for u, index := range m.units {
		if index < 0 {
			continue
		}
		read, unit := m.fresh.Units[u], m.old.Units[index]
		unit.Name, unit.Works, unit.Type = read.Name, read.Works, cmp.Or(read.Type, unit.Type)
		if stated(intake.Deadline, unit.Deadline != nil) {
			unit.Deadline = read.Deadline
		}
		if stated(intake.Penalty, unit.LatePenaltyPerDay != 0) {
			unit.LatePenaltyPerDay = read.LatePenaltyPerDay
		}
		m.fresh.Units[u] = unit
	}
	m.eachWork(func(_, _ int, old, w *model.Work) {
		read := *w
		*w = *old
		if w.Modes = read.Modes; stated(intake.Price, old.Price != nil) {
			w.Price = read.Price
		}
		if stated(intake.Lag, old.LagAfter != 0) {
			w.LagAfter = read.LagAfter
		}
	})
	names := map[intake.Field]phrase.Phrase{
		intake.Price: phrase.New("price"), intake.Lag: phrase.New("lag after"), intake.Deadline: phrase.New("deadline"),
		intake.Penalty: phrase.New("late penalty per day"), intake.Idle: phrase.New("idle cost per day"),
	}
	var list []phrase.Phrase
	for _, field := range intake.Fields() {
		if kept[field] {
			list = append(list, names[field])
		}
	}
	if len(list) > 0 {
		m.Note(phrase.New("Kept from the project, as the table has no such column: %s.", phrase.Join(", ", list...)))
	}
}

// keepOrderOfTrades leaves the trades in the project's order where links or records rest on it. New ones stay where the table has them.
func (m *match) keepOrderOfTrades() {
	var places []int
	for t, index := range m.trades {
		if index >= 0 {
			places = append(places, t)
		}
	}
	sorted := slices.SortedFunc(slices.Values(places), func(a, b int) int { return m.trades[a] - m.trades[b] })
	bound := m.old.Progress != nil || slices.ContainsFunc(m.old.Trades, func(trade model.Trade) bool { return trade.After.Given() })
	if slices.Equal(places, sorted) {
		return
	}
	if !bound {
		m.change(phrase.New("The trades are now built in the table's order: %s.", cells.Quoted(grid.TradeNames(m.fresh))))
		return
	}
	m.Note(phrase.New("The table lists the trades in another order. The project's was kept, as its links or records rest on it."))
	m.trades, m.fresh.Trades = moved(m.trades, places, sorted), moved(m.fresh.Trades, places, sorted)
	for u := range m.fresh.Units {
		m.fresh.Units[u].Works = moved(m.fresh.Units[u].Works, places, sorted)
	}
}

func moved[T any](items []T, to, from []int) []T {
	result := slices.Clone(items)
	for i := range to {
		result[to[i]] = items[from[i]]
	}
	return result
}

// keepLinks renumbers the links. One to a trade that is gone passes to what that trade followed.
func (m *match) keepLinks() {
	for t, index := range m.trades {
		if index < 0 || !m.old.Trades[index].After.Given() {
			continue
		}
		var links []model.Link
		passed := map[int]bool{}
		for pending := m.old.Links(index); len(pending) > 0; pending = pending[1:] {
			link := pending[0]
			if now := slices.Index(m.trades, link.Trade); now >= 0 {
				link.Trade = now
				links = append(links, link)
			} else if !passed[link.Trade] {
				passed[link.Trade], pending = true, append(pending, m.old.Links(link.Trade)...)
			}
		}
		m.fresh.Trades[t].After = model.Follow(links...)
	}
}

// sameBid finds an old bid among a work's new ones, or returns -1: unchanged, by its name,
// by its figures, or by its place if it had no name. Of several that fit, the one in its old place wins.
func sameBid(old, fresh *model.Work, mode int) int {
	bid := old.Modes[mode]
	key := grid.Key(grid.Tidy(bid.Name))
	figures := func(other model.Mode) bool { return other.Days == bid.Days && other.Cost == bid.Cost }
	for _, fits := range []func(model.Mode) bool{
		func(other model.Mode) bool { return figures(other) && grid.Key(other.Name) == key },
		func(other model.Mode) bool { return key != "" && grid.Key(other.Name) == key },
		figures,
		func(model.Mode) bool { return key == "" && len(old.Modes) == len(fresh.Modes) },
	} {
		if mode < len(fresh.Modes) && fits(fresh.Modes[mode]) {
			return mode
		}
		if found := slices.IndexFunc(fresh.Modes, fits); found >= 0 {
			return found
		}
	}
	return -1
}

func (m *match) keepPins() {
	var lost []phrase.Phrase
	for u := range m.fresh.Units {
		if unit := &m.fresh.Units[u]; unit.PinnedPosition != nil && *unit.PinnedPosition >= len(m.units) {
			unit.PinnedPosition, lost = nil, append(lost, phrase.New("the position of %.40q", unit.Name))
		}
	}
	m.eachWork(func(u, t int, old, w *model.Work) {
		if old.PinnedMode == nil {
			return
		}
		if mode := sameBid(old, w, *old.PinnedMode); mode >= 0 {
			w.PinnedMode = &mode
		} else {
			w.PinnedMode, lost = nil, append(lost, phrase.New("the bid for %s", m.workName(u, t)))
		}
	})
	if len(lost) > 0 {
		m.Note(phrase.New("These pins no longer fit and were removed: %s.", cells.Some(lost)))
	}
}
