package workbook

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// listSheet is a sheet such as Units or Holidays: a header, and then a row for each item.
type listSheet struct {
	*cells.Values
	name     string
	headings []string
	rows     []*grid.Row
	// columns are the fields that a row holds.
	columns []column
}

// newListSheet returns false, having logged why, when a field's column or one that is read by hand is missing.
func newListSheet(sheet *grid.Sheet, log *cells.Log, columns []column, byHand ...string) (*listSheet, bool) {
	l := &listSheet{Values: cells.NewValues(log), name: sheet.Name, columns: columns}
	needed := slices.Clone(byHand)
	for _, c := range columns {
		if !c.extra() && !slices.Contains(needed, c.Heading) {
			needed = append(needed, c.Heading)
		}
	}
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
		if !l.holdsFigures(heading) {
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

// holdsFigures reports whether a column is evidence of how the sheet writes numbers and dates.
func (l *listSheet) holdsFigures(heading string) bool {
	isField := func(c column) bool { return grid.Key(c.Heading) == grid.Key(heading) && !c.holdsNames() }
	return slices.ContainsFunc(l.columns, isField) || isOtherPlan(heading) ||
		findColumn([]string{headNumber, headPosition, headArrival}, heading) >= 0
}

// isBlank reports whether a row gives none of its fields.
func (l *listSheet) isBlank(row *grid.Row) bool {
	return !slices.ContainsFunc(l.columns, func(c column) bool { return !l.at(row, c.Heading).Blank() })
}

// distinctLabels returns the rows' cells in a column, which other cells refer to.
func (l *listSheet) distinctLabels(rows []*grid.Row, heading string) []string {
	labels, listed := make([]string, len(rows)), map[string]int{}
	for i, row := range rows {
		at := l.at(row, heading)
		if other := listed[grid.Key(at.Text)]; other > 0 && !at.Blank() {
			l.Fail(at, phrase.New("row %d has the same name", other))
		}
		labels[i], listed[grid.Key(at.Text)] = at.Text, row.Number
	}
	return labels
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

// ranked returns the indices of rows in the order of the numbers in a column. Nil rows and blank cells go last.
// The numbers need not be consecutive, so 2.5 goes between 2 and 3.
func (l *listSheet) ranked(rows []*grid.Row, heading string) []int {
	const last = 1e300
	column := findColumn(l.headings, heading)
	order, ranks := make([]int, len(rows)), make([]float64, len(rows))
	taken := map[float64]int{}
	for i, row := range rows {
		order[i], ranks[i] = i, last
		if row == nil || row.At(column).Blank() {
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
		at := l.at(l.rows[i], l.columns[0].Heading)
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
