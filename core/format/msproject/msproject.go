// Package msproject writes a schedule as Microsoft Project XML (MSPDI), and reads a programme from it.
//
// The tasks that it writes are scheduled automatically, and their links, constraints and calendars alone give Crewflow's dates.
package msproject

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

const (
	minutesPerDay = 8 * 60
	morning       = "T08:00:00"
	evening       = "T17:00:00"
	maxName       = 255
	maxNotes      = 2000
	// maxCalendarName leaves room, within Project's 51 characters, for the word "calendar".
	maxCalendarName = 42
	tenthsPerMinute = 10
	// noCurrency is ISO 4217's code for none; the schema needs a code.
	noCurrency = "XXX"
	plantGroup = "Plant"
	// maxCost is 999,999,999,999.99.
	maxCost evaluate.Cents = 1e14 - 1

	// Codes of the schema.
	calendarUID    = 1
	inDays         = 7
	fixedDuration  = 1
	prorated       = 3
	workResource   = 1
	finishToStart  = 1
	startToStart   = 3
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
	remarks  []phrase.Phrase

	// tasks are in the file's order, and works finds a work's task by unit and trade.
	tasks, siteWorks []*task
	works            [][]*task
	// placed lists the works and site works so that every link runs forwards.
	placed []*task
	// blockOf gives each unit's place among so many blocks.
	blockOf []int
	blocks  int
	// resourceNames has the gangs and then the plant. firstGang gives the UID of each lead's first gang.
	resourceNames []string
	firstGang     map[int]int
	firstPlant    int
	taskCalendars []*taskCalendar
	// calendarOf is indexed by trade.
	calendarOf []*taskCalendar
}

// File is an export, and what its reader should know about it.
type File struct {
	Data []byte
	// Remarks say what was assumed, and what the format could not hold. The file has them too, in the project's notes.
	Remarks []phrase.Phrase
}

// Export returns the file for a project's result. Without a calendar the schedule runs from Monday
// to Friday, from the first Monday after today.
func Export(p *model.Project, r *evaluate.Result, today model.Date) (File, error) {
	w := writer{project: p, result: r, calendar: p.Calendar}
	if w.calendar == nil {
		w.calendar = model.WeekdayCalendar(today + model.Date(8-today.Weekday()))
		w.remark(phrase.New("The project has no calendar, so the schedule starts on Monday %s and works from Monday to Friday.", w.calendar.Start))
	}
	w.timeline = w.calendar.Timeline()
	if first, last := w.timeline.Date(0), w.timeline.LastDate(lastDay(p, r)); !holds(first) || !holds(last) {
		return File{}, phrase.New("the schedule runs from %s to %s, and Microsoft Project holds only the years %d to %d", first, last, firstYear, lastYear)
	}
	w.buildTasks()
	w.tie()
	w.markCritical()
	w.sumUp()

	w.line(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`)
	w.line(`<Project xmlns="http://schemas.microsoft.com/project">`)
	w.depth++
	w.settings()
	w.group("Calendars", w.calendars)
	w.group("Tasks", w.writeTasks)
	w.group("Resources", w.resources)
	w.group("Assignments", w.assignments)
	w.depth--
	w.line("</Project>")
	if len(w.out) > model.MaxFileBytes {
		w.remark(phrase.New("The file is larger than the 20 MB that Crewflow opens, so keep the project file too."))
	}
	return File{w.out, w.remarks}, nil
}

// Write is Export, with the remarks as one text.
func Write(p *model.Project, r *evaluate.Result, today model.Date) (file []byte, note string, err error) {
	exported, err := Export(p, r, today)
	return exported.Data, phrase.Join(" ", exported.Remarks...).String(), err
}

func (w *writer) remark(remark phrase.Phrase) {
	if !slices.Contains(w.remarks, remark) {
		w.remarks = append(w.remarks, remark)
	}
}

// lastDay returns the latest finish that the file must hold.
func lastDay(p *model.Project, r *evaluate.Result) int {
	last := max(r.Duration, r.StatusDay)
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			if work.Baseline != nil {
				last = max(last, work.Baseline.Finish, work.Baseline.Start+1)
			}
		}
	}
	for _, work := range p.SiteWorks {
		if work.Baseline != nil {
			last = max(last, work.Baseline.Finish, work.Baseline.Start+1)
		}
	}
	return last
}

func holds(date model.Date) bool {
	year := date.Time().Year()
	return year >= firstYear && year <= lastYear
}

func (w *writer) start(name string, day int) { w.raw(name, w.timeline.Date(day).String()+morning) }

func (w *writer) finish(name string, day int) { w.raw(name, w.timeline.LastDate(day).String()+evening) }

// end writes a span's finish, which for an empty one is its start.
func (w *writer) end(name string, span evaluate.Span) {
	if span.Days() <= 0 {
		w.start(name, span.Start)
	} else {
		w.finish(name, span.Finish)
	}
}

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
		w.raw("CurrencyCode", noCurrency)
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
	// Project's status date is the last that was worked.
	if w.project.Progress != nil {
		w.end("StatusDate", evaluate.Span{Finish: w.result.StatusDay})
	}
	w.flag("NewTasksAreManual", false)
}
