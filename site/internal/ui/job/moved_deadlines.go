package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// calendarEdits remembers the project as it was before a run of edits to its calendar.
type calendarEdits struct {
	before *model.Project
	epoch  int
}

// beforeCalendarEdits returns that project, or nil once a deadline was edited or an edit undone.
func (f *Feature) beforeCalendarEdits() *model.Project {
	edits := f.calendarEdits
	if edits.before == nil || edits.epoch != f.session.Epoch() || !state.SameDeadlines(edits.before, f.session.Project()) {
		return nil
	}
	return edits.before
}

// rememberDeadlines goes before every edit of the calendar.
func (f *Feature) rememberDeadlines() {
	if f.beforeCalendarEdits() == nil {
		f.calendarEdits = calendarEdits{f.session.Project(), f.session.Epoch()}
	}
}

// movedDeadlines asks whether deadlines are to move with the calendar, since only the user knows
// whether the contract gives dates or working days.
type movedDeadlines struct{}

func (movedDeadlines) Build(f *Feature) g.Node {
	before, now := f.beforeCalendarEdits(), f.show.Timeline()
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
	settle := func() { f.calendarEdits = calendarEdits{} }
	keep := func() {
		if f.edit(words.EditOf(words.Deadline), func(d *state.Draft) {
			for _, u := range moved {
				d.Units[u].Deadline = new(now.Finish(oldDate(u)))
			}
		}) {
			settle()
		}
	}
	first := moved[0]
	text := words.DeadlinesMoved(len(moved), f.show.UnitName(first), f.page.Locale.Date(oldDate(first)), f.show.FinishDay(*before.Units[first].Deadline))
	return h.Div(h.ID("moved-deadlines"), h.Class("question"), kit.Notice{Kind: kit.Warning, Text: text}.WithActions(h.Div(h.Class("row"),
		kit.Button{ID: "keep-dates", Label: words.KeepDates, OnClick: keep}.Build(f.page),
		kit.Button{ID: "move-dates", Label: words.MoveDates, OnClick: settle}.Build(f.page),
	)))
}
