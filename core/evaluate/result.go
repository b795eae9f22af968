package evaluate

import "crewflow/core/model"

// Result is everything that follows from a plan. Money is unrounded, except in Breakdown.
type Result struct {
	Plan model.Plan
	// Profit is the last balance.
	Profit float64
	// Duration is the latest finish of any work.
	Duration    int
	LatePenalty float64
	// IdlePenalty is for waiting crews and waiting units; UnitWaitCost is the units' part of it.
	IdlePenalty, UnitWaitCost float64
	Interest                  float64
	// PeakDebt counts from the period of StatusDay on.
	PeakDebt float64
	// StatusDay is the first day not yet worked.
	StatusDay int
	// Feasible reports whether PeakDebt is within the credit limit.
	Feasible bool
	// Advance is the opening balance.
	Advance   float64
	Breakdown Breakdown
	// Works is indexed by unit, in file order, then by trade.
	Works [][]Work
	// Units is in file order.
	Units  []Unit
	Trades []Trade
	// Periods starts with period 1.
	Periods []Period
}

// Span is the working days from Start up to, and not including, Finish.
type Span struct{ Start, Finish int }

// Days returns the span's length.
func (s Span) Days() int { return s.Finish - s.Start }

// State says how far a work has come.
type State uint8

// The states.
const (
	Open State = iota
	UnderWay
	Done
)

// Driver says what set a work's start. Of several, it is the first listed here.
type Driver uint8

// The drivers.
const (
	// ByNothing means that the work starts on day 0.
	ByNothing Driver = iota
	// ByRecord means that the work has begun.
	ByRecord
	// ByLink means a work that it follows; Result.Links says which.
	ByLink
	// ByCrew means that its crew comes straight from its previous work.
	ByCrew
	ByNotBefore
	ByArrival
	ByStatusDay
	// ByContinuity means that it was put off so that its crew need not wait later.
	ByContinuity
)

// Work is one scheduled work. An absent work has model.NoMode and is otherwise zero.
type Work struct {
	Span
	Mode int
	Cost float64
	// Critical means that the project would end later if the work took a day longer, and each crew kept its works.
	Critical bool
	Crew     int
	State    State
	Driver   Driver
	// Linked is the day from which its links let it start.
	Linked int
	// LagAfter is the work's own, which finish-start links add to theirs.
	LagAfter int
	// Wait is when its unit stood ready for it. It is empty in a trade with no link.
	Wait Span
	// OutOfSequence marks a work that began before its links allowed.
	OutOfSequence bool
}

// Absent reports whether the unit has no such work.
func (w *Work) Absent() bool { return w.Mode == model.NoMode }

// Unit is how one unit fares. Its span is empty when it has no work.
type Unit struct {
	Span
	Position int
	// Deadline is the one that binds the unit in this plan, or nil.
	Deadline    *int
	DaysLate    int
	LatePenalty float64
}

// Trade is how one trade fares. Start is the day to call it; the span is empty when it has no work.
type Trade struct {
	Span
	// Waits are the gaps between consecutive works, crew by crew.
	Waits       []Span
	DaysIdle    int
	IdlePenalty float64
	// Crews has the plan's PlannedCrews, and then any more that a record names.
	Crews        []Crew
	PlannedCrews int
	// Links are those that hold, the default included.
	Links []model.Link
	// Cost is that of its works, and CrewCost that of bringing its crews to site.
	Cost, CrewCost float64
	// UnitWaitDays sums the days for which units waited for it.
	UnitWaitDays int
	UnitWaitCost float64
}

// Crew is how one of a trade's crews fares. Its span is empty when it has no work.
type Crew struct {
	Span
	// Units are those in which it works, by start.
	Units []int
	Waits []Span
}

// Period is the money that moves in one billing period, as it enters the balance:
// the previous balance + In() - Out() = Balance.
type Period struct {
	// Cost, Payment and Retention (its release) are discounted.
	Cost, Payment, Retention float64
	LatePenalty, IdlePenalty float64
	Interest                 float64
	Balance                  float64
	// Days are the period's working days, also after the work has ended.
	Days Span
}

// In returns the money received.
func (p *Period) In() float64 { return p.Payment + p.Retention }

// Out returns the money paid, interest included.
func (p *Period) Out() float64 { return p.Cost + p.LatePenalty + p.IdlePenalty + p.Interest }
