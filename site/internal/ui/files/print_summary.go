package files

import (
	"strings"
	"time"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// printedHeading opens the printed plan, with what a reader must know before trusting it.
type printedHeading struct{}

func (printedHeading) Build(f *Feature) g.Node {
	p, pricing := f.session.Project(), words.T("cost-plus")
	if p.Terms.Pricing == model.Fixed {
		pricing = words.T("fixed price")
	}
	facts := []string{
		words.N(len(p.Units), "%d plot", "%d plots", len(p.Units)), words.N(len(p.Trades), "%d trade", "%d trades", len(p.Trades)),
		pricing, words.T("printed %s", f.page.Locale.Date(model.DateOf(time.Now()))),
	}
	var cautions []string
	if works := state.Placeholders(p); works > 0 {
		cautions = append(cautions, words.Placeholders(works))
	}
	if len(p.Departures(f.session.Result().Plan)) > 0 {
		cautions = append(cautions, words.T("This plan departs from a pin, a package or a number of gangs set for the job."))
	}
	return h.Header(
		h.H1(g.Text(present.ProjectName(p.Name))),
		h.P(g.Text(strings.Join(facts, " · ")), g.If(cautions != nil, g.Group{h.Br(), h.Strong(g.Text(strings.Join(cautions, " ")))})),
	)
}

// printedSummary is the page that a director signs: the key figures, the decisions, the profit and the handovers.
type printedSummary struct{}

func (c printedSummary) Build(f *Feature) g.Node {
	var signatures g.Group
	for _, label := range []string{words.T("Approved by"), words.T("Signature"), words.T("Date")} {
		signatures = append(signatures, h.Div(g.Text(label)))
	}
	return h.Section(h.Class("print-summary"),
		c.figures(f),
		h.Div(h.Class("print-sides"), h.Div(c.decisions(f)), g.If(!f.show.HideMoney, h.Div(c.breakdown(f)))),
		c.order(f),
		h.Div(h.Class("print-sign"), signatures),
	)
}

func (printedSummary) figures(f *Feature) g.Node {
	result, money := f.session.Result(), !f.show.HideMoney
	figure := func(name, value, note string) g.Node {
		return h.Div(h.Dt(g.Text(name)), h.Dd(h.Strong(g.Text(value)), g.Text(note)))
	}
	var gain, dates, limit, penalties string
	if change := present.Difference(result.Profit, f.session.ComparedWith().Profit); change != 0 {
		gain = words.T("%s on the starting plan", present.Signed(change, f.show.Money))
	}
	if f.show.Timeline() != nil {
		dates = words.T("%s to %s", f.show.StartDay(0), f.show.FinishDay(result.Duration))
	}
	if credit := f.session.Project().Terms.CreditLimit; credit != nil && result.Feasible {
		limit = words.T("within the credit limit of %s", f.show.Money(*credit))
	} else if credit != nil {
		limit = words.T("over the credit limit of %s", f.show.Money(*credit))
	}
	late := 0
	for _, unit := range result.Units {
		late += min(unit.DaysLate, 1)
	}
	if late > 0 && money {
		penalties = words.T("%s in penalties", f.show.Money(result.LatePenalty))
	}
	return h.Dl(h.Class("print-figures"),
		g.If(money, figure(words.T("Profit"), f.show.Money(result.Profit), gain)),
		figure(words.T("Duration"), words.N(result.Duration, "%d working day", "%d working days", result.Duration), dates),
		g.If(money, figure(words.T("Peak debt"), f.show.Money(result.PeakDebt), limit)),
		figure(words.T("Late handovers"), words.T("%d of %d", late, len(result.Units)), penalties),
	)
}

func (printedSummary) decisions(f *Feature) g.Node {
	p, result := f.session.Project(), f.session.Result()
	table := kit.PrintedTable{
		Title:   words.T("Who to sign, and when to call them"),
		Columns: kit.Headings(2, words.T("Trade"), words.T("Firm"), words.T("Gangs"), words.T("Call on"), words.T("Last day")),
	}
	if !f.show.HideMoney {
		table.Columns = append(table.Columns, kit.Column{Title: words.T("Contract value"), Numeric: true})
		table.Total = kit.Texts(words.T("Total"), "", "", "", "", f.show.Money(result.Breakdown.DirectCost.Amount()))
	}
	for t := range result.Trades {
		start, finish := f.show.SpanDays(result.Trades[t].Span)
		row := kit.Texts("", f.show.Firms(result, t), f.page.Locale.Int(p.Crews(&result.Plan, t)), start, finish, f.show.Money(present.ContractValue(&result.Trades[t])))
		row[0] = h.Span(h.Class("print-named"), f.show.TradeSwatch(t), g.Text(f.show.TradeName(t)))
		table.Rows = append(table.Rows, row[:len(table.Columns)])
	}
	return table.Build(f.page)
}

func (printedSummary) breakdown(f *Feature) g.Node {
	breakdown := f.session.Result().Breakdown
	table := kit.PrintedTable{
		Title:   words.T("Where the profit comes from"),
		Columns: kit.Headings(1, "", words.T("This plan")),
		Total:   kit.Texts(words.T("Profit"), f.show.Money(breakdown.Profit.Amount())),
	}
	for _, part := range present.ProfitParts(breakdown) {
		if part.Amount != 0 {
			table.Rows = append(table.Rows, kit.Texts(part.Label, f.show.Money(part.Amount.Amount())))
		}
	}
	return table.Build(f.page)
}

// order gives the handovers in as many lines as the trades leave on A4. The part "Order and handover" has them all.
func (printedSummary) order(f *Feature) g.Node {
	const linesOnPage, across, lettersInLine, lettersInCell = 20, 5, 16, 24
	result := f.session.Result()
	used := 0
	for t := range result.Trades {
		used += 1 + max(utf8.RuneCountInString(f.show.TradeName(t)), utf8.RuneCountInString(f.show.Firms(result, t)))/lettersInCell
	}
	lines := (linesOnPage - max(used, 8)) / (1 + f.longestUnitName()/lettersInLine)
	shown := min(len(result.Units), lines*across)
	if shown < len(result.Units) {
		shown--
	}
	if shown <= 0 {
		return nil
	}
	var items g.Group
	for place, u := range result.Plan.Order[:shown] {
		unit := &result.Units[u]
		_, finish := f.show.SpanDays(unit.Span)
		items = append(items, h.Li(
			h.Span(h.Class("print-place"), g.Text(f.page.Locale.Int(place+1))), h.Span(g.Text(f.show.UnitName(u))),
			h.Span(h.Class("num"), g.If(unit.DaysLate > 0, h.Strong(g.Text(words.T("+%d d", unit.DaysLate)+" "))), g.Text(finish)),
		))
	}
	if rest := len(result.Units) - shown; rest > 0 {
		items = append(items, h.Li(g.Text(words.T("and %d more", rest))))
	}
	return h.Div(h.Class("print-order"), h.H3(g.Text(words.T("Order and handover"))), h.Ol(items))
}
