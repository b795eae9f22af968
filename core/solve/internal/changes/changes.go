// Package changes cuts the difference between two plans into changes that can each be taken back.
package changes

import (
	"slices"

	"crewflow/core/model"
)

// The kinds of change.
const (
	Package = "package"
	Crews   = "crews"
	Order   = "order"
	Bid     = "bid"
	Arrival = "arrival"
)

// Change is a solve.Change without its price.
type Change struct {
	Kind                          string
	Unit, Trade, From, To, Before int
}

// Between lists the packages, crews, fewest moved blocks, bids and arrivals in which two valid plans differ.
func Between(project *model.Project, from, to *model.Plan) []Change {
	var packages, crews, bids, arrivals []Change
	for _, lead := range project.Leads() {
		var own []Change
		relet := -1
		for _, t := range project.Team(lead) {
			for _, u := range to.Order {
				work, a, b := &project.Units[u].Works[t], from.Modes[u][t], to.Modes[u][t]
				if !work.Open() || a == b {
					continue
				}
				if relet < 0 && project.Packaged(t) && work.Bidder(a) != work.Bidder(b) {
					relet = len(own)
				}
				own = append(own, Change{Bid, u, t, a, b, -1})
			}
		}
		if relet >= 0 {
			own[relet].Kind = Package
			packages = append(packages, own[relet])
		} else {
			bids = append(bids, own...)
		}
		if a, b := project.Crews(from, lead), project.Crews(to, lead); a != b {
			crews = append(crews, Change{Crews, -1, lead, a, b, -1})
		}
	}
	for t := range project.Trades {
		if a, b := from.Arrival(t), to.Arrival(t); a != b {
			arrivals = append(arrivals, Change{Arrival, -1, t, a, b, -1})
		}
	}
	moves := newReordering(project, from.Order, to.Order).changes()
	return slices.Concat(packages, crews, moves, bids, arrivals)
}

// TakeBack returns the second plan without some of its differences from the first.
func TakeBack(project *model.Project, from, to *model.Plan, changes []Change) model.Plan {
	plan := to.Clone()
	plan.Order = newReordering(project, from.Order, to.Order).without(changes)
	if len(project.Blocks(plan.Order)) > max(len(project.Blocks(from.Order)), len(project.Blocks(to.Order))) {
		plan.Order = project.ObeyRules(plan).Order // a block has come to lie across a pin
	}
	for _, c := range changes {
		switch c.Kind {
		case Package:
			for id := range project.TeamWorks(c.Trade) {
				plan.Modes[id.Unit][id.Trade] = from.Modes[id.Unit][id.Trade]
			}
		case Crews:
			plan.Crews = project.CrewCounts(&plan)
			for _, t := range project.Team(c.Trade) {
				plan.Crews[t] = c.From
			}
		case Bid:
			plan.Modes[c.Unit][c.Trade] = c.From
		case Arrival:
			if plan.Arrivals == nil {
				plan.Arrivals = make([]int, len(project.Trades))
			}
			plan.Arrivals[c.Trade] = c.From
		}
	}
	return plan
}
