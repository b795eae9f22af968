package files

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// printedHeading opens the printed plan.
type printedHeading struct{}

func (printedHeading) Build(f *Feature) g.Node {
	project, pricing := f.session.Project(), words.PrintCostPlus
	if project.Terms.Pricing == model.Fixed {
		pricing = words.PrintFixed
	}
	today := f.page.Locale.Date(model.DateOf(time.Now()))
	placeholders := state.Placeholders(project)
	return h.Header(
		h.H1(g.Text(present.ProjectName(project.Name))),
		h.P(
			g.Text(words.PrintFacts(len(project.Units), len(project.Trades), pricing, today)),
			g.If(placeholders > 0, g.Group{h.Br(), h.Strong(g.Text(words.Placeholders(placeholders)))}),
		),
	)
}

// printedSummary gives the key figures, the profit's breakdown and the building order.
type printedSummary struct{}

func (c printedSummary) Build(f *Feature) g.Node {
	return h.Section(h.Class("print-summary"), c.figures(f), h.Div(kit.PrintBlock(c.breakdown(f)), c.order(f)))
}

func (printedSummary) figures(f *Feature) g.Node {
	result := f.session.Result()
	figure := func(name, value, note string) g.Node {
		return h.Div(h.Dt(g.Text(name)), h.Dd(h.Strong(g.Text(value)), g.Text(note)))
	}
	var gain, dates, limit, penalties string
	if difference := (result.Breakdown.Profit - f.session.Baseline().Breakdown.Profit).Amount(); difference != 0 {
		gain = words.AgainstStart(present.Signed(difference, f.show.Money))
	}
	if f.show.Timeline() != nil {
		dates = words.PrintFromTo(f.show.StartDay(0), f.show.FinishDay(result.Duration))
	}
	if credit := f.session.Project().Terms.CreditLimit; credit != nil {
		limit = words.PrintLimit(f.show.Money(*credit), result.Feasible)
	}
	late := 0
	for _, unit := range result.Units {
		late += min(unit.DaysLate, 1)
	}
	if late > 0 {
		penalties = words.PrintPenalties(f.show.Money(result.LatePenalty))
	}
	return h.Dl(h.Class("print-figures"),
		figure(words.Profit, f.show.Money(result.Profit), gain),
		figure(words.Duration, words.PrintWorkingDays(result.Duration, f.page.Locale.Int(result.Duration)), dates),
		figure(words.PeakDebt, f.show.Money(result.PeakDebt), limit),
		figure(words.PrintLate, words.PrintOutOf(f.page.Locale.Int(late), f.page.Locale.Int(len(result.Units))), penalties),
	)
}

func (printedSummary) breakdown(f *Feature) g.Node {
	now, start := f.session.Result().Breakdown, f.session.Baseline().Breakdown
	table := kit.PrintedTable{
		Title:   words.Breakdown,
		Columns: kit.Headings(1, "", words.ThisPlan, words.StartingPlan),
		Total:   kit.Texts(words.Profit, f.show.Money(now.Profit.Amount()), f.show.Money(start.Profit.Amount())),
	}
	startParts := present.ProfitParts(start)
	for i, part := range present.ProfitParts(now) {
		table.Rows = append(table.Rows, kit.Texts(part.Label, f.show.Money(part.Amount.Amount()), f.show.Money(startParts[i].Amount.Amount())))
	}
	return table.Build(f.page)
}

func (printedSummary) order(f *Feature) g.Node {
	result := f.session.Result()
	table := kit.PrintedTable{
		Title:   words.Handover,
		Columns: kit.Headings(1, words.Unit, words.Start, words.Finish, words.Deadline, words.DaysLate),
	}
	for place, u := range result.Plan.Order {
		unit := result.Units[u]
		start, finish := f.show.SpanDays(unit.Span)
		row := kit.Texts("", start, finish, f.show.DeadlineOrNone(unit.Deadline), f.show.CountOrNone(unit.DaysLate))
		row[0] = h.Span(h.Class("print-named"), h.Span(h.Class("print-place"), g.Text(f.page.Locale.Int(place+1))), g.Text(f.show.UnitName(u)))
		table.Rows = append(table.Rows, row)
	}
	return table.Blocks(f.longestUnitName())
}
