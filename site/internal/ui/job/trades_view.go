package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// tradesView edits the trades.
type tradesView struct{}

func (c tradesView) Build(f *Feature) g.Node {
	return kit.Card{
		Title: words.Trades, Lead: words.TradesLead,
		Actions: kit.Button{ID: "add-trade", Label: words.AddTrade, Icon: "plus", OnClick: func() { c.add(f) }}.Build(f.page),
		Body: kit.EditList{
			ID: "trades", Headings: []string{words.Name, words.IdleCost, words.Continuous}, Rows: len(f.session.Project().Trades),
			Row: func(t int) []g.Node { return c.row(f, t) },
		}.Build(f.page),
	}.Build(f.page)
}

func (tradesView) add(f *Feature) {
	if !f.edit(words.EditAdd, (*state.Draft).AddTrade) {
		return
	}
	last := len(f.session.Project().Trades) - 1
	f.page.Reveal("trades", last)
	f.page.Command("focus", kit.IndexedID("trade-name", last))
	f.page.Notify(kit.Notice{Key: "hint", Text: words.TradeAdded, Action: words.EnterItsBids, OnAction: func() {
		sheet := f.sheet()
		sheet.Unit, sheet.Trade = grid.All, last
		f.page.Show(bidsID)
	}})
}

func (tradesView) row(f *Feature, t int) []g.Node {
	p, row := f.session.Project(), f.show.TradeName(t)
	trade := &p.Trades[t]

	name := kit.RowField(kit.IndexedID("trade-name", t), words.Name, row)
	name.Text, name.Commit = trade.Name, state.Setter(f.session, words.Name, func(d *state.Draft, text string) { d.Trades[t].Name = text })

	idle := kit.NumberField{
		Field: kit.RowField(kit.IndexedID("idle-cost", t), words.IdleCost, row), Rule: entry.Money, Value: trade.IdleCostPerDay,
		Set: state.Setter(f.session, words.IdleCost, func(d *state.Draft, v float64) { d.Trades[t].IdleCostPerDay = v }),
	}
	idle.Unit = p.Currency

	continuous := kit.Check{
		ID: kit.IndexedID("continuous", t), Label: words.NeverWaits, Name: words.Of(words.NeverWaits, row), Checked: trade.Continuous,
		OnChange: func(on bool) {
			f.edit(words.EditOf(words.Continuous), func(d *state.Draft) { d.Trades[t].Continuous = on })
		},
	}
	actions := rowActions{List: "trades", Name: row, Index: t, Count: len(p.Trades), Arrange: (*state.Draft).ArrangeTrades}
	return []g.Node{h.Div(h.Class("with-mark"), present.TradeSwatch(t), name.Build(f.page)), idle.Build(f.page), continuous.Build(f.page), actions.Build(f)}
}
