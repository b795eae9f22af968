package model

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
	// Crews gives, per trade, how many work side by side; a lead's number holds for its team. Nil means the least for all.
	Crews []int
}

// Arrival returns the day before which the trade does not start.
func (p *Plan) Arrival(trade int) int {
	if p.Arrivals == nil {
		return 0
	}
	return p.Arrivals[trade]
}

// Crews returns how many crews a plan gives a trade's team.
func (p *Project) Crews(plan *Plan, trade int) int {
	if plan.Crews == nil {
		least, _ := p.CrewChoices(trade)
		return least
	}
	return plan.Crews[p.Lead(trade)]
}

// CrewCounts returns Crews for every trade, in a new slice.
func (p *Project) CrewCounts(plan *Plan) []int {
	counts := make([]int, len(p.Trades))
	for t := range counts {
		counts[t] = p.Crews(plan, t)
	}
	return counts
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
		for t := range unit.Works {
			if mode, ok := p.pinnedBid(&unit.Works[t]); ok {
				pinned.Modes[u][t] = mode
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

// Plans points at every plan that the project holds.
func (p *Project) Plans() []*Plan {
	var plans []*Plan
	for _, plan := range []*Plan{p.Plan, p.ComparedWith} {
		if plan != nil {
			plans = append(plans, plan)
		}
	}
	for s := range p.Scenarios {
		plans = append(plans, &p.Scenarios[s].Plan)
	}
	return plans
}
