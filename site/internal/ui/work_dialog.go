package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// WorkDialog chooses and pins the bid for one work, or edits its bids.
type WorkDialog struct {
	Unit, Trade int
	Editing     bool

	// options holds the result of each bid; it was worked out for the plan in basis.
	options []*evaluate.Result
	basis   *evaluate.Result
}

func (a *App) showWork(unit, trade int) {
	a.Session.Stop() // the choice must be made in a plan that stands still
	a.OpenDialog(&WorkDialog{Unit: unit, Trade: trade})
}

// Build implements Component.
func (c *WorkDialog) Build(a *App) g.Node {
	p := a.Session.Project()
	if c.Unit >= len(p.Units) || c.Trade >= len(p.Trades) { // another tab has deleted it
		a.CloseDialog()
		return Notices{}.Build(a)
	}
	dialog := Dialog{Title: a.workName(c.Unit, c.Trade)}
	var other Button
	if c.Editing || p.Units[c.Unit].Works[c.Trade].Absent() {
		dialog.Wide, dialog.Body = true, c.editor(a)
		other = Button{ID: "choose-bid", Heir: "edit-bids", Label: words.ChooseOrPin, Disabled: p.Units[c.Unit].Works[c.Trade].Absent()}
	} else {
		dialog.Body = c.chooser(a)
		other = Button{ID: "edit-bids", Heir: "choose-bid", Label: words.EditBids, Icon: "edit"}
	}
	other.OnClick = func() { c.Editing = !c.Editing }
	dialog.Actions = g.Group{other.Build(a), Button{ID: "work-done", Label: words.Done, Kind: Primary, OnClick: a.CloseDialog}.Build(a)}
	return dialog.Build(a)
}

func (c *WorkDialog) chooser(a *App) g.Node {
	u, t, result := c.Unit, c.Trade, a.Session.Result()
	work, scheduled := &a.Session.Project().Units[u].Works[t], &result.Works[u][t]
	if c.basis != result {
		c.basis, c.options = result, a.Session.WithEachBid(u, t)
	}
	var options g.Group
	for k, bid := range work.Modes {
		options = append(options, Check{
			ID: indexedID("choose", k), Group: "bid", Checked: k == scheduled.Mode,
			Label: a.bidName(u, t, k), Help: words.BidTerms(bid.Days, a.Money(bid.Cost)), Aside: c.effect(a, k),
			OnChange: func(bool) { a.edit(words.EditPickBid, func(d *state.Draft) { d.PickBid(u, t, k) }) },
		}.Build(a))
	}
	pin := Check{
		ID: "pin-bid", Label: words.PinBid, Help: words.PinBidHelp, Checked: work.PinnedMode != nil,
		OnChange: func(on bool) { a.edit(words.EditPin, func(d *state.Draft) { d.PinBid(u, t, on) }) },
	}
	if pin.Checked && *work.PinnedMode != scheduled.Mode {
		pin.Help = words.PinnedBid(a.bidName(u, t, *work.PinnedMode))
	}
	return g.Group{
		h.P(h.Class("row muted"), g.Text(words.FromTo(a.spanDays(scheduled.Span))), g.If(scheduled.Critical, badge("warn", "", words.Critical))),
		choices(words.ChooseBid, true, options),
		g.If(len(work.Modes) > 1, h.P(h.Class("help"), g.Text(words.ProfitIfSo))),
		pin.Build(a),
	}
}

func (c *WorkDialog) effect(a *App, bid int) g.Node {
	option := c.options[bid]
	switch option {
	case c.basis:
		return h.Span(h.Class("muted"), g.Text(words.Chosen))
	case nil:
		return h.Span(h.Class("bad"), g.Text(words.TooLarge))
	}
	change := difference(option.Profit, c.basis.Profit)
	return h.Span(h.Class("num "+tone(change)), g.Text(signed(change, a.Money)),
		g.If(!option.Feasible, h.Span(h.Class("help bad"), g.Text(words.OverLimit))))
}

func (c *WorkDialog) editor(a *App) g.Node {
	u, t := c.Unit, c.Trade
	count := len(a.Session.Project().Units[u].Works[t].Modes)
	list := muted(words.NoSuchWork)
	if count > 0 {
		list = EditList{
			ID: "work-bids", Headings: []string{words.Name, words.DaysColumn, words.Cost}, Rows: count,
			Row: func(k int) []g.Node { return c.bidRow(a, k, count) },
		}.Build(a)
	}
	return g.Group{list, h.Div(Button{ID: "add-bid", Label: words.AddBid, Icon: "plus", OnClick: func() {
		if a.edit(words.EditAdd, func(d *state.Draft) { d.AddPlaceholderBid(u, t) }) {
			c.Editing = true
			a.Command("focus", indexedID("bid-name", u, t, count))
		}
	}}.Build(a))}
}

func (c *WorkDialog) bidRow(a *App, k, count int) []g.Node {
	u, t, p := c.Unit, c.Trade, a.Session.Project()
	bid, row := p.Units[u].Works[t].Modes[k], a.bidName(u, t, k)

	name := rowField(indexedID("bid-name", u, t, k), words.Name, row)
	name.Text, name.Placeholder = bid.Name, words.Numbered(words.Bid, k+1)
	name.Commit = editing(a, words.Name, func(d *state.Draft, text string) { d.Units[u].Works[t].Modes[k].Name = text })
	days := NumberField{
		Field: rowField(indexedID("bid-days", u, t, k), words.DaysColumn, row), Rule: entry.Duration, Value: float64(bid.Days),
		Set: editing(a, words.DaysColumn, func(d *state.Draft, v float64) { d.Units[u].Works[t].Modes[k].Days = int(v) }),
	}
	cost := NumberField{
		Field: rowField(indexedID("bid-cost", u, t, k), words.Cost, row), Rule: entry.Money, Value: bid.Cost,
		Set: editing(a, words.Cost, func(d *state.Draft, v float64) { d.Units[u].Works[t].Modes[k].Cost = v }),
	}
	cost.Unit = p.Currency
	actions := RowActions{
		List: "work-bids", Name: row, Index: k, Count: count, MayEmpty: true,
		Arrange: func(d *state.Draft, bids state.Arrangement) { d.ArrangeBids(u, t, bids) },
	}
	return []g.Node{name.Build(a), days.Build(a), cost.Build(a), actions.Build(a)}
}
