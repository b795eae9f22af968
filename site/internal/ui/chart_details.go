package ui

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/site/internal/words"
)

// ChartDetails is the card that tells of the selected item. The page's script places it beside the item.
type ChartDetails struct {
	Sign              g.Node
	Title, Subheading string
	Critical          bool
	Facts             []chartFact
}

type chartFact struct{ name, value string }

func (c *ChartDetails) add(name, value string) { c.Facts = append(c.Facts, chartFact{name, value}) }

// Build implements Component.
func (c ChartDetails) Build(a *App) g.Node {
	s := &a.charts
	class := "chart-details"
	var closer, action, escape g.Node
	if s.held {
		class += " held"
		dismiss := func() {
			s.deselect()
			a.Command("chart-focus", "")
		}
		escape = a.On("keydown", func(e *Event) {
			if e.Key == "Escape" {
				dismiss()
			}
		})
		closer = Button{ID: "chart-details-close", Label: words.CloseDetails, Icon: "close", Kind: Quiet, IconOnly: true, OnClick: dismiss}.Build(a)
		if item := *s.selected; a.canChangeBid() {
			action = Button{ID: "chart-change-bid", Label: words.ChangeBid, OnClick: func() { a.showWork(item.Unit, item.Trade) }}.Build(a)
		}
	}
	return h.Div(h.ID("chart-details"), h.Class(class), escape,
		h.Div(h.Class("chart-details-head"), c.Sign,
			h.P(h.Strong(g.Text(c.Title)), h.Span(h.Class("muted"), g.Text(c.Subheading))),
			g.If(c.Critical, badge("warn", "", words.Critical)), closer,
		),
		h.Dl(g.Map(c.Facts, func(f chartFact) g.Node { return g.Group{h.Dt(g.Text(f.name)), h.Dd(g.Text(f.value))} })),
		action,
	)
}

// spoken returns the details as one text, for a screen reader.
func (c ChartDetails) spoken() string {
	parts := []string{c.Title, c.Subheading}
	if c.Critical {
		parts = append(parts, words.Critical)
	}
	for _, fact := range c.Facts {
		parts = append(parts, fact.name+" "+fact.value)
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ". ")
}

func (a *App) describeItem(item chart.Item) ChartDetails {
	switch a.charts.chosen().kind {
	case chart.CashFlow:
		return a.describePeriod(item.Index)
	case convergenceKind:
		samples := a.searchSamples()
		sample := samples[item.Index]
		return ChartDetails{Title: words.AfterSeconds(a.Locale.Number(sample.Seconds, 2)), Facts: []chartFact{
			{words.Profit, a.Money(sample.Profit)},
			{words.FactGain, signed(sample.Profit-samples[0].Profit, a.Money)},
		}}
	default:
		return a.describeWork(item.Unit, item.Trade)
	}
}

func (a *App) describeWork(u, t int) ChartDetails {
	result := a.Session.Result()
	work, unit := result.Works[u][t], result.Units[u]
	d := ChartDetails{Sign: tradeSwatch(t), Title: a.tradeName(t), Subheading: a.unitName(u), Critical: work.Critical}
	d.add(words.Start, a.StartDay(work.Start))
	d.add(words.Finish, a.FinishDay(work.Finish))
	d.add(words.DaysColumn, a.Locale.Int(work.Days()))
	d.add(words.Bid, a.chosenBid(u, t))
	d.add(words.Cost, a.Money(work.Cost))
	if wait := waitBefore(result, u, t); wait > 0 {
		d.add(words.FactWait, words.Days(wait))
	}
	if unit.Deadline != nil {
		d.add(words.FactDeadline, a.FinishDay(*unit.Deadline))
	}
	if unit.DaysLate > 0 {
		d.add(words.FactLate, words.Days(unit.DaysLate))
	}
	return d
}

func (a *App) describePeriod(index int) ChartDetails {
	period := &a.Session.Result().Periods[index]
	d := ChartDetails{Title: words.PeriodHeading(a.Locale.Int(index + 1)), Subheading: words.PrintFromTo(a.periodEnds(index))}
	part := func(name string, amount float64) {
		if evaluate.Round(amount) != 0 {
			d.add(name, a.Money(amount))
		}
	}
	d.add(words.MoneyIn, a.Money(period.In()))
	part(words.FactRetention, period.Retention)
	d.add(words.MoneyOut, a.Money(period.Out()))
	part(words.FactPenalties, period.LatePenalty+period.IdlePenalty)
	part(words.FactInterest, period.Interest)
	d.add(words.Balance, a.Money(period.Balance))
	return d
}

func (a *App) periodEnds(index int) (first, last string) {
	days := a.Session.Project().Terms.PeriodDays
	return a.StartDay(index * days), a.FinishDay((index + 1) * days)
}

func (a *App) chosenBid(u, t int) string {
	modes, mode := a.Session.Project().Units[u].Works[t].Modes, a.Session.Result().Works[u][t].Mode
	return words.ChosenBid(mode+1, len(modes), modes[mode].Name)
}

// waitBefore returns the days that a crew stands idle before it starts in a unit.
func waitBefore(result *evaluate.Result, u, t int) int {
	waits := result.Trades[t].Waits
	i, found := slices.BinarySearchFunc(waits, result.Works[u][t].Start, func(wait evaluate.Span, start int) int {
		return cmp.Compare(wait.Finish, start)
	})
	if !found {
		return 0
	}
	return waits[i].Days()
}
