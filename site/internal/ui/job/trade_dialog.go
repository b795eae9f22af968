package job

import (
	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tradeDialog holds all that can be said of one trade, and moves, copies or deletes it.
type tradeDialog struct{ Trade int }

func (c *tradeDialog) Build(f *Feature) g.Node {
	t, p := c.Trade, f.session.Project()
	if t < 0 || t >= len(p.Trades) {
		return f.gone()
	}
	trade, fields := &p.Trades[t], tradeFields{Trade: t}
	wait := fields.field(f, "wait-cost", words.T("Cost of a waiting plot"),
		words.T("While it is ready for this trade, like walls with no roof."))
	wait.Unit = words.PerDay(p.Currency)
	notBefore := fields.field(f, "trade-not-before", words.T("Not before"), words.T("If the trade cannot come sooner."))
	return kit.Dialog{
		Title: f.show.TradeName(t), Wide: true,
		Body: g.Group{
			kit.Fields(fields.name(f), fields.lead(f)),
			linksEditor{t}.Build(f),
			kit.Fields(
				fields.leastGangs(f), fields.mostGangs(f), fields.crewCost(f), fields.idleCost(f),
				f.money(wait, trade.UnitWaitCostPerDay, func(d *state.Draft, v float64) { d.Trades[t].UnitWaitCostPerDay = v }),
				f.dayField(notBefore, model.Moment{Field: model.TradeHold, Trade: t}),
			),
			kit.Fields(fields.outdoors(f), g.If(fields.ownGangs(f), c.rules(f))),
			f.packageAlert(t),
		},
		Actions: g.Group{
			rowActions{
				List: "trades", Name: f.show.TradeName(t), Index: t, Count: len(p.Trades),
				Arrange: (*state.Draft).ArrangeTrades, Follow: func(to int) { c.Trade = to },
			}.Build(f),
			kit.Button{ID: "trade-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
		},
	}.Build(f.page)
}

func (c *tradeDialog) rules(f *Feature) g.Node {
	t := c.Trade
	trade := &f.session.Project().Trades[t]
	return g.Group{
		kit.Check{
			ID: kit.IndexedID("package", t), Label: words.T("One firm for the whole trade"),
			Help:    words.T("Otherwise each plot may go to a different firm."),
			Checked: trade.Award == model.AsPackage, OnChange: func(on bool) { f.setPackage(t, on) },
		}.Build(f.page),
		kit.Check{
			ID: kit.IndexedID("continuous", t), Label: words.T("Never waits"),
			Help: words.T("Each gang is called late enough to work without a break."), Checked: trade.Continuous,
			OnChange: func(on bool) {
				f.edit(words.EditOf(words.T("Never waits")), func(d *state.Draft) { d.Trades[t].Continuous = on })
			},
		}.Build(f.page),
	}
}
