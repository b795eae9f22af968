package state

import (
	"cmp"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// SetCalendar changes the calendar, and counts every day that stands for a date anew so that it stays that date.
// A date that is no longer worked gives way to the next working day or, for a finish, to the one before.
// Switching dates on or off changes no day.
func (d *Draft) SetCalendar(calendar *model.Calendar) {
	if d.Calendar = calendar; calendar == nil || len(calendar.Workdays) == 0 {
		return
	}
	d.dated = cmp.Or(d.from.dated, d.from.project)
	if d.dated.Calendar == nil {
		return
	}
	r := redating{d, d.dated.Calendar.Timeline(), calendar.Timeline()}
	for t, trade := range d.dated.Trades {
		d.Trades[t].NotBefore = r.hold(trade.NotBefore)
	}
	if was := d.dated.Progress; was != nil {
		d.Progress.StatusDay = r.start(was.StatusDay)
		if was.Baseline != nil {
			d.Progress.Baseline.Duration = r.finish(was.Baseline.Duration)
		}
	}
	for u, unit := range d.dated.Units {
		for t := range unit.Works {
			r.work(u, t, &unit.Works[t])
		}
	}
	for u, unit := range d.dated.Units {
		if d.Units[u].NotBefore = r.hold(unit.NotBefore); unit.Deadline == nil {
			continue
		}
		if d.Units[u].Deadline = new(r.finish(*unit.Deadline)); *unit.Deadline > 0 && *d.Units[u].Deadline == 0 {
			d.refuse(words.T("The job cannot start after the deadline of %s. Change that deadline first.", d.unitName(u)))
		}
	}
}

// redating turns the days of one calendar into those of another.
type redating struct {
	*Draft
	old, next *model.Timeline
}

func (r redating) start(day int) int { return r.next.Day(r.old.Date(day)) }

func (r redating) finish(day int) int { return r.next.Finish(r.old.LastDate(day)) }

// hold is start for a day where 0 means none.
func (r redating) hold(day int) int {
	if day == 0 {
		return 0
	}
	return r.start(day)
}

func (r redating) work(u, t int, was *model.Work) {
	work := &r.Units[u].Works[t]
	work.NotBefore = r.hold(was.NotBefore)
	if record := work.Actual; record != nil {
		if record.Start = r.start(was.Actual.Start); !record.UnderWay() {
			record.Finish = r.finish(was.Actual.Finish)
		}
		if r.old.Date(was.Actual.Start) < r.Calendar.Start {
			r.refuse(words.T("The job cannot start after the day on which %s is recorded as begun.", r.workName(u, t)))
		} else if record.Start >= cmp.Or(record.Finish, r.StatusDay()) || record.Finish == 0 && !record.UnderWay() {
			r.refuse(words.T("Work on %s is recorded only on days that would no longer be worked.", r.workName(u, t)))
		}
	}
	if booking := work.Baseline; booking != nil {
		booking.Start = r.start(was.Baseline.Start)
		booking.Finish = max(booking.Start+1, r.finish(was.Baseline.Finish))
		if r.old.Date(was.Baseline.Start) < r.Calendar.Start {
			r.refuse(words.T("The job cannot start after the day on which the baseline begins %s. Remove the baseline first.", r.workName(u, t)))
		}
	}
}
