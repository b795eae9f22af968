// Package model defines a project, a plan for it, and the rules both must keep.
//
// A Project is a grid of Units by Trades, with a Work in each cell and several bids (Modes) for each work.
// A Plan picks the order, the bids and the crews. Validate says what is wrong with a project, Departures where a
// plan leaves what binds a solver, and Features which rules a project uses. docs/glossary.md explains the words.
//
// Money is in plain currency units and time in whole working days from day 0.
// Units, trades, modes, crews and positions count from 0 here and from 1 in files and messages.
package model

import "cmp"

// Project is a job: similar units through which the same trades pass.
type Project struct {
	Name     string
	Currency string
	Terms    Terms
	// Trades are in technological order: a trade follows only earlier ones.
	Trades []Trade
	Units  []Unit
	// Plan is nil when none was chosen; see StartingPlan.
	Plan *Plan
	// Calendar is nil when days have no dates.
	Calendar  *Calendar
	Scenarios []Scenario
	// ComparedWith is the plan against which gains are shown, when that is not Plan itself.
	ComparedWith *Plan
	// Progress is nil until the job has started.
	Progress *Progress
	// Risk holds for each trade that has none of its own.
	Risk Risk
	// WithoutMoney marks a copy from which every amount was taken out.
	WithoutMoney bool

	Ties  []Tie
	Plant []Plant
	// Overtaking lets a crew pass over a unit that is not ready, and come back to it.
	Overtaking bool
	// KeepOrder forbids every solver to change the order.
	KeepOrder bool
	// Withdrawn names the bidders that can take no more work.
	Withdrawn []string
	SiteWorks []SiteWork
	Hires     []Hire
	Payments  []Payment
	// Sales is nil when a completion payment is earned on its unit's last day.
	Sales      *Sales
	Variations []Variation

	// The rest changes no figure and binds no solver.

	// ID is the same in every copy of one job.
	ID string
	// EventKey tells the job's calendar events from any other job's. While it is empty the ID does; see EventSeed.
	EventKey string
	// Programme and Paces give the days of each Standard bid; see FollowProgramme.
	Programme []StandardDays
	Paces     []FirmPace
	// Dates holds the typed dates that their working days would not give back; see DateAt.
	Dates []TypedDate
	// CalendarAside keeps the calendar while dates are switched off.
	CalendarAside *Calendar
	// Forecasts has one entry for each update, the earliest first.
	Forecasts []Forecast
	// BaselineCash is the baseline's balance after each period.
	BaselineCash []Balance
	// HandedOut is what each firm was last told.
	HandedOut []Call
	// Answered lists the page's questions that are not to be asked again.
	Answered []string
}

// Award says how a trade's works are let.
type Award string

// The awards.
const (
	// ByWork, the zero value, lets each work go to any of its bids.
	ByWork Award = ""
	// AsPackage has one bidder do all of the trade's works.
	AsPackage Award = "package"
)

// Trade is one kind of work, and the crews that bring it to every unit.
type Trade struct {
	Name string
	// IdleCostPerDay is for each crew that waits between its works.
	IdleCostPerDay float64
	// Continuous means that a crew never waits between units.
	Continuous bool
	// After is read through Project.Links, which knows the default.
	After Links
	// MinCrews and MaxCrews are 0 for their defaults; see CrewRange.
	MinCrews, MaxCrews int
	// CrewCost is that of bringing one crew to site.
	CrewCost float64
	Award    Award
	// UnitWaitCostPerDay is for each day that a unit stands ready and waits for this trade.
	UnitWaitCostPerDay float64
	// PacePercent is 0 for 100; see Days.
	PacePercent int
	NotBefore   int
	// Risk replaces the project's when OwnRisk is set.
	OwnRisk bool
	Risk    Risk
	// SameCrewsAs is the earlier trade whose firm and crews also do this one. It counts from 1, so that 0 is none; see Project.Lead.
	SameCrewsAs int
	// Outdoor means that it loses the calendar's weather days.
	Outdoor bool
	// OrderedFrom names the bidder that holds the team's order.
	OrderedFrom string
	// PinnedCrews, unless 0, is the number of crews that every solver keeps.
	PinnedCrews int
	// StagePercent is its share of the price of a unit that is paid by stage. The works' prices alone make the figures.
	StagePercent float64
	// CrewBudget is what the baseline had for bringing the team's crews to site.
	CrewBudget float64
}

// CrewRange returns the trade's own least and most crews. Project.CrewChoices knows of leads and pins too.
func (t *Trade) CrewRange() (least, most int) {
	least = cmp.Or(t.MinCrews, 1)
	return least, cmp.Or(t.MaxCrews, least)
}

// Days returns how long an open work takes under a bid, at the trade's pace.
func (t *Trade) Days(bid Mode) int { return atPace(bid.Days, t.PacePercent) }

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
	// Type is a label, such as a house type. It changes no figure.
	Type      string
	NotBefore int
	// CompletionPayment is earned on the unit's last day. With one, its works need no price.
	CompletionPayment *float64
	// Block is a label. Units that share it go up together.
	Block string
	// Phase is 0 for 1; see PhaseNumber.
	Phase int
	// SaleDay is the day of its sale, agreed or past.
	SaleDay *int
}

// PhaseNumber returns the unit's phase, from 1.
func (u *Unit) PhaseNumber() int { return cmp.Or(u.Phase, 1) }

// Work is what one trade does in one unit.
type Work struct {
	// Modes is empty when the unit has no such work.
	Modes []Mode
	// LagAfter is the least time from this work's finish to the start of
	// those that follow it; a negative lag is an overlap.
	LagAfter int
	// Price is what the client pays; fixed pricing requires it.
	Price *float64
	// PinnedMode, when set, is the mode that every solver keeps.
	PinnedMode *int
	NotBefore  int
	// Actual is nil until the work has begun.
	Actual *Actual
	// Baseline is nil when the work was not in the plan that was fixed as the baseline.
	Baseline *Booking
}

// Mode is one bid for a work.
type Mode struct {
	Name string
	Days int
	Cost float64
	// Standard means that the bid gave no days, so Days follows the project's Programme. Until that has some, Days is a stand-in.
	Standard bool
	// Unpriced means that no cost has been given yet, so Cost is a stand-in.
	Unpriced bool
}

// Scenario is a plan kept under a name for comparison.
type Scenario struct {
	Name string
	Plan Plan
}

// Absent reports whether the unit has no such work.
func (w *Work) Absent() bool { return len(w.Modes) == 0 }

// Open reports whether the work exists and has not begun, so that a plan decides it.
func (w *Work) Open() bool { return !w.Absent() && w.Actual == nil }

// Clause returns the unit whose deadline and penalty bind the given unit when it is built at the given position.
func (p *Project) Clause(unit, position int) *Unit {
	if p.Terms.DeadlinesFollow == FollowPosition {
		return &p.Units[position]
	}
	return &p.Units[unit]
}

// NotBefore returns the day until which its trade, its unit or the work itself holds a work.
func (p *Project) NotBefore(unit, trade int) int {
	return max(p.Trades[trade].NotBefore, p.Units[unit].NotBefore, p.Units[unit].Works[trade].NotBefore)
}
