package words

// The overview.
const (
	Start  = "Start"
	Finish = "Finish"
)

// The money.
const (
	Breakdown  = "Where the profit comes from"
	Figure     = "Figure"
	ThisPlan   = "This plan"
	Difference = "Difference"
	ByPeriod   = "Money by period"
	Period     = "Period"
	PeriodEnds = "Ends"
	MoneyOut   = "Money out"
	MoneyIn    = "Money in"
	Balance    = "Balance"
	Advance    = "Advance"
)

// Scenarios.
const (
	Scenarios     = "Plans side by side"
	ScenariosLead = "Keep a plan under a name to compare it with others. All are priced with today’s bids and terms."
	Scenario      = "Scenario"
	KeepScenario  = "Keep this plan"
	Keep          = "Keep"
	UseScenario   = "Use"
	Best          = "Best"
	AgainstBase   = "Against the starting plan"
	BidsDiffering = "Bids unlike this plan’s"
	Order         = "Order"
	TooLarge      = "Past the limits"
)

// AmountsIn says which currency a table is in.
func AmountsIn(currency string) string {
	if currency == "" {
		return ""
	}
	return T("Amounts in %s.", currency)
}

// The ways to fill a gap in the input.
const (
	EnterBids    = "Enter bids"
	SetPenalties = "Set penalties"
	DropRefused  = "Drop what was typed"
)

// Placeholders warns that the figures rest on bids that nobody made.
func Placeholders(works int) string {
	return N(works, "These figures include the placeholder bid of %d work.", "These figures include the placeholder bid of %d works.", works)
}

// Refused warns that a field holds something other than what the figures rest on.
func Refused(field string) string {
	return T("What you typed for “%s” was refused, and is not in the figures.", field)
}

// LateForFree explains why the search lets a deadline pass.
func LateForFree(units int) string {
	return N(units, "%d plot is late with no penalty. The search weighs a deadline only by its penalty.",
		"%d plots are late with no penalty. The search weighs a deadline only by its penalty.", units)
}
