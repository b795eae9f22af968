package plan

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// planView changes the plan by hand.
type planView struct{}

func (c planView) Build(f *Feature) g.Node {
	return g.Group{f.departures(), board{}.Build(f), crews{}.Build(f), c.critical(f)}
}

func (planView) critical(f *Feature) g.Node {
	result := f.session.Result()
	var works []chart.Item
	for u := range result.Works {
		for t := range result.Works[u] {
			if work := &result.Works[u][t]; work.Critical && work.State != evaluate.Done {
				works = append(works, chart.Item{Unit: u, Trade: t})
			}
		}
	}
	slices.SortStableFunc(works, func(x, y chart.Item) int {
		return result.Works[x.Unit][x.Trade].Start - result.Works[y.Unit][y.Trade].Start
	})
	title := words.T("Critical works")
	return kit.Card{Title: title, Lead: words.T("If any of these takes a day longer, the whole job ends later."), Body: kit.Table{
		ID: "critical", Label: title, Rows: len(works), PageSize: 10,
		Columns: kit.Headings(3, words.T("Trade"), words.T("Plot"), words.T("Why it starts then"), words.T("Start"), words.T("Finish")),
		Row: func(i int) []g.Node {
			u, t := works[i].Unit, works[i].Trade
			start, finish := f.show.SpanDays(result.Works[u][t].Span)
			return append([]g.Node{f.show.TradeLabel(t)}, kit.Texts(f.show.UnitName(u), cmp.Or(f.show.Reason(u, t), words.None), start, finish)...)
		},
	}.Build(f.page)}.Build(f.page)
}
