package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// mostBidButtons bounds a page of the table, and so the cost of a repaint.
const mostBidButtons = 200

// orderTable has a row for each unit in building order, and in it the bid chosen for each work.
type orderTable struct{}

func (c orderTable) Build(f *Feature) g.Node {
	p, result := f.session.Project(), f.session.Result()
	columns := []kit.Column{{Title: words.Unit}, {Title: words.Position}}
	for t := range p.Trades {
		columns = append(columns, kit.Column{Content: f.show.TradeLabel(t)})
	}
	card := kit.Card{Title: words.OrderAndBids, Lead: words.OrderLead, Body: kit.Table{
		ID: "order", Label: words.OrderAndBids, Class: "order", Columns: columns, Rows: len(p.Units),
		PageSize: max(5, min(25, mostBidButtons/len(p.Trades))),
		Row: func(position int) []g.Node {
			u := result.Plan.Order[position]
			row := []g.Node{c.unit(f, u), c.position(f, u, position)}
			for t := range p.Trades {
				row = append(row, c.bid(f, u, t))
			}
			return row
		},
	}.Build(f.page)}
	if pins := state.Pins(p); pins > 0 {
		card.Actions = kit.Button{ID: "clear-pins", Label: words.ClearPins(pins), OnClick: func() { f.edit(words.EditPin, (*state.Draft).ClearPins) }}.Build(f.page)
	}
	return card.Build(f.page)
}

func (orderTable) unit(f *Feature, u int) g.Node {
	unit, pin := &f.session.Result().Units[u], f.session.Project().Units[u].PinnedPosition
	var note g.Node
	if pin != nil && *pin != unit.Position {
		note = h.Span(h.Class("help"), g.Text(words.PinnedAt(f.page.Locale.Int(*pin+1))))
	} else if unit.DaysLate > 0 {
		note = h.Span(h.Class("help bad"), g.Text(words.Late(unit.DaysLate)))
	}
	return h.Div(h.ID(kit.IndexedID("order-unit", u)), h.Strong(g.Text(f.show.UnitName(u))), note)
}

func (orderTable) position(f *Feature, u, position int) g.Node {
	p, name := f.session.Project(), f.show.UnitName(u)
	move := func(to int, focus string) error {
		err := f.session.Edit(words.EditMove, func(d *state.Draft) error { return d.MoveUnit(u, to) })
		if err == nil {
			f.page.Reveal("order", to)
			f.page.Command("focus", focus)
		}
		return err
	}
	step := func(label, iconName string, by int) g.Node {
		to, free := state.FreePosition(p, position, by)
		id := kit.IndexedID("build-"+iconName, u)
		return kit.Button{
			ID: id, Label: words.Of(label, name), Icon: iconName, Kind: kit.Quiet, IconOnly: true, Disabled: !free,
			OnClick: func() { f.page.Accepted(move(to, id)) },
		}.Build(f.page)
	}
	field := kit.RowField(kit.IndexedID("position", u), words.Position, name)
	pinned := p.Units[u].PinnedPosition != nil
	return h.Div(h.Class("position"),
		kit.NumberField{
			Field: field, Rule: entry.Count(len(p.Units)), Value: float64(position + 1),
			Set: func(to float64) error { return move(int(to)-1, field.ID) },
		}.Build(f.page),
		step(words.BuildEarlier, "up", -1),
		step(words.BuildLater, "down", 1),
		kit.Button{
			ID: kit.IndexedID("pin-unit", u), Label: words.Of(words.PinPosition, name), Icon: "pin", Kind: kit.Quiet, IconOnly: true, Pressed: &pinned,
			OnClick: func() {
				f.page.Accepted(f.session.Edit(words.EditPin, func(d *state.Draft) error { return d.PinUnit(u, !pinned) }))
			},
		}.Build(f.page),
	)
}

func (orderTable) bid(f *Feature, u, t int) g.Node {
	work := &f.session.Result().Works[u][t]
	if work.Absent() {
		return h.Span(h.Class("help"), g.Text(words.NoWork))
	}
	pinned := f.session.Project().Units[u].Works[t].PinnedMode != nil
	class := "bid"
	if pinned {
		class += " pinned"
	}
	return h.Button(h.Type("button"), h.ID(kit.IndexedID("work", u, t)), h.Class(class), h.Aria("haspopup", "dialog"),
		f.page.OnClick(func() { f.ChooseBid(u, t) }),
		kit.Unseen(f.show.UnitName(u)),
		h.Span(h.Class("visually-hidden bid-trade"), g.Text(f.show.TradeName(t))),
		h.Span(h.Class("bid-name"), h.Span(g.Text(f.show.BidName(u, t, work.Mode))), g.If(pinned, g.Group{kit.Icon("pin"), kit.Unseen(words.Pinned)})),
		h.Span(h.Class("help"), g.Text(words.ShortBid(work.Days(), f.show.RoundMoney(work.Cost)))),
	)
}
