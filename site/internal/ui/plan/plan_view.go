package plan

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/evaluate"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// planView changes the plan by hand.
type planView struct{}

func (c planView) Build(f *Feature) g.Node {
	return g.Group{f.departures(), board{}.Build(f), crews{}.Build(f), c.critical(f)}
}

// criticalWork is a work or a site work, and how to say what it is and why it starts then.
type criticalWork struct {
	span  evaluate.Span
	cells func() []g.Node
}

func (planView) critical(f *Feature) g.Node {
	result := f.session.Result()
	var works []criticalWork
	for i, work := range result.SiteWorks {
		if work.Critical && work.State != evaluate.Done {
			works = append(works, criticalWork{work.Span, func() []g.Node { return kit.Texts(f.show.SiteWorkName(i), words.T("Site work"), words.None) }})
		}
	}
	for u := range result.Works {
		for t := range result.Works[u] {
			if work := &result.Works[u][t]; work.Critical && work.State != evaluate.Done {
				works = append(works, criticalWork{work.Span, func() []g.Node {
					return append([]g.Node{f.show.TradeLabel(t)}, kit.Texts(f.show.UnitName(u), cmp.Or(f.show.Reason(u, t), words.None))...)
				}})
			}
		}
	}
	slices.SortStableFunc(works, func(a, b criticalWork) int { return a.span.Start - b.span.Start })
	title := words.T("Critical works")
	return kit.Card{Title: title, Lead: words.T("If any of these takes a day longer, the whole job ends later."), Body: kit.Table{
		ID: "critical", Label: title, Rows: len(works), PageSize: 10,
		Columns: kit.Headings(3, words.T("Trade"), words.T("Plot"), words.T("Why it starts then"), words.T("Start"), words.T("Finish")),
		Row:     func(i int) []g.Node { return append(works[i].cells(), kit.Texts(f.show.SpanDays(works[i].span))...) },
	}.Build(f.page)}.Build(f.page)
}
