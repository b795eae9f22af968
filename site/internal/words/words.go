// Package words says things in the user's language.
//
// English stands where it is used, as the pattern of T or N. A catalogue for each other language maps those patterns, and the
// core's phrases, to their translations. The functions here are for what several features say; they take numbers and dates
// already written in the user's locale.
package words

import (
	"strconv"
	"strings"
)

// Words used all over the page.
const (
	Product = "Crewflow"
	None    = "–"
)

// Days gives a number of days.
func Days(n int) string { return N(n, "%d day", "%d days", n) }

// DayNumber names a working day in a project with no calendar.
func DayNumber(day string) string { return T("day %s", day) }

// Range says which rows of a long list are on show.
func Range(first, last, total string) string { return T("%s–%s of %s", first, last, total) }

// AndMore ends a list that was cut short.
func AndMore(n int) string { return T("and %d more", n) }

// CopyOf names a copy.
func CopyOf(name string) string { return T("%s (copy)", name) }

// List joins names, and counts those past the most to be given.
func List(names []string, most int) string {
	separator := ", "
	if strings.Contains(strings.Join(names, ""), ",") {
		separator = "; "
	}
	if len(names) > most {
		return strings.Join(names[:most], separator) + " " + AndMore(len(names)-most)
	}
	return strings.Join(names, separator)
}

// Numbered names one of many.
func Numbered(name string, number int) string {
	return strings.TrimSpace(name + " " + strconv.Itoa(number))
}

// NameOr returns a name or, in place of an empty one, the kind of thing and its number.
func NameOr(name, kind string, index int) string {
	if strings.TrimSpace(name) == "" {
		return Numbered(kind, index+1)
	}
	return name
}

// Of labels a control for one row of a list.
func Of(control, row string) string { return control + ": " + row }

// WorkName names a work.
func WorkName(unit, trade string) string { return unit + ", " + trade }

// WithUnit adds a unit of measure to a heading.
func WithUnit(heading, unit string) string {
	if unit == "" {
		return heading
	}
	return heading + " (" + unit + ")"
}

// Deleted reports a deletion.
func Deleted(name string) string { return T("“%s” was deleted.", name) }

// Unfinished counts the cells that are marked.
func Unfinished(cells int) string {
	return N(cells, "%d marked cell is not in the figures yet.", "%d marked cells are not in the figures yet.", cells)
}

// UndoWhat says what Undo would take back.
func UndoWhat(edit string) string { return T("Undo %s", edit) }

// RedoWhat says what Redo would repeat.
func RedoWhat(edit string) string { return T("Redo %s", edit) }

// PageTitle names the browser's tab.
func PageTitle(project string) string { return project + " – " + Product }

// CannotOpen heads the reasons why a file or project did not open.
func CannotOpen(name string) string {
	return T("“%s” could not be opened. Nothing was changed.", name)
}

// OpenedWithWarnings heads what was ignored in a file.
func OpenedWithWarnings(name string) string {
	return T("“%s” is open, but some of it was ignored.", name)
}

// WillDelete says what a deletion takes.
func WillDelete(name string) string {
	return T("“%s” and its scenarios will be removed from this browser. Files that you saved are not touched.", name)
}

// Size gives the size of a project and when it last changed.
func Size(units, trades int, date string) string {
	return N(units, "%d plot", "%d plots", units) + " · " + N(trades, "%d trade", "%d trades", trades) + " · " + date
}

// TooManyTrades gives the limit.
func TooManyTrades(limit string) string { return T("A project can have at most %s trades.", limit) }

// PrintPageOf heads one piece of a chart or table that has several.
func PrintPageOf(name string, page, pages int) string {
	if pages == 1 {
		return name
	}
	return T("%s (%d of %d)", name, page, pages)
}

// PrintFromTo gives a stretch of time.
func PrintFromTo(from, to string) string { return T("%s to %s", from, to) }
