package model

import (
	"slices"

	"crewflow/core/phrase"
)

// ObeyRules returns a copy of a valid plan that keeps all that binds a solver, but for its timing: pins, blocks, phases, records,
// crews, withdrawals, orders and packages. A package goes to the contender that has the most of it.
// What has a conflict is left alone; see Conflicts.
func (p *Project) ObeyRules(plan Plan) Plan {
	order, _ := p.repairOrder(plan.Order)
	plan = p.ObeyPins(plan)
	if order != nil {
		plan.Order = order
	}
	for t := range p.Trades {
		if least, most := p.CrewChoices(t); plan.Crews != nil {
			plan.Crews[t] = max(least, min(most, p.Crews(&plan, t)))
		}
		for u := range p.Units {
			if work := &p.Units[u].Works[t]; work.Actual != nil {
				plan.Modes[u][t] = work.Actual.Mode
			} else if p.takesWithdrawn(&plan, u, t) && p.BidChoices(u, t) != nil {
				plan.Modes[u][t] = p.BidChoices(u, t)[0]
			}
		}
	}
	for _, t := range p.Leads() {
		if !p.Packaged(t) {
			continue
		}
		if contenders, _ := p.Contenders(t); contenders != nil {
			winner, _ := p.leader(&plan, t, contenders)
			p.Let(&plan, t, winner)
		}
	}
	return plan
}

func (p *Project) takesWithdrawn(plan *Plan, u, t int) bool {
	work := &p.Units[u].Works[t]
	return work.Open() && p.HasWithdrawn(work.Modes[plan.Modes[u][t]].Name)
}

// Conflicts returns Faults where the rules that bind a solver contradict one another, for a search from a valid plan; or nil.
func (p *Project) Conflicts(plan Plan) error {
	c := checker{project: p}
	c.take(p.ValidateAwards())
	for t := range p.Trades {
		trade := &p.Trades[t]
		least, most := trade.CrewRange()
		// A range that nobody gave contradicts nothing.
		if pin := trade.PinnedCrews; pin != 0 && (pin < least || trade.MaxCrews != 0 && pin > most) {
			c.fail(Place{Trade: t + 1}, "pinnedCrews", phrase.New("the pinned number of crews, %d, is outside the trade's %d to %d", trade.PinnedCrews, least, most))
		}
	}
	_, err := p.repairOrder(plan.Order)
	c.take(err)
	return c.err()
}

// Departures lists where a valid plan leaves what binds a solver, and the Conflicts. They are warnings: it is still evaluated.
func (p *Project) Departures(plan Plan) Faults {
	c := checker{project: p}
	for position, u := range plan.Order {
		unit := &p.Units[u]
		if pin := unit.PinnedPosition; pin != nil && *pin != position {
			c.fail(Place{Unit: u + 1}, "pinnedPosition", phrase.New("it is pinned to position %d, but the plan has it at %d", *pin+1, position+1))
		}
		for t := range unit.Works {
			pin, pinned := p.pinnedBid(&unit.Works[t])
			if mode := plan.Modes[u][t]; unit.Works[t].Open() && pinned && pin != mode {
				c.fail(Place{Unit: u + 1, Trade: t + 1}, "pinnedMode", phrase.New("bid %d is pinned, but the plan takes bid %d", pin+1, mode+1))
			}
		}
	}
	c.blocksAndPhases(plan.Order)
	for _, t := range p.Leads() {
		c.crewsChosen(&plan, t)
		c.firmsChosen(&plan, t)
	}
	c.take(p.Conflicts(plan))
	return c.faults
}

func (c *checker) blocksAndPhases(order []int) {
	p := c.project
	runs := map[string]int{}
	for _, block := range p.Blocks(order) {
		label := p.Units[block[0]].Block
		runs[label]++
		if label != "" && runs[label] == 2 {
			c.fail(Place{Unit: block[0] + 1}, "block", phrase.New("the plan parts it from the rest of block %.80q", label))
		}
	}
	for i := 1; i < len(order); i++ {
		if phase, before := p.Units[order[i]].PhaseNumber(), p.Units[order[i-1]].PhaseNumber(); phase < before {
			c.fail(Place{Unit: order[i] + 1}, "phase",
				phrase.New("it is in phase %d, but the plan builds it after %s of phase %d", phase, p.unitLabel(order[i-1]), before))
		}
	}
}

func (c *checker) crewsChosen(plan *Plan, lead int) {
	at, crews := Place{Trade: lead + 1}, c.project.Crews(plan, lead)
	switch least, most := c.project.CrewChoices(lead); {
	case crews >= least && crews <= most:
	case c.project.Trades[lead].PinnedCrews != 0:
		c.fail(at, "pinnedCrews", phrase.New("the number of crews is pinned at %d, but the plan has %d", least, crews))
	default:
		c.fail(at, "crews", phrase.New("the plan's number of crews, %d, is outside the trade's %d to %d", crews, least, most))
	}
}

func (c *checker) firmsChosen(plan *Plan, lead int) {
	p, at := c.project, Place{Trade: lead + 1}
	var gone []Bidder
	for id, work := range p.TeamWorks(lead) {
		bidder := work.Bidder(plan.Modes[id.Unit][id.Trade])
		if p.takesWithdrawn(plan, id.Unit, id.Trade) && !slices.Contains(gone, bidder) {
			gone = append(gone, bidder)
			c.fail(at, "withdrawn", phrase.New("%s has withdrawn, but the plan still gives it work", bidder.Tell()))
		}
	}
	if gone != nil || !p.Packaged(lead) {
		return
	}
	contenders, _ := p.Contenders(lead)
	if contenders == nil {
		return
	}
	switch leader, others := p.leader(plan, lead, contenders); {
	case others == 0:
	case p.Order(lead) != "":
		c.fail(at, "orderedFrom", phrase.New("%s holds the order, but the plan gives %d of its works to others", leader.Tell(), others))
	default:
		c.fail(at, "award", phrase.New("one bidder is to take the whole package, but the plan gives %d of its works to others than %s", others, leader.Tell()))
	}
}
