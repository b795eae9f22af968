package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// copyBidsDialog copies one unit's bids to many, scaled.
type copyBidsDialog struct {
	From int
	// Trade may be grid.All.
	Trade                     int
	MoneyPercent, DaysPercent float64
	// Ticked holds the units that depart from the default, which is TickedByDefault.
	Ticked          map[int]bool
	TickedByDefault bool
}

func (f *Feature) showCopyBids(from, trade int) {
	f.page.ForgetEntries("scale-money", "scale-days")
	f.openDialog(&copyBidsDialog{From: from, Trade: trade, MoneyPercent: 100, DaysPercent: 100, Ticked: map[int]bool{}, TickedByDefault: true})
}

func (c *copyBidsDialog) ticked(unit int) bool {
	if ticked, set := c.Ticked[unit]; set {
		return ticked
	}
	return c.TickedByDefault
}

func (c *copyBidsDialog) Build(f *Feature) g.Node {
	p := f.session.Project()
	pager := kit.Pager{ID: "copy-targets", Total: len(p.Units), Size: 60}
	first, end := pager.Span(f.page)
	var targets g.Group
	for u := first; u < end; u++ {
		if u != c.From {
			targets = append(targets, kit.Check{ID: kit.IndexedID("copy-to", u), Label: f.show.UnitName(u), Checked: c.ticked(u), OnChange: func(on bool) { c.Ticked[u] = on }}.Build(f.page))
		}
	}
	tickAll := func(label string, on bool) g.Node {
		return kit.Button{Label: label, OnClick: func() { c.Ticked, c.TickedByDefault = map[int]bool{}, on }}.Build(f.page)
	}
	scale := func(id, label string, percent *float64) g.Node {
		return kit.NumberField{
			Field: kit.Field{ID: id, Label: label, Unit: words.Percent, Help: words.ScaleHelp},
			Rule:  entry.Rule{Least: 1, Most: 10_000}, Value: *percent, Set: kit.Storing(percent),
		}.Build(f.page)
	}
	return kit.Dialog{
		Title: words.CopyBidsTitle,
		Body: g.Group{
			kit.Fields(
				kit.Select{ID: "copy-from", Label: words.CopyFrom, Options: kit.ListNames(len(p.Units), f.show.UnitName), Selected: c.From, OnChange: func(u int) { c.From = u }}.Build(f.page),
				kit.Select{
					ID: "copy-trade", Label: words.CopyTrades, Options: kit.ListNames(len(p.Trades), f.show.TradeName, words.AllTrades),
					Selected: c.Trade + 1, OnChange: func(i int) { c.Trade = i - 1 },
				}.Build(f.page),
				scale("scale-money", words.ScaleMoney, &c.MoneyPercent),
				scale("scale-days", words.ScaleDays, &c.DaysPercent),
			),
			h.FieldSet(h.Legend(g.Text(words.CopyTo)),
				h.Div(h.Class("row"), tickAll(words.SelectAll, true), tickAll(words.SelectNone, false)),
				h.Div(h.Class("targets"), targets), pager.Build(f.page),
				h.P(h.Class("help"), g.Text(words.CopyReplaces)),
			),
		},
		Actions: g.Group{
			kit.Button{Label: words.Cancel, OnClick: f.page.CloseDialog}.Build(f.page),
			kit.Button{ID: "copy-now", Label: words.CopyNow, Kind: kit.Primary, OnClick: func() { c.copy(f) }}.Build(f.page),
		},
	}.Build(f.page)
}

func (c *copyBidsDialog) copy(f *Feature) {
	p := f.session.Project()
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
		f.page.Notify(kit.Notice{Key: "failure", Kind: kit.Warning, Text: words.CopyNeedsUnit})
	} else if f.page.EntriesRight("scale-money", "scale-days") && f.edit(words.EditCopyBids, func(d *state.Draft) { d.CopyBids(order) }) {
		f.page.CloseDialog()
		f.page.Notify(kit.Notice{Kind: kit.Success, Text: words.BidsCopied(len(order.To))})
	}
}
