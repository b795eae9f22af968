package workbook

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// termSheet is a sheet such as Terms, whose values are found by their labels.
type termSheet struct {
	*cells.Values
	name    string
	columns []column
	values  map[string]cells.Ref
}

func newTermSheet(sheet *grid.Sheet, log *cells.Log, columns []column) *termSheet {
	t := &termSheet{Values: cells.NewValues(log), name: sheet.Name, columns: columns, values: map[string]cells.Ref{}}
	for _, row := range sheet.Rows {
		label := row.At(0).Text
		at := cells.Ref{Cell: row.At(1), Sheet: sheet.Name, Heading: label, Row: row.Number, Column: 1}
		if first, twice := t.values[grid.Key(label)]; twice && label != "" {
			t.Fail(at, phrase.New("this term is also given in row %d", first.Row))
		}
		t.values[grid.Key(label)] = at
		if !slices.ContainsFunc(columns, func(c column) bool { return c.Heading == label && c.holdsNames() }) {
			t.Observe(at)
		}
	}
	t.Settle()
	return t
}

// find logs a missing row: a default in its place would change the profit unseen.
func (t *termSheet) find(c column) (cells.Ref, bool) {
	at, found := t.values[grid.Key(c.Heading)]
	if !found && !c.extra() {
		t.Add(intake.Fault{Sheet: t.name, Reason: phrase.New("the row %q is missing", c.Heading)})
	}
	return at, found
}

// version returns that of the workbook, and whether it can be read.
func (t *termSheet) version() (int, bool) {
	at := t.values[grid.Key(termVersion)]
	have, ok := t.Whole(at, 1, model.MaxDays)
	if have > fields.Newest {
		t.Fail(at, phrase.New("the workbook is newer than this Crewflow reads (version %d); update Crewflow", fields.Newest))
	}
	return have, ok && have <= fields.Newest
}
