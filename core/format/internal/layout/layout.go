// Package layout finds how a bid table is laid out, and unfolds it to one line a bid before any value is read.
//
// A sheet splits into Blocks at its headers. A block has one View for each group of columns that stands
// side by side, and each of its rows gives a Line for each view. The unit, trade and bidder of a line come from
// its columns or, where the table has no such column, from the heading across, the section or the sheet.
package layout

import (
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/phrase"
)

// Table is a bid table, unfolded.
type Table struct {
	Views []*View
	Lines []Line
	// Plots are the rows of a list of units, which gives their types or deadlines.
	Plots []Line
	// Asides are the cells outside the table, such as titles.
	Asides []cells.Ref
	// Notes are texts further off, which may be about anything: in text boxes, beside the header or on a sheet of notes.
	Notes []cells.Ref
	// ByType is set when the bids are for house types rather than for units.
	ByType bool
}

// Settings say how to find a table.
type Settings struct {
	// Exact is for Crewflow's own sheet, which is one plain table.
	Exact bool
	// Claimed, if set, reports whether the caller reads the column under a heading.
	Claimed func(heading string) bool
}

type finder struct {
	log     *cells.Log
	exact   bool
	claimed func(heading string) bool
	picked  map[intake.Field]int
	// several is set when there is more than one sheet to look at; blocked, when a question about a column is open.
	several, blocked bool
	// parted is set when the bids stand in several blocks, as quotes do and a client's prices do not.
	parted bool
}

// Find returns the table in some sheets, or nil if the log says why there is none.
func Find(sheets []*grid.Sheet, log *cells.Log, settings Settings) *Table {
	f := finder{log: log, exact: settings.Exact, claimed: settings.Claimed, picked: map[intake.Field]int{}}
	if f.claimed == nil {
		f.claimed = func(string) bool { return false }
	}
	blocks, lists := f.choose(sheets)
	if len(blocks) == 0 {
		return nil
	}
	ok := true
	f.parted = len(blocks) > 1
	for _, b := range blocks {
		ok = f.applyAnswers(b) && f.makeViews(b) && ok
	}
	table := &Table{}
	for _, b := range blocks {
		table.Views = append(table.Views, b.views...)
	}
	ok = ok && f.complete(table)
	if ok && !f.exact {
		for _, v := range table.Views {
			f.accountForColumns(v)
		}
	}
	log.Report.Layout = blocks[0].report(sheets)
	for _, b := range blocks {
		f.markHeader(b)
	}
	for _, b := range lists {
		f.readList(table, b)
	}
	if !ok || !f.unfold(table, blocks) {
		return nil
	}
	for _, b := range blocks {
		f.noteIgnored(b)
		table.Asides = append(table.Asides, b.asides()...)
	}
	table.Notes = notes(sheets, blocks)
	return table
}

// complete checks that the table has days and a cost, and asks if a column could be the missing one.
func (f *finder) complete(table *Table) bool {
	v := table.Views[0]
	var missing []intake.Field
	if !slices.ContainsFunc(table.Views, (*View).HasDays) {
		missing = append(missing, intake.Days)
	}
	if !slices.ContainsFunc(table.Views, func(v *View) bool { return len(v.Costs) > 0 }) {
		missing = append(missing, intake.Cost)
	}
	spare := with(v.all, func(c *Column) bool { return c.numeric() && !v.Uses(c) && (c.Role == 0 || c.Rank == heading.Guess) })
	if len(missing) == 1 && len(spare) > 0 && len(table.Views) == 1 && f.log.Answers[string(missing[0])] == "" {
		likely := append(withRole(spare, heading.Of(missing[0])), spare[len(spare)-1])[0]
		c := f.askColumn(v, missing[0], phrase.New("No column is headed %q. Which is it?", missing[0].Heading()), spare, likely)
		if c != nil && missing[0] == intake.Cost {
			v.Costs = []*Column{c}
		} else {
			v.Of[heading.Days] = c
		}
		return c != nil
	}
	if len(missing) > 0 {
		f.refuse(v, slices.Concat(v.missingNames(), missing))
	}
	return len(missing) == 0
}

func (v *View) missingNames() (missing []intake.Field) {
	if v.Of[heading.Unit] == nil && v.Of[heading.Type] == nil {
		missing = append(missing, intake.Unit)
	}
	if v.Of[heading.Trade] == nil {
		missing = append(missing, intake.Trade)
	}
	return missing
}

func (f *finder) refuse(v *View, missing []intake.Field) {
	var quoted []string
	for _, field := range missing {
		quoted = append(quoted, strconv.Quote(field.Heading()))
	}
	reason := phrase.New("no column was found for %s; a bid table needs Unit, Trade, Days and Cost", strings.Join(quoted, ", "))
	f.log.Add(intake.Fault{Sheet: v.Sheet.Name, Row: v.HeaderRow, Reason: reason})
}

func (b *Block) uses(c *Column) bool {
	return slices.ContainsFunc(b.views, func(v *View) bool { return v.Uses(c) })
}

func (b *Block) headerRows() []*grid.Row {
	return slices.DeleteFunc(append(slices.Clone(b.header.upper), b.header.main, b.header.lower, b.header.units), func(row *grid.Row) bool { return row == nil })
}

func (f *finder) markHeader(b *Block) {
	for _, c := range with(b.Columns, b.uses) {
		for _, row := range b.headerRows() {
			if at := b.Cell(row, c.Index); !at.Blank() {
				f.log.Mark(at, intake.MarkHeading)
			}
		}
	}
}

func (f *finder) noteIgnored(b *Block) {
	if ignored := with(b.Columns, func(c *Column) bool { return c.filled > 0 && !b.uses(c) && !f.claimed(c.Title) }); len(ignored) > 0 {
		f.log.Note(phrase.New("Columns not read: %s.", cells.Some(ignored)))
	}
	if b.header.units != nil {
		f.log.Note(phrase.New("Row %d was read as part of the header.", b.header.units.Number))
	}
	var above, facts []int
	for _, row := range b.header.facts {
		facts = append(facts, row.Number)
	}
	if slices.Sort(facts); len(facts) > 0 {
		f.log.Note(phrase.New("Left out, as they hold no bid: %s.", cells.Rows(facts)))
	}
	for _, row := range b.above {
		if row.Number != b.caption.Row || !b.captionRead {
			above = append(above, row.Number)
		}
	}
	if len(above) > 0 {
		f.log.Note(phrase.New("Left out above the table: %s.", cells.Rows(above)))
	}
}

// report describes the block for a preview.
func (b *Block) report(sheets []*grid.Sheet) *intake.Layout {
	const samples = 3
	layout := &intake.Layout{Sheet: b.Sheet.Name, Sheets: sheetNames(sheets), HeaderRow: b.HeaderRow}
	fields := map[*Column]intake.Field{}
	for _, v := range b.views {
		for _, field := range intake.Fields() {
			fields[v.Of[heading.Of(field)]] = field
		}
		for _, c := range v.Costs {
			fields[c] = intake.Cost
		}
	}
	for _, c := range b.Columns {
		column := intake.Column{Letter: grid.Letter(c.Index), Heading: c.Title, Field: fields[c]}
		for _, row := range b.sample() {
			if text := row.At(c.Index).Text; len(column.Samples) < samples && text != "" && !slices.Contains(column.Samples, text) {
				column.Samples = append(column.Samples, text)
			}
		}
		if column.Heading != "" || len(column.Samples) > 0 {
			layout.Columns = append(layout.Columns, column)
		}
	}
	return layout
}

func sheetNames(sheets []*grid.Sheet) (names []string) {
	for _, sheet := range sheets {
		if sheet.Name != "" {
			names = append(names, sheet.Name)
		}
	}
	return names
}
