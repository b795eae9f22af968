package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// workDialog chooses and pins the bid for one work.
type workDialog struct {
	Unit, Trade int

	// options holds the result of each bid; it was worked out for the plan in basis.
	options []*evaluate.Result
	basis   *evaluate.Result
}

// ChooseBid lets the user choose or pin the bid for a work.
func (f *Feature) ChooseBid(unit, trade int) {
	f.session.Stop() // the choice must be made in a plan that stands still
	if f.session.Project().Units[unit].Works[trade].Absent() {
		f.links.EditBids(unit, trade)
		return
	}
	f.openDialog(&workDialog{Unit: unit, Trade: trade})
}

func (c *workDialog) Build(f *Feature) g.Node {
	p := f.session.Project()
	if c.Unit >= len(p.Units) || c.Trade >= len(p.Trades) || p.Units[c.Unit].Works[c.Trade].Absent() { // another tab has deleted it
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	return kit.Dialog{Title: f.show.WorkName(c.Unit, c.Trade), Body: c.chooser(f), Actions: g.Group{
		kit.Button{ID: "edit-bids", Heir: "choose-bid", Label: words.EditBids, Icon: "edit", OnClick: func() { f.links.EditBids(c.Unit, c.Trade) }}.Build(f.page),
		kit.Button{ID: "work-done", Label: words.Done, Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
	}}.Build(f.page)
}

func (c *workDialog) chooser(f *Feature) g.Node {
	u, t, result := c.Unit, c.Trade, f.session.Result()
	work, scheduled := &f.session.Project().Units[u].Works[t], &result.Works[u][t]
	if c.basis != result {
		c.basis, c.options = result, f.session.WithEachBid(u, t)
	}
	var options g.Group
	for k, bid := range work.Modes {
		options = append(options, kit.Check{
			ID: kit.IndexedID("choose", k), Group: "bid", Checked: k == scheduled.Mode,
			Label: f.show.BidName(u, t, k), Help: words.BidTerms(bid.Days, f.show.Money(bid.Cost)), Aside: c.effect(f, k),
			OnChange: func(bool) { f.edit(words.EditPickBid, func(d *state.Draft) { d.PickBid(u, t, k) }) },
		}.Build(f.page))
	}
	pin := kit.Check{
		ID: "pin-bid", Label: words.PinBid, Help: words.PinBidHelp, Checked: work.PinnedMode != nil,
		OnChange: func(on bool) { f.edit(words.EditPin, func(d *state.Draft) { d.PinBid(u, t, on) }) },
	}
	if pin.Checked && *work.PinnedMode != scheduled.Mode {
		pin.Help = words.PinnedBid(f.show.BidName(u, t, *work.PinnedMode))
	}
	return g.Group{
		h.P(h.Class("row muted"), g.Text(words.FromTo(f.show.SpanDays(scheduled.Span))), g.If(scheduled.Critical, kit.Badge("warn", "", words.Critical))),
		kit.Choices(words.ChooseBid, true, options),
		g.If(len(work.Modes) > 1, h.P(h.Class("help"), g.Text(words.ProfitIfSo))),
		pin.Build(f.page),
	}
}

func (c *workDialog) effect(f *Feature, bid int) g.Node {
	option := c.options[bid]
	switch option {
	case c.basis:
		return h.Span(h.Class("muted"), g.Text(words.Chosen))
	case nil:
		return h.Span(h.Class("bad"), g.Text(words.TooLarge))
	}
	change := present.Difference(option.Profit, c.basis.Profit)
	return h.Span(h.Class("num "+present.Tone(change)), g.Text(present.Signed(change, f.show.Money)),
		g.If(!option.Feasible, h.Span(h.Class("help bad"), g.Text(words.OverLimit))))
}
