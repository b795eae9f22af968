package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// TradesView edits the trades.
type TradesView struct{}

// Build implements Component.
func (c TradesView) Build(a *App) g.Node {
	return Card{
		Title: words.Trades, Lead: words.TradesLead,
		Actions: Button{ID: "add-trade", Label: words.AddTrade, Icon: "plus", OnClick: func() { c.add(a) }}.Build(a),
		Body: EditList{
			ID: "trades", Headings: []string{words.Name, words.IdleCost, words.Continuous}, Rows: len(a.Session.Project().Trades),
			Row: func(t int) []g.Node { return c.row(a, t) },
		}.Build(a),
	}.Build(a)
}

func (TradesView) add(a *App) {
	if !a.edit(words.EditAdd, (*state.Draft).AddTrade) {
		return
	}
	last := len(a.Session.Project().Trades) - 1
	a.reveal("trades", last)
	a.Command("focus", indexedID("trade-name", last))
	a.Notify(Notice{Key: "hint", Text: words.TradeAdded, Action: words.EnterItsBids, OnAction: func() {
		sheet := a.sheet()
		sheet.Unit, sheet.Trade = grid.All, last
		a.show(bidsView)
	}})
}

func (TradesView) row(a *App, t int) []g.Node {
	p, row := a.Session.Project(), a.tradeName(t)
	trade := &p.Trades[t]

	name := rowField(indexedID("trade-name", t), words.Name, row)
	name.Text, name.Commit = trade.Name, editing(a, words.Name, func(d *state.Draft, text string) { d.Trades[t].Name = text })

	idle := NumberField{
		Field: rowField(indexedID("idle-cost", t), words.IdleCost, row), Rule: entry.Money, Value: trade.IdleCostPerDay,
		Set: editing(a, words.IdleCost, func(d *state.Draft, v float64) { d.Trades[t].IdleCostPerDay = v }),
	}
	idle.Unit = p.Currency

	continuous := Check{
		ID: indexedID("continuous", t), Label: words.NeverWaits, Name: words.Of(words.NeverWaits, row), Checked: trade.Continuous,
		OnChange: func(on bool) {
			a.edit(words.EditOf(words.Continuous), func(d *state.Draft) { d.Trades[t].Continuous = on })
		},
	}
	actions := RowActions{List: "trades", Name: row, Index: t, Count: len(p.Trades), Arrange: (*state.Draft).ArrangeTrades}
	return []g.Node{h.Div(h.Class("with-mark"), tradeSwatch(t), name.Build(a)), idle.Build(a), continuous.Build(a), actions.Build(a)}
}
