package state

import (
	"slices"

	"crewflow/core/model"
)

// SamePlan reports whether two plans make the same choices.
func SamePlan(a, b *model.Plan) bool {
	if !slices.Equal(a.Order, b.Order) || !slices.EqualFunc(a.Modes, b.Modes, slices.Equal) {
		return false
	}
	for t := range a.Modes[0] {
		if a.Arrival(t) != b.Arrival(t) {
			return false
		}
	}
	return true
}

// SameDeadlines reports whether two projects have the same deadlines, unit by unit.
func SameDeadlines(p, q *model.Project) bool {
	return slices.EqualFunc(p.Units, q.Units, func(a, b model.Unit) bool { return sameOptional(a.Deadline, b.Deadline) })
}

// sameProblem reports whether a search would face the same choices and figures in both projects.
func sameProblem(p, q *model.Project) bool {
	a, b := p.Terms, q.Terms
	a.CreditLimit, b.CreditLimit = nil, nil
	return a == b && sameOptional(p.Terms.CreditLimit, q.Terms.CreditLimit) &&
		slices.EqualFunc(p.Trades, q.Trades, func(a, b model.Trade) bool {
			a.Name = b.Name
			return a == b
		}) &&
		slices.EqualFunc(p.Units, q.Units, func(a, b model.Unit) bool {
			return sameOptional(a.Deadline, b.Deadline) && a.LatePenaltyPerDay == b.LatePenaltyPerDay &&
				sameOptional(a.PinnedPosition, b.PinnedPosition) && slices.EqualFunc(a.Works, b.Works, sameWork)
		})
}

// sameLabels compares what sameProblem leaves out.
func sameLabels(p, q *model.Project) bool {
	return p.Name == q.Name && p.Currency == q.Currency && sameCalendar(p.Calendar, q.Calendar) &&
		slices.Equal(p.Trades, q.Trades) &&
		slices.EqualFunc(p.Units, q.Units, func(a, b model.Unit) bool { return a.Name == b.Name }) &&
		slices.EqualFunc(p.Scenarios, q.Scenarios, func(a, b model.Scenario) bool {
			return a.Name == b.Name && SamePlan(&a.Plan, &b.Plan)
		})
}

func sameWork(a, b model.Work) bool {
	return a.LagAfter == b.LagAfter && sameOptional(a.Price, b.Price) &&
		sameOptional(a.PinnedMode, b.PinnedMode) && slices.Equal(a.Modes, b.Modes)
}

func sameCalendar(a, b *model.Calendar) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Start == b.Start && slices.Equal(a.Workdays, b.Workdays) && slices.Equal(a.Holidays, b.Holidays)
}

func sameOptional[T comparable](a, b *T) bool {
	if a == nil || b == nil {
		return a == b
	}
	return *a == *b
}
