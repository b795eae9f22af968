// Package workbook writes a project and its result as .xlsx, and reads .xlsx or .ods: its own as the
// whole project, and any other as a bid table. docs/import-export.md describes the sheets.
package workbook

import (
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// newestVersion is the newest layout. A project is written in the layout of its project file's version.
const newestVersion = 2

// Each scenario takes a column; spareColumns allows for the others.
const maxScenarios, spareColumns = 1000, 50

var errTooManyScenarios = phrase.New("the workbook is past the limit of 1,000 scenarios, or of 5,000,000 cells for them")

// Saved workbooks hold the names below, so none may change.
const (
	sheetTerms    = "Terms"
	sheetBids     = "Bids"
	sheetUnits    = "Units"
	sheetTrades   = "Trades"
	sheetHolidays = "Holidays"
	sheetExact    = "Exact"

	headNumber         = "No."
	headPosition       = "Position"
	headPinnedPosition = "Pinned position"
	headContinuous     = "Continuous"
	headArrival        = "Arrival"
	headChosen         = "Chosen"
	headPinned         = "Pinned"
	headHoliday        = "Holiday"
	headComparedWith   = "Compared with"
	// headScenario is followed by the scenario's label.
	headScenario = "Scenario: "

	termName     = "Project"
	termCurrency = "Currency"
	termPricing  = "Pricing"
	termFollow   = "Deadlines follow"
	termCredit   = "Credit limit"
	termStart    = "Start date"
	termWorkdays = "Working days"
	termVersion  = "Crewflow workbook version"
)

var weekdays = []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}

// term is a row of the Terms sheet that holds a number. One of its pointers is set.
type term struct {
	label, help             string
	money, percent, decimal *float64
	whole                   *int
}

func numberTerms(t *model.Terms) []term {
	return []term{
		{label: "Margin, %", help: "Added to every cost under cost-plus.", percent: &t.MarginPercent},
		{label: "Days in a period", help: "Working days from one invoice to the next.", whole: &t.PeriodDays},
		{label: "Periods in a year", help: "Turns yearly rates into rates per period.", decimal: &t.PeriodsPerYear},
		{label: "Indirect cost per day", help: "Site overheads for each working day.", money: &t.IndirectCostPerDay},
		{label: "Discount rate, % a year", help: "How much less later money is worth.", percent: &t.DiscountPercentPerYear},
		{label: "Loan rate, % a year", help: "Interest on a negative balance.", percent: &t.LoanPercentPerYear},
		{label: "Payment delay, periods", help: "From the work to the client's payment.", whole: &t.PaymentDelayPeriods},
		{label: "Penalty delay, periods", help: "From a penalty to its payment.", whole: &t.PenaltyDelayPeriods},
		{label: "Retention, %", help: "Held back from each payment.", percent: &t.RetentionPercent},
		{label: "Retention delay, periods", help: "From the last payment to the release of retention.", whole: &t.RetentionDelayPeriods},
		{label: "Advance, %", help: "Paid before work starts.", percent: &t.AdvancePercent},
	}
}
