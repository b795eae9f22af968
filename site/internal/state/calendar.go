package state

import (
	"cmp"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// SetCalendar changes the calendar so that every date stays that date; see model.Project.SetCalendar.
// It may be given the draft's own calendar, changed in place.
func (d *Draft) SetCalendar(calendar *model.Calendar) {
	if calendar != nil && len(calendar.Workdays) == 0 {
		d.Calendar = calendar // for validation to refuse
		return
	}
	if calendar != nil && d.Calendar != nil {
		d.Calendar = cmp.Or(d.counted, d.from.project.Calendar, d.Calendar)
	}
	d.whole().SetCalendar(calendar)
	d.counted = calendar.Clone()
	if calendar == nil {
		return
	}
	for _, typed := range d.Dates {
		d.checkDate(typed)
	}
}

// checkDate refuses a calendar in which a date that is not worked could not stand.
func (d *Draft) checkDate(typed model.TypedDate) {
	u, t, early := typed.Unit, typed.Trade, typed.Date < d.Calendar.Start
	switch typed.Field {
	case model.UnitDeadline:
		if was, _ := d.from.project.DayAt(typed.Moment); early && was > 0 {
			d.refuse(words.T("The job cannot start after the deadline of %s. Change that deadline first.", d.unitName(u)))
		}
	case model.BookedStart:
		if early {
			d.refuse(words.T("The job cannot start after the day on which the baseline begins %s. Remove the baseline first.", d.workName(u, t)))
		}
	case model.WorkStart:
		d.checkRecord(d.Units[u].Works[t].Actual, early, d.workName(u, t))
	case model.SiteWorkStart:
		d.checkRecord(d.SiteWorks[typed.Item].Actual, early, d.SiteWorks[typed.Item].Name)
	}
}

func (d *Draft) checkRecord(record *model.Actual, early bool, name string) {
	switch {
	case record == nil:
	case early:
		d.refuse(words.T("The job cannot start after the day on which %s is recorded as begun.", name))
	case record.Start >= d.StatusDay() || !record.UnderWay() && record.Start >= record.Finish:
		d.refuse(words.T("Work on %s is recorded only on days that would no longer be worked.", name))
	}
}
