package model

import "slices"

// Clone returns a copy that shares no memory with p.
func (p *Project) Clone() *Project {
	c := *p
	c.Terms.CreditLimit = clonePointer(p.Terms.CreditLimit)
	c.Trades = slices.Clone(p.Trades)
	c.Units = slices.Clone(p.Units)
	for u := range c.Units {
		c.Units[u] = p.Units[u].Clone()
	}
	c.Plan, c.ComparedWith = clonePlan(p.Plan), clonePlan(p.ComparedWith)
	c.Calendar, c.CalendarAside = p.Calendar.Clone(), p.CalendarAside.Clone()
	c.Scenarios = slices.Clone(p.Scenarios)
	for s := range c.Scenarios {
		c.Scenarios[s].Plan = p.Scenarios[s].Plan.Clone()
	}
	if c.Progress = clonePointer(p.Progress); c.Progress != nil {
		c.Progress.Baseline = clonePointer(p.Progress.Baseline)
	}
	c.Ties, c.Withdrawn, c.Hires = slices.Clone(p.Ties), slices.Clone(p.Withdrawn), slices.Clone(p.Hires)
	c.Payments, c.Sales, c.Variations = slices.Clone(p.Payments), clonePointer(p.Sales), slices.Clone(p.Variations)
	c.Programme, c.Paces, c.Dates = slices.Clone(p.Programme), slices.Clone(p.Paces), slices.Clone(p.Dates)
	c.Forecasts, c.HandedOut, c.Answered = slices.Clone(p.Forecasts), slices.Clone(p.HandedOut), slices.Clone(p.Answered)
	c.BaselineCash, c.Plant = slices.Clone(p.BaselineCash), slices.Clone(p.Plant)
	for i := range c.Plant {
		c.Plant[i].Trades = slices.Clone(p.Plant[i].Trades)
	}
	c.SiteWorks = slices.Clone(p.SiteWorks)
	for i := range c.SiteWorks {
		c.SiteWorks[i] = p.SiteWorks[i].clone()
	}
	return &c
}

// Clone returns a copy that shares no memory with c, or nil for none.
func (c *Calendar) Clone() *Calendar {
	if c == nil {
		return nil
	}
	return &Calendar{c.Start, slices.Clone(c.Workdays), slices.Clone(c.Holidays), c.Weather, slices.Clone(c.DaysOff)}
}

func (w SiteWork) clone() SiteWork {
	w.After, w.BeforeUnits, w.BeforeTrade = slices.Clone(w.After), slices.Clone(w.BeforeUnits), clonePointer(w.BeforeTrade)
	w.Actual, w.Baseline = w.Actual.clone(), clonePointer(w.Baseline)
	return w
}

func (a *Actual) clone() *Actual {
	c := clonePointer(a)
	if c != nil {
		c.Cost = clonePointer(a.Cost)
	}
	return c
}

// Clone returns a copy that shares no memory with u.
func (u *Unit) Clone() Unit {
	c := *u
	c.Deadline = clonePointer(u.Deadline)
	c.PinnedPosition = clonePointer(u.PinnedPosition)
	c.CompletionPayment = clonePointer(u.CompletionPayment)
	c.SaleDay = clonePointer(u.SaleDay)
	c.Works = slices.Clone(u.Works)
	for t := range c.Works {
		c.Works[t] = u.Works[t].Clone()
	}
	return c
}

// Clone returns a copy that shares no memory with w.
func (w *Work) Clone() Work {
	c := *w
	c.Modes = slices.Clone(w.Modes)
	c.Price = clonePointer(w.Price)
	c.PinnedMode = clonePointer(w.PinnedMode)
	c.Baseline = clonePointer(w.Baseline)
	c.Actual = w.Actual.clone()
	return c
}

// Clone returns a copy that shares no memory with p.
func (p *Plan) Clone() Plan {
	c := Plan{Order: slices.Clone(p.Order), Modes: slices.Clone(p.Modes), Arrivals: slices.Clone(p.Arrivals), Crews: slices.Clone(p.Crews)}
	for u := range c.Modes {
		c.Modes[u] = slices.Clone(c.Modes[u])
	}
	return c
}

func clonePlan(plan *Plan) *Plan {
	if plan == nil {
		return nil
	}
	return new(plan.Clone())
}

func clonePointer[T any](value *T) *T {
	if value == nil {
		return nil
	}
	return new(*value)
}
