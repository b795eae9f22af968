package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// handover lists the units in building order, each against its deadline.
type handover struct{}

func (handover) Build(f *Feature) g.Node {
	result := f.session.Result()
	lead := ""
	if f.show.Timeline() == nil {
		lead = words.DaysFromZero
	}
	return kit.Card{Title: words.Handover, Lead: lead, Body: kit.Table{
		ID: "handover", Label: words.Handover, Rows: len(result.Units), PageSize: 15,
		Columns: []kit.Column{
			{Title: words.Unit}, {Title: words.Finish, Numeric: true}, {Title: words.Deadline, Numeric: true},
			{Title: words.DaysLate, Numeric: true}, {Title: words.Penalty, Numeric: true},
		},
		Row: func(position int) []g.Node {
			u := result.Plan.Order[position]
			unit := &result.Units[u]
			_, finish := f.show.SpanDays(unit.Span)
			deadline, late, penalty := words.None, g.Text(words.None), words.None
			if unit.Deadline != nil {
				deadline, late = f.show.FinishDay(*unit.Deadline), h.Span(h.Class("good"), g.Text(words.OnTime))
			}
			if unit.DaysLate > 0 {
				late, penalty = h.Strong(h.Class("bad"), g.Text(f.page.Locale.Int(unit.DaysLate))), f.show.RoundMoney(unit.LatePenalty)
			}
			name := h.Span(h.Class("with-mark"), h.Span(h.Class("ordinal"), g.Text(f.page.Locale.Int(position+1))), h.Span(g.Text(f.show.UnitName(u))))
			return []g.Node{name, g.Text(finish), g.Text(deadline), late, g.Text(penalty)}
		},
	}.Build(f.page)}.Build(f.page)
}
