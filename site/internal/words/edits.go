package words

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// EditOf names the edit of a field.
func EditOf(label string) string { return T("the change to “%s”", label) }

// NeedNumber shows how the locale writes one.
func NeedNumber(example string) string { return T("Type a number, such as %s.", example) }

// AtLeast gives a lower limit.
func AtLeast(limit string) string { return T("Must be at least %s.", limit) }

// AtMost gives an upper limit.
func AtMost(limit string) string { return T("Must be at most %s.", limit) }

// BeforeStart refuses a date before the calendar begins.
func BeforeStart(date string) string {
	return T("The job starts on %s; choose that day or a later one.", date)
}

// PositionTaken refuses a move on to a pin.
func PositionTaken(unit, pinned string, position int) string {
	return T("“%s” cannot be number %d: “%s” is pinned there.", unit, position, pinned)
}

var fileTerms = strings.NewReplacer(
	"retentionPercent", "retention", "advancePercent", "advance", "loanPercentPerYear", "the interest on debt",
	"pinnedPosition", "the pin at position", "periodsPerYear", "periods a year", "workdays must list", "the week needs",
	"needs a mode", "needs a bid", "modes", "bids", "units must list", "a project needs", "trades must list", "a project needs",
	"arrivals must", "the day must", "plan, plan: ", "plan, ",
)

// Plainly turns a cause worded for the project file into a sentence in the page's terms.
func Plainly(cause string) string {
	if strings.HasSuffix(cause, ".") {
		return cause
	}
	if Current().Code == "en" {
		cause = fileTerms.Replace(cause)
	}
	first, size := utf8.DecodeRuneInString(cause)
	return string(unicode.ToUpper(first)) + cause[size:] + "."
}
