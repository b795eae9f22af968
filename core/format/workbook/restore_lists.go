package workbook

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/phrase"
)

// listSheet is a sheet such as Units or Holidays: a header, and then a row for each item.
type listSheet struct {
	*cells.Values
	name     string
	headings []string
	rows     []*grid.Row
	// label heads the column of labels, if there is one.
	label string
}

// newListSheet returns false, having logged why, when a needed column is missing.
// The label and the other columns of names are no evidence of how the sheet writes numbers.
func newListSheet(sheet *grid.Sheet, log *cells.Log, label string, names []string, needed ...string) (*listSheet, bool) {
	l := &listSheet{Values: cells.NewValues(log), name: sheet.Name, label: label}
	header := slices.IndexFunc(sheet.Rows, func(row grid.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool { return grid.Key(cell.Text) == grid.Key(needed[0]) })
	})
	if header < 0 {
		log.Add(intake.Fault{Sheet: sheet.Name, Reason: phrase.New("the sheet, or its column %q, is missing", needed[0])})
		return l, false
	}
	for _, cell := range sheet.Rows[header].Cells {
		l.headings = append(l.headings, cell.Text)
	}
	for i := header + 1; i < len(sheet.Rows); i++ {
		l.rows = append(l.rows, &sheet.Rows[i])
	}
	if len(l.rows)*len(l.headings) > grid.MaxCells {
		log.Add(intake.Fault{Sheet: sheet.Name, Reason: phrase.Of(grid.ErrTooManyCells)})
		return &listSheet{}, false
	}
	ok := true
	for _, heading := range needed {
		ok = requireColumn(l.headings, heading, l.name, log) >= 0 && ok
	}
	for column, heading := range l.headings {
		if heading == label || findColumn(names, heading) >= 0 || findColumn(needed, heading) < 0 && !isOtherPlan(heading) {
			continue
		}
		for _, row := range l.rows {
			l.Observe(l.cell(row, column))
		}
	}
	l.Settle()
	return l, ok
}

// isOtherPlan reports whether a column belongs to a plan besides the project's own.
func isOtherPlan(heading string) bool {
	return strings.HasPrefix(heading, headScenario) || heading == headComparedWith
}

func namesAmong(fields []field) []string {
	return headings(slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return f.format != tables.Text }))
}

func findColumn(headings []string, heading string) int {
	if column := slices.Index(headings, heading); column >= 0 {
		return column
	}
	key := grid.Key(heading)
	return slices.IndexFunc(headings, func(other string) bool { return grid.Key(other) == key })
}

func requireColumn(headings []string, heading, sheet string, log *cells.Log) int {
	column := findColumn(headings, heading)
	if column < 0 {
		log.Add(intake.Fault{Sheet: sheet, Reason: phrase.New("the column %q is missing", heading)})
	}
	return column
}

func (l *listSheet) cell(row *grid.Row, column int) cells.Ref {
	at := cells.Ref{Cell: row.At(column), Sheet: l.name, Row: row.Number, Column: column}
	if column >= 0 {
		at.Heading = l.headings[column]
	}
	return at
}

func (l *listSheet) at(row *grid.Row, heading string) cells.Ref {
	return l.cell(row, findColumn(l.headings, heading))
}

// money reads a rate, which is 0 when blank.
func (l *listSheet) money(row *grid.Row, field intake.Field) (amount float64) {
	if at := l.at(row, field.Heading()); !cells.Empty(at.Cell) {
		amount, _ = l.Money(at, 0, true)
	}
	return amount
}

// ranked returns the indices of rows in the order of the numbers in a column. Nil rows and blank cells go last.
// The numbers need not be consecutive, so 2.5 goes between 2 and 3.
func (l *listSheet) ranked(rows []*grid.Row, heading string) []int {
	const last = 1e300
	column := findColumn(l.headings, heading)
	order, ranks := make([]int, len(rows)), make([]float64, len(rows))
	taken := map[float64]int{}
	for i, row := range rows {
		if order[i], ranks[i] = i, last; row == nil || row.At(column).Blank() {
			continue
		}
		at := l.cell(row, column)
		if rank, ok := l.Number(at); ok && taken[rank] > 0 {
			l.Fail(at, phrase.New("row %d has the same number", taken[rank]))
		} else if ok {
			ranks[i], taken[rank] = rank, row.Number
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(ranks[a], ranks[b]) })
	return order
}

// item is a unit or a trade, found on its own sheet and on the Bids sheet.
type item struct {
	// row is nil for one that only the Bids sheet has.
	row *grid.Row
	// index is its place in the bid table.
	index int
}

// match ties the rows to the labels of the bid table, in the order of their numbers.
// It also returns the rows that have no bids; labels that have no row come last.
func (l *listSheet) match(labels []string) (items []item, unbid []cells.Ref) {
	indices := map[string]int{}
	for i, label := range labels {
		indices[grid.Key(label)] = i
	}
	listed := map[string]int{}
	for _, i := range l.ranked(l.rows, headNumber) {
		at := l.at(l.rows[i], l.label)
		key := grid.Key(at.Text)
		switch index, bid := indices[key]; {
		case at.Blank():
			l.Fail(at, phrase.New("the cell is empty; it needs a name"))
		case listed[key] > 0:
			l.Fail(at, phrase.New("row %d has the same name", listed[key]))
		case bid:
			items = append(items, item{l.rows[i], index})
		default:
			unbid = append(unbid, at)
		}
		listed[key] = at.Row
	}
	for index, label := range labels {
		if listed[grid.Key(label)] == 0 {
			items = append(items, item{index: index})
		}
	}
	return items, unbid
}

// ticked reads a cell of a column of marks.
func ticked(at cells.Ref, log *cells.Log) bool {
	word := strings.ToLower(at.Text)
	if slices.Contains([]string{"x", "yes", "y", "true", "1", "✓", "✔"}, word) {
		return true
	}
	if !cells.Empty(at.Cell) && !slices.Contains([]string{"no", "n", "false", "0"}, word) {
		log.Fail(at, phrase.New("this must be x or blank"))
	}
	return false
}
