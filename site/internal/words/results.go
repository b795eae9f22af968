package words

import "strconv"

// The overview.
const (
	Welcome     = "This is the starting plan"
	WelcomeText = "Optimising looks for the order of units, the bid for each work and the day to call each crew that earn the most. What changes, and what each change is worth, will show here."
	YourOwnJob  = "Plan your own job"

	Handover     = "Order and handover"
	Start        = "Start"
	Finish       = "Finish"
	DaysLate     = "Days late"
	Penalty      = "Penalty"
	OnTime       = "On time"
	CallCrews    = "When to call each crew"
	CallOn       = "Call on"
	LastDay      = "Last day"
	DaysIdle     = "Days idle"
	IdlePenalty  = "Idle cost"
	DaysFromZero = "In working days from day 0. Add a calendar under Terms to see dates."
)

// The plan.
const (
	OrderAndBids  = "Order and bids"
	OrderLead     = "Move a unit or tap a bid, and the figures follow. Pin what is settled, then optimise the rest."
	Position      = "Position"
	BuildEarlier  = "Build earlier"
	BuildLater    = "Build later"
	PinPosition   = "Pin the position"
	Pinned        = "pinned"
	NoWork        = "No work"
	NotBefore     = "Not before"
	AnyDay        = "any day"
	ArrivalsLead  = "A crew that is called later waits less. The search sets these days afresh each time."
	ClearArrivals = "Start all as early as possible"
	CriticalWorks = "Critical works"
	CriticalLead  = "If any of these takes a day longer, the whole job ends later."
)

// The money.
const (
	Breakdown     = "Where the profit comes from"
	Figure        = "Figure"
	ThisPlan      = "This plan"
	Difference    = "Difference"
	Income        = "Income"
	DirectCost    = "Bids (direct cost)"
	IndirectCost  = "Overheads (indirect cost)"
	LatePenalties = "Late penalties"
	IdlePenalties = "Waiting crews (idle penalties)"
	Discounting   = "Discounting"
	ByPeriod      = "Money by period"
	Period        = "Period"
	PeriodEnds    = "Ends"
	MoneyOut      = "Money out"
	MoneyIn       = "Money in"
	Balance       = "Balance"
	Advance       = "Advance"
)

// Scenarios.
const (
	Scenarios      = "Plans side by side"
	ScenariosLead  = "Keep a plan under a name to compare it with others. All are priced with today’s bids and terms."
	Scenario       = "Scenario"
	KeepScenario   = "Keep this plan"
	Keep           = "Keep"
	UseScenario    = "Use"
	TryMethods     = "Compare the methods"
	TryMethodsHelp = "“Compare the methods” runs Crewflow’s own search and the paper’s from the starting plan, and keeps each result here."
	Best           = "Best"
	AgainstBase    = "Against the starting plan"
	BidsDiffering  = "Bids unlike this plan’s"
	Order          = "Order"
	TooLarge       = "Past the limits"
)

// ClearPins labels the button that frees everything.
func ClearPins(pins int) string { return "Remove " + count(pins, "pin", "pins") }

// PinnedAt says where the search will put a unit that now stands elsewhere.
func PinnedAt(position string) string { return "Pinned to " + position }

// PinnedBid says which bid the search will take for a work that now has another.
func PinnedBid(bid string) string { return "The search will take the pinned bid, " + bid + "." }

// Late says by how much a deadline is missed.
func Late(days int) string { return Days(days) + " late" }

// AmountsIn says which currency a table is in.
func AmountsIn(currency string) string {
	if currency == "" {
		return ""
	}
	return "Amounts in " + currency + "."
}

// PeriodsLead explains the table of periods.
func PeriodsLead(days int, discounted bool) string {
	return "Each period is " + count(days, "working day", "working days") + ". Money out includes penalties and interest." +
		either(discounted, " Costs and payments are discounted to today’s money.", "")
}

// ShortBid gives a bid's time and cost where there is little room.
func ShortBid(days int, cost string) string { return strconv.Itoa(days) + " d · " + cost }

// The ways to fill a gap in the input.
const (
	EnterBids    = "Enter bids"
	SetPenalties = "Set penalties"
	DropRefused  = "Drop what was typed"
)

// Placeholders warns that the figures rest on bids that nobody made.
func Placeholders(works int) string {
	return "These figures include the placeholder bid of " + count(works, "work", "works") + "."
}

// Refused warns that a field holds something other than what the figures rest on.
func Refused(field string) string {
	return "What you typed for “" + field + "” was refused, and is not in the figures."
}

// LateForFree explains why the search lets a deadline pass.
func LateForFree(units int) string {
	return count(units, "unit is", "units are") + " late with no penalty. The search weighs a deadline only by its penalty."
}
