package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// workDialog chooses and pins the bid for one work.
type workDialog struct {
	unit, trade int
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
	f.openDialog(&workDialog{unit: unit, trade: trade})
}

func (c *workDialog) Build(f *Feature) g.Node {
	p, u, t := f.session.Project(), c.unit, c.trade
	if u >= len(p.Units) || t >= len(p.Trades) || p.Units[u].Works[t].Absent() { // another tab has deleted it
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	scheduled := &f.session.Result().Works[u][t]
	start, finish := f.show.SpanDays(scheduled.Span)
	body := kit.Muted(words.T("This work has begun, so it stays with %s.", f.show.BidName(u, t, scheduled.Mode)))
	if scheduled.State == evaluate.Open {
		body = c.chooser(f)
	}
	edit := kit.Button{ID: "edit-bids", Heir: "choose-bid", Label: words.T("Edit the bids"), Icon: "edit", OnClick: func() { f.links.EditBids(u, t) }}
	return kit.Dialog{Title: f.show.WorkName(u, t), Body: g.Group{
		h.Div(
			h.P(h.Class("row muted"), g.Text(words.T("%s to %s", start, finish)), g.If(scheduled.Critical, kit.Badge("warn", "", words.T("Critical")))),
			h.P(h.ID("work-reason"), h.Class("help"), g.Text(f.show.Reason(u, t))),
		),
		body,
	}, Actions: g.Group{
		g.If(!f.show.HideMoney, edit.Build(f.page)),
		kit.Button{ID: "work-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
	}}.Build(f.page)
}

func (c *workDialog) chooser(f *Feature) g.Node {
	u, t, p, result := c.unit, c.trade, f.session.Project(), f.session.Result()
	work, chosen := &p.Units[u].Works[t], result.Works[u][t].Mode
	if c.basis != result {
		c.basis, c.options = result, f.session.WithEachBid(u, t)
	}
	var options g.Group
	for k, bid := range work.Modes {
		days := p.Trades[t].Days(bid)
		terms := words.Days(days)
		if !f.show.HideMoney {
			terms = words.N(days, "%d day for %s", "%d days for %s", days, f.show.Money(bid.Cost))
		}
		if p.HasWithdrawn(bid.Name) && k != chosen {
			continue
		}
		options = append(options, kit.Check{
			ID: kit.IndexedID("choose", k), Group: "bid", Checked: k == chosen, Label: f.show.BidName(u, t, k), Help: terms, Aside: f.effect(result, c.options[k]),
			OnChange: func(bool) { f.edit(words.T("the choice of bid"), func(d *state.Draft) { d.PickBid(u, t, k) }) },
		}.Build(f.page))
	}
	pin := kit.Check{
		ID: "pin-bid", Label: words.T("Keep this bid when optimising"), Checked: work.PinnedMode != nil,
		OnChange: func(on bool) { f.edit(words.T("the change of pins"), func(d *state.Draft) { d.PinBid(u, t, on) }) },
	}
	if pin.Checked && *work.PinnedMode != chosen {
		pin.Help = words.T("Optimise will take the pinned bid, %s.", f.show.BidName(u, t, *work.PinnedMode))
	}
	return g.Group{
		g.If(p.Packaged(t), h.Div(h.Class("question"), kit.Notice{
			Text:   words.T("One firm does this whole trade. Another firm for this work alone would split the package."),
			Action: words.T("Change the firm"), OnAction: func() { f.chooseFirm(t) },
		}.Build(f.page))),
		kit.Choices(words.T("Bids"), true, options),
		g.If(len(work.Modes) > 1 && !f.show.HideMoney, h.P(h.Class("help"), g.Text(words.T("Beside each choice is what it does to the profit if nothing else changes.")))),
		pin.Build(f.page),
	}
}
