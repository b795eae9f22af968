package model

import "slices"

// Equal reports whether two valid projects hold the same values.
func (p *Project) Equal(q *Project) bool {
	return p.Name == q.Name && p.Currency == q.Currency && p.WithoutMoney == q.WithoutMoney && p.Risk == q.Risk &&
		sameTerms(p.Terms, q.Terms) && slices.Equal(p.Trades, q.Trades) && slices.EqualFunc(p.Units, q.Units, sameUnit) &&
		sameBy(p.Calendar, q.Calendar, sameCalendar) && sameBy(p.Progress, q.Progress, sameProgress) &&
		sameBy(p.Plan, q.Plan, p.SamePlan) && sameBy(p.ComparedWith, q.ComparedWith, p.SamePlan) &&
		slices.EqualFunc(p.Scenarios, q.Scenarios, func(a, b Scenario) bool { return a.Name == b.Name && p.SamePlan(&a.Plan, &b.Plan) }) &&
		sameSite(p, q) && sameNotes(p, q)
}

func sameSite(p, q *Project) bool {
	return p.Overtaking == q.Overtaking && p.KeepOrder == q.KeepOrder && slices.Equal(p.Ties, q.Ties) &&
		slices.EqualFunc(p.Plant, q.Plant, samePlant) && slices.Equal(p.Withdrawn, q.Withdrawn) &&
		slices.EqualFunc(p.SiteWorks, q.SiteWorks, sameSiteWork) && slices.Equal(p.Hires, q.Hires) &&
		slices.Equal(p.Payments, q.Payments) && same(p.Sales, q.Sales) && slices.Equal(p.Variations, q.Variations)
}

func sameNotes(p, q *Project) bool {
	return p.ID == q.ID && p.EventKey == q.EventKey && slices.Equal(p.Programme, q.Programme) && slices.Equal(p.Paces, q.Paces) &&
		slices.Equal(p.Dates, q.Dates) && sameBy(p.CalendarAside, q.CalendarAside, sameCalendar) &&
		slices.Equal(p.Forecasts, q.Forecasts) && slices.Equal(p.HandedOut, q.HandedOut) && slices.Equal(p.Answered, q.Answered) &&
		slices.Equal(p.BaselineCash, q.BaselineCash)
}

func samePlant(a, b Plant) bool {
	return a.Name == b.Name && a.WorksAtOnce == b.WorksAtOnce && slices.Equal(a.Trades, b.Trades)
}

func sameSiteWork(a, b SiteWork) bool {
	return a.Name == b.Name && a.Days == b.Days && a.Cost == b.Cost && a.Price == b.Price && a.Firm == b.Firm &&
		a.NotBefore == b.NotBefore && slices.Equal(a.After, b.After) && same(a.BeforeTrade, b.BeforeTrade) &&
		slices.Equal(a.BeforeUnits, b.BeforeUnits) && (a.BeforeUnits == nil) == (b.BeforeUnits == nil) &&
		sameBy(a.Actual, b.Actual, sameActual) && same(a.Baseline, b.Baseline)
}

// SameProblem reports whether a search would face the same choices and figures in two valid projects.
// It lists what does not matter, so a new field counts until it is listed.
func (p *Project) SameProblem(q *Project) bool { return p.problem().Equal(q.problem()) }

// problem returns a shallow copy without the plans, and without what only labels.
func (p *Project) problem() *Project {
	c := *p
	c.Name, c.Currency, c.Plan, c.ComparedWith, c.Scenarios = "", "", nil, nil, nil
	c.ID, c.EventKey, c.Programme, c.Paces, c.Dates, c.CalendarAside = "", "", nil, nil, nil, nil
	c.Forecasts, c.BaselineCash, c.HandedOut, c.Answered = nil, nil, nil, nil
	if c.Terms.Billing != CalendarMonths && !c.Calendar.hasDaysOff() {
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
		a.Block == b.Block && a.PhaseNumber() == b.PhaseNumber() && same(a.SaleDay, b.SaleDay) &&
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
	return a.Start == b.Start && slices.Equal(a.Workdays, b.Workdays) && slices.Equal(a.Holidays, b.Holidays) &&
		a.Weather == b.Weather && slices.Equal(a.DaysOff, b.DaysOff)
}

func same[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

func sameBy[T any](a, b *T, equal func(a, b *T) bool) bool {
	return a == b || a != nil && b != nil && equal(a, b)
}
