// Package words holds everything that the page says, one file an area, so that a translation touches nothing else.
// Functions take numbers and dates already written in the user's locale.
package words

import "strconv"

// Words used all over the page.
const (
	Product   = "Crewflow"
	Cancel    = "Cancel"
	Close     = "Close"
	Done      = "Done"
	Dismiss   = "Dismiss"
	Previous  = "Previous"
	Next      = "Next"
	None      = "–"
	RowsShown = "Rows shown"
)

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

// Days gives a number of days.
func Days(n int) string { return count(n, "day", "days") }

// DayNumber names a working day in a project with no calendar.
func DayNumber(day string) string { return "day " + day }

// Range says which rows of a long list are on show.
func Range(first, last, total string) string { return first + "–" + last + " of " + total }

// AndMore ends a list that was cut short.
func AndMore(n int) string { return "and " + strconv.Itoa(n) + " more" }

// CopyOf names a copy.
func CopyOf(name string) string { return name + " (copy)" }
