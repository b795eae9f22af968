package plan

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// tradeDialog chooses the firm and the number of gangs of a trade's team, and the trade's first day.
type tradeDialog struct {
	trade, epoch int
	// previews holds what each choice would do; they were worked out for the plan in basis.
	previews map[string]*evaluate.Result
	basis    *evaluate.Result
}

func (f *Feature) chooseFirm(trade int) {
	f.session.Stop() // the choice must be made in a plan that stands still
	f.openDialog(&tradeDialog{trade: trade, epoch: f.session.Epoch()})
}

func (c *tradeDialog) Build(f *Feature) g.Node {
	if c.epoch != f.session.Epoch() { // another tab has rearranged the trades
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	if result := f.session.Result(); c.basis != result {
		c.basis, c.previews = result, map[string]*evaluate.Result{}
	}
	p := f.session.Project()
	day := f.notBefore(c.trade, kit.Field{
		ID: kit.IndexedID("trade-day", c.trade), Label: words.T("Not before"), Help: words.T("The first day on which the firm is free. Optimise keeps to it."),
	})
	return kit.Dialog{
		Title: f.show.TradeName(c.trade), Wide: true,
		Body: g.Group{
			g.Iff(len(p.Team(c.trade)) > 1, func() g.Node { return c.team(f) }),
			f.alternativeOffers(p.Lead(c.trade)),
			h.Div(h.Class("sides"), h.Div(h.Class("stack"), c.firms(f), day), c.gangs(f)),
			g.If(!f.show.HideMoney, h.P(h.Class("help"), g.Text(words.T("Beside each choice is what it does to the profit if nothing else changes.")))),
		},
		Actions: f.closing("trade-done"),
	}.Build(f.page)
}

func (c *tradeDialog) team(f *Feature) g.Node {
	var names []string
	for _, t := range f.session.Project().Team(c.trade) {
		names = append(names, f.show.TradeName(t))
	}
	return kit.Muted(words.T("The same firm and gangs do: %s.", words.List(names, len(names))))
}

// closing ends a dialog whose changes count at once, with the profit that it hides.
func (f *Feature) closing(id string) g.Node {
	return g.Group{
		g.If(!f.show.HideMoney, h.P(h.Class("dialog-figure"), h.Role("status"), g.Text(words.T("Profit: %s", f.show.RoundMoney(f.session.Result().Profit))))),
		kit.Button{ID: id, Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
	}
}

// option is a radio button for a change, with what it would earn.
func (c *tradeDialog) option(f *Feature, check kit.Check, edit string, change func(*state.Draft)) g.Node {
	if _, known := c.previews[check.ID]; !known {
		c.previews[check.ID] = c.basis
		if !check.Checked {
			c.previews[check.ID] = f.session.Preview(change)
		}
	}
	check.Aside = f.effect(c.basis, c.previews[check.ID])
	check.OnChange = func(bool) { f.edit(edit, change) }
	return check.Build(f.page)
}

func (c *tradeDialog) firms(f *Feature) g.Node {
	p, t := f.session.Project(), c.trade
	var options g.Group
	for i, firm := range state.Firms(p, t) {
		chosen := true
		for id, work := range p.TeamWorks(t) {
			chosen = chosen && (!work.Open() || work.Bidder(c.basis.Work(id).Mode) == firm)
		}
		check := kit.Check{ID: kit.IndexedID("firm", i), Group: "firm", Label: explain.FirmName(firm), Checked: chosen}
		if firm.Name != "" && firm.Name == p.Order(t) {
			check.Help = words.T("Holds the order")
		}
		options = append(options, c.option(f, check, words.T("the choice of firm"), func(d *state.Draft) { d.LetTrade(t, firm) }))
	}
	now := g.If(len(explain.Shares(p, c.basis, t)) > 1, kit.Muted(words.T("The works are now shared: %s.", f.show.Firms(c.basis, t))))
	if len(options) == 0 {
		return now
	}
	choices := kit.Choices(words.T("One firm for all its works"), false, options)
	if p.Order(t) != "" && !state.TradePinned(p, t) { // the order holds the firm already
		return h.Div(now, choices)
	}
	return h.Div(now, choices, kit.Check{
		ID: "pin-trade", Label: words.T("Keep these bids when optimising"), Checked: state.TradePinned(p, t),
		OnChange: func(on bool) { f.edit(words.T("the change of pins"), func(d *state.Draft) { d.PinTrade(t, on) }) },
	}.Build(f.page))
}

// gangs offers the trade's range, and one either side of the present number. Outside the range the page warns.
func (c *tradeDialog) gangs(f *Feature) g.Node {
	p, t := f.session.Project(), c.trade
	least, most := p.Trades[p.Lead(t)].CrewRange()
	now := p.Crews(&c.basis.Plan, t)
	var options g.Group
	for n := max(1, min(least, now-1)); n <= min(model.MaxCrews, max(most, now+1)); n++ {
		check := kit.Check{ID: kit.IndexedID("gangs", n-1), Group: "gangs", Label: gangs(n), Checked: n == now}
		if n < least || n > most {
			check.Help = words.T("Outside the number set under Trades, so Optimise keeps it only if it is pinned.")
		}
		options = append(options, c.option(f, check, words.T("the number of gangs"), func(d *state.Draft) { d.SetCrews(t, n) }))
	}
	pin := kit.Check{
		ID: "pin-gangs", Label: words.T("Keep this number when optimising"), Checked: p.Trades[p.Lead(t)].PinnedCrews != 0,
		OnChange: func(on bool) { f.edit(words.T("the change of pins"), func(d *state.Draft) { d.PinCrews(t, on) }) },
	}
	hasChoice := least < most || now != least
	return h.Div(kit.Choices(words.T("Gangs side by side"), false, options), g.If(hasChoice || pin.Checked, pin.Build(f.page)))
}

// effect says what taking another plan would earn. A nil one is past the limits.
func (f *Feature) effect(now, other *evaluate.Result) g.Node {
	switch {
	case other == now:
		return h.Span(h.Class("muted"), g.Text(words.T("Chosen")))
	case other == nil:
		return h.Span(h.Class("bad"), g.Text(words.T("Past the limits")))
	case f.show.HideMoney:
		return h.Span(h.Class("muted"), g.Text(words.T("ends %s", f.show.FinishDay(other.Duration))))
	}
	change := math.Round(present.Difference(other.Profit, now.Profit))
	return h.Span(h.Class("num "+present.Tone(change)), g.Text(present.Signed(change, f.show.RoundMoney)),
		g.If(!other.Feasible, h.Span(h.Class("help bad"), g.Text(words.T("Over the credit limit")))))
}
