package ui

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Crews gives the day to call each trade, and what its waiting costs.
type Crews struct {
	// Editable adds a field for each trade's arrival.
	Editable bool
}

// Build implements Component.
func (c Crews) Build(a *App) g.Node {
	result := a.Session.Result()
	card := Card{Title: words.CallCrews}
	columns := []Column{
		{Title: words.Trade}, {Title: words.CallOn, Numeric: true}, {Title: words.LastDay, Numeric: true},
		{Title: words.DaysIdle, Numeric: true}, {Title: words.IdlePenalty, Numeric: true},
	}
	if c.Editable {
		columns = slices.Insert(columns, 1, Column{Title: words.NotBefore})
		card.Lead = words.ArrivalsLead
		card.Actions = Button{
			ID: "clear-arrivals", Label: words.ClearArrivals,
			Disabled: !slices.ContainsFunc(result.Plan.Arrivals, func(day int) bool { return day > 0 }),
			OnClick:  func() { a.edit(words.EditPlan, func(d *state.Draft) { d.Plan.Arrivals = nil }) },
		}.Build(a)
	}
	card.Body = Table{ID: "crews", Label: words.CallCrews, Columns: columns, Rows: len(result.Trades), Row: func(t int) []g.Node {
		trade := &result.Trades[t]
		start, finish := a.spanDays(trade.Span)
		row := []g.Node{a.tradeLabel(t), h.Strong(g.Text(start)), g.Text(finish), g.Text(a.Locale.Int(trade.DaysIdle)), g.Text(a.RoundMoney(trade.IdlePenalty))}
		if c.Editable {
			row = slices.Insert(row, 1, c.arrival(a, t))
		}
		return row
	}}.Build(a)
	return card.Build(a)
}

func (Crews) arrival(a *App, t int) g.Node {
	field := DayField{
		Field: rowField(indexedID("arrival", t), words.NotBefore, a.tradeName(t)),
		Set: editing(a, words.NotBefore, func(d *state.Draft, day *int) {
			if day == nil {
				day = new(0)
			}
			d.SetArrival(t, *day)
			a.noteArrival(t, *day)
		}),
	}
	if day := a.Session.Result().Plan.Arrival(t); day > 0 {
		field.Day = &day
	}
	field.Placeholder = words.AnyDay
	return field.Build(a)
}
