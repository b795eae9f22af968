package workbook

import (
	"cmp"
	"reflect"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// restorer rebuilds a project from the sheets that Write made.
type restorer struct {
	*cells.Log
	book     *grid.Book
	version  int
	project  *model.Project
	timeline *model.Timeline
	exact    exactNames

	table                 *bids.Table
	unitSheet, tradeSheet *listSheet
	units, trades         []item
	// indexOf finds the index of a unit, a trade or a site work by the grid.Key of its label.
	indexOf map[fields.Subject]map[string]int
	// dates holds the date in the cell of each day that had one.
	dates map[*int]model.Date
	// unreadable is why a sheet could not be read at all.
	unreadable error
}

func restore(book *grid.Book, termsSheet *grid.Sheet, log *cells.Log) *intake.Report {
	log.Report.Whole = true
	r := restorer{
		Log: log, book: book, project: new(model.Project),
		indexOf: map[fields.Subject]map[string]int{}, dates: map[*int]model.Date{},
	}
	complete := r.read(newTermSheet(termsSheet, log, columnsOf(fields.Project, fields.Newest)))
	switch {
	case r.unreadable != nil:
		log.Report.Faults = nil // they follow from it
		return log.Refuse(r.unreadable)
	case !complete:
		return log.Close(nil)
	}
	report := log.Close(r.project)
	if report.Project != nil && r.timeline != nil {
		r.keepTypedDates()
	}
	return report
}

// read returns false if a fault left the rest without meaning.
func (r *restorer) read(terms *termSheet) (complete bool) {
	r.version, complete = terms.version()
	if !complete {
		return false
	}
	r.exact = readExactNames(r.sheet(sheetExact))
	if !r.readCalendar(terms) || !r.openGrid() {
		return false
	}
	r.matchItems()
	r.readTerms(terms)
	r.readTrades()
	r.readUnits()
	r.requirePrices()
	r.readPlans()
	r.readWorks()
	if r.version >= 2 {
		r.readLinks()
		r.readBegun()
	}
	for _, c := range afterCalendar(sheetsOf(fields.Project, r.version)) {
		r.readOwnSheet(c)
	}
	r.exact.restoreDigits(r.project)
	return true
}

// sheet returns one without rows if the workbook has none of that name.
func (r *restorer) sheet(name string) *grid.Sheet {
	sheet, err := readNamed(r.book, name)
	if err != nil {
		r.unreadable = cmp.Or(r.unreadable, err)
		return &grid.Sheet{Name: name}
	}
	return sheet
}

func (r *restorer) readTerms(terms *termSheet) {
	r.readColumns(terms.Values, afterCalendar(columnsOf(fields.Project, r.version)), fields.Root(r.project), terms.find)
	if r.project.Calendar != nil && r.timeline == nil {
		start, _ := terms.find(calendarColumn("start"))
		r.Fail(start, phrase.New("the cell is empty, and the weather needs a calendar"))
	}
}

// requirePrices spares the units that are paid for on completion.
func (r *restorer) requirePrices() {
	if r.project.Terms.Pricing != model.Fixed {
		return
	}
	unsold := slices.Clone(r.table.Units)
	for u, unit := range r.units {
		if r.project.Units[u].CompletionPayment != nil {
			unsold[unit.index].Works = nil
		}
	}
	r.table.RequirePrices(unsold, r.Log)
}

// openGrid opens the three sheets that give the units, the trades and their bids.
func (r *restorer) openGrid() bool {
	var unitsOK, tradesOK bool
	r.unitSheet, unitsOK = newListSheet(r.sheet(sheetUnits), r.Log, columnsOf(fields.Unit, r.version), headNumber, headPosition)
	r.tradeSheet, tradesOK = newListSheet(r.sheet(sheetTrades), r.Log, columnsOf(fields.Trade, r.version), headNumber, headArrival)
	claimed := []string{headChosen, headPinned}
	if r.version >= 2 {
		claimed = append(claimed, headBegun)
	}
	for _, c := range columnsOf(fields.Mode, r.version) {
		claimed = append(claimed, c.Heading)
	}
	r.table = bids.Read(r.sheet(sheetBids), r.Log, bids.Settings{
		Calendar: r.project.Calendar,
		Exact:    true,
		Claimed:  func(heading string) bool { return isOtherPlan(heading) || findColumn(claimed, heading) >= 0 },
	})
	return unitsOK && tradesOK && r.table != nil
}

// matchItems lets the Bids sheet add units, and drop units and trades. A name that is new there while
// another is gone is most likely a renaming on one sheet only, which would lose a deadline unseen.
func (r *restorer) matchItems() {
	listed := &model.Project{Units: r.table.Units, Trades: r.table.Trades}
	var unbidUnits, unbidTrades []cells.Ref
	r.units, unbidUnits = r.unitSheet.match(grid.UnitNames(listed.Units))
	r.trades, unbidTrades = r.tradeSheet.match(grid.TradeNames(listed.Trades))
	r.know(fields.AboutUnit, labelsOf(r.units, grid.UnitNames(listed.Units)))
	r.know(fields.AboutTrade, labelsOf(r.trades, grid.TradeNames(listed.Trades)))
	var added []string
	for _, unit := range r.units {
		if unit.row == nil {
			added = append(added, listed.Units[unit.index].Name)
		}
	}
	if len(added) > 0 {
		r.Note(phrase.New("New on the Bids sheet, and placed last: %s.", cells.Quoted(added)))
		for _, at := range unbidUnits {
			r.Fail(at, phrase.New("the Bids sheet lacks this unit and has %s instead; give it one name on both sheets, or delete this row", cells.Quoted(added)))
		}
	}
	for _, at := range slices.Concat(unbidUnits, unbidTrades) {
		r.Note(phrase.New("%.40q has no row on the Bids sheet, and was left out.", at.Text))
	}
	for _, trade := range r.trades {
		if trade.row == nil {
			r.Add(intake.Fault{Sheet: sheetTrades, Reason: phrase.New("the Bids sheet has the trade %.40q; list it here too, with its number in the order of trades", listed.Trades[trade.index].Name)})
		}
	}
}

func labelsOf(items []item, listed []string) []string {
	labels := make([]string, len(items))
	for i, item := range items {
		labels[i] = listed[item.index]
	}
	return labels
}

// readOver reads a unit's or a trade's row over what the Bids sheet says of it, where columns were added to that.
func readOver[T any](r *restorer, l *listSheet, row *grid.Row, own *T, onBids T) {
	if row == nil {
		*own = onBids
		return
	}
	r.readRow(l, row, subjectOf(own))
	for _, c := range l.columns {
		other := c.value(subjectOf(&onBids))
		switch {
		case c.Kind == fields.Text, !c.isSet(subjectOf(&onBids)):
		case !c.isSet(subjectOf(own)):
			c.edit(subjectOf(own), func(value reflect.Value) { value.Set(reflect.Indirect(other)) })
		case !reflect.DeepEqual(other.Interface(), c.value(subjectOf(own)).Interface()):
			r.Fail(l.at(row, c.Heading), phrase.New("the Bids sheet gives another value; make them agree, or clear one"))
		}
	}
}

func (r *restorer) readTrades() {
	r.project.Trades = make([]model.Trade, len(r.trades))
	for t, item := range r.trades {
		readOver(r, r.tradeSheet, item.row, &r.project.Trades[t], r.table.Trades[item.index])
	}
}

func (r *restorer) readUnits() {
	pinned, ofModes := findColumn(r.table.Headings, headPinned), columnsOf(fields.Mode, r.version)
	values := cells.NewValues(r.Log)
	r.project.Units = make([]model.Unit, len(r.units))
	for u, item := range r.units {
		unit := &r.project.Units[u]
		readOver(r, r.unitSheet, item.row, unit, r.table.Units[item.index])
		unit.Works = make([]model.Work, len(r.trades))
		for t, trade := range r.trades {
			work := r.table.Units[item.index].Works[trade.index]
			for k, row := range r.table.Rows[item.index][trade.index] {
				work.Modes[k].Name = r.exact.of(fields.AboutFirm, work.Modes[k].Name)
				r.readColumns(values, ofModes, subjectOf(&work.Modes[k]), func(c column) (cells.Ref, bool) {
					at := r.table.Cell(row, findColumn(r.table.Headings, c.Heading))
					return plainTick(c.Field, work.Modes[k], at), at.Column >= 0
				})
			}
			if mode := r.marked(item, trade, pinned); mode != model.NoMode {
				work.PinnedMode = &mode
			}
			unit.Works[t] = work
		}
	}
}

// marked returns the bid of a work that has a mark in a column, or model.NoMode.
func (r *restorer) marked(unit, trade item, column int) int {
	mode, rows := model.NoMode, r.table.Rows[unit.index][trade.index]
	for k, row := range rows {
		if at := r.table.Cell(row, column); !ticked(at, r.Log) {
			continue
		} else if mode != model.NoMode {
			r.Fail(at, phrase.New("row %d is marked too, and a work takes one bid", rows[mode].Number))
		}
		mode = k
	}
	return mode
}
