package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/words"
)

// Handover lists the units in building order, each against its deadline.
type Handover struct{}

// Build implements Component.
func (Handover) Build(a *App) g.Node {
	result := a.Session.Result()
	lead := ""
	if a.timeline() == nil {
		lead = words.DaysFromZero
	}
	return Card{Title: words.Handover, Lead: lead, Body: Table{
		ID: "handover", Label: words.Handover, Rows: len(result.Units), PageSize: 15,
		Columns: []Column{
			{Title: words.Unit}, {Title: words.Finish, Numeric: true}, {Title: words.Deadline, Numeric: true},
			{Title: words.DaysLate, Numeric: true}, {Title: words.Penalty, Numeric: true},
		},
		Row: func(position int) []g.Node {
			u := result.Plan.Order[position]
			unit := &result.Units[u]
			_, finish := a.spanDays(unit.Span)
			deadline, late, penalty := words.None, g.Text(words.None), words.None
			if unit.Deadline != nil {
				deadline, late = a.FinishDay(*unit.Deadline), h.Span(h.Class("good"), g.Text(words.OnTime))
			}
			if unit.DaysLate > 0 {
				late, penalty = h.Strong(h.Class("bad"), g.Text(a.Locale.Int(unit.DaysLate))), a.RoundMoney(unit.LatePenalty)
			}
			name := h.Span(h.Class("with-mark"), h.Span(h.Class("ordinal"), g.Text(a.Locale.Int(position+1))), h.Span(g.Text(a.unitName(u))))
			return []g.Node{name, g.Text(finish), g.Text(deadline), late, g.Text(penalty)}
		},
	}.Build(a)}.Build(a)
}

// spanDays writes a span's first and last day, or dashes when it is empty.
func (a *App) spanDays(span evaluate.Span) (start, finish string) {
	if span.Days() == 0 {
		return words.None, words.None
	}
	return a.StartDay(span.Start), a.FinishDay(span.Finish)
}
