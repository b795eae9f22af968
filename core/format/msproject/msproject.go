// Package msproject writes a schedule as Microsoft Project XML (MSPDI).
//
// Tasks are scheduled automatically, and their links, constraints and calendar alone give Crewflow's dates.
package msproject

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

const (
	minutesPerDay = 8 * 60
	morning       = "T08:00:00"
	evening       = "T17:00:00"
	maxName       = 255
	maxNotes      = 2000

	// Codes of the schema.
	calendarUID    = 1
	inDays         = 7
	fixedDuration  = 1
	prorated       = 3
	workResource   = 1
	finishToStart  = 1
	asSoonAsCan    = 0
	startNoEarlier = 4
	// Project holds no date outside these years.
	firstYear, lastYear = 1984, 2149
)

type writer struct {
	document
	project  *model.Project
	result   *evaluate.Result
	calendar *model.Calendar
	timeline *model.Timeline
	// uids gives each work's task, by unit and trade.
	uids [][]int
}

// Write returns the file for a project's result. Without a calendar the schedule runs from Monday
// to Friday, from the first Monday after today; note then says so, as does the file.
func Write(p *model.Project, r *evaluate.Result, today model.Date) (file []byte, note string, err error) {
	w := writer{project: p, result: r, calendar: p.Calendar}
	if w.calendar == nil {
		w.calendar = &model.Calendar{Start: today + model.Date(8-today.Weekday()), Workdays: []int{1, 2, 3, 4, 5}}
		note = fmt.Sprintf("The project has no calendar, so the schedule starts on Monday %s and works from Monday to Friday.", w.calendar.Start)
	}
	w.timeline = w.calendar.Timeline()
	if first, last := w.timeline.Date(0), w.timeline.LastDate(r.Duration); !holds(first) || !holds(last) {
		return nil, "", fmt.Errorf("the schedule runs from %s to %s, and Microsoft Project holds only the years %d to %d", first, last, firstYear, lastYear)
	}
	w.line(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`)
	w.line(`<Project xmlns="http://schemas.microsoft.com/project">`)
	w.depth++
	w.settings()
	w.group("Calendars", func() { w.group("Calendar", w.writeCalendar) })
	w.group("Tasks", func() { w.tasks(note) })
	w.group("Resources", w.resources)
	w.group("Assignments", w.assignments)
	w.depth--
	w.line("</Project>")
	return w.out, note, nil
}

func holds(date model.Date) bool {
	year := date.Time().Year()
	return year >= firstYear && year <= lastYear
}

func (w *writer) start(name string, day int) { w.raw(name, w.timeline.Date(day).String()+morning) }

func (w *writer) finish(name string, day int) { w.raw(name, w.timeline.LastDate(day).String()+evening) }

func (w *writer) duration(name string, days int) {
	w.raw(name, "PT"+strconv.Itoa(days*minutesPerDay/60)+"H0M0S")
}

// money is in hundredths, as Project stores it.
func (w *writer) money(name string, amount evaluate.Cents) {
	w.raw(name, strconv.FormatInt(int64(amount), 10))
}

func (w *writer) settings() {
	const project2010 = 14
	w.number("SaveVersion", project2010)
	w.text("Name", w.project.Name, maxName)
	w.text("Title", w.project.Name, maxName)
	w.flag("ScheduleFromStart", true)
	w.start("StartDate", 0)
	w.finish("FinishDate", w.result.Duration)
	w.number("CurrencyDigits", 2)
	currency := w.project.Currency
	w.text("CurrencySymbol", currency, 20)
	if len(currency) == 3 && !strings.ContainsFunc(currency, func(r rune) bool { return r < 'A' || r > 'Z' }) {
		w.raw("CurrencyCode", currency)
	} else {
		w.raw("CurrencyCode", "XXX") // ISO 4217 for no currency; the schema needs a code
	}
	const beforeWithSpace = 2
	w.number("CurrencySymbolPosition", beforeWithSpace)
	w.number("CalendarUID", calendarUID)
	w.raw("DefaultStartTime", morning[1:])
	w.raw("DefaultFinishTime", evening[1:])
	w.number("MinutesPerDay", minutesPerDay)
	w.number("MinutesPerWeek", minutesPerDay*len(slices.Compact(slices.Sorted(slices.Values(w.calendar.Workdays)))))
	w.number("DefaultTaskType", fixedDuration)
	w.number("DefaultFixedCostAccrual", prorated)
	w.number("DurationFormat", inDays)
	w.flag("NewTasksEffortDriven", false)
	w.flag("NewTasksEstimated", false)
	w.number("WeekStartDay", int(time.Monday))
	w.flag("NewTasksAreManual", false)
}

func (w *writer) writeCalendar() {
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

func (w *writer) resources() {
	// Project merges resources of one name, and keeps commas and square brackets for lists of them.
	names := grid.TradeNames(w.project)
	for t, name := range names {
		names[t] = strings.NewReplacer(", ", " / ", "; ", " / ", ",", "/", ";", "/", "[", "(", "]", ")").Replace(name)
	}
	for t, label := range grid.Labels(names, "Trade") {
		w.group("Resource", func() {
			w.number("UID", t+1)
			w.number("ID", t+1)
			w.text("Name", label, maxName)
			w.number("Type", workResource)
			w.flag("IsNull", false)
			w.number("MaxUnits", 1)
		})
	}
}

func (w *writer) assignments() {
	for _, u := range w.result.Plan.Order {
		for t, work := range w.result.Works[u] {
			if work.Absent() {
				continue
			}
			w.group("Assignment", func() {
				w.number("UID", w.uids[u][t])
				w.number("TaskUID", w.uids[u][t])
				w.number("ResourceUID", t+1)
				w.finish("Finish", work.Finish)
				w.duration("RegularWork", work.Days())
				w.duration("RemainingWork", work.Days())
				w.start("Start", work.Start)
				w.number("Units", 1)
				w.duration("Work", work.Days())
			})
		}
	}
}
