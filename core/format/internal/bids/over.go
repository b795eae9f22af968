package bids

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
)

// Import reads the table in a sheet as a new project, or over the one in the options, and closes the log.
func Import(sheet *grid.Sheet, log *cells.Log, options intake.Options) *intake.Report {
	var settings Settings
	if options.Over != nil {
		settings.Calendar = options.Over.Calendar
	}
	if settings.Calendar == nil {
		settings.Calendar = answeredCalendar(log)
	}
	table := Read(sheet, log, settings)
	switch {
	case table == nil:
		return log.Close(nil)
	case options.Over == nil:
		return log.Close(table.alone(cmp.Or(options.Name, "Imported bids"), settings.Calendar, log))
	}
	old := options.Over.Clone()
	old.Calendar = cmp.Or(old.Calendar, settings.Calendar)
	return log.Close(table.over(old, log))
}

// answeredCalendar returns a plain working week from the start date among the answers, or nil.
func answeredCalendar(log *cells.Log) *model.Calendar {
	answer := log.Answers[intake.Start]
	if answer == "" {
		return nil
	}
	start, err := model.ParseDate(answer)
	if err != nil {
		log.Add(intake.Fault{Cause: "the start: " + err.Error()})
		return nil
	}
	log.Notef("The project gets a calendar: Monday to Friday from %s, with no holidays.", start)
	return &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
}

func (t *Table) alone(name string, calendar *model.Calendar, log *cells.Log) *model.Project {
	p := &model.Project{Name: name, Currency: "EUR", Terms: model.DefaultTerms(), Calendar: calendar, Units: t.Units, Trades: t.Trades}
	if len(t.Currencies) > 0 {
		p.Currency = t.Currencies[0]
	}
	log.Notef("A table holds no terms, so this takes a new project's: %s, cost-plus with a margin of %g %%, and no overheads or interest. Set them before relying on the profit.",
		p.Currency, p.Terms.MarginPercent)
	if t.has(intake.Price) {
		log.Notef("The prices count only once pricing is set to fixed.")
	}
	return p
}

// over puts the table into a copy of a project. Units and trades that keep their names
// keep whatever the table has no column for.
func (t *Table) over(old *model.Project, log *cells.Log) *model.Project {
	p := &model.Project{Name: old.Name, Currency: old.Currency, Terms: old.Terms, Calendar: old.Calendar, Units: t.Units, Trades: t.Trades}
	log.Notef("A table holds no terms, so those of %.80q are kept.", old.Name)
	own := notation.Currencies(strings.ToLower(old.Currency))
	if len(t.Currencies) > 0 && !slices.ContainsFunc(own, func(code string) bool { return slices.Contains(t.Currencies, code) }) {
		log.Notef("The table is in %s and the project in %.20s. The amounts were not converted.", t.Currencies[0], old.Currency)
	}
	m := match{old: old, fresh: p, units: pair(grid.UnitNames(old), grid.UnitNames(p), "Unit"), trades: pair(grid.TradeNames(old), grid.TradeNames(p), "Trade")}
	m.keepUnstated(t, log)
	m.keepPins(log)
	m.keepPlans(log)
	if p.Terms.Pricing == model.Fixed {
		t.RequirePrices(p.Units, log)
	}
	return p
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

// match ties a project read from a table to the one that it replaces.
type match struct {
	old, fresh *model.Project
	// units and trades give the old index of each new one, or -1.
	units, trades []int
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

func (m *match) keepUnstated(table *Table, log *cells.Log) {
	kept := map[intake.Field]bool{}
	keep := func(field intake.Field, set bool) bool {
		kept[field] = kept[field] || set && !table.has(field)
		return !table.has(field)
	}
	for t, index := range m.trades {
		if index < 0 {
			continue
		}
		old, trade := m.old.Trades[index], &m.fresh.Trades[t]
		if trade.Continuous = old.Continuous; keep(intake.Idle, old.IdleCostPerDay != 0) {
			trade.IdleCostPerDay = old.IdleCostPerDay
		}
	}
	for u, index := range m.units {
		if index < 0 {
			continue
		}
		old, unit := &m.old.Units[index], &m.fresh.Units[u]
		if keep(intake.Deadline, old.Deadline != nil) {
			unit.Deadline = old.Deadline
		}
		if keep(intake.Penalty, old.LatePenaltyPerDay != 0) {
			unit.LatePenaltyPerDay = old.LatePenaltyPerDay
		}
	}
	m.eachWork(func(_, _ int, old, w *model.Work) {
		if keep(intake.Price, old.Price != nil) {
			w.Price = old.Price
		}
		if keep(intake.Lag, old.LagAfter != 0) {
			w.LagAfter = old.LagAfter
		}
	})
	var headings []string
	for _, field := range intake.Fields() {
		if kept[field] {
			headings = append(headings, strings.ToLower(field.Heading()))
		}
	}
	if len(headings) > 0 {
		log.Notef("Kept from the project, as the table has no such column: %s.", strings.Join(headings, ", "))
	}
	var gone []string
	for u, unit := range m.old.Units {
		if !slices.Contains(m.units, u) {
			gone = append(gone, fmt.Sprintf("%.40q", unit.Name))
		}
	}
	for t, trade := range m.old.Trades {
		if !slices.Contains(m.trades, t) {
			gone = append(gone, fmt.Sprintf("%.40q", trade.Name))
		}
	}
	if len(gone) > 0 {
		log.Notef("Removed from the project, as the table does not have them: %s.", cells.Some(gone))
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

func (m *match) keepPins(log *cells.Log) {
	var lost []string
	for u, index := range m.units {
		if index < 0 || m.old.Units[index].PinnedPosition == nil {
			continue
		}
		if pin := m.old.Units[index].PinnedPosition; *pin < len(m.units) {
			m.fresh.Units[u].PinnedPosition = pin
		} else {
			lost = append(lost, fmt.Sprintf("the position of %.40q", m.fresh.Units[u].Name))
		}
	}
	m.eachWork(func(u, t int, old, w *model.Work) {
		if old.PinnedMode == nil {
			return
		}
		if mode := sameBid(old, w, *old.PinnedMode); mode >= 0 {
			w.PinnedMode = &mode
		} else {
			lost = append(lost, "the bid for "+workLabel(m.fresh.Units[u].Name, m.fresh.Trades[t].Name))
		}
	})
	if len(lost) > 0 {
		log.Notef("These pins no longer fit and were removed: %s.", cells.Some(lost))
	}
}

func (m *match) keepPlans(log *cells.Log) {
	if !slices.ContainsFunc(m.units, func(index int) bool { return index >= 0 }) {
		if m.old.Plan != nil || len(m.old.Scenarios) > 0 {
			log.Notef("The table has none of the project's units, so its plan and scenarios were removed.")
		}
		return
	}
	for _, scenario := range m.old.Scenarios {
		m.fresh.Scenarios = append(m.fresh.Scenarios, model.Scenario{Name: scenario.Name, Plan: m.carry(&scenario.Plan, log)})
	}
	if m.old.Plan != nil {
		m.fresh.Plan = new(m.carry(m.old.Plan, log))
	}
}

// carry fits a plan to the new project, which has none yet: new units go last, and new works take their first bid.
func (m *match) carry(old *model.Plan, log *cells.Log) model.Plan {
	plan := m.fresh.StartingPlan()
	positions := make([]int, len(m.units))
	for u, index := range m.units {
		if positions[u] = slices.Index(old.Order, index); index < 0 {
			positions[u] = len(old.Order)
		}
	}
	slices.SortStableFunc(plan.Order, func(a, b int) int { return positions[a] - positions[b] })
	var changed []string
	m.eachWork(func(u, t int, was, w *model.Work) {
		if was.Absent() || w.Absent() {
			return
		}
		mode := sameBid(was, w, old.Modes[m.units[u]][m.trades[t]])
		if plan.Modes[u][t] = max(0, mode); mode < 0 {
			changed = append(changed, workLabel(m.fresh.Units[u].Name, m.fresh.Trades[t].Name))
		}
	})
	if len(changed) > 0 {
		log.Notef("A plan had chosen bids that are gone, and now takes the first bid for: %s.", cells.Some(changed))
	}
	if old.Arrivals != nil {
		plan.Arrivals = make([]int, len(m.trades))
		for t, index := range m.trades {
			if index >= 0 {
				plan.Arrivals[t] = old.Arrivals[index]
			}
		}
	}
	return plan
}
