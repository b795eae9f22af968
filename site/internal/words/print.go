package words

import "strconv"

// The print dialog.
const (
	PrintPaper = "Paper"
	PrintA4    = "A4"
	PrintA3    = "A3"
	PrintParts = "What to print"
	PrintHelp  = "Pages are in landscape. For a PDF, choose “Save as PDF” as the printer."
)

// The printed plan.
const (
	PrintSummary     = "Summary"
	PrintSummaryHelp = "Shows your profit."
	PrintBidsPart    = "Bids to sign"

	PrintCostPlus = "cost-plus"
	PrintFixed    = "fixed price"
	PrintLate     = "Units late"

	PrintFirstIn = "Starts in"
	PrintWorked  = "Days at work"
	PrintTotal   = "Trade’s total"
)

// PrintFacts is the line under the project's name.
func PrintFacts(units, trades int, pricing, today string) string {
	return count(units, "unit", "units") + " · " + count(trades, "trade", "trades") + " · " + pricing + " · printed " + today
}

// PrintPageOf heads one piece of a chart or table that has several.
func PrintPageOf(name string, page, pages int) string {
	if pages == 1 {
		return name
	}
	return name + " (" + strconv.Itoa(page) + " of " + strconv.Itoa(pages) + ")"
}

// PrintBids heads the bids with their sum.
func PrintBids(sum string) string { return PrintBidsPart + ": " + sum + " in all" }

// PrintWorkingDays gives a duration of n days, written as number.
func PrintWorkingDays(n int, number string) string {
	if n == 1 {
		return "1 working day"
	}
	return number + " working days"
}

// PrintFromTo gives a stretch of time.
func PrintFromTo(from, to string) string { return from + " to " + to }

// PrintLimit gives the credit limit under the peak debt.
func PrintLimit(limit string, kept bool) string {
	if kept {
		return "within the credit limit of " + limit
	}
	return "over the credit limit of " + limit
}

// PrintPenalties gives the late penalties under the number of late units.
func PrintPenalties(amount string) string { return amount + " in penalties" }

// PrintOutOf gives a part of a count.
func PrintOutOf(part, whole string) string { return part + " of " + whole }
