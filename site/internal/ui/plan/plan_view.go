package plan

import (
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/site/internal/grid"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// planView changes the plan by hand.
type planView struct{}

func (c planView) Build(f *Feature) g.Node {
	return g.Group{orderTable{}.Build(f), crews{Editable: true}.Build(f), c.critical(f)}
}

func (planView) critical(f *Feature) g.Node {
	result := f.session.Result()
	var works []grid.Work
	for u := range result.Works {
		for t := range result.Works[u] {
			if result.Works[u][t].Critical {
				works = append(works, grid.Work{Unit: u, Trade: t})
			}
		}
	}
	slices.SortStableFunc(works, func(x, y grid.Work) int {
		return result.Works[x.Unit][x.Trade].Start - result.Works[y.Unit][y.Trade].Start
	})
	return kit.Card{Title: words.CriticalWorks, Lead: words.CriticalLead, Body: kit.Table{
		ID: "critical", Label: words.CriticalWorks, Rows: len(works), PageSize: 10,
		Columns: []kit.Column{
			{Title: words.Trade}, {Title: words.Unit}, {Title: words.Start, Numeric: true},
			{Title: words.Finish, Numeric: true}, {Title: words.DaysColumn, Numeric: true},
		},
		Row: func(i int) []g.Node {
			span := result.Works[works[i].Unit][works[i].Trade].Span
			start, finish := f.show.SpanDays(span)
			return append([]g.Node{f.show.TradeLabel(works[i].Trade)}, kit.Texts(f.show.UnitName(works[i].Unit), start, finish, f.page.Locale.Int(span.Days()))...)
		},
	}.Build(f.page)}.Build(f.page)
}
