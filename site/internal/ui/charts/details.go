package charts

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// chartDetails is the card that tells of the selected item. The page's script places it beside the item.
type chartDetails struct {
	Sign              g.Node
	Title, Subheading string
	Critical          bool
	// Note is a sentence under the facts.
	Note  string
	Facts []chartFact
}

type chartFact struct{ name, value string }

func (c *chartDetails) add(name, value string) { c.Facts = append(c.Facts, chartFact{name, value}) }

func (c chartDetails) Build(p *Panel) g.Node {
	s := &p.view
	class := "chart-details"
	var closer, focus, action, escape g.Node
	if s.held {
		class += " held"
		dismiss := func() {
			s.deselect()
			p.page.Command("chart-focus", "")
		}
		escape = p.page.On("keydown", func(e *kit.Event) {
			if e.Key == "Escape" {
				dismiss()
			}
		})
		closer = kit.Button{ID: "chart-details-close", Label: words.T("Close the details"), Icon: "close", Kind: kit.Quiet, IconOnly: true, OnClick: dismiss}.Build(p.page)
		focus = g.Iff(p.workSelected(), p.focusButtons)
		if item := *s.selected; p.canChangeBid() {
			action = kit.Button{ID: "chart-change-bid", Label: words.T("Change bid"), OnClick: func() { p.ChangeBid(item.Unit, item.Trade) }}.Build(p.page)
		}
	}
	return h.Div(h.ID("chart-details"), h.Class(class), escape,
		h.Div(h.Class("chart-details-head"), c.Sign,
			h.P(h.Strong(g.Text(c.Title)), h.Span(h.Class("muted"), g.Text(c.Subheading))),
			g.If(c.Critical, kit.Badge("warn", "", words.T("Critical"))), closer,
		),
		h.Dl(g.Map(c.Facts, func(f chartFact) g.Node { return g.Group{h.Dt(g.Text(f.name)), h.Dd(g.Text(f.value))} })),
		g.If(c.Note != "", h.P(h.Class("help"), g.Text(c.Note))),
		focus, action,
	)
}

// spoken returns the details as one text, for a screen reader.
func (c chartDetails) spoken() string {
	parts := []string{c.Title, c.Subheading}
	if c.Critical {
		parts = append(parts, words.T("Critical"))
	}
	for _, fact := range c.Facts {
		parts = append(parts, fact.name+" "+fact.value)
	}
	return strings.Join(slices.DeleteFunc(append(parts, c.Note), func(part string) bool { return part == "" }), ". ")
}

func (p *Panel) describeItem(item chart.Item) chartDetails {
	if item.Unit == chart.NoUnit {
		return p.describeSiteWork(item.Index)
	}
	switch p.view.kind {
	case chart.Resources, chart.Totals:
		return p.describeWeek(p.currentChart().Week(item))
	case chart.CashFlow:
		return p.describePeriod(item.Index)
	case convergenceKind:
		samples := p.searchSamples()
		sample := samples[item.Index]
		return chartDetails{Title: words.AfterSeconds(p.page.Locale.Number(sample.Seconds, 2)), Facts: []chartFact{
			{words.T("Profit"), p.show.Money(sample.Profit)},
			{words.T("Gain"), present.Signed(sample.Profit-samples[0].Profit, p.show.Money)},
		}}
	default:
		return p.describeWork(item.Unit, item.Trade)
	}
}

func (p *Panel) describeWork(u, t int) chartDetails {
	result := p.source.Result()
	work, unit := result.Works[u][t], result.Units[u]
	d := chartDetails{Sign: p.show.TradeSwatch(t), Title: p.show.TradeName(t), Subheading: p.show.UnitName(u), Critical: work.Critical, Note: p.show.Reason(u, t)}
	d.add(words.T("Start"), p.show.StartDay(work.Start))
	d.add(words.T("Finish"), p.show.FinishDay(work.Finish))
	d.add(words.T("Days"), p.page.Locale.Int(work.Days()))
	weather, off := p.show.DaysOff(u, t)
	if weather > 0 {
		d.add(words.T("of which allowed for weather"), p.page.Locale.Int(weather))
	}
	if off > 0 {
		d.add(words.T("of which days off"), p.page.Locale.Int(off))
	}
	d.add(words.T("Bid"), p.show.ChosenBid(u, t))
	if len(result.Trades[t].Crews) > 1 {
		d.add(words.T("Gang"), words.T("%d of %d", work.Crew+1, len(result.Trades[t].Crews)))
	}
	if !p.show.HideMoney {
		d.add(words.T("Cost"), p.show.Money(work.Cost))
	}
	if wait := p.show.IdleBefore(u, t); wait > 0 {
		d.add(words.T("Gang waits before"), words.Days(wait))
	}
	if work.Wait.Days() > 0 {
		d.add(words.T("Plot waits before"), words.Days(work.Wait.Days()))
	}
	if unit.Deadline != nil {
		d.add(words.T("Plot’s deadline"), p.show.FinishDay(*unit.Deadline))
	}
	if unit.DaysLate > 0 {
		d.add(words.T("Plot late by"), words.Days(unit.DaysLate))
	}
	return d
}

func (p *Panel) describeSiteWork(i int) chartDetails {
	source, work := &p.source.Project().SiteWorks[i], &p.source.Result().SiteWorks[i]
	d := chartDetails{Title: p.show.SiteWorkName(i), Subheading: words.T("Site work"), Critical: work.Critical}
	d.add(words.T("Start"), p.show.StartDay(work.Start))
	d.add(words.T("Finish"), p.show.FinishDay(work.Finish))
	d.add(words.T("Days"), p.page.Locale.Int(work.Days()))
	if source.Firm != "" {
		d.add(words.T("Firm"), source.Firm)
	}
	if !p.show.HideMoney {
		d.add(words.T("Cost"), p.show.Money(work.Cost))
	}
	return d
}

func (p *Panel) describeWeek(week chart.Week) chartDetails {
	d := chartDetails{Title: words.T("Week %d", week.Number), Subheading: words.PrintFromTo(p.show.SpanDays(week.Days))}
	for _, count := range week.Counts {
		switch {
		case count.Of == 0:
			d.add(count.Name, p.page.Locale.Int(count.N))
		case count.N > 0:
			d.add(count.Name, words.T("%d of %d", count.N, count.Of))
		}
	}
	if d.Facts == nil {
		d.Note = words.T("No gang is at work.")
	}
	return d
}

func (p *Panel) describePeriod(index int) chartDetails {
	period := &p.source.Result().Periods[index]
	d := chartDetails{Title: words.PeriodHeading(p.page.Locale.Int(index + 1)), Subheading: words.PrintFromTo(p.show.PeriodEnds(index))}
	part := func(name string, amount float64) {
		if evaluate.Round(amount) != 0 {
			d.add(name, p.show.Money(amount))
		}
	}
	d.add(words.T("Money in"), p.show.Money(period.In()))
	part(words.T("of which sales"), period.Sales)
	part(words.T("of which retention"), period.Retention)
	d.add(words.T("Money out"), p.show.Money(period.Out()))
	part(words.T("of which land and other sums"), period.Sums)
	part(words.T("of which late handovers"), period.LatePenalty)
	part(words.T("of which idle gangs and waiting plots"), period.IdlePenalty)
	part(words.T("of which interest"), period.Interest)
	d.add(words.T("Balance"), p.show.Money(period.Balance))
	if period.Debt > max(0, -period.Balance) {
		d.add(words.T("Before receipts"), p.show.Money(-period.Debt))
	}
	return d
}
