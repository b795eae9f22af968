package progress

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// replaceDialog offers the other bidders for the work of a withdrawn firm, one team after another.
type replaceDialog struct {
	firm string
	// offers are those for the work lost, in the plan basis.
	basis  *evaluate.Result
	lost   letting
	offers []replacement
}

// replacement is a firm that could take the work from a day on, and the plan with it, which is nil past the limits.
type replacement struct {
	firm   model.Bidder
	from   int
	typed  model.Date
	result *evaluate.Result
}

func (f *Feature) replace(firm string) {
	dialog := &replaceDialog{firm: firm}
	if dialog.turnToNext(f) {
		f.openDialog(dialog)
	}
}

// turnToNext prices the next team in which the firm still has work, and reports whether there is one.
func (c *replaceDialog) turnToNext(f *Feature) bool {
	p, r := f.session.Project(), f.session.Result()
	all := lettings(p, r)
	i := slices.IndexFunc(all, func(l letting) bool { return l.firm.Name == c.firm })
	if i < 0 {
		return false
	}
	c.basis, c.lost, c.offers = r, all[i], nil
	for _, firm := range covering(p, c.lost.works) {
		f.page.ForgetEntries(replacementID(len(c.offers)), replacementID(len(c.offers))+"-date")
		offer := replacement{firm: firm, from: c.lost.start}
		offer.result = f.session.Preview(c.taking(offer))
		if offer.result != nil {
			c.offers = append(c.offers, offer)
		}
	}
	slices.SortStableFunc(c.offers, func(a, b replacement) int { return cmp.Compare(b.result.Profit, a.result.Profit) })
	return true
}

func replacementID(i int) string { return kit.IndexedID("replacement-from", i) }

// covering returns the bidders that have not withdrawn, and have a bid for each of some works.
func covering(p *model.Project, works []progress.Work) (firms []model.Bidder) {
	first := works[0].In(p)
	for mode := range first.Modes {
		firm := first.Bidder(mode)
		lacks := func(w progress.Work) bool { return w.In(p).BidsOf(firm) == nil }
		if !p.HasWithdrawn(firm.Name) && !slices.Contains(firms, firm) && !slices.ContainsFunc(works, lacks) {
			firms = append(firms, firm)
		}
	}
	return firms
}

func (c *replaceDialog) taking(offer replacement) func(*state.Draft) {
	lost := c.lost
	return func(d *state.Draft) {
		d.TakeOver(lost.works, offer.firm, offer.from, lost.start, lost.alone)
		for _, w := range lost.works {
			d.KeepDate(model.Moment{Field: model.TradeHold, Trade: w.Trade}, offer.typed)
			w.Keep(d.Project, progress.Typed{Hold: offer.typed})
		}
	}
}

func (c *replaceDialog) Build(f *Feature) g.Node {
	dialog := kit.Dialog{Title: words.T("Replace %s", c.firm), Wide: true}
	if c.basis != f.session.Result() && !c.turnToNext(f) {
		dialog.Body = kit.Muted(words.T("The plan gives it no more work."))
		return dialog.Build(f.page)
	}
	var items g.Group
	for i := range c.offers {
		items = append(items, c.offer(f, i))
	}
	list := g.Group{
		h.Ul(h.ID("replacements"), h.Class("site-list replacements"), items),
		kit.Muted(words.T("The figures are against the plan with %s, and all else as it is. Re-plan may then win some of it back.", c.firm)),
	}
	if items == nil {
		none := kit.Notice{Kind: kit.Warning, Text: words.T("No other firm has a bid for all of this work. Add one under Bids, and come back.")}
		list = g.Group{none.Build(f.page)}
	}
	lead := c.lost.lead
	dialog.Body = g.Group{
		h.Div(h.Class("with-mark"), f.show.TradeSwatch(lead),
			h.Div(h.Strong(g.Text(f.show.TradeName(lead))), toned("help", dotted(f.otherTrades(lead), f.lettingFacts(c.lost))))),
		c.underWay(f), list,
	}
	dialog.Actions = kit.Button{ID: "replace-later", Label: words.T("Decide later"), OnClick: f.page.CloseDialog}.Build(f.page)
	return dialog.Build(f.page)
}

// underWay names the works that the firm leaves unfinished, which keep their records.
func (c *replaceDialog) underWay(f *Feature) g.Node {
	p, r := f.session.Project(), f.session.Result()
	var names []string
	for _, w := range progress.Due(r, r.StatusDay) {
		if progress.FirmOf(p, r, w).Name == c.firm {
			names = append(names, f.workName(w))
		}
	}
	text := words.T("It has work under way: %s. Correct the days left and the cost on the Board.", words.List(names, 4))
	return g.If(names != nil, kit.Notice{Text: text}.Build(f.page))
}

func (c *replaceDialog) offer(f *Feature, i int) g.Node {
	offer, first := &c.offers[i], c.lost.works[0]
	name := f.bidName(first, first.In(f.session.Project()).BidsOf(offer.firm)[0])
	from := present.DayField{
		Field: kit.Field{ID: replacementID(i), Label: words.T("Can start on")}, Day: &offer.from, Typed: &offer.typed,
		Set: func(day *int) error {
			offer.from = *cmp.Or(day, &c.lost.start)
			offer.result = f.session.Preview(c.taking(*offer))
			return nil
		},
	}
	var facts g.Node
	if r := offer.result; r != nil {
		start, value := r.Duration, 0.0
		for _, w := range c.lost.works {
			start, value = min(start, w.Of(r).Start), value+w.Of(r).Cost
		}
		facts = g.Group{
			toned("help", dotted(words.T("Starts %s", f.show.StartDay(start)), f.show.RoundMoney(value))),
			f.effect(c.basis, r), overLimit(r),
		}
	}
	order := kit.Button{
		ID: kit.IndexedID("replacement", i), Label: words.T("Place the order"), Name: words.Of(words.T("Place the order"), name),
		Disabled: offer.result == nil,
		OnClick:  func() { c.order(f, i, name) },
	}
	if i == 0 {
		order.Kind = kit.Primary
	}
	return h.Li(h.Div(h.Strong(g.Text(name)), facts), from.Build(f.page, f.show), order.Build(f.page))
}

func (c *replaceDialog) order(f *Feature, i int, name string) {
	if !f.page.EntriesRight(replacementID(i), replacementID(i)+"-date") {
		return
	}
	if !f.page.Accepted(f.session.Change(words.T("replacing %s", c.firm), c.taking(c.offers[i]))) || c.turnToNext(f) {
		return
	}
	f.page.CloseDialog()
	f.done(words.T("%s takes over. The call-off sheets show each firm what has moved.", name))
}
