package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// crews gives the day to call each trade and the waiting that the plan leaves it, and takes the day from which it is free.
type crews struct{}

func (crews) Build(f *Feature) g.Node {
	result := f.session.Result()
	columns := kit.Headings(2, words.T("Trade"), words.T("Not before"), words.T("Call on"), words.T("Last day"),
		words.T("Days that gangs stand idle"), words.T("Days that plots wait for it"))
	days := func(days int, cost float64) g.Node {
		return g.Group{g.Text(f.show.CountOrNone(days)), g.If(cost > 0 && !f.show.HideMoney, h.Span(h.Class("help"), g.Text(f.show.RoundMoney(cost))))}
	}
	return kit.Card{
		Title: words.T("When to call each trade"),
		Lead:  words.T("A trade that is called later waits less. Optimise chooses the day, and never before one that you give."),
		Actions: g.If(slices.ContainsFunc(result.Plan.Arrivals, func(day int) bool { return day > 0 }), kit.Button{
			ID: "clear-arrivals", Label: words.T("Start all as early as possible"),
			OnClick: func() { f.edit(words.T("the change of plan"), func(d *state.Draft) { d.Plan.Arrivals = nil }) },
		}.Build(f.page)),
		Body: kit.Table{ID: "crews", Label: words.T("When to call each trade"), Columns: columns, Rows: len(result.Trades), Row: func(t int) []g.Node {
			trade := &result.Trades[t]
			start, finish := f.show.SpanDays(trade.Span)
			return []g.Node{
				f.show.TradeLabel(t), f.notBefore(t, kit.RowField(kit.IndexedID("arrival", t), words.T("Not before"), f.show.TradeName(t))),
				h.Strong(g.Text(start)), g.Text(finish), days(trade.DaysIdle, trade.IdlePenalty), days(trade.UnitWaitDays, trade.UnitWaitCost),
			}
		}}.Build(f.page),
	}.Build(f.page)
}

// notBefore leaves the plan's own call as it is, so a day earlier than that moves nothing.
func (f *Feature) notBefore(t int, field kit.Field) g.Node {
	field.Placeholder = words.T("any day")
	at := model.Moment{Field: model.TradeHold, Trade: t}
	return present.MomentField{Field: field, At: at, Edit: f.session.Editor(words.T("Not before"))}.Build(f.page, f.show)
}
