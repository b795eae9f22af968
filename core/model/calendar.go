package model

import (
	"slices"
	"sort"
	"time"

	"crewflow/core/phrase"
)

// Date is a calendar day, counted from 1970-01-01. It has no time zone.
type Date int

const secondsPerDay = 24 * 60 * 60

// DateOf returns the date that t shows in its own time zone.
func DateOf(t time.Time) Date {
	year, month, day := t.Date()
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

// ParseDate reads an ISO date such as 2027-03-01.
func ParseDate(text string) (Date, error) {
	t, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return 0, phrase.New("%.40q is not a date of the form 2027-03-01", text)
	}
	return DateOf(t), nil
}

// Time returns the date's midnight in UTC.
func (d Date) Time() time.Time { return time.Unix(int64(d)*secondsPerDay, 0).UTC() }

// String returns the ISO form.
func (d Date) String() string { return d.Time().Format(time.DateOnly) }

// Weekday returns the ISO weekday, from 1 (Monday) to 7 (Sunday).
func (d Date) Weekday() int { return (int(d)%7+10)%7 + 1 }

func (d Date) inRange() bool {
	year := d.Time().Year()
	return year >= 1900 && year <= 2999
}

// Calendar maps working days to dates. It changes figures under CalendarMonths, and through Weather and DaysOff.
type Calendar struct {
	// Start is the date of day 0, or the date from which the first working day is sought.
	Start Date
	// Workdays are ISO weekday numbers.
	Workdays []int
	Holidays []Date
	// Weather is the working days that outdoor trades lose in each month, from January.
	Weather [12]int
	DaysOff []DaysOff
}

// WeekdayCalendar returns a calendar of Monday to Friday with no holidays.
func WeekdayCalendar(start Date) *Calendar {
	return &Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
}

// Timeline converts between working days and dates.
//
// A work over days [start, finish) runs from Date(start) to LastDate(finish).
// A deadline is a finish: the unit is on time if its last day is LastDate(deadline) or earlier.
type Timeline struct {
	start Date
	// offsets are the days from start, within one week, that are worked.
	offsets []int
	// holidays are those that fall on a day otherwise worked, sorted and distinct.
	holidays []Date
}

// Timeline prepares a valid calendar for look-ups.
func (c *Calendar) Timeline() *Timeline {
	t := &Timeline{start: c.Start}
	for offset := range 7 {
		if slices.Contains(c.Workdays, (c.Start + Date(offset)).Weekday()) {
			t.offsets = append(t.offsets, offset)
		}
	}
	for _, holiday := range c.Holidays {
		if holiday >= c.Start && slices.Contains(c.Workdays, holiday.Weekday()) {
			t.holidays = append(t.holidays, holiday)
		}
	}
	slices.Sort(t.holidays)
	t.holidays = slices.Compact(t.holidays)
	return t
}

// Day returns the first working day on or after the date: the start or arrival that the date stands for.
func (t *Timeline) Day(date Date) int {
	elapsed := max(0, int(date-t.start))
	passed, _ := slices.BinarySearch(t.holidays, date)
	return elapsed/7*len(t.offsets) + sort.SearchInts(t.offsets, elapsed%7) - passed
}

// Finish returns the finish or deadline that a last allowed date stands for.
func (t *Timeline) Finish(last Date) int { return t.Day(last + 1) }

// Date returns the date of a working day. A day before day 0 gives the date before the start.
func (t *Timeline) Date(day int) Date {
	if day < 0 {
		return t.start - 1
	}
	weeks := (day+len(t.holidays))/len(t.offsets) + 1
	return t.start + Date(sort.Search(weeks*7, func(i int) bool { return t.Finish(t.start+Date(i)) > day }))
}

// LastDate returns the last date worked before a finish or deadline.
func (t *Timeline) LastDate(finish int) Date { return t.Date(finish - 1) }
