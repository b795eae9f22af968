package ui

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// PrintedHeading opens the printed plan.
type PrintedHeading struct{}

// Build implements Component.
func (PrintedHeading) Build(a *App) g.Node {
	project, pricing := a.Session.Project(), words.PrintCostPlus
	if project.Terms.Pricing == model.Fixed {
		pricing = words.PrintFixed
	}
	today := a.Locale.Date(model.DateOf(time.Now()))
	placeholders := state.Placeholders(project)
	return h.Header(
		h.H1(g.Text(projectName(project.Name))),
		h.P(
			g.Text(words.PrintFacts(len(project.Units), len(project.Trades), pricing, today)),
			g.If(placeholders > 0, g.Group{h.Br(), h.Strong(g.Text(words.Placeholders(placeholders)))}),
		),
	)
}

// PrintedSummary gives the key figures, the profit's breakdown and the building order.
type PrintedSummary struct{}

// Build implements Component.
func (c PrintedSummary) Build(a *App) g.Node {
	return h.Section(h.Class("print-summary"), c.figures(a), h.Div(printBlock(c.breakdown(a)), c.order(a)))
}

func (PrintedSummary) figures(a *App) g.Node {
	result := a.Session.Result()
	figure := func(name, value, note string) g.Node {
		return h.Div(h.Dt(g.Text(name)), h.Dd(h.Strong(g.Text(value)), g.Text(note)))
	}
	var gain, dates, limit, penalties string
	if difference := (result.Breakdown.Profit - a.Session.Baseline().Breakdown.Profit).Amount(); difference != 0 {
		gain = words.AgainstStart(signed(difference, a.Money))
	}
	if a.timeline() != nil {
		dates = words.PrintFromTo(a.StartDay(0), a.FinishDay(result.Duration))
	}
	if credit := a.Session.Project().Terms.CreditLimit; credit != nil {
		limit = words.PrintLimit(a.Money(*credit), result.Feasible)
	}
	late := 0
	for _, unit := range result.Units {
		late += min(unit.DaysLate, 1)
	}
	if late > 0 {
		penalties = words.PrintPenalties(a.Money(result.LatePenalty))
	}
	return h.Dl(h.Class("print-figures"),
		figure(words.Profit, a.Money(result.Profit), gain),
		figure(words.Duration, words.PrintWorkingDays(result.Duration, a.Locale.Int(result.Duration)), dates),
		figure(words.PeakDebt, a.Money(result.PeakDebt), limit),
		figure(words.PrintLate, words.PrintOutOf(a.Locale.Int(late), a.Locale.Int(len(result.Units))), penalties),
	)
}

func (PrintedSummary) breakdown(a *App) g.Node {
	now, start := a.Session.Result().Breakdown, a.Session.Baseline().Breakdown
	table := PrintedTable{
		Title:   words.Breakdown,
		Columns: headings(1, "", words.ThisPlan, words.StartingPlan),
		Total:   texts(words.Profit, a.Money(now.Profit.Amount()), a.Money(start.Profit.Amount())),
	}
	for i, label := range breakdownLabels {
		table.Rows = append(table.Rows, texts(label, a.Money(signedParts(now)[i].Amount()), a.Money(signedParts(start)[i].Amount())))
	}
	return table.Build(a)
}

func (PrintedSummary) order(a *App) g.Node {
	result := a.Session.Result()
	table := PrintedTable{
		Title:   words.Handover,
		Columns: headings(1, words.Unit, words.Start, words.Finish, words.Deadline, words.DaysLate),
	}
	for place, u := range result.Plan.Order {
		unit := result.Units[u]
		start, finish := a.spanDays(unit.Span)
		row := texts("", start, finish, a.deadlineOrNone(unit.Deadline), a.countOrNone(unit.DaysLate))
		row[0] = h.Span(h.Class("print-named"), h.Span(h.Class("print-place"), g.Text(a.Locale.Int(place+1))), g.Text(a.unitName(u)))
		table.Rows = append(table.Rows, row)
	}
	return table.blocks(a)
}

func (a *App) countOrNone(n int) string {
	if n == 0 {
		return words.None
	}
	return a.Locale.Int(n)
}
