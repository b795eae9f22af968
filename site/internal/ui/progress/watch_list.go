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

// watchList offers the pace that the records show, and warns of gangs that are about to run out of work.
type watchList struct{}

const (
	// warningWeeks is time enough to find a gang other work.
	warningWeeks = 2
	mostGaps     = 6
)

// paceOffer is a pace with the forecast that it would give, which is nil past the limits.
type paceOffer struct {
	progress.Pace
	result *evaluate.Result
}

func (f *Feature) paceOffers() []paceOffer {
	if p, r := f.session.Project(), f.session.Result(); f.pacesOf != r {
		f.paces, f.pacesOf = nil, r
		for _, pace := range progress.Paces(p, r) {
			paced := *p
			paced.Trades = slices.Clone(p.Trades)
			paced.Trades[pace.Trade].PacePercent = pace.Percent
			result, _ := evaluate.Plan(&paced, r.Plan)
			f.paces = append(f.paces, paceOffer{pace, result})
		}
	}
	return f.paces
}

func (c watchList) Build(f *Feature) g.Node {
	p, r := f.session.Project(), f.session.Result()
	var items g.Group
	for _, offer := range f.paceOffers() {
		items = append(items, c.offer(f, offer))
	}
	gaps := progress.Gaps(r, progress.WeeksOn(p, r.StatusDay, warningWeeks))
	for _, gap := range gaps[:min(len(gaps), mostGaps)] {
		items = append(items, c.gap(f, gap))
	}
	if more := len(gaps) - mostGaps; more > 0 {
		items = append(items, h.Li(kit.Muted(words.N(more, "%d more gang runs out of work within two weeks.", "%d more gangs run out of work within two weeks.", more))))
	}
	for t, trade := range p.Trades {
		if trade.PacePercent != 0 && trade.PacePercent != 100 {
			items = append(items, c.item(f, t, words.T("%s is forecast to take %d %% of its bid’s days.", f.show.TradeName(t), trade.PacePercent), "",
				kit.Button{ID: kit.IndexedID("pace-reset", t), Label: words.T("Back to the bid"), OnClick: func() { f.setPace(t, 0) }}.Build(f.page)))
		}
	}
	if items == nil {
		return nil
	}
	return kit.Card{ID: "watch", Title: words.T("To watch"), Body: h.Ul(h.Class("site-list"), items)}.Build(f.page)
}

func (watchList) item(f *Feature, trade int, text, help string, action g.Node) g.Node {
	return h.Li(h.Div(h.Class("with-mark"), f.show.TradeSwatch(trade), h.Div(g.Text(text), g.If(help != "", toned("help", help)))), action)
}

func (f *Feature) setPace(trade, percent int) {
	f.page.Accepted(f.session.Change(words.T("the change of pace"), func(d *state.Draft) { d.Trades[trade].PacePercent = percent }))
}

func (c watchList) offer(f *Feature, offer paceOffer) g.Node {
	if offer.result == nil {
		return nil
	}
	return c.item(f, offer.Trade,
		words.N(offer.Works, "%[2]s has taken %[3]d %% of its bid’s days, over %[1]d finished work.", "%[2]s has taken %[3]d %% of its bid’s days, over %[1]d finished works.",
			offer.Works, f.show.TradeName(offer.Trade), offer.Percent),
		words.T("At that pace: %s", f.outlook(offer.result)),
		kit.Button{ID: kit.IndexedID("pace", offer.Trade), Label: words.T("Use this pace"), OnClick: func() { f.setPace(offer.Trade, offer.Percent) }}.Build(f.page))
}

func (c watchList) gap(f *Feature, gap progress.Gap) g.Node {
	next, days := gap.Next, gap.Days.Days()
	help := words.T("Its next plot, %s, cannot start before %s.", f.show.UnitName(next.Unit), f.show.ShortDay(gap.Days.Finish))
	if gap.WaitsFor >= 0 {
		help = words.T("Its next plot, %s, waits for %s.", f.show.UnitName(next.Unit), f.show.TradeName(gap.WaitsFor))
	}
	return c.item(f, next.Trade, words.N(days, "%[2]s has no work for %[1]d day from %[3]s.", "%[2]s has no work for %[1]d days from %[3]s.",
		days, f.gangName(next), f.show.ShortDay(gap.Days.Start)), help, nil)
}

// gangName names the gang that does a work: by its trade, and by number if the trade has several.
func (f *Feature) gangName(w progress.Work) string {
	if r := f.session.Result(); len(r.Trades[w.Trade].Crews) > 1 {
		return words.T("%s gang %d", f.show.TradeName(w.Trade), w.Of(r).Crew+1)
	}
	return f.show.TradeName(w.Trade)
}
