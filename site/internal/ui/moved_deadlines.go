package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// calendarEdits remembers the project as it was before a run of edits to its calendar.
type calendarEdits struct {
	before *model.Project
	epoch  int
}

// beforeCalendarEdits returns that project, or nil once a deadline was edited or an edit undone.
func (a *App) beforeCalendarEdits() *model.Project {
	edits := a.workspace.calendarEdits
	if edits.before == nil || edits.epoch != a.Session.Epoch() || !state.SameDeadlines(edits.before, a.Session.Project()) {
		return nil
	}
	return edits.before
}

// rememberDeadlines goes before every edit of the calendar.
func (a *App) rememberDeadlines() {
	if a.beforeCalendarEdits() == nil {
		a.workspace.calendarEdits = calendarEdits{a.Session.Project(), a.Session.Epoch()}
	}
}

// MovedDeadlines asks whether deadlines are to move with the calendar, since only the user knows
// whether the contract gives dates or working days.
type MovedDeadlines struct{}

// Build implements Component.
func (MovedDeadlines) Build(a *App) g.Node {
	before, now := a.beforeCalendarEdits(), a.timeline()
	if before == nil || before.Calendar == nil || now == nil {
		return nil
	}
	old := before.Calendar.Timeline()
	oldDate := func(u int) model.Date { return old.LastDate(*before.Units[u].Deadline) }
	var moved []int
	for u, unit := range before.Units {
		if unit.Deadline != nil && now.Finish(oldDate(u)) != *unit.Deadline {
			moved = append(moved, u)
		}
	}
	if len(moved) == 0 {
		return nil
	}
	settle := func() { a.workspace.calendarEdits = calendarEdits{} }
	keep := func() {
		if a.edit(words.EditOf(words.Deadline), func(d *state.Draft) {
			for _, u := range moved {
				d.Units[u].Deadline = new(now.Finish(oldDate(u)))
			}
		}) {
			settle()
		}
	}
	first := moved[0]
	text := words.DeadlinesMoved(len(moved), a.unitName(first), a.Locale.Date(oldDate(first)), a.FinishDay(*before.Units[first].Deadline))
	return h.Div(h.ID("moved-deadlines"), h.Class("question"), Notice{Kind: Warning, Text: text}.build(h.Div(h.Class("row"),
		Button{ID: "keep-dates", Label: words.KeepDates, OnClick: keep}.Build(a),
		Button{ID: "move-dates", Label: words.MoveDates, OnClick: settle}.Build(a),
	)))
}
