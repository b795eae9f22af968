package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// crews gives the day to call each trade, and what its waiting costs.
type crews struct {
	// Editable adds a field for each trade's arrival.
	Editable bool
}

func (c crews) Build(f *Feature) g.Node {
	result := f.session.Result()
	card := kit.Card{Title: words.CallCrews}
	columns := []kit.Column{
		{Title: words.Trade}, {Title: words.CallOn, Numeric: true}, {Title: words.LastDay, Numeric: true},
		{Title: words.DaysIdle, Numeric: true}, {Title: words.IdlePenalty, Numeric: true},
	}
	if c.Editable {
		columns = slices.Insert(columns, 1, kit.Column{Title: words.NotBefore})
		card.Lead = words.ArrivalsLead
		card.Actions = kit.Button{
			ID: "clear-arrivals", Label: words.ClearArrivals,
			Disabled: !slices.ContainsFunc(result.Plan.Arrivals, func(day int) bool { return day > 0 }),
			OnClick:  func() { f.edit(words.EditPlan, func(d *state.Draft) { d.Plan.Arrivals = nil }) },
		}.Build(f.page)
	}
	card.Body = kit.Table{ID: "crews", Label: words.CallCrews, Columns: columns, Rows: len(result.Trades), Row: func(t int) []g.Node {
		trade := &result.Trades[t]
		start, finish := f.show.SpanDays(trade.Span)
		row := []g.Node{f.show.TradeLabel(t), h.Strong(g.Text(start)), g.Text(finish), g.Text(f.page.Locale.Int(trade.DaysIdle)), g.Text(f.show.RoundMoney(trade.IdlePenalty))}
		if c.Editable {
			row = slices.Insert(row, 1, c.arrival(f, t))
		}
		return row
	}}.Build(f.page)
	return card.Build(f.page)
}

func (crews) arrival(f *Feature, t int) g.Node {
	field := present.DayField{
		Field: kit.RowField(kit.IndexedID("arrival", t), words.NotBefore, f.show.TradeName(t)),
		Set: state.Setter(f.session, words.NotBefore, func(d *state.Draft, day *int) {
			if day == nil {
				day = new(0)
			}
			d.SetArrival(t, *day)
			f.noteArrival(t, *day)
		}),
	}
	if day := f.session.Result().Plan.Arrival(t); day > 0 {
		field.Day = &day
	}
	field.Placeholder = words.AnyDay
	return field.Build(f.page, f.show)
}
