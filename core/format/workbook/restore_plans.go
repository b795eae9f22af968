package workbook

import (
	"cmp"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

func (r *restorer) readPlans() {
	if columns := len(r.unitSheet.headings); columns > maxScenarios+spareColumns || columns*len(r.units)*len(r.trades) > grid.MaxCells {
		r.Add(intake.Fault{Sheet: sheetUnits, Reason: errTooManyScenarios})
		return
	}
	if plan, given := r.readPlan(""); given {
		r.project.Plan = &plan
	}
	for _, heading := range r.unitSheet.headings {
		if label, found := strings.CutPrefix(heading, headScenario); found {
			plan, _ := r.readPlan(heading)
			r.project.Scenarios = append(r.project.Scenarios, model.Scenario{Name: r.exact.of(fields.AboutScenario, label), Plan: plan})
		} else if heading == headComparedWith {
			if plan, given := r.readPlan(heading); given {
				r.project.ComparedWith = &plan
			}
		}
	}
}

// readPlan reads a column of each of the three sheets, and reports whether any of them says anything.
// The project's own plan has no heading.
func (r *restorer) readPlan(heading string) (plan model.Plan, given bool) {
	position, chosen, arrival := cmp.Or(heading, headPosition), cmp.Or(heading, headChosen), cmp.Or(heading, headArrival)
	given = r.readGangs(&plan, gangsHeading(heading))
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
		given = true
		if plan.Arrivals == nil {
			plan.Arrivals = make([]int, len(r.trades))
		}
		plan.Arrivals[t], _ = r.tradeSheet.Arrival(r.tradeSheet.cell(trade.row, column), r.timeline)
	}
	if given && len(unmarked) > 0 {
		r.Note(phrase.New("Some works have no bid marked under %.60q, and take their first: Bids, %s.", chosen, cells.Rows(unmarked)))
	}
	return plan, given
}

// readGangs reports whether a plan's column gives any number. A blank cell stands for the trade's default.
func (r *restorer) readGangs(plan *model.Plan, heading string) bool {
	if r.version < 2 {
		return false
	}
	column := requireColumn(r.tradeSheet.headings, heading, sheetTrades, r.Log)
	for t, trade := range r.trades {
		if trade.row == nil || cells.Empty(trade.row.At(column)) {
			continue
		}
		if plan.Crews == nil {
			plan.Crews = r.project.CrewCounts(plan)
		}
		plan.Crews[t], _ = r.tradeSheet.Whole(r.tradeSheet.cell(trade.row, column), 1, model.MaxCrews)
	}
	return plan.Crews != nil
}
