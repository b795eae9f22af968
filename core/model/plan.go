package model

import "slices"

// NoMode is a plan's mode for an absent work.
const NoMode = -1

// Plan is what a solver chooses.
type Plan struct {
	// Order lists the units in building order.
	Order []int
	// Modes is indexed by unit, in file order, then by trade.
	Modes [][]int
	// Arrivals gives, per trade, the day before which it does not start. Nil means day 0 for all.
	Arrivals []int
}

// Arrival returns the day before which the trade does not start.
func (p *Plan) Arrival(trade int) int {
	if p.Arrivals == nil {
		return 0
	}
	return p.Arrivals[trade]
}

// Clone returns a copy that shares no memory with p.
func (p *Plan) Clone() Plan {
	c := Plan{Order: slices.Clone(p.Order), Modes: slices.Clone(p.Modes), Arrivals: slices.Clone(p.Arrivals)}
	for u := range c.Modes {
		c.Modes[u] = slices.Clone(c.Modes[u])
	}
	return c
}

// StartingPlan returns a copy of the project's plan or, when it has none,
// file order with each work's first mode.
func (p *Project) StartingPlan() Plan {
	if p.Plan != nil {
		return p.Plan.Clone()
	}
	plan := Plan{Order: make([]int, len(p.Units)), Modes: make([][]int, len(p.Units))}
	for u, unit := range p.Units {
		plan.Order[u] = u
		plan.Modes[u] = make([]int, len(unit.Works))
		for t := range unit.Works {
			if unit.Works[t].Absent() {
				plan.Modes[u][t] = NoMode
			}
		}
	}
	return plan
}

// ObeyPins returns a copy of a valid plan with pinned units and modes in
// place. The other units keep their order.
func (p *Project) ObeyPins(plan Plan) Plan {
	pinned := plan.Clone()
	taken := make([]bool, len(p.Units))
	for u, unit := range p.Units {
		if at := unit.PinnedPosition; at != nil {
			pinned.Order[*at], taken[*at] = u, true
		}
		for t, work := range unit.Works {
			if work.PinnedMode != nil {
				pinned.Modes[u][t] = *work.PinnedMode
			}
		}
	}
	next := 0
	for _, u := range plan.Order {
		if p.Units[u].PinnedPosition == nil {
			for taken[next] {
				next++
			}
			pinned.Order[next] = u
			next++
		}
	}
	return pinned
}
