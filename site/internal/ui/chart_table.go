package ui

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/words"
)

// ChartTable gives the data of the chosen chart as a table.
type ChartTable struct{}

// Build implements Component.
func (c ChartTable) Build(a *App) g.Node {
	choice := a.charts.chosen()
	var table Table
	switch choice.kind {
	case chart.CashFlow:
		table = c.periods(a)
	case convergenceKind:
		table = c.samples(a)
	default:
		table = c.works(a, choice.kind != chart.GanttByUnit)
	}
	table.ID, table.Label = "chart-table-"+string(choice.kind), choice.name
	if a.charts.compact {
		table.PageSize = 10
	}
	return table.Build(a)
}

// headings returns so many columns of text, followed by columns of numbers.
func headings(text int, titles ...string) []Column {
	columns := make([]Column, len(titles))
	for i, title := range titles {
		columns[i] = Column{Title: title, Numeric: i >= text}
	}
	return columns
}

func (ChartTable) works(a *App, byTrade bool) Table {
	project, result := a.Session.Project(), a.Session.Result()
	var items []chart.Item
	for _, u := range result.Plan.Order {
		for t := range project.Trades {
			if !result.Works[u][t].Absent() {
				items = append(items, chart.Item{Unit: u, Trade: t})
			}
		}
	}
	const names = 3
	columns := headings(names, words.Unit, words.Trade, words.Bid,
		words.Start, words.Finish, words.DaysColumn, words.Cost, words.Critical, words.FactWait, words.FactDeadline, words.FactLate)
	if byTrade {
		slices.SortStableFunc(items, func(a, b chart.Item) int { return cmp.Compare(a.Trade, b.Trade) })
		columns[0], columns[1] = columns[1], columns[0]
	}
	return Table{Columns: columns, Rows: len(items), Row: func(i int) []g.Node {
		u, t := items[i].Unit, items[i].Trade
		work, unit, critical := result.Works[u][t], result.Units[u], words.None
		if work.Critical {
			critical = words.FactYes
		}
		cells := texts(a.unitName(u), a.tradeName(t), a.chosenBid(u, t),
			a.StartDay(work.Start), a.FinishDay(work.Finish), a.Locale.Int(work.Days()), a.Money(work.Cost), critical,
			daysOrNone(waitBefore(result, u, t)), a.deadlineOrNone(unit.Deadline), daysOrNone(unit.DaysLate))
		for i := range names {
			cells[i] = h.Span(h.Class("chart-name"), cells[i])
		}
		if byTrade {
			cells[0], cells[1] = cells[1], cells[0]
		}
		return cells
	}}
}

func daysOrNone(days int) string {
	if days == 0 {
		return words.None
	}
	return words.Days(days)
}

func (a *App) deadlineOrNone(deadline *int) string {
	if deadline == nil {
		return words.None
	}
	return a.FinishDay(*deadline)
}

// periods starts with the advance, if there is one, so that every balance follows from the row above.
func (ChartTable) periods(a *App) Table {
	result := a.Session.Result()
	opening := 0
	if result.Advance > 0 {
		opening = 1
	}
	return Table{
		Columns: headings(1, words.Period, words.MoneyIn, words.MoneyOut, words.Balance, words.Start, words.Finish),
		Rows:    opening + len(result.Periods),
		Row: func(row int) []g.Node {
			if row < opening {
				return texts(words.Advance, a.Money(result.Advance), words.None, a.Money(result.Advance), words.None, words.None)
			}
			index := row - opening
			period := &result.Periods[index]
			first, last := a.periodEnds(index)
			return texts(a.Locale.Int(index+1), a.Money(period.In()), a.Money(period.Out()), a.Money(period.Balance), first, last)
		},
	}
}

func (ChartTable) samples(a *App) Table {
	samples := a.searchSamples()
	return Table{
		Columns: headings(1, words.FactSeconds, words.Profit, words.FactGain),
		Rows:    len(samples),
		Row: func(i int) []g.Node {
			return texts(a.Locale.Number(samples[i].Seconds, 2), a.Money(samples[i].Profit), signed(samples[i].Profit-samples[0].Profit, a.Money))
		},
	}
}
