package tables

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/progress"
)

// SaleLabel stands for the trade in the progress sheet's row for a unit's sale.
const SaleLabel = "Sale"

// sheetRow is a row of the progress sheet. A nil day is left blank.
type sheetRow struct {
	unit, trade, firm, gang grid.Cell
	planned                 evaluate.Span
	started, finished, hold *int
	daysLeft                *int
}

// ProgressSheet is for the site to fill in, and holds no money. It has a row for each unfinished work and each sale
// to come, the soonest first. Package records reads it back.
func (s *Source) ProgressSheet(r *evaluate.Result) *Table {
	rows := s.sheetRows(r)
	first := func(day *int) grid.Cell {
		if day == nil || s.Timeline == nil {
			return DayCell(day)
		}
		return grid.DateCell(s.Timeline.Date(*day))
	}
	t := New("Progress", len(rows))
	add := func(heading string, format Format, cell func(sheetRow) grid.Cell) {
		t.Add(heading, format, func(row int) grid.Cell { return cell(rows[row]) })
	}
	once := func(heading string, cell grid.Cell) {
		t.Add(heading, Text, func(row int) grid.Cell {
			if row > 0 {
				return grid.Cell{}
			}
			return cell
		})
	}
	add("Plot", Text, func(row sheetRow) grid.Cell { return row.unit })
	add("Trade", Text, func(row sheetRow) grid.Cell { return row.trade })
	add("Firm", Text, func(row sheetRow) grid.Cell { return row.firm })
	add("Gang", Whole, func(row sheetRow) grid.Cell { return row.gang })
	add("Planned start", Whole, func(row sheetRow) grid.Cell { return first(&row.planned.Start) })
	add("Planned finish", Whole, func(row sheetRow) grid.Cell {
		if s.Timeline == nil {
			return DayCell(&row.planned.Finish)
		}
		return grid.DateCell(s.Timeline.LastDate(row.planned.Finish))
	})
	add("Started", Whole, func(row sheetRow) grid.Cell { return first(row.started) })
	add("Finished", Whole, func(row sheetRow) grid.Cell { return first(row.finished) })
	add("Days left", Whole, func(row sheetRow) grid.Cell { return grid.OptionalCell(row.daysLeft) })
	add("Hold until", Whole, func(row sheetRow) grid.Cell { return first(row.hold) })
	add("Notes", Text, func(sheetRow) grid.Cell { return grid.Cell{} })
	once("Status date", first(&r.StatusDay))
	if s.ID != "" {
		once("Job", grid.TextCell(JobLabel(s.Project)))
	}
	return t
}

// JobLabel is the job's ID, in a form that no spreadsheet takes for a number.
func JobLabel(p *model.Project) string { return "ID " + p.ID }

func (s *Source) sheetRows(r *evaluate.Result) (rows []sheetRow) {
	names := s.workNames()
	for _, w := range progress.Due(r, r.Duration) {
		if w.Of(r).State == evaluate.Done {
			continue
		}
		row := sheetRow{firm: s.firm(r, w), gang: gang(r, w), planned: w.Of(r).Span}
		row.unit, row.trade = names(w)
		if work := w.In(s.Project); work.Actual != nil {
			row.started, row.daysLeft = &work.Actual.Start, &work.Actual.RemainingDays
		} else if work.NotBefore > r.StatusDay {
			row.hold = &work.NotBefore
		}
		rows = append(rows, row)
	}
	taken := slices.ContainsFunc(s.TradeLabels, func(label string) bool { return strings.EqualFold(label, SaleLabel) })
	for _, sale := range r.Sales {
		if sale.Day >= r.StatusDay && !taken {
			day := evaluate.Span{Start: sale.Day, Finish: sale.Day + 1}
			rows = append(rows, sheetRow{unit: s.unit(sale.Unit), trade: grid.TextCell(SaleLabel), planned: day, finished: s.Units[sale.Unit].SaleDay})
		}
	}
	slices.SortStableFunc(rows, func(a, b sheetRow) int { return cmp.Compare(a.planned.Start, b.planned.Start) })
	return rows
}
