package words

// The terms of the contract.
const (
	Project      = "Project"
	ProjectName  = "Project name"
	Currency     = "Currency"
	CurrencyHelp = "A code such as EUR, GBP or PLN. Amounts are not converted."

	Pricing    = "How the client pays"
	CostPlus   = "Cost plus a margin"
	Margin     = "Margin"
	MarginHelp = "Added to the bids and the overheads."

	MarkUpHelp = "A first guess, to type over under Bids. It must also cover your overheads."

	Payment            = "Payment"
	PeriodDays         = "Billing period"
	PeriodDaysHelp     = "How often you invoice. A month is about 20 working days."
	PeriodsPerYear     = "Periods in a year"
	PeriodsPerYearHelp = "Turns the yearly rates into rates for a period."
	PaymentDelayHelp   = "From the end of a period to the money arriving."
	AdvanceHelp        = "Paid before work starts, and taken off each invoice."
	Retention          = "Retention"
	RetentionHelp      = "Held back from each invoice until the job is done."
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

	PenaltyDelay    = "Penalties are paid after"
	DeadlinesFollow = "A deadline belongs to"
	FollowPosition  = "The position"

	Calendar      = "Calendar"
	UseCalendar   = "Show dates"
	StartDate     = "Work starts on"
	Workdays      = "Working days"
	Holidays      = "Holidays"
	HolidayFrom   = "First day off"
	HolidayTo     = "Last day off"
	HolidayToHelp = "Leave empty for a single day."
	AddHolidays   = "Add"
	NoHolidays    = "None yet."
	HolidayOrder  = "Must be within a year after the first day off."

	Percent        = "%"
	PercentPerYear = "% a year"
	PercentOfValue = "% of the value"
	WorkingDays    = "working days"
	Periods        = "periods"
)

// PerDay is the unit of a daily amount.
func PerDay(currency string) string { return currency + " a day" }

// Between gives a run of dates.
func Between(first, last string) string { return first + " – " + last }

// OddYear warns that the billing period and the periods in a year do not fit together.
func OddYear(days string, short bool) string {
	return "The billing periods add up to a year of " + days + " working days, so interest and discounting come out too " + either(short, "high.", "low.")
}

// UsePeriods offers the number of periods that fits.
func UsePeriods(periods string) string { return "Use " + periods + " periods a year" }
