package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// CopyBidsDialog copies one unit's bids to many, scaled.
type CopyBidsDialog struct {
	From int
	// Trade may be grid.All.
	Trade                     int
	MoneyPercent, DaysPercent float64
	// Ticked holds the units that depart from the default, which is TickedByDefault.
	Ticked          map[int]bool
	TickedByDefault bool
}

func (a *App) showCopyBids(from, trade int) {
	a.forgetEntries("scale-money", "scale-days")
	a.OpenDialog(&CopyBidsDialog{From: from, Trade: trade, MoneyPercent: 100, DaysPercent: 100, Ticked: map[int]bool{}, TickedByDefault: true})
}

func (c *CopyBidsDialog) ticked(unit int) bool {
	if ticked, set := c.Ticked[unit]; set {
		return ticked
	}
	return c.TickedByDefault
}

// Build implements Component.
func (c *CopyBidsDialog) Build(a *App) g.Node {
	p := a.Session.Project()
	pager := Pager{ID: "copy-targets", Total: len(p.Units), Size: 60}
	first, end := pager.Span(a)
	var targets g.Group
	for u := first; u < end; u++ {
		if u != c.From {
			targets = append(targets, Check{ID: indexedID("copy-to", u), Label: a.unitName(u), Checked: c.ticked(u), OnChange: func(on bool) { c.Ticked[u] = on }}.Build(a))
		}
	}
	tickAll := func(label string, on bool) g.Node {
		return Button{Label: label, OnClick: func() { c.Ticked, c.TickedByDefault = map[int]bool{}, on }}.Build(a)
	}
	scale := func(id, label string, percent *float64) g.Node {
		return NumberField{
			Field: Field{ID: id, Label: label, Unit: words.Percent, Help: words.ScaleHelp},
			Rule:  entry.Rule{Least: 1, Most: 10_000}, Value: *percent, Set: storing(percent),
		}.Build(a)
	}
	return Dialog{
		Title: words.CopyBidsTitle,
		Body: g.Group{
			fields(
				Select{ID: "copy-from", Label: words.CopyFrom, Options: listNames(len(p.Units), a.unitName), Selected: c.From, OnChange: func(u int) { c.From = u }}.Build(a),
				Select{
					ID: "copy-trade", Label: words.CopyTrades, Options: listNames(len(p.Trades), a.tradeName, words.AllTrades),
					Selected: c.Trade + 1, OnChange: func(i int) { c.Trade = i - 1 },
				}.Build(a),
				scale("scale-money", words.ScaleMoney, &c.MoneyPercent),
				scale("scale-days", words.ScaleDays, &c.DaysPercent),
			),
			h.FieldSet(h.Legend(g.Text(words.CopyTo)),
				h.Div(h.Class("row"), tickAll(words.SelectAll, true), tickAll(words.SelectNone, false)),
				h.Div(h.Class("targets"), targets), pager.Build(a),
				h.P(h.Class("help"), g.Text(words.CopyReplaces)),
			),
		},
		Actions: g.Group{
			Button{Label: words.Cancel, OnClick: a.CloseDialog}.Build(a),
			Button{ID: "copy-now", Label: words.CopyNow, Kind: Primary, OnClick: func() { c.copy(a) }}.Build(a),
		},
	}.Build(a)
}

func (c *CopyBidsDialog) copy(a *App) {
	p := a.Session.Project()
	order := state.BidCopy{From: c.From, MoneyPercent: c.MoneyPercent, DaysPercent: c.DaysPercent}
	for u := range p.Units {
		if u != c.From && c.ticked(u) {
			order.To = append(order.To, u)
		}
	}
	for t := range p.Trades {
		if c.Trade == grid.All || c.Trade == t {
			order.Trades = append(order.Trades, t)
		}
	}
	if len(order.To) == 0 {
		a.Notify(Notice{Key: "failure", Kind: Warning, Text: words.CopyNeedsUnit})
	} else if a.entriesRight("scale-money", "scale-days") && a.edit(words.EditCopyBids, func(d *state.Draft) { d.CopyBids(order) }) {
		a.CloseDialog()
		a.Notify(Notice{Kind: Success, Text: words.BidsCopied(len(order.To))})
	}
}
