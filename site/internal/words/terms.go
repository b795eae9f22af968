package words

// The terms of the contract.
const (
	Project      = "Project"
	ProjectName  = "Project name"
	Currency     = "Currency"
	CurrencyHelp = "A code such as EUR, GBP or PLN. Amounts are not converted."

	Pricing      = "How the client pays"
	Fixed        = "Fixed price"
	FixedHelp    = "Each work has an agreed price, so whatever you save is yours: the advice leans to cheap bids unless speed pays for itself."
	CostPlus     = "Cost plus a margin"
	CostPlusHelp = "The client pays your costs and a margin on top, so a dearer bid earns more: the advice leans to dear bids, which is wrong for a lump sum."
	Margin       = "Margin"
	MarginHelp   = "Added to the bids and the overheads."

	NeedPrices = "A fixed price needs prices"
	MarkUp     = "Mark-up on the chosen bid"
	MarkUpHelp = "A first guess, to type over under Bids. It must also cover your overheads."
	FillPrices = "Fill in the prices"
	TypePrices = "Type them first"

	Payment            = "Payment"
	PeriodDays         = "Billing period"
	PeriodDaysHelp     = "How often you invoice. A month is about 20 working days."
	PeriodsPerYear     = "Periods in a year"
	PeriodsPerYearHelp = "Turns the yearly rates into rates for a period."
	PaymentDelay       = "The client pays after"
	PaymentDelayHelp   = "From the end of a period to the money arriving."
	AdvanceHelp        = "Paid before work starts, and taken off each invoice."
	Retention          = "Retention"
	RetentionHelp      = "Held back from each invoice until the job is done."
	RetentionDelay     = "Retention is released after"
	RetentionDelayHelp = "Counted from the last payment."

	CostsAndCredit  = "Overheads and credit"
	Overheads       = "Site overheads"
	OverheadsHelp   = "Staff, cabins, crane: paid for every working day of the job."
	Loan            = "Interest on debt"
	LoanHelp        = "Charged whenever the job’s balance is below zero."
	CreditLimit     = "Credit limit"
	CreditLimitHelp = "The search keeps each period’s closing debt within it. Between payments you may owe more."
	NoLimit         = "no limit"
	Discount        = "Discount rate"
	DiscountHelp    = "How much less later money is worth. 0 leaves this out."

	PenaltyDelay     = "Penalties are paid after"
	PenaltyDelayHelp = "For late units and waiting crews. Their rates are under Units and Trades."
	DeadlinesFollow  = "A deadline belongs to"
	FollowUnit       = "The unit"
	FollowUnitHelp   = "Each unit has its own date, wherever it comes in the order."
	FollowPosition   = "The position"
	FollowPosHelp    = "The first unit built must meet the first deadline, and so on."

	Calendar        = "Calendar"
	UseCalendar     = "Show dates"
	UseCalendarHelp = "A calendar turns working days into dates. When a change to it moves deadlines, you can keep their dates."
	KeepDates       = "Keep the old dates"
	MoveDates       = "Let them move"
	StartDate       = "Work starts on"
	Workdays        = "Working days"
	Holidays        = "Holidays"
	HolidayFrom     = "First day off"
	HolidayTo       = "Last day off"
	HolidayToHelp   = "Leave empty for a single day."
	AddHolidays     = "Add"
	NoHolidays      = "None yet."
	HolidayOrder    = "Must be within a year after the first day off."

	Percent        = "%"
	PercentPerYear = "% a year"
	PercentOfValue = "% of the value"
	WorkingDays    = "working days"
	Periods        = "periods"
)

// PerDay is the unit of a daily amount.
func PerDay(currency string) string { return currency + " a day" }

// UnpricedWorks says why fixed pricing cannot be chosen yet.
func UnpricedWorks(works int) string {
	return count(works, "work has", "works have") + " no price yet. Under a fixed price, each needs what the client pays for it."
}

// Between gives a run of dates.
func Between(first, last string) string { return first + " – " + last }

// DeadlinesMoved says what a change of calendar did to the deadlines, and gives the first of them.
func DeadlinesMoved(deadlines int, unit, from, to string) string {
	return "The new calendar has moved " + count(deadlines, "deadline", "deadlines") + ": " + unit + " from " + from + " to " + to +
		either(deadlines > 1, ", and so on.", ".") + " If the contract gives dates, keep the old ones."
}

// OddYear warns that the billing period and the periods in a year do not fit together.
func OddYear(days string, short bool) string {
	return "The billing periods add up to a year of " + days + " working days, so interest and discounting come out too " + either(short, "high.", "low.")
}

// UsePeriods offers the number of periods that fits.
func UsePeriods(periods string) string { return "Use " + periods + " periods a year" }
