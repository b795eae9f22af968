package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tradeEditor holds all that can be said of one trade.
type tradeEditor struct{ Trade int }

func (c tradeEditor) Build(f *Feature) g.Node {
	t, p := c.Trade, f.session.Project()
	trade, perDay := &p.Trades[t], words.PerDay(p.Currency)
	field := func(id, label, unit, help string) kit.Field {
		return kit.Field{ID: kit.IndexedID(id, t), Label: label, Unit: unit, Help: help}
	}
	name := field("trade-name", words.T("Name"), "", "")
	name.Text, name.Commit = trade.Name, state.Setter(f.session, words.T("Name"), func(d *state.Draft, text string) { d.Trades[t].Name = text })
	return h.Div(h.Class("trade-editor stack"),
		h.Div(h.Class("trade-head"), name.Build(f.page),
			rowActions{List: "trades", Name: f.show.TradeName(t), Index: t, Count: len(p.Trades), Arrange: (*state.Draft).ArrangeTrades, Follow: f.setOpenTrade}.Build(f)),
		c.follows(f),
		kit.Fields(
			c.gangs(f),
			f.money(field("crew-cost", words.T("Cost to bring a gang in"), "", words.T("Paid once for each gang.")),
				trade.CrewCost, func(d *state.Draft, v float64) { d.Trades[t].CrewCost = v }),
			f.money(field("idle-cost", words.T("Cost of an idle gang"), perDay, words.T("While it waits between plots.")),
				trade.IdleCostPerDay, func(d *state.Draft, v float64) { d.Trades[t].IdleCostPerDay = v }),
			g.If(len(p.Links(t)) > 0, f.money(field("wait-cost", words.T("Cost of a waiting plot"), perDay, words.T("While it is ready for this trade, like walls with no roof.")),
				trade.UnitWaitCostPerDay, func(d *state.Draft, v float64) { d.Trades[t].UnitWaitCostPerDay = v })),
			f.notBefore(field("trade-not-before", words.T("Not before"), "", words.T("If the trade cannot come sooner.")),
				trade.NotBefore, func(d *state.Draft, day int) { d.Trades[t].NotBefore = day }),
		),
		kit.Check{
			ID: kit.IndexedID("package", t), Label: words.T("One firm for the whole trade"), Help: words.T("Otherwise each plot may go to a different firm."),
			Checked: trade.Award == model.AsPackage, OnChange: func(on bool) { f.setPackage(t, on) },
		}.Build(f.page),
		f.packageAlert(t),
		kit.Check{
			ID: kit.IndexedID("continuous", t), Label: words.T("Never waits"), Help: words.T("Each gang is called late enough to work without a break."), Checked: trade.Continuous,
			OnChange: func(on bool) {
				f.edit(words.EditOf(words.T("Never waits")), func(d *state.Draft) { d.Trades[t].Continuous = on })
			},
		}.Build(f.page),
	)
}

// gangs asks for the range. Either end pushes the other along, so that they can be chosen in any order.
func (c tradeEditor) gangs(f *Feature) g.Node {
	least, most := f.session.Project().Trades[c.Trade].CrewRange()
	counts := kit.ListNames(model.MaxCrews, func(i int) string { return f.page.Locale.Int(i + 1) })
	end := func(id, label string, count int, span func(n int) (least, most int)) g.Node {
		return kit.Select{ID: kit.IndexedID(id, c.Trade), Label: label, HideLabel: true, Options: counts, Selected: count - 1, OnChange: func(i int) {
			least, most := span(i + 1)
			f.edit(words.EditOf(label), func(d *state.Draft) { d.SetCrewRange(c.Trade, least, most) })
		}}.Build(f.page)
	}
	return h.FieldSet(h.Class("gangs"), h.Legend(g.Text(words.T("Gangs, from and to"))),
		h.Div(
			end("least-crews", words.T("Fewest gangs"), least, func(n int) (int, int) { return n, max(n, most) }),
			g.Text("–"),
			end("most-crews", words.T("Most gangs"), most, func(n int) (int, int) { return min(n, least), n }),
		),
		h.P(h.Class("help"), g.Text(words.T("Optimise picks how many."))),
	)
}

// editLinks changes the links as they stand when the edit is made.
func (c tradeEditor) editLinks(f *Feature, change func([]model.Link) []model.Link) error {
	return f.session.Change(words.EditOf(words.T("Follows")), func(d *state.Draft) { d.SetLinks(c.Trade, change(d.Links(c.Trade))) })
}

func (c tradeEditor) follows(f *Feature) g.Node {
	links := f.session.Project().Links(c.Trade)
	var rows g.Group
	for i, link := range links {
		rows = append(rows, c.link(f, i, link))
	}
	free := c.Trade - 1
	for free >= 0 && slices.ContainsFunc(links, func(link model.Link) bool { return link.Trade == free }) {
		free--
	}
	if len(links) == 0 {
		rows = append(rows, kit.Muted(words.T("Nothing: it can start as soon as the plot is released. A trade can follow those above it.")))
	}
	return h.FieldSet(h.Legend(g.Text(words.T("Follows"))), h.Div(h.Class("links"), rows,
		g.If(free >= 0, h.Div(kit.Button{ID: kit.IndexedID("add-link", c.Trade), Label: words.T("Follow another trade"), Icon: "plus", Kind: kit.Quiet, OnClick: func() {
			if f.page.Accepted(c.editLinks(f, func(links []model.Link) []model.Link { return append(links, model.Link{Trade: free}) })) {
				f.page.Command("focus", kit.IndexedID("link-trade", c.Trade, len(links)))
			}
		}}.Build(f.page))),
	))
}

func (c tradeEditor) link(f *Feature, i int, link model.Link) g.Node {
	id, name := func(stem string) string { return kit.IndexedID(stem, c.Trade, i) }, f.show.TradeName(link.Trade)
	edit := func(change func(*model.Link)) error {
		return c.editLinks(f, func(links []model.Link) []model.Link {
			if i < len(links) {
				change(&links[i])
			}
			return links
		})
	}
	kind := 0
	if link.StartStart {
		kind = 1
	}
	lag := kit.RowField(id("link-lag"), words.T("Days to wait, negative for an overlap"), name)
	lag.Unit = words.T("days later")
	return h.Div(h.Class("link"),
		kit.Select{
			ID: id("link-trade"), Label: words.T("Follows"), HideLabel: true, Options: kit.ListNames(c.Trade, f.show.TradeName), Selected: link.Trade,
			OnChange: func(t int) { f.page.Accepted(edit(func(l *model.Link) { l.Trade = t })) },
		}.Build(f.page),
		kit.Select{
			ID: id("link-type"), Label: words.Of(words.T("Counted from"), name), HideLabel: true, Options: []string{words.T("once finished"), words.T("once started")}, Selected: kind,
			OnChange: func(kind int) { f.page.Accepted(edit(func(l *model.Link) { l.StartStart = kind == 1 })) },
		}.Build(f.page),
		kit.NumberField{
			Field: lag, Rule: entry.Lag, Value: float64(link.Lag),
			Set: func(days float64) error { return edit(func(l *model.Link) { l.Lag = int(days) }) },
		}.Build(f.page),
		kit.Button{
			ID: id("drop-link"), Label: words.T("Do not follow %s", name), Icon: "close", Kind: kit.Quiet, IconOnly: true, Heir: kit.IndexedID("add-link", c.Trade),
			OnClick: func() {
				f.page.ForgetEntries(lag.ID)
				f.page.Accepted(c.editLinks(f, func(links []model.Link) []model.Link {
					return slices.Delete(links, min(i, len(links)), min(i+1, len(links)))
				}))
			},
		}.Build(f.page),
	)
}
