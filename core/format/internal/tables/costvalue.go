package tables

import (
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/progress"
)

// CostValue has a row for each team, site work and hire, and then their total. With no baseline the budgets are blank.
func (s *Source) CostValue(r *evaluate.Result) *Table {
	report := progress.CostValue(s.Project, r)
	lines := append(report.Lines, report.Total)
	t := New("Cost and value", len(lines))
	t.Add("Item", Text, func(row int) grid.Cell {
		switch line := lines[row]; {
		case row == len(report.Lines):
			return grid.TextCell("Total")
		case line.Kind == progress.TeamLine:
			return s.trade(line.Index)
		case line.Kind == progress.SiteWorkLine:
			return grid.TextCell(s.SiteWorkLabels[line.Index])
		case line.Kind == progress.HireLine:
			return grid.TextCell(grid.Labels([]string{s.Hires[line.Index].Name}, "Hire")[0])
		}
		return grid.TextCell("No longer in the job")
	})
	t.Add("Firm", Text, func(row int) grid.Cell {
		var names []string
		for _, firm := range lines[row].Firms {
			if firm.Name != "" {
				names = append(names, s.ModeLabel(firm.Name))
			}
		}
		return grid.TextCell(strings.Join(names, ", "))
	})
	money := func(heading string, known bool, amount func(progress.Line) evaluate.Cents) {
		t.Add(heading, Money, func(row int) grid.Cell {
			if !known {
				return grid.Cell{}
			}
			return grid.NumberCell(amount(lines[row]).Amount())
		})
	}
	budgeted := progress.HasBaseline(s.Project)
	money("Budget", budgeted, func(l progress.Line) evaluate.Cents { return l.Budget })
	money("Variations", true, func(l progress.Line) evaluate.Cents { return l.Variations })
	money("To date", true, func(l progress.Line) evaluate.Cents { return l.ToDate })
	money("To complete", true, progress.Line.ToComplete)
	money("Final", true, func(l progress.Line) evaluate.Cents { return l.Final })
	money("Against budget", budgeted, progress.Line.Over)
	t = s.shown(t)
	t.Totalled = true
	return t
}
