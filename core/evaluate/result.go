package evaluate

import "crewflow/core/model"

// Result is everything that follows from a plan. Money is unrounded, except in Breakdown.
type Result struct {
	Plan model.Plan
	// Profit is the last balance.
	Profit float64
	// Duration is the latest finish of any work or site work.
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

	// Teams has one entry for each lead, in the order of the trades.
	Teams []Team
	// Sequence lists the open works in the order in which they were placed.
	Sequence []model.WorkID
	// SiteWorks, Plant and Hires are in file order, and Sales in the order of their buyers.
	SiteWorks []SiteWork
	Plant     []Plant
	Hires     []Hire
	Sales     []Sale
	// Weather is the allowance of lost days, up to Duration.
	Weather []Span

	network network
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

// Driver says what set a work's start. Of several, a link or a tie counts first, then the crew, then plant.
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
	// ByTie means a work in a block that it is tied to; Result.Ties lists them.
	ByTie
	// ByPlant means that it waited for a place.
	ByPlant
	BySiteWork
)

// Work is one scheduled work. An absent work has model.NoMode and is otherwise zero.
type Work struct {
	Span
	Mode int
	// Cost includes that of its variations.
	Cost float64
	// Critical means that the project would end later if the work took a day longer, and each crew and place kept its works.
	Critical bool
	Crew     int
	State    State
	Driver   Driver
	// Linked is the day from which its links and ties let it start.
	Linked int
	// LagAfter is the work's own, which finish-start links add to theirs.
	LagAfter int
	// Wait is when its unit stood ready for it. It is empty where no link or tie applies.
	Wait Span
	// OutOfSequence marks a work that began before its links allowed.
	OutOfSequence bool
	// Ready is the day from which its Driver let an open work start. Days off alone lie between that and Start, unless ByContinuity.
	Ready int
	// By is the index of the tie, plant or site work that is its Driver.
	By int
	// Behind is the work that it waited for under ByLink, ByTie, ByCrew and ByPlant. Its Unit is -1 if only a lag holds it.
	Behind model.WorkID
	// DaysOff counts the days within an open work's span that its trade does not work.
	DaysOff int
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
	// Waits are the gaps before its works, crew by crew. In a team a crew may come from another trade.
	Waits []Span
	// DaysIdle leaves out the days on which the trade is off.
	DaysIdle    int
	IdlePenalty float64
	// Crews has the plan's PlannedCrews, and then any more that a record names.
	Crews        []Crew
	PlannedCrews int
	// Links are those that hold, the default included.
	Links []model.Link
	// Cost is that of its works, and CrewCost that of bringing its team's crews to site, which the lead bears.
	Cost, CrewCost float64
	// UnitWaitDays sums the days for which units waited for it.
	UnitWaitDays int
	UnitWaitCost float64
	// Off is the days that it does not work, for weather too, up to the project's Duration.
	Off []Span
}

// Team is how the trades that share a firm and its crews fare together. Its span is empty when it has no work.
type Team struct {
	Span
	// Trades begins with the lead.
	Trades []int
	// Crews has the plan's PlannedCrews, and then any more that a record names.
	Crews        []TeamCrew
	PlannedCrews int
	// These are the sums of its trades' figures.
	Cost, CrewCost, IdlePenalty float64
	DaysIdle                    int
}

// TeamCrew is all that one of a team's crews does, by start. Its span is empty when it has no work.
type TeamCrew struct {
	Span
	Works []model.WorkID
	Waits []Span
}

// SiteWork is one scheduled site work. Its fields mean what a Work's do.
type SiteWork struct {
	Span
	Cost     float64
	State    State
	Critical bool
	Driver   Driver
	By       int
}

// Plant is how one item of plant is used.
type Plant struct {
	// Places lists the works that each place serves in turn: the begun work that held it last, if any, and then open ones.
	Places [][]model.WorkID
}

// Hire is what one hire costs.
type Hire struct {
	Cost float64
	// Charged is the days paid for in each unit, in file order.
	Charged []Span
}

// Sale is the day on which a unit is paid for.
type Sale struct {
	Unit, Day int
	Price     float64
	// Overdue means that only the status day holds it back, so that the rate of sales is out of date.
	Overdue bool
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
	// Sales and Sums, the project's payments on dates, are discounted.
	Sales, Sums float64
	// Debt is the period's debt as the terms measure it, or 0.
	Debt float64
}

// In returns the money received.
func (p *Period) In() float64 { return p.Payment + p.Retention + p.Sales }

// Out returns the money paid, interest included.
func (p *Period) Out() float64 { return p.Cost + p.LatePenalty + p.IdlePenalty + p.Interest + p.Sums }
