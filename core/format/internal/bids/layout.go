package bids

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
)

// HeaderDepth is how many rows that are not blank are searched for the header.
const HeaderDepth = 100

// requiredWeight makes a required column count for more than all the optional ones.
const requiredWeight = 10

// Likeness says how much a sheet looks like a bid table; Complete is the least for one with every required column.
func Likeness(sheet *grid.Sheet) int {
	_, score := likeliestHeader(sheet.Rows)
	return score
}

// Complete is the Likeness of a header with the required columns alone.
const Complete = 4 * requiredWeight

func likeliestHeader(rows []grid.Row) (index, best int) {
	for i := range rows[:min(len(rows), HeaderDepth)] {
		found, score := map[intake.Field]bool{"": true}, 0
		for _, heading := range headingsAt(rows, i) {
			if field := meaningOf(heading).field; !found[field] {
				found[field] = true
				if score++; field.Required() {
					score += requiredWeight - 1
				}
			}
		}
		if score > best {
			index, best = i, score
		}
	}
	return index, best
}

// headingsAt takes a row as the header. A header of two rows has some of its headings in the upper one.
func headingsAt(rows []grid.Row, index int) []string {
	headings := make([]string, len(rows[index].Cells))
	stacked := index > 0 && rows[index-1].Number+1 == rows[index].Number && rows[index-1].Filled() > 1
	for column, cell := range rows[index].Cells {
		if cell.Blank() && stacked {
			cell = rows[index-1].At(column)
		}
		headings[column] = strings.Join(strings.Fields(cell.Text), " ")
	}
	for column := len(headings); stacked && column < len(rows[index-1].Cells); column++ {
		headings = append(headings, strings.Join(strings.Fields(rows[index-1].Cells[column].Text), " "))
	}
	return headings
}

// Layout is a sheet's table: its header, and the column of each field.
type Layout struct {
	sheet *grid.Sheet
	// header is the zero Row when the table has none.
	header   grid.Row
	Headings []string
	body     []grid.Row
	columns  map[intake.Field]int
}

func (l *Layout) heading(column int) string {
	if column < 0 || column >= len(l.Headings) {
		return ""
	}
	return l.Headings[column]
}

// Cell returns a cell of the table with its place.
func (l *Layout) Cell(row *grid.Row, column int) cells.Ref {
	return cells.Ref{Cell: row.At(column), Sheet: l.sheet.Name, Heading: l.heading(column), Row: row.Number, Column: column}
}

func (l *Layout) has(field intake.Field) bool {
	_, found := l.columns[field]
	return found
}

// at returns a field's cell in a row, which is blank if the table lacks the field.
func (l *Layout) at(row *grid.Row, field intake.Field) cells.Ref {
	if column, found := l.columns[field]; found {
		return l.Cell(row, column)
	}
	return l.Cell(row, -1)
}

func (l *Layout) describe(column int) string {
	if heading := l.heading(column); heading != "" {
		return fmt.Sprintf("%s %.40q", grid.Letter(column), heading)
	}
	return grid.Letter(column)
}

func (l *Layout) findHeader(log *cells.Log) {
	rows := l.sheet.Rows
	index, score := likeliestHeader(rows)
	if score < 2*requiredWeight {
		// With unknown headings, the header is the first wide row, unless that already holds figures.
		index = max(0, slices.IndexFunc(rows, func(row grid.Row) bool { return row.Filled() >= 4 }))
		if slices.ContainsFunc(rows[index].Cells, isFigure) {
			l.body = rows[index:]
			index = -1
		}
	}
	if answer := log.Answers[intake.Header]; answer == intake.None {
		l.body, index = rows, -1
	} else if answer != "" {
		number, _ := strconv.Atoi(answer)
		if chosen := slices.IndexFunc(rows, func(row grid.Row) bool { return row.Number == number }); chosen >= 0 {
			index = chosen
		} else {
			log.Add(intake.Fault{Sheet: l.sheet.Name, Cause: fmt.Sprintf("row %.20s cannot be the header: it is blank or not there", answer)})
		}
	}
	if index >= 0 {
		l.header, l.Headings, l.body = rows[index], headingsAt(rows, index), rows[index+1:]
	}
}

func isFigure(cell grid.Cell) bool {
	number, unit := notation.Number(cell.Text)
	return number.Any() && (notation.IsDays(unit) || len(notation.Currencies(unit)) > 0)
}

// mapColumns gives each field its column, and reports whether the table can be read.
func (l *Layout) mapColumns(log *cells.Log) bool {
	l.columns = map[intake.Field]int{}
	taken := map[int]intake.Field{}
	ok := true
	for _, field := range intake.Fields() {
		answer := log.Answers[string(field)]
		if answer == "" || answer == intake.None {
			continue
		}
		column := l.columnNamed(answer)
		switch other, clash := taken[column]; {
		case column < 0:
			log.Add(intake.Fault{Sheet: l.sheet.Name, Cause: fmt.Sprintf("there is no column %.40q for %q", answer, field.Heading())})
			ok = false
		case clash:
			log.Add(intake.Fault{Sheet: l.sheet.Name, Cause: fmt.Sprintf("column %s cannot be both %q and %q", l.describe(column), other.Heading(), field.Heading())})
			ok = false
		default:
			l.columns[field], taken[column] = column, field
		}
	}
	var missing []string
	for _, field := range intake.Fields() {
		answer, open := log.Answers[string(field)], false
		if answer == "" {
			open = l.guessColumn(field, taken, log)
		}
		if ok = ok && !open; field.Required() && !l.has(field) && !open && (answer == "" || answer == intake.None) {
			missing = append(missing, strconv.Quote(field.Heading()))
		}
	}
	if len(missing) > 0 {
		log.Add(intake.Fault{Sheet: l.sheet.Name, Row: l.header.Number, Cause: "no column was found for " + strings.Join(missing, ", ") + "; a bid table needs Unit, Trade, Days and Cost"})
	}
	return ok && len(missing) == 0
}

// columnNamed takes capitals for a letter, and anything else for a heading first.
func (l *Layout) columnNamed(name string) int {
	column := grid.ColumnOf(name)
	if !slices.ContainsFunc(l.sheet.Rows, func(row grid.Row) bool { return !row.At(column).Blank() }) {
		column = -1
	}
	if column >= 0 && name == strings.ToUpper(name) {
		return column
	}
	if headed := slices.IndexFunc(l.Headings, func(heading string) bool { return grid.Key(heading) == grid.Key(name) }); headed >= 0 {
		return headed
	}
	return column
}

// guessColumn takes the column whose heading names the field best. It returns true if it had to ask.
func (l *Layout) guessColumn(field intake.Field, taken map[int]intake.Field, log *cells.Log) (asked bool) {
	rivals := l.bestColumns(field, taken)
	text := fmt.Sprintf("Several columns could be %q. Which is it?", field.Heading())
	if field == intake.Unit && len(rivals) == 1 && l.holdsMeasures(rivals[0]) {
		others := maps.Clone(taken)
		others[rivals[0]] = field
		rivals = append(l.bestColumns(field, others), rivals[0])
		text = fmt.Sprintf("Column %s seems to hold units of measure. Which column names the house, block or floor?", l.describe(rivals[len(rivals)-1]))
	} else if len(rivals) == 1 {
		l.columns[field], taken[rivals[0]] = rivals[0], field
		return false
	}
	if len(rivals) == 0 && field == intake.Cost {
		rivals = l.bestColumns(intake.Price, taken)
		text = "The table has a price but no cost. Cost is what you pay for a work, and price is what the client pays you. Which column is the cost?"
	}
	if len(rivals) == 0 {
		return false
	}
	q := intake.Question{Key: string(field), Text: text}
	for _, column := range rivals[:min(len(rivals), maxChoices)] {
		q.Choices = append(q.Choices, intake.Choice{Value: grid.Letter(column), Label: "Column " + l.describe(column)})
	}
	log.Ask(q)
	return true
}

// holdsMeasures reports whether a column is the "Unit" of a bill of quantities.
func (l *Layout) holdsMeasures(column int) bool {
	measures := strings.Fields("m m2 m3 m² m³ sqm lm kg pcs each item ls lump szt szt. kpl kpl. mb")
	return slices.ContainsFunc(l.body[:min(len(l.body), HeaderDepth)], func(row grid.Row) bool {
		return slices.Contains(measures, row.At(column).Text)
	})
}

func (l *Layout) bestColumns(field intake.Field, taken map[int]intake.Field) (columns []int) {
	best := loose
	for column, heading := range l.Headings {
		if m := meaningOf(heading); m.field == field && taken[column] == "" && m.rank >= best {
			if m.rank > best {
				columns, best = nil, m.rank
			}
			columns = append(columns, column)
		}
	}
	return columns
}

// report describes the table for a preview.
func (l *Layout) report() *intake.Layout {
	const samples = 3
	all := make([]intake.Column, len(l.Headings))
	for _, row := range l.body {
		for len(all) < len(row.Cells) {
			all = append(all, intake.Column{})
		}
		for column, cell := range row.Cells {
			if seen := &all[column].Samples; len(*seen) < samples && !cell.Blank() && !slices.Contains(*seen, cell.Text) {
				*seen = append(*seen, cell.Text)
			}
		}
	}
	for field, column := range l.columns {
		if column < len(all) {
			all[column].Field = field
		}
	}
	layout := &intake.Layout{Sheet: l.sheet.Name, HeaderRow: l.header.Number}
	for index, column := range all {
		column.Letter, column.Heading = grid.Letter(index), l.heading(index)
		if column.Heading != "" || len(column.Samples) > 0 {
			layout.Columns = append(layout.Columns, column)
		}
	}
	return layout
}
