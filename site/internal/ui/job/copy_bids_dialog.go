package job

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// copyBidsDialog copies the bids of one house type or unit to many, scaled.
type copyBidsDialog struct {
	ByType bool
	// From counts among the rows.
	From int
	// Trade may be grid.All.
	Trade                     int
	MoneyPercent, DaysPercent float64
	// Ticked holds the rows that depart from the default, which is TickedByDefault.
	Ticked          map[int]bool
	TickedByDefault bool
}

func (f *Feature) showCopyBids(sheet *grid.Sheet) {
	f.page.ForgetEntries("scale-money", "scale-days")
	c := &copyBidsDialog{ByType: sheet.Unit == grid.ByType, Trade: sheet.Trade, MoneyPercent: 100, DaysPercent: 100, Ticked: map[int]bool{}, TickedByDefault: true}
	c.From = max(0, slices.IndexFunc(c.rows(f), func(row state.HouseType) bool { return slices.Contains(row.Units, sheet.Source()) }))
	f.openDialog(c)
}

func (c *copyBidsDialog) rows(f *Feature) []state.HouseType {
	if c.ByType {
		return state.Kinds(f.session.Project())
	}
	return state.EachAlone(f.session.Project())
}

func (c *copyBidsDialog) ticked(unit int) bool {
	if ticked, set := c.Ticked[unit]; set {
		return ticked
	}
	return c.TickedByDefault
}

func (c *copyBidsDialog) Build(f *Feature) g.Node {
	p, rows := f.session.Project(), c.rows(f)
	name := func(row int) string { return cmp.Or(rows[row].Name, f.show.UnitName(rows[row].Units[0])) }
	pager := kit.Pager{ID: "copy-targets", Total: len(rows), Size: 60}
	first, end := pager.Span(f.page)
	var targets g.Group
	for u := first; u < end; u++ {
		if u != c.From {
			targets = append(targets, kit.Check{ID: kit.IndexedID("copy-to", u), Label: name(u), Checked: c.ticked(u), OnChange: func(on bool) { c.Ticked[u] = on }}.Build(f.page))
		}
	}
	tickAll := func(label string, on bool) g.Node {
		return kit.Button{Label: label, OnClick: func() { c.Ticked, c.TickedByDefault = map[int]bool{}, on }}.Build(f.page)
	}
	scale := func(id, label string, percent *float64) g.Node {
		return kit.NumberField{
			Field: kit.Field{ID: id, Label: label, Unit: words.T("%%"), Help: words.T("100 copies them as they are; 120 is a fifth more.")},
			Rule:  entry.Rule{Least: 1, Most: 10_000}, Value: *percent, Set: kit.Storing(percent),
		}.Build(f.page)
	}
	return kit.Dialog{
		Title: words.T("Copy bids"),
		Body: g.Group{
			kit.Fields(
				kit.Select{ID: "copy-from", Label: words.T("Copy from"), Options: kit.ListNames(len(rows), name), Selected: c.From, OnChange: func(u int) { c.From = u }}.Build(f.page),
				kit.Select{
					ID: "copy-trade", Label: words.T("For"), Options: kit.ListNames(len(p.Trades), f.show.TradeName, words.T("All trades")),
					Selected: c.Trade + 1, OnChange: func(i int) { c.Trade = i - 1 },
				}.Build(f.page),
				g.If(!f.show.HideMoney, scale("scale-money", words.T("Costs and prices"), &c.MoneyPercent)),
				scale("scale-days", words.T("Days"), &c.DaysPercent),
			),
			h.FieldSet(h.Legend(g.Text(words.T("Copy to"))),
				h.Div(h.Class("row"), tickAll(words.T("All"), true), tickAll(words.T("None"), false)),
				h.Div(h.Class("targets"), targets), pager.Build(f.page),
				h.P(h.Class("help"), g.Text(words.T("The bids, prices and lags of those ticked are replaced and unpinned, except where work has begun."))),
			),
		},
		Actions: g.Group{
			kit.Button{Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page),
			kit.Button{ID: "copy-now", Label: words.T("Copy the bids"), Kind: kit.Primary, OnClick: func() { c.copy(f) }}.Build(f.page),
		},
	}.Build(f.page)
}

func (c *copyBidsDialog) copy(f *Feature) {
	p, rows := f.session.Project(), c.rows(f)
	var targets []state.HouseType
	for i, row := range rows {
		if i != c.From && c.ticked(i) {
			targets = append(targets, row)
		}
	}
	copyBids := func(d *state.Draft) {
		for t := range p.Trades {
			if c.Trade != grid.All && c.Trade != t {
				continue
			}
			order := state.BidCopy{From: rows[c.From].Usual(p, t), Trades: []int{t}, MoneyPercent: c.MoneyPercent, DaysPercent: c.DaysPercent}
			for _, target := range targets {
				alike, _ := target.Split(p, t)
				order.To = append(order.To, alike...)
			}
			d.CopyBids(order)
		}
	}
	if len(targets) == 0 {
		f.page.Notify(kit.Notice{Key: "failure", Kind: kit.Warning, Text: words.T("Tick at least one to copy to.")})
	} else if f.page.EntriesRight("scale-money", "scale-days") && f.edit(words.T("copying bids"), copyBids) {
		f.page.CloseDialog()
		f.page.Notify(kit.Notice{Kind: kit.Success, Text: words.T("The bids were copied.")})
	}
}
