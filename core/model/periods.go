package model

import "time"

// Periods maps working days to billing periods, which count from 0 here.
type Periods struct {
	days int
	// Under CalendarMonths, first is the date of day 0.
	timeline *Timeline
	first    time.Time
}

// Periods prepares a valid project's billing periods for look-ups.
func (p *Project) Periods() Periods {
	if p.Terms.Billing != CalendarMonths {
		return Periods{days: p.Terms.PeriodDays}
	}
	timeline := p.Calendar.Timeline()
	return Periods{timeline: timeline, first: timeline.Date(0).Time()}
}

// Start returns a period's first day. A month with no working day starts on the same day as the next.
func (s Periods) Start(period int) int {
	if s.timeline == nil {
		return period * s.days
	}
	return s.timeline.Day(DateOf(time.Date(s.first.Year(), s.first.Month()+time.Month(period), 1, 0, 0, 0, 0, time.UTC)))
}

// Of returns the period in which a day lies.
func (s Periods) Of(day int) int {
	if s.timeline == nil {
		return day / s.days
	}
	date := s.timeline.Date(day).Time()
	return (date.Year()-s.first.Year())*12 + int(date.Month()-s.first.Month())
}
