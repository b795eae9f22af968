package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// watchList names what needs a decision, the gravest first: handovers, credit, withdrawn firms, sales, pace, and idle gangs.
type watchList struct{}

const (
	// warningWeeks is time enough to find a gang other work, and leastGap worth the telephone call.
	warningWeeks = 2
	leastGap     = 3
	mostGaps     = 3
	// A handover with no more days in hand than tightDays is threatened, and so is credit with less headroom than tightShare.
	tightDays  = 5
	tightShare = 0.05
)

func (c watchList) Build(f *Feature) g.Node {
	items := slices.Concat(c.handovers(f), c.credit(f), c.withdrawn(f), c.sales(f), c.paces(f), c.gaps(f))
	if len(items) == 0 {
		return nil
	}
	return kit.Card{ID: "watch", Title: words.T("To watch"), Body: h.Ul(h.Class("site-list"), g.Group(items))}.Build(f.page)
}

func alarm(tone string) g.Node { return h.Span(h.Class("site-sign "+tone), kit.Icon("alert")) }

// unitsWhere lists the unfinished units with a deadline whose days in hand pass a test, the fewest first.
func unitsWhere(r *evaluate.Result, wanted func(inHand int) bool) (units []int) {
	inHand := func(u int) int { return *r.Units[u].Deadline - r.Units[u].Finish }
	for _, u := range r.Plan.Order {
		if unit := &r.Units[u]; unit.Deadline != nil && unit.Finish > r.StatusDay && wanted(inHand(u)) {
			units = append(units, u)
		}
	}
	slices.SortStableFunc(units, func(a, b int) int { return inHand(a) - inHand(b) })
	return units
}

func lateUnits(r *evaluate.Result) []int {
	return unitsWhere(r, func(inHand int) bool { return inHand < 0 })
}

const mostNamed = 4

func (f *Feature) lateness(r *evaluate.Result, late []int) string {
	return words.List(namesOf(late, func(u int) string {
		return words.T("%s by %s", f.show.UnitName(u), words.Days(r.Units[u].DaysLate))
	}), mostNamed)
}

func (watchList) replan(f *Feature, id string) g.Node {
	button := kit.Button{ID: id, Label: words.T("Re-plan"), OnClick: func() { f.page.ShowFromTop(replanID) }}
	return g.If(!f.session.Project().WithoutMoney, button.Build(f.page))
}

func (c watchList) handovers(f *Feature) (items []g.Node) {
	r := f.session.Result()
	if late := lateUnits(r); late != nil {
		text := words.N(len(late), "%d handover will miss its deadline.", "%d handovers will miss their deadlines.", len(late))
		items = append(items, listItem(alarm("bad"), g.Text(text), f.lateness(r, late), c.replan(f, "watch-late")))
	}
	if tight := unitsWhere(r, func(inHand int) bool { return inHand >= 0 && inHand <= tightDays }); tight != nil {
		text := words.N(len(tight), "%d handover has a week or less in hand.", "%d handovers have a week or less in hand.", len(tight))
		items = append(items, listItem(alarm("warn"), g.Text(text), words.List(namesOf(tight, f.show.UnitName), mostNamed)))
	}
	return items
}

func (c watchList) credit(f *Feature) []g.Node {
	r, limit := f.session.Result(), f.session.Project().Terms.CreditLimit
	if limit == nil || f.show.HideMoney || r.PeakDebt <= *limit*(1-tightShare) {
		return nil
	}
	var peak evaluate.Period
	for _, period := range r.Periods {
		if period.Days.Finish > r.StatusDay && period.Debt > peak.Debt {
			peak = period
		}
	}
	help := words.T("The debt peaks at %s by %s.", f.show.RoundMoney(r.PeakDebt), f.show.FinishDay(peak.Days.Finish))
	if r.Feasible {
		text := words.T("Only %s is left under the credit limit.", f.show.RoundMoney(max(0, *limit-r.PeakDebt)))
		return []g.Node{listItem(alarm("warn"), g.Text(text), help)}
	}
	text := words.T("The debt will pass the credit limit by %s.", f.show.RoundMoney(r.PeakDebt-*limit))
	return []g.Node{listItem(alarm("bad"), g.Text(text), help, c.replan(f, "watch-credit"))}
}

// unreplaced lists the withdrawn firms to which the plan still gives work.
func (f *Feature) unreplaced() (firms []string) {
	p := f.session.Project()
	if len(p.Withdrawn) == 0 || p.WithoutMoney {
		return nil
	}
	for _, l := range lettings(p, f.session.Result()) {
		if l.withdrawn(p) && !slices.Contains(firms, l.firm.Name) {
			firms = append(firms, l.firm.Name)
		}
	}
	return firms
}

func (watchList) withdrawn(f *Feature) (items []g.Node) {
	for i, firm := range f.unreplaced() {
		text := words.T("%s has withdrawn, and the plan still gives it work.", firm)
		items = append(items, listItem(alarm("bad"), g.Text(text), "", f.replaceButton(kit.IndexedID("watch-replace", i), firm)))
	}
	return items
}

func (watchList) sales(f *Feature) []g.Node {
	var names []string
	for _, sale := range f.session.Result().Sales {
		if sale.Overdue {
			names = append(names, f.show.UnitName(sale.Unit))
		}
	}
	if names == nil {
		return nil
	}
	text := words.N(len(names), "%d sale is overdue, so the sales rate may be out of date.", "%d sales are overdue, so the sales rate may be out of date.", len(names))
	return []g.Node{listItem(alarm("warn"), g.Text(text), words.List(names, mostNamed))}
}

// paceOffer is a pace with the forecast that it would give.
type paceOffer struct {
	progress.Pace
	result *evaluate.Result
}

func (f *Feature) paceOffers() []paceOffer {
	p, r := f.session.Project(), f.session.Result()
	if f.pacesOf == r {
		return f.paces
	}
	f.paces, f.pacesOf = nil, r
	for _, pace := range progress.Paces(p, r) {
		paced := *p
		paced.Trades = slices.Clone(p.Trades)
		paced.Trades[pace.Trade].PacePercent = pace.Percent
		if result, err := evaluate.Plan(&paced, r.Plan); err == nil {
			f.paces = append(f.paces, paceOffer{pace, result})
		}
	}
	return f.paces
}

func (watchList) paces(f *Feature) (items []g.Node) {
	button := func(stem, label string, trade, percent int) g.Node {
		return kit.Button{ID: kit.IndexedID(stem, trade), Label: label, OnClick: func() {
			f.page.Accepted(f.session.Change(words.T("the change of pace"), func(d *state.Draft) { d.Trades[trade].PacePercent = percent }))
		}}.Build(f.page)
	}
	for _, offer := range f.paceOffers() {
		text := words.N(offer.Works,
			"%[2]s has taken %[3]d %% of its bid’s days, over %[1]d finished work.",
			"%[2]s has taken %[3]d %% of its bid’s days, over %[1]d finished works.",
			offer.Works, f.show.TradeName(offer.Trade), offer.Percent)
		items = append(items, listItem(f.show.TradeSwatch(offer.Trade), g.Text(text), words.T("At that pace: %s", f.outlook(offer.result)),
			button("pace", words.T("Use this pace"), offer.Trade, offer.Percent)))
	}
	for t, trade := range f.session.Project().Trades {
		if trade.PacePercent != 0 && trade.PacePercent != 100 {
			text := words.T("%s is forecast to take %d %% of its bid’s days.", f.show.TradeName(t), trade.PacePercent)
			items = append(items, listItem(f.show.TradeSwatch(t), g.Text(text), "", button("pace-reset", words.T("Back to the bid"), t, 0)))
		}
	}
	return items
}

func (c watchList) gaps(f *Feature) (items []g.Node) {
	r := f.session.Result()
	gaps := progress.Gaps(r, progress.WeeksOn(f.session.Project(), r.StatusDay, warningWeeks))
	gaps = slices.DeleteFunc(gaps, func(gap progress.Gap) bool { return gap.Days.Days() < leastGap })
	slices.SortStableFunc(gaps, func(a, b progress.Gap) int { return b.Days.Days() - a.Days.Days() })
	for _, gap := range gaps[:min(len(gaps), mostGaps)] {
		items = append(items, c.gap(f, gap))
	}
	if more := len(gaps) - mostGaps; more > 0 {
		text := words.N(more, "%d more gang runs out of work within two weeks.", "%d more gangs run out of work within two weeks.", more)
		items = append(items, h.Li(kit.Muted(text)))
	}
	return items
}

func (watchList) gap(f *Feature, gap progress.Gap) g.Node {
	next, days := gap.Next, gap.Days.Days()
	help := words.T("Its next plot, %s, cannot start before %s.", f.show.UnitName(next.Unit), f.show.ShortDay(gap.Days.Finish))
	if gap.WaitsFor >= 0 {
		help = words.T("Its next plot, %s, waits for %s.", f.show.UnitName(next.Unit), f.show.TradeName(gap.WaitsFor))
	}
	text := words.N(days, "%[2]s has no work for %[1]d day from %[3]s.", "%[2]s has no work for %[1]d days from %[3]s.",
		days, f.gangName(next), f.show.ShortDay(gap.Days.Start))
	return listItem(f.swatch(next), g.Text(text), help)
}
