// Package layout finds how a bid table is laid out, and unfolds it to one line a bid before any value is read.
//
// A sheet splits into Blocks at its headers. A block has one View for each group of columns that stands
// side by side, and each of its rows gives a Line for each view. The unit, trade and bidder of a line come from
// its columns or, where the table has no such column, from the heading across, the section or the sheet.
package layout

import (
	"cmp"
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
	// Asides are the cells outside the table, such as titles.
	Asides []cells.Ref
	// Notes are texts further off, which may be about anything: in text boxes, beside the header or on a sheet of notes.
	Notes []cells.Ref
	// ByType is set when the bids are for house types rather than for units.
	ByType bool
	// Firm is what the file's name could call a bidder.
	Firm string
}

// Settings say how to find a table.
type Settings struct {
	// Exact is for Crewflow's own sheet, which is one plain table.
	Exact bool
	// Claimed, if set, reports whether the caller reads the column under a heading.
	Claimed func(heading string) bool
	// File is the file's name, which may say what its cells do not. Several is set when others are read with it.
	File    string
	Several bool
	// AsProgramme is set when the user says that the file gives the days, and Timed when some programme does.
	AsProgramme, Timed bool
	// Known may be nil. The caller may add to it between the readings of a Survey.
	Known *Known
}

// Known holds the names that the job has so far.
type Known struct{ Plots, Types, Trades, Bidders []string }

func holds(names []string, name string) bool {
	name = grid.Key(name)
	return slices.ContainsFunc(names, func(other string) bool { return grid.Key(other) == name })
}

type finder struct {
	Settings
	log    *cells.Log
	picked map[intake.Field]int
	// manySheets is set when there is more than one to look at; blocked, when a question about a column is open.
	manySheets, blocked bool
	// parted is set when the bids stand in several blocks, as quotes do and a client's prices do not.
	parted bool
	// daysOnly is set while a programme is read.
	daysOnly bool
}

// Survey is a file whose blocks are sorted by what they hold.
type Survey struct {
	finder
	sheets                   []*grid.Sheet
	quotes, programme, lists []*Block
}

// Open surveys some sheets, or returns nil if the log says why they hold nothing.
func Open(sheets []*grid.Sheet, log *cells.Log, settings Settings) *Survey {
	if settings.Claimed == nil {
		settings.Claimed = func(string) bool { return false }
	}
	settings.Known = cmp.Or(settings.Known, &Known{})
	s := &Survey{finder: finder{Settings: settings, log: log, picked: map[intake.Field]int{}}, sheets: sheets}
	if !s.choose() {
		return nil
	}
	return s
}

// HasQuotes reports whether the file holds bids, or is nothing else.
func (s *Survey) HasQuotes() bool { return len(s.quotes) > 0 }

// HasProgramme reports whether the file holds days apart from any bids.
func (s *Survey) HasProgramme() bool { return len(s.programme) > 0 }

// Quotes returns the table of bids, or nil if the log says why there is none.
func (s *Survey) Quotes() *Table {
	s.daysOnly = false
	return s.find(s.quotes, true)
}

// Programme returns the table of days, or nil if the log says why there is none.
func (s *Survey) Programme() *Table {
	s.daysOnly = true
	return s.find(s.programme, !s.HasQuotes())
}

// find unfolds some blocks. The user's choice of columns is for the file's main table alone.
func (s *Survey) find(blocks []*Block, main bool) *Table {
	ok := true
	s.parted, s.blocked = len(blocks) > 1, false
	table := &Table{}
	for _, b := range blocks {
		ok = (!main || s.applyAnswers(b)) && s.makeViews(b) && ok
		table.Views = append(table.Views, b.views...)
	}
	ok = ok && s.complete(table)
	if ok && !s.Exact {
		for _, v := range table.Views {
			s.accountForColumns(v)
		}
	}
	if main {
		s.log.Report.Layout = blocks[0].report(s.sheets)
	}
	for _, b := range blocks {
		s.markHeader(b)
	}
	if !ok || !s.unfold(table, blocks) {
		return nil
	}
	for _, b := range blocks {
		s.noteIgnored(b)
		table.Asides = append(table.Asides, b.asides()...)
	}
	table.Notes = notes(s.sheets, blocks)
	return table
}

// complete checks that the table has its figures, and asks if a column could be the one that it lacks.
// Quotes need no days, and a programme no cost.
func (f *finder) complete(table *Table) bool {
	v := table.Views[0]
	var missing []intake.Field
	if !slices.ContainsFunc(table.Views, func(v *View) bool { return v.HasDays() || v.hasFormDays() }) {
		missing = append(missing, intake.Days)
	}
	if !slices.ContainsFunc(table.Views, func(v *View) bool { return len(v.Costs) > 0 }) {
		missing = append(missing, intake.Cost)
	}
	switch {
	case len(missing) == 0, f.daysOnly && missing[0] == intake.Cost:
		return true
	case len(missing) > 1:
		f.refuse(v, slices.Concat(v.missingNames(), missing))
		return false
	}
	field := missing[0]
	needless := field == intake.Days && !f.Exact
	if spare := f.couldHold(v, field); len(spare) > 0 && len(table.Views) == 1 && f.log.Answers[string(field)] == "" {
		c := f.askMissing(v, field, spare, needless)
		if c != nil && field == intake.Cost {
			v.Costs = []*Column{c}
		} else {
			v.Of[heading.Days] = c
		}
		return c != nil
	}
	if !needless {
		f.refuse(v, slices.Concat(v.missingNames(), missing))
	}
	return needless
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
	if ignored := with(b.Columns, func(c *Column) bool { return c.filled > 0 && !b.uses(c) && !f.Claimed(c.Title) }); len(ignored) > 0 {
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
		if (row.Number != b.caption.Row || !b.captionRead) && !b.form.read[row.Number] {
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
