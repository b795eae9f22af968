package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// handover lists the plots in building order, each against its deadline.
type handover struct{}

func (handover) Build(f *Feature) g.Node {
	result, title, lead := f.session.Result(), words.T("Order and handover"), ""
	if f.show.Timeline() == nil {
		lead = words.T("In working days from day 0. Add a calendar under Terms to see dates.")
	}
	columns := kit.Headings(1, words.T("Plot"), words.T("Finish"), words.T("Deadline"), words.T("Days late"))
	if !slices.ContainsFunc(result.Units, func(u evaluate.Unit) bool { return u.Deadline != nil }) {
		columns = columns[:2]
	}
	return kit.Card{Title: title, Lead: lead, Body: kit.Table{
		ID: "handover", Label: title, Rows: len(result.Units), PageSize: 12,
		Columns: columns,
		Row: func(position int) []g.Node {
			u := result.Plan.Order[position]
			unit := &result.Units[u]
			_, finish := f.show.SpanDays(unit.Span)
			late := g.Text(words.None)
			if unit.DaysLate > 0 {
				late = g.Group{
					h.Strong(h.Class("bad"), g.Text(f.page.Locale.Int(unit.DaysLate))),
					g.If(!f.show.HideMoney, h.Span(h.Class("help"), g.Text(f.show.RoundMoney(unit.LatePenalty)))),
				}
			} else if unit.Deadline != nil {
				late = h.Span(h.Class("good"), g.Text(words.T("On time")))
			}
			name := h.Span(h.Class("with-mark"), h.Span(h.Class("ordinal"), g.Text(f.page.Locale.Int(position+1))), h.Span(g.Text(f.show.UnitName(u))))
			return []g.Node{name, g.Text(finish), g.Text(f.show.DeadlineOrNone(unit.Deadline)), late}[:len(columns)]
		},
	}.Build(f.page)}.Build(f.page)
}
