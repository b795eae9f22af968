package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// mostBidButtons bounds a page of the table, and so the cost of a repaint.
const mostBidButtons = 200

// OrderTable has a row for each unit in building order, and in it the bid chosen for each work.
type OrderTable struct{}

// Build implements Component.
func (c OrderTable) Build(a *App) g.Node {
	p, result := a.Session.Project(), a.Session.Result()
	columns := []Column{{Title: words.Unit}, {Title: words.Position}}
	for t := range p.Trades {
		columns = append(columns, Column{Content: a.tradeLabel(t)})
	}
	card := Card{Title: words.OrderAndBids, Lead: words.OrderLead, Body: Table{
		ID: "order", Label: words.OrderAndBids, Class: "order", Columns: columns, Rows: len(p.Units),
		PageSize: max(5, min(defaultPageSize, mostBidButtons/len(p.Trades))),
		Row: func(position int) []g.Node {
			u := result.Plan.Order[position]
			row := []g.Node{c.unit(a, u), c.position(a, u, position)}
			for t := range p.Trades {
				row = append(row, c.bid(a, u, t))
			}
			return row
		},
	}.Build(a)}
	if pins := state.Pins(p); pins > 0 {
		card.Actions = Button{ID: "clear-pins", Label: words.ClearPins(pins), OnClick: func() { a.edit(words.EditPin, (*state.Draft).ClearPins) }}.Build(a)
	}
	return card.Build(a)
}

func (OrderTable) unit(a *App, u int) g.Node {
	unit, pin := &a.Session.Result().Units[u], a.Session.Project().Units[u].PinnedPosition
	var note g.Node
	if pin != nil && *pin != unit.Position {
		note = h.Span(h.Class("help"), g.Text(words.PinnedAt(a.Locale.Int(*pin+1))))
	} else if unit.DaysLate > 0 {
		note = h.Span(h.Class("help bad"), g.Text(words.Late(unit.DaysLate)))
	}
	return h.Div(h.ID(indexedID("order-unit", u)), h.Strong(g.Text(a.unitName(u))), note)
}

func (OrderTable) position(a *App, u, position int) g.Node {
	p, name := a.Session.Project(), a.unitName(u)
	move := func(to int, focus string) error {
		err := a.Session.Edit(words.EditMove, func(d *state.Draft) error { return d.MoveUnit(u, to) })
		if err == nil {
			a.reveal("order", to)
			a.Command("focus", focus)
		}
		return err
	}
	step := func(label, iconName string, by int) g.Node {
		to, free := state.FreePosition(p, position, by)
		id := indexedID("build-"+iconName, u)
		return Button{
			ID: id, Label: words.Of(label, name), Icon: iconName, Kind: Quiet, IconOnly: true, Disabled: !free,
			OnClick: func() { a.accepted(move(to, id)) },
		}.Build(a)
	}
	field := rowField(indexedID("position", u), words.Position, name)
	pinned := p.Units[u].PinnedPosition != nil
	return h.Div(h.Class("position"),
		NumberField{
			Field: field, Rule: entry.Count(len(p.Units)), Value: float64(position + 1),
			Set: func(to float64) error { return move(int(to)-1, field.ID) },
		}.Build(a),
		step(words.BuildEarlier, "up", -1),
		step(words.BuildLater, "down", 1),
		Button{
			ID: indexedID("pin-unit", u), Label: words.Of(words.PinPosition, name), Icon: "pin", Kind: Quiet, IconOnly: true, Pressed: &pinned,
			OnClick: func() {
				a.accepted(a.Session.Edit(words.EditPin, func(d *state.Draft) error { return d.PinUnit(u, !pinned) }))
			},
		}.Build(a),
	)
}

func (OrderTable) bid(a *App, u, t int) g.Node {
	work := &a.Session.Result().Works[u][t]
	if work.Absent() {
		return h.Span(h.Class("help"), g.Text(words.NoWork))
	}
	pinned := a.Session.Project().Units[u].Works[t].PinnedMode != nil
	class := "bid"
	if pinned {
		class += " pinned"
	}
	return h.Button(h.Type("button"), h.ID(indexedID("work", u, t)), h.Class(class), h.Aria("haspopup", "dialog"),
		a.OnClick(func() { a.showWork(u, t) }),
		unseen(a.unitName(u)),
		h.Span(h.Class("visually-hidden bid-trade"), g.Text(a.tradeName(t))),
		h.Span(h.Class("bid-name"), h.Span(g.Text(a.bidName(u, t, work.Mode))), g.If(pinned, g.Group{icon("pin"), unseen(words.Pinned)})),
		h.Span(h.Class("help"), g.Text(words.ShortBid(work.Days(), a.RoundMoney(work.Cost)))),
	)
}
