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
	if c.Calendar = clonePointer(p.Calendar); c.Calendar != nil {
		c.Calendar.Workdays, c.Calendar.Holidays = slices.Clone(p.Calendar.Workdays), slices.Clone(p.Calendar.Holidays)
	}
	c.Scenarios = slices.Clone(p.Scenarios)
	for s := range c.Scenarios {
		c.Scenarios[s].Plan = p.Scenarios[s].Plan.Clone()
	}
	if c.Progress = clonePointer(p.Progress); c.Progress != nil {
		c.Progress.Baseline = clonePointer(p.Progress.Baseline)
	}
	return &c
}

// Clone returns a copy that shares no memory with u.
func (u *Unit) Clone() Unit {
	c := *u
	c.Deadline = clonePointer(u.Deadline)
	c.PinnedPosition = clonePointer(u.PinnedPosition)
	c.CompletionPayment = clonePointer(u.CompletionPayment)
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
	if c.Actual = clonePointer(w.Actual); c.Actual != nil {
		c.Actual.Cost = clonePointer(w.Actual.Cost)
	}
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
