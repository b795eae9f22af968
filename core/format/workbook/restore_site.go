package workbook

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// readFields reads a row of a sheet that version 2 has.
func (r *restorer) readFields(sheet *listSheet, row *grid.Row, fields []field) {
	if r.version < 2 {
		return
	}
	for _, f := range fields {
		reading{sheet.Values, r.timeline, r.exact}.take(f, sheet.at(row, f.heading))
	}
}

// readRows reads fields from a list of labelled values.
func (r *restorer) readRows(list *termSheet, fields []field) {
	for _, f := range fields {
		if at, found := list.find(f.heading); found {
			reading{list.Values, r.timeline, r.exact}.take(f, at)
		}
	}
}

// readSite reads the sheets that version 2 adds, once the units, the trades and the plan are known.
func (r *restorer) readSite(sheets map[string]*grid.Sheet) {
	r.unitAt, r.tradeAt = map[string]int{}, map[string]int{}
	for u, unit := range r.units {
		r.unitAt[grid.Key(r.table.Units[unit.index].Name)] = u
	}
	for t, trade := range r.trades {
		r.tradeAt[grid.Key(r.table.Trades[trade.index].Name)] = t
	}
	r.readLinks(sheets[sheetLinks])
	r.readRecords(sheets[sheetWorks])
	// A job need not have a baseline, and deleting its sheets takes it away.
	if sheet := sheets[sheetBaseline]; len(sheet.Rows) > 0 {
		r.eachWork(sheet, bookingFields(new(model.Booking)), func(l *listSheet, row *grid.Row, u, t int) {
			booking := new(model.Booking)
			r.readFields(l, row, bookingFields(booking))
			r.project.Units[u].Works[t].Baseline = booking
			for _, heading := range []string{"Start", "Finish"} {
				if at := l.at(row, heading); cells.Empty(at.Cell) {
					r.Fail(at, phrase.New("the cell is empty; it needs a day"))
				}
			}
		})
	}
	if sheet := sheets[sheetBaselineTotals]; len(sheet.Rows) > 0 {
		baseline := new(model.Baseline)
		r.readRows(newTermSheet(sheet, r.Log), baselineFields(baseline))
		if r.project.Progress != nil {
			r.project.Progress.Baseline = baseline
		} else {
			r.Add(intake.Fault{Sheet: sheet.Name, Reason: phrase.New("a baseline needs a %q on the Terms sheet; give one, or delete this sheet", termStatus)})
		}
	}
}

// named finds the unit or the trade in a cell.
func (r *restorer) named(at cells.Ref, among map[string]int) (int, bool) {
	index, found := among[grid.Key(at.Text)]
	if at.Blank() {
		r.Fail(at, phrase.New("the cell is empty; it needs a name"))
	} else if !found {
		r.Fail(at, phrase.New("the Bids sheet has no such name; give it one name on every sheet, or delete this row"))
	}
	return index, found
}

func (r *restorer) readLinks(sheet *grid.Sheet) {
	trade := intake.Trade.Heading()
	l, ok := newListSheet(sheet, r.Log, trade, []string{headFollows, headLink}, trade, headFollows, headLink, headLag)
	if !ok {
		return
	}
	// alone holds the trades whose row must be their only one.
	firstRow, alone, links := map[int]int{}, map[int]bool{}, map[int][]model.Link{}
	for _, row := range l.rows {
		follows, how, lag := l.at(row, headFollows), l.at(row, headLink), l.at(row, headLag)
		kind := finishStart
		if !how.Blank() {
			kind = oneOf(how, r.Log, linkWords...)
		}
		if follows.Struck {
			r.Fail(follows, phrase.New("this is struck through; clear the cell, or take the line off"))
		}
		bare := follows.Blank() && cells.Empty(lag.Cell)
		if _, known := r.tradeAt[grid.Key(l.at(row, trade).Text)]; kind < 0 || bare && (how.Blank() || kind == tradeBefore && !known) {
			continue // it says nothing that could be lost
		}
		t, found := r.named(l.at(row, trade), r.tradeAt)
		switch single := kind == tradeBefore || kind == noLink; {
		case !found:
			continue
		case single && !bare:
			r.Fail(how, phrase.New("with a trade to follow or a lag, this must be finish-start or start-start"))
		case firstRow[t] > 0 && (single || alone[t]):
			r.Fail(how, phrase.New("row %d says otherwise about this trade; delete one of the two", firstRow[t]))
		case single:
			if alone[t] = true; kind == noLink {
				links[t] = nil
			}
		default:
			link := model.Link{StartStart: kind == startStart}
			if link.Trade, found = r.named(follows, r.tradeAt); found && link.Trade >= t {
				r.Fail(follows, phrase.New("a trade can follow only one that has a lower number on the Trades sheet"))
			}
			reading{Values: l.Values}.take(whole(headLag, &link.Lag, 0, -model.MaxDays, model.MaxDays), lag)
			links[t] = append(links[t], link)
		}
		firstRow[t] = row.Number
	}
	for t, list := range links {
		r.project.Trades[t].After = model.Follow(list[:min(len(list), model.MaxLinks+1)]...)
	}
}

// eachWork visits the rows of a sheet of works that hold anything.
func (r *restorer) eachWork(sheet *grid.Sheet, fields []field, visit func(l *listSheet, row *grid.Row, u, t int)) {
	unit, trade := intake.Unit.Heading(), intake.Trade.Heading()
	l, ok := newListSheet(sheet, r.Log, unit, append(namesAmong(fields), trade), append([]string{unit, trade}, headings(fields)...)...)
	if !ok {
		return
	}
	seen := map[[2]int]int{}
	for _, row := range l.rows {
		if !slices.ContainsFunc(fields, func(f field) bool { return !l.at(row, f.heading).Blank() }) {
			continue
		}
		u, unitFound := r.named(l.at(row, unit), r.unitAt)
		t, tradeFound := r.named(l.at(row, trade), r.tradeAt)
		switch other := seen[[2]int{u, t}]; {
		case !unitFound || !tradeFound:
		case other > 0:
			r.Fail(l.at(row, trade), phrase.New("row %d is about the same work", other))
		default:
			seen[[2]int{u, t}] = row.Number
			visit(l, row, u, t)
		}
	}
}

// readRecords takes a begun work's bid from its mark on the Bids sheet or, failing that, from the plan.
func (r *restorer) readRecords(sheet *grid.Sheet) {
	r.eachWork(sheet, workFields(new(model.Work)), func(l *listSheet, row *grid.Row, u, t int) {
		work, before := &r.project.Units[u].Works[t], len(r.Report.Faults)
		if r.readFields(l, row, workFields(work)); work.Actual != nil && len(r.Report.Faults) == before {
			r.checkRecord(l, row, work)
		}
	})
	column, plan := requireColumn(r.table.Headings, headBegun, sheetBids, r.Log), r.project.StartingPlan()
	var unmarked []int
	for u, unit := range r.units {
		for t, trade := range r.trades {
			rows, actual := r.table.Rows[unit.index][trade.index], r.project.Units[u].Works[t].Actual
			switch mode := r.marked(unit, trade, column); {
			case actual == nil && mode != model.NoMode && r.Clean():
				r.Fail(r.table.Cell(rows[mode], column), phrase.New("the Works sheet has no start for this work; give one there, or clear this mark"))
			case actual == nil || len(rows) == 0:
			case mode == model.NoMode:
				if actual.Mode = plan.Modes[u][t]; len(rows) > 1 {
					unmarked = append(unmarked, rows[actual.Mode].Number)
				}
			default:
				actual.Mode = mode
			}
		}
	}
	if len(unmarked) > 0 {
		r.Note(phrase.New("Some begun works have no bid marked under %q, and take the chosen one: Bids, %s.", headBegun, cells.Rows(unmarked)))
	}
}

// checkRecord has the model judge one record, so that its fault can name the row.
func (r *restorer) checkRecord(l *listSheet, row *grid.Row, work *model.Work) {
	started := l.at(row, headStarted)
	if cells.Empty(started.Cell) {
		r.Fail(started, phrase.New("the cell is empty; a work with a record needs the day on which it started"))
		return
	}
	if r.project.Progress == nil {
		r.Fail(started, phrase.New("a record needs a %q on the Terms sheet", termStatus))
		return
	}
	alone := model.Project{
		Terms: model.DefaultTerms(), Progress: r.project.Progress, Trades: make([]model.Trade, 1),
		Units: []model.Unit{{Works: []model.Work{{Modes: work.Modes, Actual: work.Actual}}}},
	}
	faults, _ := alone.Validate().(model.Faults) //nolint:errorlint // Validate returns Faults or nil
	for _, fault := range faults {
		switch fault.Place.Field {
		case "actual", "actual.start":
			r.Fail(started, fault.CausePhrase)
		case "actual.finish":
			r.Fail(l.at(row, headFinished), fault.CausePhrase)
		}
	}
}
