package charts

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// chartTable gives the data of the chosen chart as a table.
type chartTable struct{}

func (c chartTable) Build(p *Panel) g.Node {
	choice := p.view.chosen()
	var table kit.Table
	switch {
	case choice.showsWeeks():
		table = c.weeks(p)
	case choice.Kind == chart.CashFlow:
		table = c.periods(p)
	case choice.Kind == convergenceKind:
		table = c.samples(p)
	default:
		table = c.works(p, choice.Kind == chart.Flowline || choice.Kind == chart.GanttByTrade)
	}
	table.ID, table.Label = "chart-table-"+string(choice.Kind), choice.Name
	if p.Compact {
		table.PageSize = 10
	}
	return table.Build(p.page)
}

func (c chartTable) works(p *Panel, byTrade bool) kit.Table {
	project, result := p.source.Project(), p.source.Result()
	var items []chart.Item
	for i := range result.SiteWorks {
		items = append(items, chart.Item{Unit: chart.NoUnit, Index: i})
	}
	for _, u := range result.Plan.Order {
		for t := range project.Trades {
			if !result.Works[u][t].Absent() {
				items = append(items, chart.Item{Unit: u, Trade: t})
			}
		}
	}
	const names = 3
	columns := kit.Headings(names, words.T("Plot"), words.T("Trade"), words.T("Bid"),
		words.T("Gang"), words.T("Start"), words.T("Finish"), words.T("Days"), words.T("Critical"), words.T("Gang waits before"), words.T("Plot waits before"), words.T("Plot’s deadline"), words.T("Plot late by"), words.T("Cost"))
	if p.show.HideMoney {
		columns = columns[:len(columns)-1]
	}
	if byTrade {
		slices.SortStableFunc(items, func(p, b chart.Item) int { return cmp.Compare(p.Trade, b.Trade) })
		columns[0], columns[1] = columns[1], columns[0]
	}
	return kit.Table{Columns: columns, Rows: len(items), Row: func(i int) []g.Node {
		cells := kit.Texts(c.cells(p, items[i])...)
		for i := range names {
			cells[i] = h.Span(h.Class("chart-name"), cells[i])
		}
		if byTrade {
			cells[0], cells[1] = cells[1], cells[0]
		}
		return cells[:len(columns)]
	}}
}

// cells returns the row of a work or a site work.
func (chartTable) cells(p *Panel, item chart.Item) []string {
	result, none := p.source.Result(), words.None
	yes := map[bool]string{true: words.T("Yes"), false: none}
	if item.Unit == chart.NoUnit {
		work, firm := &result.SiteWorks[item.Index], p.source.Project().SiteWorks[item.Index].Firm
		return []string{
			words.T("Site work"), p.show.SiteWorkName(item.Index), cmp.Or(firm, none), none,
			p.show.StartDay(work.Start), p.show.FinishDay(work.Finish), p.page.Locale.Int(work.Days()), yes[work.Critical],
			none, none, none, none, p.show.Money(work.Cost),
		}
	}
	u, t := item.Unit, item.Trade
	work, unit := &result.Works[u][t], &result.Units[u]
	return []string{
		p.show.UnitName(u), p.show.TradeName(t), p.show.ChosenBid(u, t), p.page.Locale.Int(work.Crew + 1),
		p.show.StartDay(work.Start), p.show.FinishDay(work.Finish), p.page.Locale.Int(work.Days()), yes[work.Critical],
		present.DaysOrNone(p.show.IdleBefore(u, t)), present.DaysOrNone(work.Wait.Days()),
		p.show.DeadlineOrNone(unit.Deadline), present.DaysOrNone(unit.DaysLate), p.show.Money(work.Cost),
	}
}

func (chartTable) weeks(p *Panel) kit.Table {
	shown := p.currentChart()
	weeks, headings := shown.Weeks(), []string{words.T("Week"), words.T("Start")}
	for _, count := range shown.Week(weeks[0]).Counts {
		headings = append(headings, count.Name)
	}
	return kit.Table{Columns: kit.Headings(1, headings...), Rows: len(weeks), Row: func(i int) []g.Node {
		week := shown.Week(weeks[i])
		cells := []string{p.page.Locale.Int(week.Number), p.show.StartDay(week.Days.Start)}
		for _, count := range week.Counts {
			cells = append(cells, p.show.CountOrNone(count.N))
		}
		return kit.Texts(cells...)
	}}
}

// periods starts with the advance, if there is one, so that every balance follows from the row above.
func (chartTable) periods(p *Panel) kit.Table {
	result := p.source.Result()
	opening := 0
	if result.Advance > 0 {
		opening = 1
	}
	return kit.Table{
		Columns: kit.Headings(1, words.T("Period"), words.T("Money in"), words.T("Money out"), words.T("Balance"), words.T("Start"), words.T("Finish")),
		Rows:    opening + len(result.Periods),
		Row: func(row int) []g.Node {
			if row < opening {
				return kit.Texts(words.T("Advance"), p.show.Money(result.Advance), words.None, p.show.Money(result.Advance), words.None, words.None)
			}
			index := row - opening
			period := &result.Periods[index]
			first, last := p.show.PeriodEnds(index)
			return kit.Texts(p.page.Locale.Int(index+1), p.show.Money(period.In()), p.show.Money(period.Out()), p.show.Money(period.Balance), first, last)
		},
	}
}

func (chartTable) samples(p *Panel) kit.Table {
	samples := p.searchSamples()
	return kit.Table{
		Columns: kit.Headings(1, words.T("Seconds"), words.T("Profit"), words.T("Gain")),
		Rows:    len(samples),
		Row: func(i int) []g.Node {
			return kit.Texts(p.page.Locale.Number(samples[i].Seconds, 2), p.show.Money(samples[i].Profit), present.Signed(samples[i].Profit-samples[0].Profit, p.show.Money))
		},
	}
}
