package msproject

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"crewflow/core/format/internal/outline"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

type calendarXML struct {
	UID, BaseCalendarUID string
	WeekDays             []dayXML   `xml:"WeekDays>WeekDay"`
	Exceptions           []dayXML   `xml:"Exceptions>Exception"`
	WorkWeeks            []struct{} `xml:"WorkWeeks>WorkWeek"`
	// number is its place in the file, from 1.
	number int
}

// dayXML is a day of the week, or an exception to the week.
type dayXML struct {
	DayType, DayWorking, Name                            string
	TimePeriod                                           struct{ FromDate, ToDate string }
	Type, Period, DaysOfWeek, Month, MonthDay, MonthItem string
	MonthPosition                                        string
}

// The kinds of exception that recur.
const (
	yearlyByDate      = 2
	yearlyByPosition  = 3
	monthlyByDate     = 4
	monthlyByPosition = 5
	weekly            = 6
)

const (
	// mostBases bounds how far one calendar is derived from another.
	mostBases = 4
	// mostDatesTried bounds the work on a file's exceptions. A century of daily ones needs a hundredth of it.
	mostDatesTried = 5_000_000
)

// days is a calendar worked out.
type days struct {
	// worked is indexed by ISO weekday.
	worked [8]bool
	// off holds the name of each date's exception.
	off map[model.Date]string
}

// readCalendar makes the site's calendar of the project's.
func (r *reader) readCalendar() {
	r.calendars = map[string]*calendarXML{}
	for i := range r.file.Calendars {
		r.file.Calendars[i].number = i + 1
		r.calendars[r.file.Calendars[i].UID] = &r.file.Calendars[i]
	}
	start, dated := momentOf(r.file.StartDate)
	last := start.date
	for _, source := range r.sources {
		if at, ok := momentOf(source.Start); ok && (!dated || at.date < start.date) {
			start, dated = at, true
		}
		if at, ok := momentOf(source.Finish); ok {
			last = max(last, at.date)
		}
	}
	if !dated {
		return
	}
	// Holidays count from the first of the month, for its weather, and for years on, in case the job runs late.
	r.first, r.last = start.date-model.Date(start.date.Time().Day()-1), max(last, start.date)+10*366
	site := r.workOut(r.calendars[r.file.CalendarUID])
	calendar := &model.Calendar{Start: start.date}
	for weekday, worked := range site.worked {
		if worked {
			calendar.Workdays = append(calendar.Workdays, weekday)
		}
	}
	if calendar.Workdays == nil {
		calendar.Workdays = model.WeekdayCalendar(0).Workdays
		r.Note(phrase.New("The programme's calendar has no working day, so the site works from Monday to Friday."))
	}
	calendar.Holidays = slices.DeleteFunc(slices.Sorted(maps.Keys(site.off)), func(date model.Date) bool {
		return !slices.Contains(calendar.Workdays, date.Weekday())
	})
	r.programme.Calendar, r.timeline = calendar, calendar.Timeline()
	r.programme.DaysOff = func(number int) outline.DaysOff { return r.daysOff(&r.file.Calendars[number-1], site, last) }
}

// calendarNumber returns the number of the nearest calendar that says anything of its own, or 0 for the site's.
func (r *reader) calendarNumber(uid string) int {
	for range mostBases {
		c := r.calendars[uid]
		if c == nil || uid == r.file.CalendarUID {
			break
		}
		if len(c.WeekDays)+len(c.Exceptions) > 0 {
			return c.number
		}
		uid = c.BaseCalendarUID
	}
	return 0
}

// workOut lays a calendar over those that it derives from, and those over a week of five days.
func (r *reader) workOut(c *calendarXML) days {
	var chain []*calendarXML
	for ; c != nil && len(chain) < mostBases; c = r.calendars[c.BaseCalendarUID] {
		chain = append(chain, c)
	}
	d := days{worked: [8]bool{1: true, true, true, true, true}, off: map[model.Date]string{}}
	for _, c := range slices.Backward(chain) {
		for _, day := range c.WeekDays {
			if dayType := int(number(day.DayType)); dayType >= 1 && dayType <= 7 {
				d.worked[cmp.Or(dayType-1, 7)] = isSet(day.DayWorking)
			} else if len(c.Exceptions) == 0 {
				r.except(d, day)
			}
		}
		for _, day := range c.Exceptions {
			r.except(d, day)
		}
		if len(c.WorkWeeks) > 0 {
			r.Note(phrase.New("Not carried over: weeks with working days of their own. The site has one working week throughout."))
		}
	}
	return d
}

func (r *reader) except(d days, exception dayXML) {
	from, opens := momentOf(exception.TimePeriod.FromDate)
	to, closes := momentOf(exception.TimePeriod.ToDate)
	if !opens {
		return
	}
	if !closes {
		to.date = r.last
	}
	falls := exception.recurrence(from.date)
	for date := max(from.date, r.first); date <= min(to.date, r.last); date++ {
		r.datesTried++
		switch {
		case r.datesTried > mostDatesTried:
			r.Note(phrase.New("Not carried over: some of the calendars' exceptions, which are too many."))
			return
		case !falls(date):
		case !isSet(exception.DayWorking):
			d.off[date] = exception.Name
		case d.worked[date.Weekday()]:
			delete(d.off, date)
		default:
			r.Note(phrase.New("Not carried over: single days worked outside the working week."))
		}
	}
}

// recurrence returns the test of whether an exception falls on a date within its period.
func (e dayXML) recurrence(from model.Date) func(model.Date) bool {
	every := int(min(max(1, number(e.Period)), model.MaxDays))
	month, monthDay, weekdays := time.Month(number(e.Month))+1, int(number(e.MonthDay)), int(number(e.DaysOfWeek))
	// MonthItem counts weekdays from 3, for Sunday, and MonthPosition has 4 for the last.
	weekday, position := time.Weekday(number(e.MonthItem))-3, int(number(e.MonthPosition))
	kind, opening := number(e.Type), from.Time()
	return func(date model.Date) bool {
		t := date.Time()
		inMonth := (12*(t.Year()-opening.Year())+int(t.Month()-opening.Month()))%every == 0
		inPosition := t.Weekday() == weekday && ((t.Day()-1)/7 == position || position == 4 && t.AddDate(0, 0, 7).Day() < t.Day())
		switch kind {
		case yearlyByDate:
			return t.Month() == month && t.Day() == monthDay
		case yearlyByPosition:
			return t.Month() == month && inPosition
		case monthlyByDate:
			return inMonth && t.Day() == monthDay
		case monthlyByPosition:
			return inMonth && inPosition
		case weekly:
			return (int(date-from)+from.Weekday()-1)/7%every == 0 && weekdays>>t.Weekday()&1 == 1
		}
		return int(date-from)%every == 0
	}
}

// daysOff returns the site's working days that a calendar loses: those of the weather as their number in each month.
func (r *reader) daysOff(c *calendarXML, site days, last model.Date) (off outline.DaysOff) {
	own := r.workOut(c)
	var weather [12]int
	working, lost := 0, 0
	for date := r.first; date <= r.last; date++ {
		_, holiday := site.off[date]
		name, excepted := own.off[date]
		if !holiday && site.worked[date.Weekday()] {
			working++
			if name == weatherName {
				off.Weather = &weather
				lost++
			} else if date <= last && !own.worked[date.Weekday()] || date <= last+366 && excepted {
				off.Dates = append(off.Dates, date)
			}
		}
		if (date + 1).Time().Day() != 1 {
			continue
		}
		// A month that loses all its days says only that the allowance is no less, and the first may have begun before the job.
		const all = 31
		switch month := &weather[date.Time().Month()-1]; {
		case lost == 0 || date < r.first+all && r.first < r.programme.Calendar.Start && date.Time().Month() == r.first.Time().Month():
		case lost < working:
			*month = lost
		case *month == 0:
			*month = all
		}
		working, lost = 0, 0
	}
	return off
}
