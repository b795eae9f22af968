package tables

import (
	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/progress"
)

// LookAhead has a row for each work of the coming weeks, trade by trade, and no money.
func (s *Source) LookAhead(r *evaluate.Result, weeks int) *Table {
	_, works := progress.LookAhead(s.Project, r, weeks)
	t := New("Look-ahead", len(works))
	t.Add("Trade", Text, func(row int) grid.Cell { return s.trade(works[row].Trade) })
	t.Add("Unit", Text, func(row int) grid.Cell { return s.unit(works[row].Unit) })
	t.Add("Firm", Text, func(row int) grid.Cell {
		return grid.TextCell(s.ModeLabel(progress.FirmOf(s.Project, r, works[row]).Name))
	})
	t.Add("Gang", Whole, func(row int) grid.Cell { return grid.NumberCell(works[row].Of(r).Crew + 1) })
	s.addSpan(t, spanHeadings, func(row int) evaluate.Span { return works[row].Of(r).Span })
	t.Add("Days", Whole, func(row int) grid.Cell { return grid.NumberCell(works[row].Of(r).Days()) })
	t.Add("Under way", Mark, func(row int) grid.Cell { return Tick(works[row].Of(r).State == evaluate.UnderWay) })
	if progress.HasBaseline(s.Project) {
		t.Add("Days behind the baseline", Whole, func(row int) grid.Cell {
			if works[row].In(s.Project).Baseline == nil {
				return grid.Cell{}
			}
			return grid.NumberCell(progress.StandingOf(s.Project, r, works[row]).Slip)
		})
	}
	return t
}
