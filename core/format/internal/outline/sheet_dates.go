package outline

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// readDates makes a calendar of the days on which tasks start and finish, and gives a task with no duration that of its dates.
func (t *table) readDates() {
	tasks := t.programme.Tasks
	starts, finishes := t.dates(startColumn), t.dates(finishColumn)
	calendar, dated := model.WeekdayCalendar(0), false
	for i := range tasks {
		for _, date := range []*model.Date{starts[i], finishes[i]} {
			if date == nil || t.isSummary(i) || t.has(daysColumn) && tasks[i].Days == 0 {
				continue
			}
			if !dated || *date < calendar.Start {
				calendar.Start, dated = *date, true
			}
			if !slices.Contains(calendar.Workdays, date.Weekday()) {
				calendar.Workdays = append(calendar.Workdays, date.Weekday())
			}
		}
	}
	if !dated {
		return
	}
	slices.Sort(calendar.Workdays)
	t.Note(phrase.New("A table holds no calendar. This one gets %d working days a week from %s, and no holidays.", len(calendar.Workdays), calendar.Start))
	t.programme.Calendar, t.programme.Dated = calendar, true
	timeline := calendar.Timeline()
	for i := range tasks {
		task := &tasks[i]
		if starts[i] == nil {
			t.programme.Dated = t.programme.Dated && (task.Days == 0 || t.isSummary(i))
			continue
		}
		task.Start = timeline.Day(*starts[i])
		if finishes[i] != nil && !t.has(daysColumn) {
			task.Days = timeline.Finish(*finishes[i]) - task.Start
			t.Mark(t.at(i, finishColumn), intake.MarkDays)
		}
		if finishes[i] != nil && *finishes[i] < *starts[i] {
			t.Fail(t.at(i, finishColumn), phrase.New("the task finishes before it starts"))
		}
		t.Within(t.at(i, startColumn), float64(task.Start), 0, model.MaxDays)
	}
	if !t.programme.Dated {
		t.Note(phrase.New("Not carried over: the tasks' dates, since some tasks have none."))
	}
}

func (t *table) dates(r role) []*model.Date {
	dates := make([]*model.Date, len(t.rows))
	for i := range t.rows {
		at := t.at(i, r)
		if cells.Empty(at.Cell) {
			continue
		}
		if date, ok := t.Date(at); ok {
			dates[i] = &date
		}
	}
	return dates
}
