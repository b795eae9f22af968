package ui

import (
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/site/internal/grid"
	"crewflow/site/internal/words"
)

// PlanView changes the plan by hand.
type PlanView struct{}

// Build implements Component.
func (c PlanView) Build(a *App) g.Node {
	return g.Group{OrderTable{}.Build(a), Crews{Editable: true}.Build(a), c.critical(a)}
}

func (PlanView) critical(a *App) g.Node {
	result := a.Session.Result()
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
	return Card{Title: words.CriticalWorks, Lead: words.CriticalLead, Body: Table{
		ID: "critical", Label: words.CriticalWorks, Rows: len(works), PageSize: 10,
		Columns: []Column{
			{Title: words.Trade}, {Title: words.Unit}, {Title: words.Start, Numeric: true},
			{Title: words.Finish, Numeric: true}, {Title: words.DaysColumn, Numeric: true},
		},
		Row: func(i int) []g.Node {
			span := result.Works[works[i].Unit][works[i].Trade].Span
			start, finish := a.spanDays(span)
			return append([]g.Node{a.tradeLabel(works[i].Trade)}, texts(a.unitName(works[i].Unit), start, finish, a.Locale.Int(span.Days()))...)
		},
	}.Build(a)}.Build(a)
}
