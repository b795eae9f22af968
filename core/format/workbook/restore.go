package workbook

import (
	"fmt"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// restorer rebuilds a project from the sheets that Write made.
type restorer struct {
	*cells.Log
	project  *model.Project
	timeline *model.Timeline
	exact    exactNames

	table                 *bids.Table
	unitSheet, tradeSheet *listSheet
	units, trades         []item
}

func restore(book *grid.Book, termsSheet *grid.Sheet, log *cells.Log) *intake.Report {
	log.Report.Whole = true
	terms := newTermSheet(termsSheet, log)
	if !terms.readable() {
		return log.Close(nil)
	}
	sheets := map[string]*grid.Sheet{}
	for _, name := range []string{sheetBids, sheetUnits, sheetTrades, sheetHolidays, sheetExact} {
		var err error
		if sheets[name], err = readNamed(book, name); err != nil {
			return log.Refuse(err)
		}
	}
	r := restorer{Log: log, exact: readExactNames(sheets[sheetExact])}
	r.project = &model.Project{
		Name:     r.exact.of(kindProject, terms.text(termName)),
		Currency: r.exact.of(kindCurrency, terms.text(termCurrency)),
		Terms:    terms.terms(),
	}
	if !r.readCalendar(terms, sheets[sheetHolidays]) || !r.readSheets(sheets) {
		return log.Close(nil)
	}
	if r.project.Terms.Pricing == model.Fixed {
		r.table.RequirePrices(r.table.Units, log)
	}
	r.matchItems()
	r.readTrades()
	r.readUnits()
	r.readPlans()
	r.exact.restoreDigits(r.project)
	return log.Close(r.project)
}

func (r *restorer) readCalendar(terms *termSheet, sheet *grid.Sheet) bool {
	calendar, ok := terms.calendar()
	if calendar == nil || !ok {
		return ok
	}
	holidays, ok := newListSheet(sheet, r.Log, "", headHoliday)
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
	r.unitSheet, unitsOK = newListSheet(sheets[sheetUnits], r.Log, unit,
		unit, headNumber, intake.Deadline.Heading(), intake.Penalty.Heading(), headPinnedPosition, headPosition)
	r.tradeSheet, tradesOK = newListSheet(sheets[sheetTrades], r.Log, trade, trade, headNumber, intake.Idle.Heading(), headContinuous, headArrival)
	r.table = bids.Read(sheets[sheetBids], r.Log, bids.Settings{
		Calendar: r.project.Calendar,
		Exact:    true,
		Claimed: func(heading string) bool {
			return isScenario(heading) || findColumn([]string{headChosen, headPinned}, heading) >= 0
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
			added = append(added, fmt.Sprintf("%.40q", listed.Units[unit.index].Name))
		}
	}
	if len(added) > 0 {
		r.Notef("New on the Bids sheet, and placed last: %s.", cells.Some(added))
		for _, at := range unbidUnits {
			r.Failf(at, "the Bids sheet lacks this unit and has %s instead; give it one name on both sheets, or delete this row", cells.Some(added))
		}
	}
	for _, at := range slices.Concat(unbidUnits, unbidTrades) {
		r.Notef("%.40q has no row on the Bids sheet, and was left out.", at.Text)
	}
	for _, trade := range r.trades {
		if trade.row == nil {
			r.Add(intake.Fault{Sheet: sheetTrades, Cause: fmt.Sprintf("the Bids sheet has the trade %.40q; list it here too, with its number in the order of trades", listed.Trades[trade.index].Name)})
		}
	}
}

// agree settles a value that belongs on the Units or Trades sheet and that a column added to the Bids sheet gives too.
func (r *restorer) agree(own cells.Ref, differs bool) {
	if differs {
		r.Failf(own, "the Bids sheet gives another value; make them agree, or clear one")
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
			r.Failf(at, "row %d is marked too, and a work takes one bid", rows[mode].Number)
		}
		mode = k
	}
	return mode
}

func (r *restorer) readPlans() {
	if columns := len(r.unitSheet.headings); columns > maxScenarios+spareColumns || columns*len(r.units)*len(r.trades) > grid.MaxCells {
		r.Add(intake.Fault{Sheet: sheetUnits, Cause: errTooManyScenarios.Error()})
		return
	}
	if plan, given := r.readPlan(headPosition, headChosen, headArrival); given {
		r.project.Plan = &plan
	}
	for _, heading := range r.unitSheet.headings {
		if label, found := strings.CutPrefix(heading, headScenario); found {
			plan, _ := r.readPlan(heading, heading, heading)
			r.project.Scenarios = append(r.project.Scenarios, model.Scenario{Name: r.exact.of(kindScenario, label), Plan: plan})
		}
	}
}

// readPlan reads a column of each of the three sheets, and reports whether any of them says anything.
func (r *restorer) readPlan(position, chosen, arrival string) (plan model.Plan, given bool) {
	rows := make([]*grid.Row, len(r.units))
	for u, unit := range r.units {
		rows[u] = unit.row
		given = given || unit.row != nil && !r.unitSheet.at(unit.row, position).Blank()
	}
	plan.Order = r.unitSheet.ranked(rows, position)

	column := requireColumn(r.table.Headings, chosen, sheetBids, r.Log)
	var unmarked []int
	for _, unit := range r.units {
		modes := make([]int, len(r.trades))
		for t, trade := range r.trades {
			modes[t] = r.marked(unit, trade, column)
			given = given || modes[t] != model.NoMode
			if offered := r.table.Rows[unit.index][trade.index]; modes[t] == model.NoMode && len(offered) > 0 {
				modes[t], unmarked = 0, append(unmarked, offered[0].Number)
			}
		}
		plan.Modes = append(plan.Modes, modes)
	}

	column = requireColumn(r.tradeSheet.headings, arrival, sheetTrades, r.Log)
	for t, trade := range r.trades {
		if trade.row == nil || cells.Empty(trade.row.At(column)) {
			continue
		}
		if given = true; plan.Arrivals == nil {
			plan.Arrivals = make([]int, len(r.trades))
		}
		plan.Arrivals[t], _ = r.tradeSheet.Arrival(r.tradeSheet.cell(trade.row, column), r.timeline)
	}
	if given && len(unmarked) > 0 {
		r.Notef("Some works have no bid marked under %.60q, and take their first: Bids, %s.", chosen, cells.Rows(unmarked))
	}
	return plan, given
}
