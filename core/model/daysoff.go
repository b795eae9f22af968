package model

import "time"

// DaysOff are dates, both included, on which a trade does not work. A lead's hold for its team.
type DaysOff struct {
	Trade    int
	From, To Date
}

func (c *Calendar) hasDaysOff() bool {
	return c != nil && (c.Weather != [12]int{} || len(c.DaysOff) > 0)
}

// Roster says which of the site's working days each trade loses. It grows as it is asked, so it serves one goroutine.
type Roster struct {
	project *Project
	// own marks, by trade and day, the days off of the trade and of its lead.
	own [][]bool
	// lost marks the weather days as far as they are known, and month is the first that is not.
	lost  []bool
	month time.Time
	// early counts from the first of the start's month, since the days before the start share in its weather.
	early  *Timeline
	before int
}

// Roster prepares a valid project's days off for look-ups.
func (p *Project) Roster() *Roster {
	r := &Roster{project: p, own: make([][]bool, len(p.Trades))}
	if !p.Calendar.hasDaysOff() {
		return r
	}
	timeline := p.Calendar.Timeline()
	for _, off := range p.Calendar.DaysOff {
		first, end := timeline.Day(off.From), min(timeline.Finish(off.To), MaxDays+1)
		for t := range p.Trades {
			if t != off.Trade && p.Lead(t) != off.Trade || first >= end {
				continue
			}
			r.own[t] = append(r.own[t], make([]bool, max(0, end-len(r.own[t])))...)
			for day := first; day < end; day++ {
				r.own[t][day] = true
			}
		}
	}
	if p.Calendar.Weather != [12]int{} {
		start, early := p.Calendar.Start.Time(), *p.Calendar
		r.month = start.AddDate(0, 0, 1-start.Day())
		early.Start = DateOf(r.month)
		r.early = early.Timeline()
		r.before = r.early.Day(p.Calendar.Start)
	}
	return r
}

// Loses reports whether a trade can be off on any day at all.
func (r *Roster) Loses(trade int) bool {
	return r.early != nil && r.project.Trades[trade].Outdoor || len(r.own[trade]) > 0
}

// Off reports whether a trade does not work on a day. Past MaxDays every day is worked, so that a search for one ends.
func (r *Roster) Off(trade, day int) bool {
	return day < len(r.own[trade]) && r.own[trade][day] || r.project.Trades[trade].Outdoor && r.Lost(day)
}

// Lost reports whether a day is one of the allowance for weather, which is spread evenly over its month.
func (r *Roster) Lost(day int) bool {
	if r.early == nil || day > MaxDays {
		return false
	}
	for len(r.lost) <= day+r.before {
		next := r.month.AddDate(0, 1, 0)
		working := r.early.Day(DateOf(next)) - len(r.lost)
		lost := min(r.project.Calendar.Weather[r.month.Month()-1], working)
		for i := range working {
			r.lost = append(r.lost, (i+1)*lost/working > i*lost/working)
		}
		r.month = next
	}
	return r.lost[day+r.before]
}

// Next returns the first day, from one on, that a trade works.
func (r *Roster) Next(trade, day int) int {
	for r.Off(trade, day) {
		day++
	}
	return day
}

// Finish returns the finish of so many worked days from a start.
func (r *Roster) Finish(trade, start, days int) int {
	for ; r.Loses(trade) && days > 0 && start <= MaxDays; days-- {
		start = r.Next(trade, start) + 1
	}
	return start + days
}

// Worked counts the days from start up to finish that a trade works.
func (r *Roster) Worked(trade, start, finish int) (days int) {
	if !r.Loses(trade) {
		return max(0, finish-start)
	}
	for day := start; day < finish; day++ {
		if !r.Off(trade, day) {
			days++
		}
	}
	return days
}
