package plan

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// moneyView breaks the profit down, and follows the balance through the periods.
type moneyView struct{}

func (c moneyView) Build(f *Feature) g.Node {
	return h.Div(h.Class("columns"), h.Div(h.Class("stack"), c.breakdown(f), c.sales(f)), c.periods(f))
}

func (moneyView) breakdown(f *Feature) g.Node {
	plans := []*totals{totalsOf(words.T("This plan"), f.session.Result())}
	columns := []kit.Column{{Content: kit.Unseen(words.T("Figure"))}, {Title: plans[0].name, Numeric: true}}
	if before := f.reference(); before != nil {
		plans = append(plans, before)
		columns = append(columns, kit.Headings(0, before.name, words.T("Difference"))...)
	}
	row := func(line profitLine) []g.Node {
		cells := kit.Texts(line.label)
		for _, plan := range plans {
			cells = append(cells, g.Text(f.show.Cents(line.of(plan).Amount())))
		}
		if len(plans) > 1 {
			change := (line.of(plans[0]) - line.of(plans[1])).Amount()
			cells = append(cells, h.Span(h.Class(present.Tone(change)), g.Text(present.Signed(change, f.show.Cents))))
		}
		return cells
	}
	lines, title := usedLines(plans...), words.T("Where the profit comes from")
	return kit.Card{Title: title, Lead: words.AmountsIn(f.session.Project().Currency), Body: kit.Table{
		ID: "breakdown", Label: title, Rows: len(lines), Columns: columns, Row: func(i int) []g.Node { return row(lines[i]) },
		Footer: row(profitLine{words.T("Profit"), func(t *totals) evaluate.Cents { return t.money.Profit }}),
	}.Build(f.page)}.Build(f.page)
}

// sales lists the homes for sale, in the order of their buyers.
func (moneyView) sales(f *Feature) g.Node {
	result, title := f.session.Result(), words.T("Sales")
	if len(result.Sales) == 0 {
		return nil
	}
	sum, lead := 0.0, words.T("Each home is paid for once it is finished and its buyer has come.")
	for _, sale := range result.Sales {
		sum += sale.Price
	}
	return kit.Card{Title: title, Lead: lead, Body: kit.Table{
		ID: "sales", Label: title, Rows: len(result.Sales), PageSize: 12,
		Columns: kit.Headings(1, words.T("Plot"), words.T("Finish"), words.T("Paid on"), words.T("Price")),
		Footer:  kit.Texts(words.T("Total"), "", "", f.show.RoundMoney(sum)),
		Row: func(i int) []g.Node {
			sale := result.Sales[i]
			day := g.Group{g.Text(f.show.StartDay(sale.Day)), g.If(sale.Overdue, h.Span(h.Class("help bad"), g.Text(words.T("Overdue"))))}
			return append(kit.Texts(f.show.UnitName(sale.Unit), f.show.FinishDay(result.Units[sale.Unit].Finish)), day, g.Text(f.show.RoundMoney(sale.Price)))
		},
	}.Build(f.page)}.Build(f.page)
}

func (moneyView) periods(f *Feature) g.Node {
	p, result := f.session.Project(), f.session.Result()
	opening := 0 // an advance takes a row before the first period
	if result.Advance != 0 {
		opening = 1
	}
	lead := []string{words.N(p.Terms.PeriodDays, "Each period is %d working day.", "Each period is %d working days.", p.Terms.PeriodDays)}
	if p.Terms.Billing == model.CalendarMonths {
		lead[0] = words.T("Each period is a calendar month.")
	}
	lead = append(lead, words.T("Money out includes penalties and interest."))
	if p.Terms.DiscountPercentPerYear != 0 {
		lead = append(lead, words.T("Costs and payments are discounted to today’s money."))
	}
	return kit.Card{Title: words.T("Money by period"), Lead: strings.Join(append(lead, words.AmountsIn(p.Currency)), " "), Body: kit.Table{
		ID: "periods", Label: words.T("Money by period"), Rows: opening + len(result.Periods),
		Columns: []kit.Column{
			{Title: words.T("Period")}, {Title: words.T("Ends"), Numeric: true}, {Title: words.T("Money out"), Numeric: true},
			{Title: words.T("Money in"), Numeric: true}, {Title: words.T("Balance"), Numeric: true},
		},
		Row: func(i int) []g.Node {
			if i < opening {
				return kit.Texts(words.T("Advance"), words.None, words.None, f.show.Cents(result.Advance), f.show.Cents(result.Advance))
			}
			number := i - opening + 1
			period := &result.Periods[number-1]
			balance := g.Text(f.show.Cents(period.Balance))
			if evaluate.Round(period.Balance) < 0 {
				balance = h.Span(h.Class("bad"), balance)
			}
			if result.PeakDebt > 0 && period.Debt == result.PeakDebt {
				note := words.T("Peak debt")
				if period.Debt != -period.Balance {
					note = words.T("Peak debt %s, before money comes in", f.show.Cents(period.Debt))
				}
				balance = h.Strong(balance, h.Span(h.Class("help wraps"), g.Text(note)))
			}
			return append(kit.Texts(f.page.Locale.Int(number), f.show.FinishDay(period.Days.Finish), f.show.Cents(period.Out()), f.show.Cents(period.In())), balance)
		},
	}.Build(f.page)}.Build(f.page)
}
