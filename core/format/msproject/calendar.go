package msproject

import (
	"slices"

	"crewflow/core/model"
)

// calendars writes the site's, and for each gang one that derives from it, as Project does.
func (w *writer) calendars() {
	w.group("Calendar", w.siteCalendar)
	for i, name := range w.gangs {
		w.group("Calendar", func() {
			w.number("UID", gangCalendar(i+1))
			w.text("Name", name, maxName)
			w.flag("IsBaseCalendar", false)
			w.number("BaseCalendarUID", calendarUID)
		})
	}
}

func gangCalendar(resource int) int { return calendarUID + resource }

func (w *writer) siteCalendar() {
	w.number("UID", calendarUID)
	w.raw("Name", "Site calendar")
	w.flag("IsBaseCalendar", true)
	w.number("BaseCalendarUID", -1)
	holidays := slices.Compact(slices.Sorted(slices.Values(w.calendar.Holidays)))
	holidays = slices.DeleteFunc(holidays, func(date model.Date) bool { return !holds(date) })
	period := func(date model.Date) {
		w.group("TimePeriod", func() {
			w.raw("FromDate", date.String()+"T00:00:00")
			w.raw("ToDate", date.String()+"T23:59:00")
		})
	}
	// Holidays go in twice: Project 2003 and its imitators read days of type 0, and later versions Exceptions.
	w.group("WeekDays", func() {
		for i, weekday := range []int{7, 1, 2, 3, 4, 5, 6} {
			w.group("WeekDay", func() { w.weekday(i+1, slices.Contains(w.calendar.Workdays, weekday)) })
		}
		for _, date := range holidays {
			w.group("WeekDay", func() {
				w.weekday(0, false)
				period(date)
			})
		}
	})
	if len(holidays) == 0 {
		return
	}
	w.group("Exceptions", func() {
		for _, date := range holidays {
			w.group("Exception", func() {
				const daily = 1
				w.flag("EnteredByOccurrences", false)
				period(date)
				w.number("Occurrences", 1)
				w.raw("Name", "Holiday")
				w.number("Type", daily)
				w.flag("DayWorking", false)
			})
		}
	})
}

func (w *writer) weekday(dayType int, worked bool) {
	w.number("DayType", dayType)
	if w.flag("DayWorking", worked); !worked {
		return
	}
	w.group("WorkingTimes", func() {
		for _, shift := range [][2]string{{morning[1:], "12:00:00"}, {"13:00:00", evening[1:]}} {
			w.group("WorkingTime", func() {
				w.raw("FromTime", shift[0])
				w.raw("ToTime", shift[1])
			})
		}
	})
}
