package solve

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// ChangeKind says what a Change is to.
type ChangeKind string

// The kinds of change, with the meaning of From and To.
const (
	// PackageChange gives a team's open works to another bidder. From and To are modes of the work of Unit and Trade, one of them.
	PackageChange ChangeKind = "package"
	// CrewChange has numbers of crews, and the team's lead as its Trade.
	CrewChange ChangeKind = "crews"
	// OrderChange moves a unit between positions, and with it the rest of its block.
	OrderChange ChangeKind = "order"
	// BidChange has modes.
	BidChange ChangeKind = "bid"
	// ArrivalChange has days.
	ArrivalChange ChangeKind = "arrival"
)

// Change is one difference between two plans that can be made or left by itself.
type Change struct {
	Kind ChangeKind
	// Unit and Trade are -1 where the kind has none.
	Unit, Trade int
	From, To    int
	// Before is the unit that a moved one or its block now precedes. It is -1 when that comes last, and for other kinds.
	Before int
	// Earns is the profit lost by taking back this change alone. Changes act on
	// one another, so their figures do not add up to the gain of the whole.
	Earns float64
}

// Changes lists the differences between two plans of a project: packages, crews, the fewest
// moved blocks, bids, and arrivals. It evaluates a plan for each, so its time grows with their number.
func Changes(project *model.Project, from, to model.Plan) ([]Change, error) {
	whole, err := evaluate.Plan(project, to)
	if err = cmp.Or(err, project.ValidatePlan(from)); err != nil {
		return nil, err
	}
	changes := differences(project, &from, &to)
	for i := range changes {
		without, err := evaluate.Plan(project, takeBack(project, &from, &to, changes[i:i+1]))
		if err != nil {
			return nil, err
		}
		changes[i].Earns = whole.Profit - without.Profit
	}
	return changes, nil
}

// Apply returns the plan that has only some of the Changes between two valid plans.
func Apply(project *model.Project, from, to model.Plan, taken []Change) model.Plan {
	wanted := map[Change]bool{}
	for _, c := range taken {
		c.Earns = 0
		wanted[c] = true
	}
	left := slices.DeleteFunc(differences(project, &from, &to), func(c Change) bool { return wanted[c] })
	return takeBack(project, &from, &to, left)
}

func differences(project *model.Project, from, to *model.Plan) []Change {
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
				own = append(own, Change{BidChange, u, t, a, b, -1, 0})
			}
		}
		if relet >= 0 {
			own[relet].Kind = PackageChange
			packages = append(packages, own[relet])
		} else {
			bids = append(bids, own...)
		}
		if a, b := project.Crews(from, lead), project.Crews(to, lead); a != b {
			crews = append(crews, Change{CrewChange, -1, lead, a, b, -1, 0})
		}
	}
	for t := range project.Trades {
		if a, b := from.Arrival(t), to.Arrival(t); a != b {
			arrivals = append(arrivals, Change{ArrivalChange, -1, t, a, b, -1, 0})
		}
	}
	moves := newReordering(project, from.Order, to.Order).changes()
	return slices.Concat(packages, crews, moves, bids, arrivals)
}

// takeBack returns the second plan without some of its differences from the first.
func takeBack(project *model.Project, from, to *model.Plan, changes []Change) model.Plan {
	plan := to.Clone()
	plan.Order = newReordering(project, from.Order, to.Order).without(changes)
	if len(project.Blocks(plan.Order)) > max(len(project.Blocks(from.Order)), len(project.Blocks(to.Order))) {
		plan.Order = project.ObeyRules(plan).Order // a block has come to lie across a pin
	}
	for _, c := range changes {
		switch c.Kind {
		case PackageChange:
			for id := range project.TeamWorks(c.Trade) {
				plan.Modes[id.Unit][id.Trade] = from.Modes[id.Unit][id.Trade]
			}
		case CrewChange:
			plan.Crews = project.CrewCounts(&plan)
			for _, t := range project.Team(c.Trade) {
				plan.Crews[t] = c.From
			}
		case OrderChange:
		case BidChange:
			plan.Modes[c.Unit][c.Trade] = c.From
		case ArrivalChange:
			if plan.Arrivals == nil {
				plan.Arrivals = make([]int, len(project.Trades))
			}
			plan.Arrivals[c.Trade] = c.From
		}
	}
	return plan
}
