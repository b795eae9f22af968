package workbook

import (
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
)

// siteSheets returns the sheets that version 2 adds.
func (w *writer) siteSheets() []sheet {
	sheets := []sheet{{Table: w.links(), input: true}}
	works := w.perWork(sheetWorks, workFields, func(work *model.Work) bool { return !work.Absent() || work.NotBefore != 0 })
	sheets = append(sheets, sheet{Table: works, input: true, filter: true})

	booked := w.perWork(sheetBaseline, func(work *model.Work) []field {
		if work.Baseline == nil {
			return bookingFields(new(model.Booking))
		}
		return bookingFields(work.Baseline)
	}, func(work *model.Work) bool { return work.Baseline != nil })
	if len(booked.Rows) > 0 {
		sheets = append(sheets, sheet{Table: booked, input: true, filter: true})
	}
	if w.Progress != nil && w.Progress.Baseline != nil {
		totals := newList(sheetBaselineTotals, "Figure", "Value", "Note")
		totals.input = true
		w.addRows(totals, baselineFields(w.Progress.Baseline))
		sheets = append(sheets, totals.sheet)
	}
	return sheets
}

func (w *writer) addRows(l *list, fields []field) {
	for _, f := range fields {
		format := f.format
		if format == tables.Mark {
			format = tables.Plain // in line with the other values
		}
		l.add(f.heading, f.write(w), format, f.help)
	}
}

// links gives every trade a row, so that the default is in view and ready to change.
func (w *writer) links() *tables.Table {
	t := &tables.Table{Name: sheetLinks, Columns: []tables.Column{
		{Heading: intake.Trade.Heading()}, {Heading: headFollows}, {Heading: headLink}, {Heading: headLag, Format: tables.Whole},
	}}
	for trade, own := range w.TradeLabels {
		add := func(earlier string, kind int, lag grid.Cell) {
			t.Rows = append(t.Rows, []grid.Cell{grid.TextCell(own), grid.TextCell(earlier), grid.TextCell(linkWords[kind]), lag})
		}
		after := w.Trades[trade].After
		if !after.Given() {
			add("", tradeBefore, grid.Cell{})
		} else if after.List() == nil {
			add("", noLink, grid.Cell{})
		}
		for _, link := range after.List() {
			kind := finishStart
			if link.StartStart {
				kind = startStart
			}
			add(w.TradeLabels[link.Trade], kind, grid.NumberCell(link.Lag))
		}
	}
	return t
}

// perWork has a row for each work that is listed.
func (w *writer) perWork(name string, fields func(*model.Work) []field, listed func(*model.Work) bool) *tables.Table {
	t := &tables.Table{Name: name, Columns: []tables.Column{{Heading: intake.Unit.Heading()}, {Heading: intake.Trade.Heading()}}}
	var works []*model.Work
	for u := range w.Units {
		for trade := range w.Trades {
			if work := &w.Units[u].Works[trade]; listed(work) {
				works = append(works, work)
				t.Rows = append(t.Rows, []grid.Cell{grid.TextCell(w.UnitLabels[u]), grid.TextCell(w.TradeLabels[trade])})
			}
		}
	}
	w.addFields(t, fields(new(model.Work)), func(row int) []field { return fields(works[row]) })
	return t
}

func gangsHeading(plan string) string {
	if plan == "" {
		return headGangs
	}
	return headGangs + " in " + plan
}

// addGangs adds a column for each plan's numbers of gangs. It is blank where the plan leaves them at the fewest.
func (w *writer) addGangs(t *tables.Table) {
	for _, named := range w.plans {
		t.Add(gangsHeading(named.heading), tables.Whole, func(row int) grid.Cell {
			if named.plan == nil || named.plan.Crews == nil {
				return grid.Cell{}
			}
			return grid.NumberCell(named.plan.Crews[row])
		})
	}
}
