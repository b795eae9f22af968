package ui

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/words"
)

// MoneyView breaks the profit down, and follows the balance through the periods.
type MoneyView struct{}

// Build implements Component.
func (c MoneyView) Build(a *App) g.Node {
	return h.Div(h.Class("columns"), c.breakdown(a), c.periods(a))
}

var breakdownLabels = [...]string{
	words.Income, words.DirectCost, words.IndirectCost, words.LatePenalties, words.IdlePenalties, words.Discounting, words.Interest,
}

// signedParts returns the parts of the profit in the order of their labels, with what is paid as negative.
func signedParts(b evaluate.Breakdown) [len(breakdownLabels)]evaluate.Cents {
	return [...]evaluate.Cents{b.Income, -b.DirectCost, -b.IndirectCost, -b.LatePenalty, -b.IdlePenalty, -b.Discounting, -b.Interest}
}

func (MoneyView) breakdown(a *App) g.Node {
	now, start := a.Session.Result().Breakdown, a.Session.Baseline().Breakdown
	row := func(label string, now, start evaluate.Cents) []g.Node {
		change := (now - start).Amount()
		return append(texts(label, a.cents(now.Amount()), a.cents(start.Amount())), h.Span(h.Class(tone(change)), g.Text(signed(change, a.cents))))
	}
	return Card{Title: words.Breakdown, Lead: words.AmountsIn(a.Session.Project().Currency), Body: Table{
		ID: "breakdown", Label: words.Breakdown, Rows: len(breakdownLabels),
		Columns: []Column{
			{Content: unseen(words.Figure)}, {Title: words.ThisPlan, Numeric: true},
			{Title: words.StartingPlan, Numeric: true}, {Title: words.Difference, Numeric: true},
		},
		Row:    func(i int) []g.Node { return row(breakdownLabels[i], signedParts(now)[i], signedParts(start)[i]) },
		Footer: row(words.Profit, now.Profit, start.Profit),
	}.Build(a)}.Build(a)
}

func (MoneyView) periods(a *App) g.Node {
	p, result := a.Session.Project(), a.Session.Result()
	opening := 0 // an advance takes a row before the first period
	if result.Advance != 0 {
		opening = 1
	}
	lead := words.PeriodsLead(p.Terms.PeriodDays, p.Terms.DiscountPercentPerYear != 0) + " " + words.AmountsIn(p.Currency)
	return Card{Title: words.ByPeriod, Lead: strings.TrimSpace(lead), Body: Table{
		ID: "periods", Label: words.ByPeriod, Rows: opening + len(result.Periods),
		Columns: []Column{
			{Title: words.Period}, {Title: words.PeriodEnds, Numeric: true}, {Title: words.MoneyOut, Numeric: true},
			{Title: words.MoneyIn, Numeric: true}, {Title: words.Balance, Numeric: true},
		},
		Row: func(i int) []g.Node {
			if i < opening {
				return texts(words.Advance, words.None, words.None, a.cents(result.Advance), a.cents(result.Advance))
			}
			number := i - opening + 1
			period := &result.Periods[number-1]
			balance := g.Text(a.cents(period.Balance))
			if evaluate.Round(period.Balance) < 0 {
				balance = h.Span(h.Class("bad"), balance)
			}
			if result.PeakDebt > 0 && period.Balance == -result.PeakDebt {
				balance = h.Strong(balance, h.Span(h.Class("help"), g.Text(words.PeakDebt)))
			}
			return append(texts(a.Locale.Int(number), a.FinishDay(number*p.Terms.PeriodDays), a.cents(period.Out()), a.cents(period.In())), balance)
		},
	}.Build(a)}.Build(a)
}
