package workbook

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// restorer rebuilds a project from the sheets that Write made.
type restorer struct {
	*cells.Log
	version  int
	project  *model.Project
	timeline *model.Timeline
	exact    exactNames

	table                 *bids.Table
	unitSheet, tradeSheet *listSheet
	units, trades         []item
	// unitAt and tradeAt find an index in the project by the grid.Key of a label.
	unitAt, tradeAt map[string]int
}

func restore(book *grid.Book, termsSheet *grid.Sheet, log *cells.Log) *intake.Report {
	log.Report.Whole = true
	terms := newTermSheet(termsSheet, log)
	version, readable := terms.version()
	if !readable {
		return log.Close(nil)
	}
	sheets := map[string]*grid.Sheet{}
	names := []string{sheetBids, sheetUnits, sheetTrades, sheetHolidays, sheetExact}
	if version >= 2 {
		names = append(names, sheetLinks, sheetWorks, sheetBaseline, sheetBaselineTotals)
	}
	for _, name := range names {
		var err error
		if sheets[name], err = readNamed(book, name); err != nil {
			return log.Refuse(err)
		}
	}
	r := restorer{Log: log, version: version, exact: readExactNames(sheets[sheetExact])}
	r.project = &model.Project{
		Name:     r.exact.of(kindProject, terms.text(termName)),
		Currency: r.exact.of(kindCurrency, terms.text(termCurrency)),
		Terms:    terms.terms(),
	}
	if !r.readCalendar(terms, sheets[sheetHolidays]) || !r.readSheets(sheets) {
		return log.Close(nil)
	}
	r.matchItems()
	r.readTrades()
	r.readUnits()
	r.requirePrices()
	r.readPlans()
	if version >= 2 {
		r.readRows(terms, termFields(r.project))
		r.readSite(sheets)
	}
	r.exact.restoreDigits(r.project)
	return log.Close(r.project)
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

func (r *restorer) readCalendar(terms *termSheet, sheet *grid.Sheet) bool {
	calendar, ok := terms.calendar()
	if calendar == nil || !ok {
		return ok
	}
	holidays, ok := newListSheet(sheet, r.Log, "", nil, headHoliday)
	for _, row := range holidays.rows {
		if at := holidays.at(row, headHoliday); !at.Blank() {
			date, _ := holidays.Date(at)
			calendar.Holidays = append(calendar.Holidays, date)
		}
	}
	r.project.Calendar, r.timeline = calendar, calendar.Timeline()
	return ok
}

func (r *restorer) readSheets(sheets map[string]*grid.Sheet) bool {
	var unitsOK, tradesOK bool
	unit, trade := intake.Unit.Heading(), intake.Trade.Heading()
	ofUnits := []string{unit, headNumber, intake.Deadline.Heading(), intake.Penalty.Heading(), headPinnedPosition, headPosition}
	ofTrades := []string{trade, headNumber, intake.Idle.Heading(), headContinuous, headArrival}
	marks := []string{headChosen, headPinned}
	if r.version >= 2 {
		ofUnits = append(ofUnits, headings(unitFields(new(model.Unit)))...)
		ofTrades = append(ofTrades, headings(tradeFields(new(model.Trade)))...)
		marks = append(marks, headBegun)
	}
	r.unitSheet, unitsOK = newListSheet(sheets[sheetUnits], r.Log, unit, namesAmong(unitFields(new(model.Unit))), ofUnits...)
	r.tradeSheet, tradesOK = newListSheet(sheets[sheetTrades], r.Log, trade, nil, ofTrades...)
	r.table = bids.Read(sheets[sheetBids], r.Log, bids.Settings{
		Calendar: r.project.Calendar,
		Exact:    true,
		Claimed: func(heading string) bool {
			return isOtherPlan(heading) || findColumn(marks, heading) >= 0
		},
	})
	return unitsOK && tradesOK && r.table != nil
}

// matchItems lets the Bids sheet add units, and drop units and trades. A name that is new there while
// another is gone is most likely a renaming on one sheet only, which would lose a deadline unseen.
func (r *restorer) matchItems() {
	listed := &model.Project{Units: r.table.Units, Trades: r.table.Trades}
	var unbidUnits, unbidTrades []cells.Ref
	r.units, unbidUnits = r.unitSheet.match(grid.UnitNames(listed))
	r.trades, unbidTrades = r.tradeSheet.match(grid.TradeNames(listed))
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

// agree settles a value that belongs on the Units or Trades sheet and that a column added to the Bids sheet gives too.
func (r *restorer) agree(own cells.Ref, differs bool) {
	if differs {
		r.Fail(own, phrase.New("the Bids sheet gives another value; make them agree, or clear one"))
	}
}

func (r *restorer) rate(sheet *listSheet, row *grid.Row, field intake.Field, onBids float64) float64 {
	own := sheet.money(row, field)
	r.agree(sheet.at(row, field.Heading()), own != 0 && onBids != 0 && own != onBids)
	return max(own, onBids)
}

func (r *restorer) readTrades() {
	for _, item := range r.trades {
		trade := r.table.Trades[item.index]
		if item.row != nil {
			trade.Name = r.exact.of(kindTrade, r.tradeSheet.at(item.row, intake.Trade.Heading()).Text)
			trade.IdleCostPerDay = r.rate(r.tradeSheet, item.row, intake.Idle, trade.IdleCostPerDay)
			trade.Continuous = ticked(r.tradeSheet.at(item.row, headContinuous), r.Log)
			r.readFields(r.tradeSheet, item.row, tradeFields(&trade))
		}
		r.project.Trades = append(r.project.Trades, trade)
	}
}

func (r *restorer) readUnits() {
	pinned := findColumn(r.table.Headings, headPinned)
	for _, item := range r.units {
		unit := r.table.Units[item.index]
		if item.row != nil {
			r.readUnit(&unit, item.row)
		}
		unit.Works = make([]model.Work, len(r.trades))
		for t, trade := range r.trades {
			work := r.table.Units[item.index].Works[trade.index]
			for k := range work.Modes {
				work.Modes[k].Name = r.exact.of(kindMode, work.Modes[k].Name)
			}
			if mode := r.marked(item, trade, pinned); mode != model.NoMode {
				work.PinnedMode = &mode
			}
			unit.Works[t] = work
		}
		r.project.Units = append(r.project.Units, unit)
	}
}

func (r *restorer) readUnit(unit *model.Unit, row *grid.Row) {
	sheet := r.unitSheet
	unit.Name = r.exact.of(kindUnit, sheet.at(row, intake.Unit.Heading()).Text)
	unit.LatePenaltyPerDay = r.rate(sheet, row, intake.Penalty, unit.LatePenaltyPerDay)
	if at := sheet.at(row, intake.Deadline.Heading()); !cells.Empty(at.Cell) {
		day, ok := sheet.Deadline(at, r.timeline)
		r.agree(at, ok && unit.Deadline != nil && *unit.Deadline != day)
		unit.Deadline = &day
	}
	r.readFields(sheet, row, unitFields(unit))
	if at := sheet.at(row, headPinnedPosition); !cells.Empty(at.Cell) {
		position, _ := sheet.Whole(at, 1, len(r.units))
		unit.PinnedPosition = new(position - 1)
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
