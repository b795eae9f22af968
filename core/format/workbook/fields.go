package workbook

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// field ties a value of a project to a column, or to a row of a list, for writing and reading alike.
type field struct {
	heading, help string
	format        tables.Format
	write         func(w *writer) grid.Cell
	// read is not called for an empty cell, which leaves the zero value.
	read func(r reading, at cells.Ref)
}

// reading is what a field needs to read its cell.
type reading struct {
	*cells.Values
	timeline *model.Timeline
	exact    exactNames
}

func (r reading) take(f field, at cells.Ref) {
	switch {
	case at.Blank(), f.format != tables.Text && cells.Empty(at.Cell): // a name may be "-" or "none"
	case at.Struck:
		r.Fail(at, phrase.New("this is struck through; clear the cell, or take the line off"))
	default:
		f.read(r, at)
	}
}

func (f field) meaning(help string) field {
	f.help = help
	return f
}

func headings(fields []field) (all []string) {
	for _, f := range fields {
		all = append(all, f.heading)
	}
	return all
}

// addFields adds a column for each field that a row has.
func (w *writer) addFields(t *tables.Table, blank []field, fields func(row int) []field) {
	for _, f := range blank {
		t.Columns = append(t.Columns, tables.Column{Heading: f.heading, Format: f.format})
	}
	for row := range t.Rows {
		for _, f := range fields(row) {
			t.Rows[row] = append(t.Rows[row], f.write(w))
		}
	}
}

// optional shows nil as a blank cell. The field is made anew for whatever the pointer holds.
func optional[T any](value **T, of func(*T) field) field {
	f := of(new(T))
	f.write = func(w *writer) grid.Cell {
		if *value == nil {
			return grid.Cell{}
		}
		return of(*value).write(w)
	}
	f.read = func(r reading, at cells.Ref) {
		if *value == nil {
			*value = new(T)
		}
		of(*value).read(r, at)
	}
	return f
}

// blankIf shows nothing while a condition holds, as for a value that is not set.
func (f field) blankIf(unset bool) field {
	if unset {
		f.write = func(*writer) grid.Cell { return grid.Cell{} }
	}
	return f
}

func fraction(heading string, format tables.Format, value *float64, read func(reading, cells.Ref) (float64, bool)) field {
	return field{
		heading: heading, format: format,
		write: func(*writer) grid.Cell { return grid.NumberCell(*value) },
		read:  func(r reading, at cells.Ref) { *value, _ = read(r, at) },
	}
}

func amount(heading string, value *float64) field {
	return fraction(heading, tables.Money, value, func(r reading, at cells.Ref) (float64, bool) { return r.Money(at, 0, true) })
}

func optionalAmount(heading string, value **float64) field {
	return optional(value, func(value *float64) field { return amount(heading, value) })
}

func percentage(heading string, value *float64) field {
	return fraction(heading, tables.Plain, value, func(r reading, at cells.Ref) (float64, bool) { return r.Percent(at) })
}

// whole shows a value plus an offset, which is 1 for what the model counts from 0.
func whole(heading string, value *int, offset, least, most int) field {
	return field{
		heading: heading, format: tables.Whole,
		write: func(*writer) grid.Cell { return grid.NumberCell(*value + offset) },
		read: func(r reading, at cells.Ref) {
			if number, ok := r.Whole(at, least, most); ok {
				*value = number - offset
			}
		},
	}
}

// count is blank for 0, which stands for a default.
func count(heading string, value *int, most int) field {
	return whole(heading, value, 0, 1, most).blankIf(*value == 0)
}

// firstDay is a day on which something starts: its date, if there is a calendar.
// Its cell has no number format, so that a date typed into it shows as one.
func firstDay(heading string, value *int) field {
	return field{
		heading: heading, format: tables.Plain,
		write: func(w *writer) grid.Cell { return w.Arrival(*value) },
		read:  func(r reading, at cells.Ref) { *value, _ = r.Arrival(at, r.timeline) },
	}
}

// lastDay is a finish: the last date worked, if there is a calendar.
func lastDay(heading string, value *int) field {
	return field{
		heading: heading, format: tables.Plain,
		write: func(w *writer) grid.Cell { return w.Deadline(value) },
		read:  func(r reading, at cells.Ref) { *value, _ = r.Deadline(at, r.timeline) },
	}
}

func notBefore(day *int) field { return firstDay("Not before", day).blankIf(*day == 0) }

// mark is ticked when a value is on, and otherwise leaves the zero value.
func mark[T comparable](heading string, value *T, on T) field {
	return field{
		heading: heading, format: tables.Mark,
		write: func(*writer) grid.Cell { return tables.Tick(*value == on) },
		read: func(r reading, at cells.Ref) {
			if ticked(at, r.Log) {
				*value = on
			}
		},
	}
}

// either has a word for the zero value, and spells the other as the model does.
func either[T ~string](heading string, value *T, usual string, other T) field {
	return field{
		heading: heading, format: tables.Plain,
		write: func(*writer) grid.Cell {
			if *value == other {
				return grid.TextCell(string(other))
			}
			return grid.TextCell(usual)
		},
		read: func(r reading, at cells.Ref) {
			if oneOf(at, r.Log, usual, string(other)) == 1 {
				*value = other
			}
		},
	}
}

// oneOf returns the index of a cell's word, or logs a fault and returns -1.
func oneOf(at cells.Ref, log *cells.Log, words ...string) int {
	index := slices.IndexFunc(words, func(word string) bool { return slices.Equal(grid.Words(word), grid.Words(at.Text)) })
	if index < 0 {
		last := len(words) - 1
		log.Fail(at, phrase.New("this must be %s or %s", strings.Join(words[:last], ", "), words[last]))
	}
	return index
}

// label is a name of some kind, which many rows may share.
func label(heading, kind string, name *string) field {
	return field{
		heading: heading, format: tables.Text,
		write: func(w *writer) grid.Cell { return grid.TextCell(w.shared[kind][*name]) },
		read:  func(r reading, at cells.Ref) { *name = r.exact.of(kind, at.Text) },
	}
}
