package workbook

import (
	"reflect"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

var (
	record       = fields.Work.Field("actual").Of
	headStarted  = record.Field("start").Heading
	headFinished = record.Field("finish").Heading
	termStatus   = fields.Project.Field("progress").Of.Field("statusDay").Heading
)

// workSheets returns the Works sheet, and one for each of a work's objects that has its own and is used.
func (w *writer) workSheets() (sheets []sheet) {
	columns := columnsOf(fields.Work, w.Version)
	works := w.perWork(sheetWorks, fields.Work, func(work *model.Work) reflect.Value {
		if !work.Absent() || slices.ContainsFunc(columns, func(c column) bool { return c.isSet(subjectOf(work)) }) {
			return subjectOf(work)
		}
		return reflect.Value{}
	})
	const keys = 2
	if len(works.Columns) > keys {
		sheets = append(sheets, sheet{Table: works, filter: true})
	}
	for _, c := range sheetsOf(fields.Work, w.Version) {
		t := w.perWork(c.Sheet, c.Of, func(work *model.Work) reflect.Value { return reflect.Indirect(c.value(subjectOf(work))) })
		if len(t.Rows) > 0 {
			sheets = append(sheets, sheet{Table: t, filter: true})
		}
	}
	return sheets
}

// perWork has a row for each work that has a subject.
func (w *writer) perWork(name string, of *fields.Table, subject func(*model.Work) reflect.Value) *tables.Table {
	t := &tables.Table{Name: name, Columns: []tables.Column{{Heading: intake.Unit.Heading()}, {Heading: intake.Trade.Heading()}}}
	var subjects []reflect.Value
	for u := range w.Units {
		for trade := range w.Trades {
			if found := subject(&w.Units[u].Works[trade]); found.IsValid() {
				subjects = append(subjects, found)
				t.Rows = append(t.Rows, []grid.Cell{grid.TextCell(w.UnitLabels[u]), grid.TextCell(w.TradeLabels[trade])})
			}
		}
	}
	w.addColumns(t, of, subjects)
	return t
}

// readWorks is the reverse of workSheets.
func (r *restorer) readWorks() {
	if sheet := r.sheet(sheetWorks); r.version >= 2 || len(sheet.Rows) > 0 && len(columnsOf(fields.Work, r.version)) > 0 {
		r.eachWork(sheet, fields.Work, func(l *listSheet, row *grid.Row, work *model.Work) {
			before := len(r.Report.Faults)
			r.readRow(l, row, subjectOf(work))
			if work.Actual != nil && len(r.Report.Faults) == before {
				r.checkRecord(l, row, work)
			}
		})
	}
	for _, c := range sheetsOf(fields.Work, r.version) {
		if sheet := r.sheet(c.Sheet); len(sheet.Rows) > 0 {
			r.eachWork(sheet, c.Of, func(l *listSheet, row *grid.Row, work *model.Work) {
				c.edit(subjectOf(work), func(object reflect.Value) { r.readRow(l, row, object) })
			})
		}
	}
}

// eachWork visits the rows of a sheet of works that hold anything.
func (r *restorer) eachWork(sheet *grid.Sheet, of *fields.Table, visit func(*listSheet, *grid.Row, *model.Work)) {
	unit, trade := intake.Unit.Heading(), intake.Trade.Heading()
	l, ok := newListSheet(sheet, r.Log, columnsOf(of, r.version), unit, trade)
	if !ok {
		return
	}
	seen := map[[2]int]int{}
	for _, row := range l.rows {
		if l.isBlank(row) {
			continue
		}
		u, unitFound := r.named(l.at(row, unit), fields.AboutUnit)
		t, tradeFound := r.named(l.at(row, trade), fields.AboutTrade)
		switch other := seen[[2]int{u, t}]; {
		case !unitFound || !tradeFound:
		case other > 0:
			r.Fail(l.at(row, trade), phrase.New("row %d is about the same work", other))
		default:
			seen[[2]int{u, t}] = row.Number
			visit(l, row, &r.project.Units[u].Works[t])
		}
	}
}

// readBegun takes a begun work's bid from its mark on the Bids sheet or, failing that, from the plan.
func (r *restorer) readBegun() {
	column, plan := requireColumn(r.table.Headings, headBegun, sheetBids, r.Log), r.project.StartingPlan()
	var unmarked []int
	for u, unit := range r.units {
		for t, trade := range r.trades {
			rows, actual := r.table.Rows[unit.index][trade.index], r.project.Units[u].Works[t].Actual
			switch mode := r.marked(unit, trade, column); {
			case actual == nil && mode != model.NoMode && r.Clean():
				r.Fail(r.table.Cell(rows[mode], column),
					phrase.New("the Works sheet has no start for this work; give one there, or clear this mark"))
			case actual == nil || len(rows) == 0:
			case mode == model.NoMode:
				actual.Mode = plan.Modes[u][t]
				if len(rows) > 1 {
					unmarked = append(unmarked, rows[actual.Mode].Number)
				}
			default:
				actual.Mode = mode
			}
		}
	}
	if len(unmarked) > 0 {
		r.Note(phrase.New("Some begun works have no bid marked under %q, and take the chosen one: Bids, %s.",
			headBegun, cells.Rows(unmarked)))
	}
}

// checkRecord has the model judge one record, so that its fault can name the row.
func (r *restorer) checkRecord(l *listSheet, row *grid.Row, work *model.Work) {
	started := l.at(row, headStarted)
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
