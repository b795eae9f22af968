package tables

import (
	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/progress"
)

// workNames returns what gives a work's unit and trade. A site work has no unit, and its name for a trade.
func (s *Source) workNames() func(progress.Work) (unit, trade grid.Cell) {
	return func(w progress.Work) (unit, trade grid.Cell) {
		if w.OnSite() {
			return grid.Cell{}, grid.TextCell(s.SiteWorkLabels[w.Trade])
		}
		return s.unit(w.Unit), s.trade(w.Trade)
	}
}

func (s *Source) firm(r *evaluate.Result, w progress.Work) grid.Cell {
	return grid.TextCell(s.ModeLabel(progress.FirmOf(s.Project, r, w).Name))
}

func gang(r *evaluate.Result, w progress.Work) grid.Cell {
	if w.OnSite() {
		return grid.Cell{}
	}
	return grid.NumberCell(w.Of(r).Crew + 1)
}

// LookAhead has a row for each work of the coming weeks, trade by trade, and no money.
func (s *Source) LookAhead(r *evaluate.Result, weeks int) *Table {
	_, works := progress.LookAhead(s.Project, r, weeks)
	t, names := New("Look-ahead", len(works)), s.workNames()
	t.Add("Trade", Text, func(row int) grid.Cell {
		_, trade := names(works[row])
		return trade
	})
	t.Add("Unit", Text, func(row int) grid.Cell {
		unit, _ := names(works[row])
		return unit
	})
	t.Add("Firm", Text, func(row int) grid.Cell { return s.firm(r, works[row]) })
	t.Add("Gang", Whole, func(row int) grid.Cell { return gang(r, works[row]) })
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
