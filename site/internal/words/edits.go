package words

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The names of edits, as they follow "Undo".
const (
	EditSearch       = "the search"
	EditRename       = "renaming"
	EditOtherTab     = "the other tab’s change"
	EditBid          = "the change to a bid"
	EditClear        = "clearing cells"
	EditFill         = "filling down"
	EditPaste        = "pasting"
	EditCopyBids     = "copying bids"
	EditAdd          = "adding"
	EditMove         = "moving"
	EditDuplicate    = "duplicating"
	EditDelete       = "deleting"
	EditPlan         = "the change of plan"
	EditKeepScenario = "keeping a scenario"
)

// What is wrong with an entry.
const (
	EditRefused     = "That change cannot be made."
	NeedWholeNumber = "Type a whole number."
	NeedDate        = "Type a whole date, in the years 1900 to 2999."
	NeedName        = "Type a name."
	NeedPrice       = "Under a fixed price, every work needs a price."
	HalfBid         = "A bid counts once it has both days and cost."
	HalfCleared     = "A bid needs days and cost. Clear both to delete it."
)

// EditOf names the edit of a field.
func EditOf(label string) string { return "the change to “" + label + "”" }

// NeedNumber shows how the locale writes one.
func NeedNumber(example string) string { return "Type a number, such as " + example + "." }

// AtLeast gives a lower limit.
func AtLeast(limit string) string { return "Must be at least " + limit + "." }

// AtMost gives an upper limit.
func AtMost(limit string) string { return "Must be at most " + limit + "." }

// BeforeStart refuses a date before the calendar begins.
func BeforeStart(date string) string {
	return "The job starts on " + date + "; choose that day or a later one."
}

// PositionTaken refuses a move on to a pin.
func PositionTaken(unit, pinned string, position int) string {
	return "“" + unit + "” cannot be number " + strconv.Itoa(position) + ": “" + pinned + "” is pinned there."
}

var fileTerms = strings.NewReplacer(
	"retentionPercent", "retention", "advancePercent", "advance", "loanPercentPerYear", "the interest on debt",
	"pinnedPosition", "the pin at position", "periodsPerYear", "periods a year", "workdays must list", "the week needs",
	"needs a mode", "needs a bid", "modes", "bids", "units must list", "a project needs", "trades must list", "a project needs",
	"arrivals must", "the day must", "starting plan: ", "in the starting plan, ",
)

// Plainly turns a cause worded for the project file into a sentence in the page's terms.
func Plainly(cause string) string {
	if strings.HasSuffix(cause, ".") {
		return cause
	}
	cause = fileTerms.Replace(cause)
	first, size := utf8.DecodeRuneInString(cause)
	return string(unicode.ToUpper(first)) + cause[size:] + "."
}
