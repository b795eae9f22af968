package msproject

import (
	"slices"
	"sort"

	"crewflow/core/model"
)

// The names of exceptions. Read knows the weather by its name.
const (
	holidayName = "Holiday"
	dayOffName  = "Day off"
	weatherName = "Weather allowance"
)

// taskCalendar is the site's calendar less the days that some trades lose. A nil one is the site's own.
type taskCalendar struct {
	uid  int
	name string
	// off lists those days in order, and weather says which of them are the weather's.
	off     []int
	weather []bool
}

// worked counts the days before one that are worked.
func (c *taskCalendar) worked(day int) int {
	if c == nil {
		return day
	}
	return day - sort.SearchInts(c.off, day)
}

// day returns the worked day that has so many before it.
func (c *taskCalendar) day(worked int) int {
	if c == nil {
		return worked
	}
	return worked + sort.Search(len(c.off), func(i int) bool { return c.off[i]-i > worked })
}

// findCalendars gives each trade that loses days a calendar, which those that lose the same share.
// It reaches a year past the month in which the job ends, so that it holds when the schedule slips.
func (w *writer) findCalendars(trades []string) {
	end := w.timeline.Date(w.result.Duration).Time()
	horizon := w.timeline.Day(model.DateOf(end.AddDate(1, 1, 1-end.Day())))
	roster := w.project.Roster()
	w.calendarOf = make([]*taskCalendar, len(trades))
	for t, trade := range w.project.Trades {
		c := &taskCalendar{uid: gangCalendar(len(w.resourceNames) + len(w.taskCalendars) + 1), name: trades[t]}
		for day := 0; day < horizon; day++ {
			if roster.Off(t, day) && holds(w.timeline.Date(day)) {
				c.off, c.weather = append(c.off, day), append(c.weather, trade.Outdoor && roster.Lost(day))
			}
		}
		if c.off == nil {
			continue
		}
		if !slices.Contains(c.weather, false) {
			c.name = "Outdoor work"
		}
		same := slices.IndexFunc(w.taskCalendars, func(other *taskCalendar) bool {
			return slices.Equal(c.off, other.off) && slices.Equal(c.weather, other.weather)
		})
		if same < 0 {
			same, w.taskCalendars = len(w.taskCalendars), append(w.taskCalendars, c)
		}
		w.calendarOf[t] = w.taskCalendars[same]
	}
}

// exception is a date that is not worked.
type exception struct {
	date model.Date
	name string
}

// calendars writes the site's, for each resource one that derives from it, as Project does, and those of tasks.
func (w *writer) calendars() {
	var holidays []exception
	for _, date := range slices.Compact(slices.Sorted(slices.Values(w.calendar.Holidays))) {
		if holds(date) {
			holidays = append(holidays, exception{date, holidayName})
		}
	}
	w.group("Calendar", func() { w.baseCalendar(calendarUID, "Site calendar", holidays) })
	for i, name := range w.resourceNames {
		w.group("Calendar", func() {
			w.number("UID", gangCalendar(i+1))
			w.text("Name", name, maxName)
			w.flag("IsBaseCalendar", false)
			w.number("BaseCalendarUID", calendarUID)
		})
	}
	// A task can have only a base calendar, so each repeats the holidays.
	for _, c := range w.taskCalendars {
		exceptions := slices.Clone(holidays)
		for i, day := range c.off {
			exceptions = append(exceptions, exception{w.timeline.Date(day), map[bool]string{false: dayOffName, true: weatherName}[c.weather[i]]})
		}
		slices.SortFunc(exceptions, func(a, b exception) int { return int(a.date - b.date) })
		w.group("Calendar", func() { w.baseCalendar(c.uid, cut(c.name, maxCalendarName)+" calendar", exceptions) })
	}
}

func gangCalendar(resource int) int { return calendarUID + resource }

func (w *writer) baseCalendar(uid int, name string, exceptions []exception) {
	w.number("UID", uid)
	w.text("Name", name, maxName)
	w.flag("IsBaseCalendar", true)
	w.number("BaseCalendarUID", -1)
	period := func(date model.Date) {
		w.group("TimePeriod", func() {
			w.raw("FromDate", date.String()+"T00:00:00")
			w.raw("ToDate", date.String()+"T23:59:00")
		})
	}
	// Exceptions go in twice: Project 2003 and its imitators read days of type 0, and later versions Exceptions.
	w.group("WeekDays", func() {
		for i, weekday := range []int{7, 1, 2, 3, 4, 5, 6} {
			w.group("WeekDay", func() { w.weekday(i+1, slices.Contains(w.calendar.Workdays, weekday)) })
		}
		for _, e := range exceptions {
			w.group("WeekDay", func() {
				w.weekday(0, false)
				period(e.date)
			})
		}
	})
	if len(exceptions) == 0 {
		return
	}
	w.group("Exceptions", func() {
		for _, e := range exceptions {
			w.group("Exception", func() {
				const daily = 1
				w.flag("EnteredByOccurrences", false)
				period(e.date)
				w.number("Occurrences", 1)
				w.raw("Name", e.name)
				w.number("Type", daily)
				w.flag("DayWorking", false)
			})
		}
	})
}

func (w *writer) weekday(dayType int, worked bool) {
	w.number("DayType", dayType)
	w.flag("DayWorking", worked)
	if !worked {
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
