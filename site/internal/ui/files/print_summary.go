package files

import (
	"slices"
	"strings"
	"time"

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
	if state.PaymentOf(p) == state.BySales {
		pricing = words.T("built for sale")
	} else if p.Terms.Pricing == model.Fixed {
		pricing = words.T("fixed price")
	}
	facts := []string{
		words.N(len(p.Units), "%d plot", "%d plots", len(p.Units)), words.N(len(p.Trades), "%d trade", "%d trades", len(p.Trades)),
		pricing, words.T("printed %s", f.page.Locale.Date(model.DateOf(time.Now()))),
	}
	if days := f.weatherAllowance(); days > 0 {
		facts = append(facts, words.N(days, "%d day allowed for weather, not forecast", "%d days allowed for weather, not forecast", days))
	}
	var cautions []string
	if f.searching() {
		cautions = append(cautions, unfinishedPlan())
	}
	if works := state.Placeholders(p); works > 0 {
		cautions = append(cautions, words.Placeholders(works))
	}
	if len(p.Departures(f.session.Result().Plan)) > 0 {
		cautions = append(cautions, words.T("This plan departs from a rule set for the job, such as a pin, an order, a block or a number of gangs."))
	}
	return h.Header(
		h.H1(g.Text(present.ProjectName(p.Name))),
		h.P(g.Text(strings.Join(facts, " · ")), g.If(cautions != nil, g.Group{h.Br(), h.Strong(g.Text(strings.Join(cautions, " ")))})),
	)
}

// weatherAllowance counts the days still to come that outdoor trades lose.
func (f *Feature) weatherAllowance() (days int) {
	result := f.session.Result()
	if !slices.ContainsFunc(f.session.Project().Trades, func(t model.Trade) bool { return t.Outdoor }) {
		return 0
	}
	for _, lost := range result.Weather {
		days += max(0, lost.Finish-max(lost.Start, result.StatusDay))
	}
	return days
}

// searching reports whether the plan on show is only the best so far.
func (f *Feature) searching() bool { return f.session.Search() != nil }

func unfinishedPlan() string {
	return words.T("A search is still running, so this plan may yet change and is not for signing.")
}

// printedSummary is the page that a director signs: the key figures, the decisions and the profit. The signatures stand
// beside these and not after them, so that no length of table can push them off the page. Every handover follows.
type printedSummary struct{}

func (c printedSummary) Build(f *Feature) g.Node {
	var signatures g.Group
	for _, label := range []string{words.T("Approved by"), words.T("Signature"), words.T("Date")} {
		signatures = append(signatures, h.Div(g.Text(label)))
	}
	// The table has rows for the other costs, so the note is news only where a contract holds more than bids.
	contracts, _ := f.show.CostParts(f.session.Result())
	return h.Section(h.Class("print-summary"),
		c.figures(f),
		h.Div(h.Class("print-sides"),
			h.Div(c.decisions(f), g.If(!f.show.HideMoney && len(contracts) > 1, f.costNote())),
			h.Div(g.If(!f.show.HideMoney, c.breakdown(f)), g.If(!f.searching(), h.Div(h.Class("print-sign"), signatures))),
		),
		c.order(f),
	)
}

// costNote says how the bids come to the direct cost, where there is more to it.
func (f *Feature) costNote() g.Node {
	result := f.session.Result()
	var parts []string
	for _, part := range slices.Concat(f.show.CostParts(result)) {
		parts = append(parts, part.Label+"\u00a0"+f.show.Money(part.Amount.Amount()))
	}
	total := f.show.Money(result.Breakdown.DirectCost.Amount())
	return g.If(len(parts) > 1, h.P(h.Class("print-note"), g.Text(strings.Join(parts, " + ")+" = "+total)))
}

func (printedSummary) figures(f *Feature) g.Node {
	result, money := f.session.Result(), !f.show.HideMoney
	figure := func(name, value, note string) g.Node {
		return h.Div(h.Dt(g.Text(name)), h.Dd(h.Strong(g.Text(value)), g.Text(note)))
	}
	var margin, dates, limit, penalties string
	if income := result.Breakdown.Income.Amount(); income > 0 {
		margin = words.T("margin %s %%", f.page.Locale.Number(100*result.Profit/income, 1))
	}
	if f.show.Timeline() != nil {
		dates = words.T("%s to %s", f.show.StartDay(0), f.show.FinishDay(result.Duration))
	}
	if credit := f.session.Project().Terms.CreditLimit; credit != nil && result.Feasible {
		limit = words.T("within the credit limit of %s", f.show.Money(*credit))
	} else if credit != nil {
		limit = words.T("over the credit limit of %s", f.show.Money(*credit))
	}
	late, deadlines := 0, false
	for _, unit := range result.Units {
		late += min(unit.DaysLate, 1)
		deadlines = deadlines || unit.Deadline != nil
	}
	if late > 0 && money {
		penalties = words.T("%s in penalties", f.show.Money(result.LatePenalty))
	}
	return h.Dl(h.Class("print-figures"),
		g.If(money, figure(words.T("Profit"), f.show.RoundMoney(result.Profit), margin)),
		figure(words.T("Duration"), words.N(result.Duration, "%d working day", "%d working days", result.Duration), dates),
		g.If(money, figure(words.T("Peak debt"), f.show.RoundMoney(result.PeakDebt), limit)),
		g.If(deadlines, figure(words.T("Late handovers"), words.T("%d of %d", late, len(result.Units)), penalties)),
	)
}

func (printedSummary) decisions(f *Feature) g.Node {
	result := f.session.Result()
	table := kit.PrintedTable{
		Title:   words.T("Who to sign, and when to call them"),
		Columns: kit.Headings(2, words.T("Trade"), words.T("Firm"), words.T("Gangs"), words.T("Call on"), words.T("Last day")),
	}
	if !f.show.HideMoney {
		table.Columns = append(table.Columns, kit.Column{Title: words.T("Contract value"), Numeric: true})
		table.Total = kit.Texts(words.T("Total"), "", "", "", "", f.show.Money(result.Breakdown.DirectCost.Amount()))
	}
	add := func(heading g.Node, cells ...string) {
		table.Rows = append(table.Rows, append([]g.Node{heading}, kit.Texts(cells...)...)[:len(table.Columns)])
	}
	for _, team := range result.Teams {
		start, finish := f.show.SpanDays(team.Span)
		add(f.printedTeam(team.Trades), f.show.Firms(result, team.Trades...), f.page.Locale.Int(team.PlannedCrews),
			start, finish, f.show.Money(present.TeamValue(&team)))
	}
	if _, others := f.show.CostParts(result); !f.show.HideMoney {
		for _, part := range others {
			add(g.Text(part.Label), "", "", "", "", f.show.Money(part.Amount.Amount()))
		}
	}
	return table.Build(f.page)
}

// printedTeam names all of a team's trades beside its colour.
func (f *Feature) printedTeam(trades []int) g.Node {
	var names []string
	for _, t := range trades {
		names = append(names, f.show.TradeName(t))
	}
	return h.Span(h.Class("print-named"), f.show.TradeSwatch(trades[0]), g.Text(strings.Join(names, ", ")))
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

// order gives every handover, and runs on to further pages if it must.
func (printedSummary) order(f *Feature) g.Node {
	result := f.session.Result()
	var items g.Group
	for place, u := range result.Plan.Order {
		unit := &result.Units[u]
		_, finish := f.show.SpanDays(unit.Span)
		items = append(items, h.Li(
			h.Span(h.Class("print-place"), g.Text(f.page.Locale.Int(place+1))), h.Span(g.Text(f.show.UnitName(u))),
			h.Span(h.Class("num"), g.If(unit.DaysLate > 0, h.Strong(g.Text(words.T("+%d d", unit.DaysLate)+" "))), g.Text(finish)),
		))
	}
	return h.Div(h.Class("print-order"), h.H3(g.Text(words.T("Order and handover"))), h.Ol(items))
}
