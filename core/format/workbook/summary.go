package workbook

import (
	"math"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/progress"
)

func (w *writer) summary(r *evaluate.Result) sheet {
	l := newList("Summary", "Summary", "Value", "Note")
	money := func(label string, amount evaluate.Cents, help string) {
		l.add(label, grid.NumberCell(amount.Amount()), tables.Money, help)
	}
	gap := func() { l.add("", grid.Cell{}, tables.Plain, "") }
	l.addStrong("Project", grid.TextCell(w.name), tables.Plain, "")
	l.add("Currency", grid.TextCell(w.currency), tables.Plain, "")
	l.add("Duration", grid.NumberCell(r.Duration), tables.Whole, "Working days.")
	if w.Timeline != nil {
		l.add("First date", grid.DateCell(w.Timeline.Date(0)), tables.Whole, "")
		l.add("Last date", grid.DateCell(w.Timeline.LastDate(r.Duration)), tables.Whole, "")
	}
	if w.Progress != nil {
		l.add(termStatus, w.Arrival(r.StatusDay), tables.Whole, "The first day not yet worked.")
	}
	if w.WithoutMoney {
		l.add("Money", grid.Cell{}, tables.Plain, "Every amount was taken out of this copy, and shows as 0.")
		return l.sheet
	}
	if r.Feasible {
		money("Peak debt", evaluate.Round(r.PeakDebt), "The most that is owed.")
	} else {
		l.addStrong("Peak debt", grid.NumberCell(evaluate.Round(r.PeakDebt).Amount()), tables.Money, "Over the credit limit: this plan is not feasible.")
	}
	gap()
	b := r.Breakdown
	money("Income", b.Income, "")
	money("Direct cost", -b.DirectCost, [...]string{
		1: "The chosen bids.",
		2: "The chosen bids or the recorded costs, and bringing the gangs to site.",
		3: "The chosen bids or the recorded costs, bringing the gangs to site, site works, hires and variations.",
	}[w.Version])
	money("Indirect cost", -b.IndirectCost, "")
	if len(w.Payments) > 0 {
		money("Sums on dates", -b.Payments, "Those of the Payments sheet.")
	}
	money("Late penalties", -b.LatePenalty, "")
	money("Idle penalties", b.UnitWaitCost-b.IdlePenalty, "")
	if w.Features()&model.UsesUnitWaitCost != 0 {
		money("Waiting units", -b.UnitWaitCost, "Cash flow counts this among the idle penalties.")
	}
	money("Discounting", -b.Discounting, "The Cash flow sheet shows payments and costs after it.")
	money("Interest", -b.Interest, "")
	l.addStrong("Profit", grid.NumberCell(b.Profit.Amount()), tables.Money, "")
	if w.Progress != nil && w.Progress.Baseline != nil {
		money("Baseline profit", evaluate.Round(w.Progress.Baseline.Profit), "What the plan promised when the job started.")
	}
	if w.Progress != nil {
		report := progress.CostValue(w.Project, r)
		gap()
		if income := b.Income.Amount(); income > 0 {
			l.add("Profit margin, %", grid.NumberCell(math.Round(1000*r.Profit/income)/10), tables.Plain, "Profit over income.")
		}
		money("Value earned", report.Earned, "The income of the days worked and the sales made, whenever it is paid.")
		money("Value to come", report.ToCome, "")
		money("Cash", report.Cash, "At the end of the last period that is over. It is modelled, not taken from the accounts.")
		if report.BaselineCash != nil {
			money("Baseline cash", *report.BaselineCash, "On the same day.")
		}
		if report.Headroom != nil {
			money("Headroom", *report.Headroom, "The credit limit less the peak debt still to come.")
		}
	}
	gap()
	l.add("To change the project", grid.Cell{}, tables.Plain, "Edit the sheets with green tabs, then open this file in Crewflow. The other sheets do not recalculate.")
	return l.sheet
}
