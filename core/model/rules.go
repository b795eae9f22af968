package model

import "crewflow/core/phrase"

// ObeyRules returns a copy of a valid plan that keeps all that binds a solver, but for its timing: pins, records,
// the ranges of crews, and packages. A package goes to the contender that has the most of it; one that none can win is left alone.
func (p *Project) ObeyRules(plan Plan) Plan {
	plan = p.ObeyPins(plan)
	for t := range p.Trades {
		if least, most := p.Trades[t].CrewRange(); plan.Crews != nil {
			plan.Crews[t] = max(least, min(most, plan.Crews[t]))
		}
		for u := range p.Units {
			if actual := p.Units[u].Works[t].Actual; actual != nil {
				plan.Modes[u][t] = actual.Mode
			}
		}
		if p.Trades[t].Award != AsPackage {
			continue
		}
		if contenders, _ := p.Contenders(t); contenders != nil {
			winner, _ := p.leader(&plan, t, contenders)
			p.Let(&plan, t, winner)
		}
	}
	return plan
}

// Departures lists where a valid plan leaves its pins, its ranges of crews or its packages. They are warnings: it is still evaluated.
func (p *Project) Departures(plan Plan) Faults {
	c := checker{project: p}
	for position, u := range plan.Order {
		unit := &p.Units[u]
		if pin := unit.PinnedPosition; pin != nil && *pin != position {
			c.fail(Place{Unit: u + 1}, "pinnedPosition", phrase.New("it is pinned to position %d, but the plan has it at %d", *pin+1, position+1))
		}
		for t := range unit.Works {
			if work, mode := &unit.Works[t], plan.Modes[u][t]; work.Open() && work.PinnedMode != nil && *work.PinnedMode != mode {
				c.fail(Place{Unit: u + 1, Trade: t + 1}, "pinnedMode", phrase.New("bid %d is pinned, but the plan takes bid %d", *work.PinnedMode+1, mode+1))
			}
		}
	}
	for t := range p.Trades {
		at, crews := Place{Trade: t + 1}, p.Crews(&plan, t)
		if least, most := p.Trades[t].CrewRange(); crews < least || crews > most {
			c.fail(at, "crews", phrase.New("the plan's number of crews, %d, is outside the trade's %d to %d", crews, least, most))
		}
		if p.Trades[t].Award != AsPackage {
			continue
		}
		contenders, err := p.Contenders(t)
		if c.take(err); contenders == nil {
			continue
		}
		if leader, others := p.leader(&plan, t, contenders); others > 0 {
			c.fail(at, "award", phrase.New("one bidder is to take the whole package, but the plan gives %d of its works to others than %s", others, leader.Tell()))
		}
	}
	return c.faults
}
