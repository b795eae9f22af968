package solve

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve/internal/changes"
)

// ChangeKind says what a Change is to.
type ChangeKind string

// The kinds of change, with the meaning of From and To.
const (
	// PackageChange gives a team's open works to another bidder. From and To are modes of the work of Unit and Trade, one of them.
	PackageChange ChangeKind = changes.Package
	// CrewChange has numbers of crews, and the team's lead as its Trade.
	CrewChange ChangeKind = changes.Crews
	// OrderChange moves a unit between positions, and with it the rest of its block.
	OrderChange ChangeKind = changes.Order
	// BidChange has modes.
	BidChange ChangeKind = changes.Bid
	// ArrivalChange has days.
	ArrivalChange ChangeKind = changes.Arrival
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
	list := changes.Between(project, &from, &to)
	priced := exported(list)
	for i := range list {
		without, err := evaluate.Plan(project, changes.TakeBack(project, &from, &to, list[i:i+1]))
		if err != nil {
			return nil, err
		}
		priced[i].Earns = whole.Profit - without.Profit
	}
	return priced, nil
}

// Apply returns the plan that has only some of the Changes between two valid plans.
func Apply(project *model.Project, from, to model.Plan, taken []Change) model.Plan {
	wanted := map[changes.Change]bool{}
	for _, c := range taken {
		wanted[changes.Change{Kind: string(c.Kind), Unit: c.Unit, Trade: c.Trade, From: c.From, To: c.To, Before: c.Before}] = true
	}
	left := slices.DeleteFunc(changes.Between(project, &from, &to), func(c changes.Change) bool { return wanted[c] })
	return changes.TakeBack(project, &from, &to, left)
}

func exported(list []changes.Change) (all []Change) {
	for _, c := range list {
		all = append(all, Change{ChangeKind(c.Kind), c.Unit, c.Trade, c.From, c.To, c.Before, 0})
	}
	return all
}
