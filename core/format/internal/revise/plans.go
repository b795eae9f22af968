package revise

import (
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

func (m *match) keepPlans() {
	if !slices.ContainsFunc(m.units, func(index int) bool { return index >= 0 }) {
		if m.old.Plan != nil || len(m.old.Scenarios) > 0 {
			m.Note(phrase.New("The table has none of the project's units, so its plan and scenarios were removed."))
		}
		return
	}
	for _, scenario := range m.old.Scenarios {
		m.fresh.Scenarios = append(m.fresh.Scenarios, model.Scenario{Name: scenario.Name, Plan: m.carry(&scenario.Plan)})
	}
	if m.old.ComparedWith != nil {
		m.fresh.ComparedWith = new(m.carry(m.old.ComparedWith))
	}
	if m.old.Plan != nil {
		m.fresh.Plan = new(m.carry(m.old.Plan))
	}
}

// carry fits a plan to the new project, which has none yet: new units go last, and new works take their first bid.
func (m *match) carry(old *model.Plan) model.Plan {
	plan := m.fresh.StartingPlan()
	positions := make([]int, len(m.units))
	for u, index := range m.units {
		if positions[u] = slices.Index(old.Order, index); index < 0 {
			positions[u] = len(old.Order)
		}
	}
	slices.SortStableFunc(plan.Order, func(a, b int) int { return positions[a] - positions[b] })
	var changed []phrase.Phrase
	m.eachWork(func(u, t int, was, w *model.Work) {
		if was.Absent() || w.Absent() {
			return
		}
		chosen := old.Modes[m.units[u]][m.trades[t]]
		mode := sameBid(was, w, chosen)
		if w.Actual != nil && (mode < 0 || chosen == was.Actual.Mode) {
			mode = w.Actual.Mode
		}
		if plan.Modes[u][t] = max(0, mode); mode < 0 {
			changed = append(changed, m.workName(u, t))
		}
	})
	if len(changed) > 0 {
		m.Note(phrase.New("A plan had chosen bids that are gone, and now takes the first bid for: %s.", cells.Some(changed)))
	}
	plan.Arrivals = m.byTrade(old.Arrivals, make([]int, len(m.trades)))
	plan.Crews = m.byTrade(old.Crews, m.fresh.CrewCounts(&model.Plan{}))
	return plan
}

// byTrade carries a plan's figures for each trade over the defaults. Nil stays nil.
func (m *match) byTrade(old, defaults []int) []int {
	if old == nil {
		return nil
	}
	for t, index := range m.trades {
		if index >= 0 {
			defaults[t] = old[index]
		}
	}
	return defaults
}
