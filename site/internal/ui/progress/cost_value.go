package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// reporting is the cost and value of one result, and the forecast that the user measures movement from.
type reporting struct {
	of     *evaluate.Result
	report *progress.Report
	// since is the status day of that forecast, while chosenIn is the open project.
	since    int
	chosenIn string
}

func (f *Feature) report() *progress.Report {
	if r := f.session.Result(); f.reporting.of != r {
		f.reporting.of, f.reporting.report = r, progress.CostValue(f.session.Project(), r)
	}
	return f.reporting.report
}

// costValueView is the month-end report. Its parts have no handlers on paper.
type costValueView struct{ onPaper bool }

// CostValue shows the report alone, for the embedded view.
func (f *Feature) CostValue() g.Node {
	if f.show.HideMoney {
		return moneyHidden(f)
	}
	c := costValueView{}
	return h.Div(h.Class("stack"), c.figures(f), c.table(f), c.movement(f), trend{}.Build(f), c.caveat())
}

func moneyHidden(f *Feature) g.Node {
	return kit.Notice{Text: words.T("Money is hidden, and this report is all money.")}.Build(f.page)
}

func (c costValueView) Build(f *Feature) g.Node {
	if f.show.HideMoney {
		return moneyHidden(f)
	}
	printing := kit.Button{ID: "cost-value-print", Label: words.T("Print"), Name: words.T("Print the report"), Icon: "print", OnClick: f.printCostValue}
	ending := "-cost-value" + f.show.StatusInFileName() + ".csv"
	past := g.Group{}
	for _, part := range []g.Node{c.movement(f), trend{}.Build(f)} {
		if part != nil {
			past = append(past, h.Div(h.Class("card"), part))
		}
	}
	return g.Group{
		f.noBaseline(),
		kit.Card{
			ID: "cost-value", Title: c.title(f),
			Actions: g.Group{printing.Build(f.page), f.download("cost-value-csv", "CSV", ending, sheets.Export{Format: sheets.CostValueCSV}, nil)},
			Body:    g.Group{c.figures(f), c.table(f), c.caveat()},
		}.Build(f.page),
		g.If(len(past) > 0, h.Div(h.Class("columns"), past)),
	}
}

func (costValueView) title(f *Feature) string {
	return words.T("Cost and value on %s", f.show.StartDay(f.session.Result().StatusDay))
}

func (costValueView) caveat() g.Node {
	return h.P(h.Class("help"), g.Text(words.T("Cash is modelled from the plan and the payment terms, not taken from the accounts. A work’s cost to date is its share by days.")))
}

func (f *Feature) printCostValue() {
	c := costValueView{onPaper: true}
	f.page.Print(kit.Sheet{Paper: "on-a4", Build: func() g.Node {
		return h.Section(h.Class("print-cost-value"),
			f.show.PrintHeading(c.title(f)), c.figures(f),
			h.Div(h.Class("print-report"), h.Div(c.table(f), c.caveat()), h.Div(c.movement(f), trend{}.Build(f))),
		)
	}})
}

func (c costValueView) figures(f *Feature) g.Node {
	p, r, report := f.session.Project(), f.session.Result(), f.report()
	money := func(amount evaluate.Cents) string { return f.show.RoundMoney(amount.Amount()) }
	baseline := func(text string) g.Node { return toned("muted", words.T("baseline %s", text)) }
	var profitWas, marginWas, cashWas g.Node
	if progress.HasBaseline(p) {
		was := p.Progress.Baseline
		profitWas, marginWas = baseline(f.show.RoundMoney(was.Profit)), baseline(f.margin(was.Profit, was.Income))
	}
	if report.BaselineCash != nil {
		cashWas = baseline(money(*report.BaselineCash))
	}
	debt := figure(c.id("report-debt"), words.T("Peak debt still to come"), g.Text(f.show.RoundMoney(r.PeakDebt)), toned("muted", words.T("no credit limit")))
	if room := report.Headroom; room != nil {
		debt = figure(c.id("report-headroom"), words.T("Credit headroom"), g.Text(money(*room)),
			toned("muted", words.T("peak debt %s", f.show.RoundMoney(r.PeakDebt))), g.If(!r.Feasible, overLimit(r)))
	}
	return h.Dl(h.Class("site-figures"),
		figure(c.id("report-profit"), words.T("Profit"), g.Text(f.show.RoundMoney(r.Profit)), profitWas),
		figure(c.id("report-margin"), words.T("Profit margin"), g.Text(f.margin(r.Profit, r.Breakdown.Income.Amount())), marginWas),
		figure(c.id("report-earned"), words.T("Value earned"), g.Text(money(report.Earned)), toned("muted", words.T("to come %s", money(report.ToCome)))),
		figure(c.id("report-cash"), words.T("Cash at %s", f.lastDay(report.CashDay)), g.Text(money(report.Cash)), cashWas),
		debt,
	)
}

// margin is the profit as a share of the income.
func (f *Feature) margin(profit, income float64) string {
	if income <= 0 {
		return words.None
	}
	return f.page.Locale.Number(100*profit/income, 1) + "\u00a0%"
}

func (f *Feature) lineName(line progress.Line) (name, help string) {
	switch line.Kind {
	case progress.TeamLine:
		firms := namesOf(line.Firms, func(firm model.Bidder) string { return firm.Name })
		return f.teamName(line.Index), words.List(slices.DeleteFunc(firms, func(name string) bool { return name == "" }), 2)
	case progress.SiteWorkLine:
		return f.show.SiteWorkName(line.Index), f.bidName(progress.SiteWork(line.Index), 0)
	case progress.HireLine:
		return f.hireName(line.Index), ""
	}
	return words.T("No longer in the job"), ""
}

func (c costValueView) table(f *Feature) g.Node {
	report, budgeted := f.report(), progress.HasBaseline(f.session.Project())
	columns := kit.Headings(1, words.T("Item"), words.T("Budget"), words.T("Variations"),
		words.T("To date"), words.T("To complete"), words.T("Final"), words.T("Against budget"))
	if !budgeted {
		columns = slices.Concat(columns[:1], columns[2:6])
	}
	amount := func(cents evaluate.Cents) g.Node {
		if cents == 0 {
			return toned("muted", words.None)
		}
		return g.Text(f.page.Locale.Number(cents.Amount(), 0))
	}
	row := func(label g.Node, line progress.Line) []g.Node {
		cells := []g.Node{amount(line.Variations), amount(line.ToDate), amount(line.ToComplete()), amount(line.Final)}
		if !budgeted {
			return slices.Insert(cells, 0, label)
		}
		over := amount(0)
		if difference := line.Over().Amount(); difference != 0 {
			over = toned(present.Tone(-difference), present.Signed(difference, func(v float64) string { return f.page.Locale.Number(v, 0) }))
		}
		return slices.Concat([]g.Node{label, amount(line.Budget)}, cells, []g.Node{over})
	}
	line := func(i int) []g.Node {
		name, help := f.lineName(report.Lines[i])
		return row(g.Group{g.Text(name), toned("help", help)}, report.Lines[i])
	}
	total, title := row(g.Text(words.T("Total")), report.Total), words.T("Direct costs")
	if currency := f.session.Project().Currency; currency != "" {
		title = words.T("Direct costs in %s", currency)
	}
	if !c.onPaper {
		columns[0].Title = title
		return kit.Table{
			ID: "cost-lines", Label: title, Class: "cost-lines", Columns: columns, Rows: len(report.Lines), Row: line, Footer: total, PageSize: 60,
		}.Build(f.page)
	}
	table := kit.PrintedTable{Title: title, Columns: columns, Total: total}
	for i := range report.Lines {
		table.Rows = append(table.Rows, line(i))
	}
	return table.Build(f.page)
}

// movement says what has changed the profit since an earlier forecast: that of a month ago, unless the user picks another.
func (c costValueView) movement(f *Feature) g.Node {
	p, r := f.session.Project(), f.session.Result()
	earlier := progress.Earlier(p)
	if len(earlier) == 0 {
		return nil
	}
	chosen := slices.IndexFunc(earlier, func(kept model.Forecast) bool { return kept.StatusDay == f.reporting.since })
	if chosen < 0 || f.reporting.chosenIn != f.session.ID() {
		chosen = progress.MonthAgo(p)
	}
	then := earlier[chosen]
	var choice g.Node
	if !c.onPaper && len(earlier) > 1 {
		choice = kit.Select{
			ID: "movement-since", Label: words.T("Since the update of"), Selected: chosen,
			Options:  namesOf(earlier, func(kept model.Forecast) string { return f.show.StartDay(kept.StatusDay) }),
			OnChange: func(i int) { f.reporting.since, f.reporting.chosenIn = earlier[i].StatusDay, f.session.ID() },
		}.Build(f.page)
	}
	moved := progress.Since(&then.Figures, r)
	return h.Div(h.ID(c.id("movement")), h.Class("stack"),
		h.Div(h.Class("card-head"), h.H2(g.Text(words.T("Movement since %s", f.show.StartDay(then.StatusDay)))), choice),
		f.effects(causeLines(moved.Causes, words.T("Changed costs"), words.T("Changed income")), words.T("Change in profit"), moved.Gain),
		h.Dl(h.Class("pairs"), h.Div(h.Dt(g.Text(words.T("Finish"))), h.Dd(shifted(moved.Slip)))),
	)
}

func (c costValueView) id(stem string) string {
	if c.onPaper {
		return "print-" + stem
	}
	return stem
}
