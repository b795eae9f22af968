// Package model defines a project, a plan for it, and the rules both must keep.
//
// Money is in plain currency units and time in whole working days from day 0.
// Units, trades, modes and positions count from 0 here and from 1 in files and messages.
package model

import "slices"

// Project is a job: similar units through which the same trades pass in turn.
type Project struct {
	Name     string
	Currency string
	Terms    Terms
	// Trades are in technological order.
	Trades []Trade
	Units  []Unit
	// Plan is nil when none was chosen; see StartingPlan.
	Plan *Plan
	// Calendar is nil when days have no dates.
	Calendar  *Calendar
	Scenarios []Scenario
}

// Trade is a crew that visits every unit.
type Trade struct {
	Name           string
	IdleCostPerDay float64
	// Continuous means that the crew never waits between units.
	Continuous bool
}

// Unit is one house, block or floor.
type Unit struct {
	Name string
	// Works holds one work per trade.
	Works []Work
	// Deadline is nil when the unit has none.
	Deadline          *int
	LatePenaltyPerDay float64
	// PinnedPosition, when set, is the place in the order at which every solver keeps the unit.
	PinnedPosition *int
}

// Work is what one trade does in one unit.
type Work struct {
	// Modes is empty when the unit has no such work.
	Modes []Mode
	// LagAfter is the least time from this work's finish to the start of the
	// unit's next work; a negative lag is an overlap.
	LagAfter int
	// Price is what the client pays; fixed pricing requires it.
	Price *float64
	// PinnedMode, when set, is the mode that every solver keeps.
	PinnedMode *int
}

// Mode is one bid for a work.
type Mode struct {
	Name string
	Days int
	Cost float64
}

// Scenario is a plan kept under a name for comparison.
type Scenario struct {
	Name string
	Plan Plan
}

// Absent reports whether the unit has no such work.
func (w *Work) Absent() bool { return len(w.Modes) == 0 }

// Clause returns the unit whose deadline and penalty bind the given unit when it is built at the given position.
func (p *Project) Clause(unit, position int) *Unit {
	if p.Terms.DeadlinesFollow == FollowPosition {
		return &p.Units[position]
	}
	return &p.Units[unit]
}

// Clone returns a copy that shares no memory with p.
func (p *Project) Clone() *Project {
	c := *p
	c.Terms.CreditLimit = clonePointer(p.Terms.CreditLimit)
	c.Trades = slices.Clone(p.Trades)
	c.Units = slices.Clone(p.Units)
	for u := range c.Units {
		c.Units[u] = p.Units[u].Clone()
	}
	if p.Plan != nil {
		c.Plan = new(p.Plan.Clone())
	}
	if p.Calendar != nil {
		c.Calendar = &Calendar{p.Calendar.Start, slices.Clone(p.Calendar.Workdays), slices.Clone(p.Calendar.Holidays)}
	}
	c.Scenarios = slices.Clone(p.Scenarios)
	for s := range c.Scenarios {
		c.Scenarios[s].Plan = p.Scenarios[s].Plan.Clone()
	}
	return &c
}

// Clone returns a copy that shares no memory with u.
func (u *Unit) Clone() Unit {
	c := *u
	c.Deadline = clonePointer(u.Deadline)
	c.PinnedPosition = clonePointer(u.PinnedPosition)
	c.Works = slices.Clone(u.Works)
	for t := range c.Works {
		w := &c.Works[t]
		w.Modes = slices.Clone(w.Modes)
		w.Price = clonePointer(w.Price)
		w.PinnedMode = clonePointer(w.PinnedMode)
	}
	return c
}

func clonePointer[T int | float64](value *T) *T {
	if value == nil {
		return nil
	}
	return new(*value)
}
