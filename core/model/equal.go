package model

import "slices"

// Equal reports whether two valid projects hold the same values.
func (p *Project) Equal(q *Project) bool {
	return p.Name == q.Name && p.Currency == q.Currency && p.WithoutMoney == q.WithoutMoney && p.Risk == q.Risk &&
		sameTerms(p.Terms, q.Terms) && slices.Equal(p.Trades, q.Trades) && slices.EqualFunc(p.Units, q.Units, sameUnit) &&
		sameBy(p.Calendar, q.Calendar, sameCalendar) && sameBy(p.Progress, q.Progress, sameProgress) &&
		sameBy(p.Plan, q.Plan, p.SamePlan) && sameBy(p.ComparedWith, q.ComparedWith, p.SamePlan) &&
		slices.EqualFunc(p.Scenarios, q.Scenarios, func(a, b Scenario) bool { return a.Name == b.Name && p.SamePlan(&a.Plan, &b.Plan) })
}

// SameProblem reports whether a search would face the same choices and figures in two valid projects.
// It lists what does not matter, so a new field counts until it is listed.
func (p *Project) SameProblem(q *Project) bool { return p.problem().Equal(q.problem()) }

// problem returns a shallow copy without the plans, and without what only labels.
func (p *Project) problem() *Project {
	c := *p
	c.Name, c.Currency, c.Plan, c.ComparedWith, c.Scenarios = "", "", nil, nil, nil
	if c.Terms.Billing != CalendarMonths {
		c.Calendar = nil
	}
	c.Trades, c.Units = slices.Clone(p.Trades), slices.Clone(p.Units)
	for t := range c.Trades {
		c.Trades[t].Name = ""
	}
	for u := range c.Units {
		c.Units[u].Name, c.Units[u].Type = "", ""
	}
	return &c
}

// SamePlan reports whether two valid plans for the project make the same choices.
func (p *Project) SamePlan(a, b *Plan) bool {
	if !slices.Equal(a.Order, b.Order) || !slices.EqualFunc(a.Modes, b.Modes, slices.Equal) {
		return false
	}
	for t := range p.Trades {
		if a.Arrival(t) != b.Arrival(t) || p.Crews(a, t) != p.Crews(b, t) {
			return false
		}
	}
	return true
}

// Equal reports whether two works hold the same values.
func (w *Work) Equal(other *Work) bool {
	return w.LagAfter == other.LagAfter && w.NotBefore == other.NotBefore && slices.Equal(w.Modes, other.Modes) &&
		same(w.Price, other.Price) && same(w.PinnedMode, other.PinnedMode) && same(w.Baseline, other.Baseline) &&
		sameBy(w.Actual, other.Actual, sameActual)
}

func sameUnit(a, b Unit) bool {
	return a.Name == b.Name && a.Type == b.Type && a.NotBefore == b.NotBefore && a.LatePenaltyPerDay == b.LatePenaltyPerDay &&
		same(a.Deadline, b.Deadline) && same(a.PinnedPosition, b.PinnedPosition) && same(a.CompletionPayment, b.CompletionPayment) &&
		slices.EqualFunc(a.Works, b.Works, func(a, b Work) bool { return a.Equal(&b) })
}

func sameTerms(a, b Terms) bool {
	sameLimit := same(a.CreditLimit, b.CreditLimit)
	a.CreditLimit = b.CreditLimit
	return sameLimit && a == b
}

func sameActual(a, b *Actual) bool {
	c := *a
	c.Cost = b.Cost
	return c == *b && same(a.Cost, b.Cost)
}

func sameProgress(a, b *Progress) bool {
	return a.StatusDay == b.StatusDay && same(a.Baseline, b.Baseline)
}

func sameCalendar(a, b *Calendar) bool {
	return a.Start == b.Start && slices.Equal(a.Workdays, b.Workdays) && slices.Equal(a.Holidays, b.Holidays)
}

func same[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

func sameBy[T any](a, b *T, equal func(a, b *T) bool) bool {
	return a == b || a != nil && b != nil && equal(a, b)
}
