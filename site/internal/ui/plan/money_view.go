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
	return h.Div(h.Class("columns"), c.breakdown(f), c.periods(f))
}

func (moneyView) breakdown(f *Feature) g.Node {
	now, start := f.session.Result().Breakdown, f.session.ComparedWith().Breakdown
	parts, startParts := present.ProfitParts(now), present.ProfitParts(start)
	row := func(label string, now, start evaluate.Cents) []g.Node {
		change := (now - start).Amount()
		return append(kit.Texts(label, f.show.Cents(now.Amount()), f.show.Cents(start.Amount())), h.Span(h.Class(present.Tone(change)), g.Text(present.Signed(change, f.show.Cents))))
	}
	return kit.Card{Title: words.T("Where the profit comes from"), Lead: words.AmountsIn(f.session.Project().Currency), Body: kit.Table{
		ID: "breakdown", Label: words.T("Where the profit comes from"), Rows: len(parts),
		Columns: []kit.Column{
			{Content: kit.Unseen(words.T("Figure"))}, {Title: words.T("This plan"), Numeric: true},
			{Title: words.T("Starting plan"), Numeric: true}, {Title: words.T("Difference"), Numeric: true},
		},
		Row:    func(i int) []g.Node { return row(parts[i].Label, parts[i].Amount, startParts[i].Amount) },
		Footer: row(words.T("Profit"), now.Profit, start.Profit),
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
			if result.PeakDebt > 0 && period.Balance == -result.PeakDebt {
				balance = h.Strong(balance, h.Span(h.Class("help"), g.Text(words.T("Peak debt"))))
			}
			return append(kit.Texts(f.page.Locale.Int(number), f.show.FinishDay(period.Days.Finish), f.show.Cents(period.Out()), f.show.Cents(period.In())), balance)
		},
	}.Build(f.page)}.Build(f.page)
}
