package model

import (
	"cmp"
	"iter"
)

// SetCalendar puts a valid calendar in place, and counts every day that stands for a date anew so that it stays that date.
// A date that is not worked counts as the next working day or, for a finish, as the one before, and is kept for a later change.
// With nil the calendar is set aside and no day changes; the next calendar counts from the one set aside.
//
// A plan's arrivals are dates only once the job has started. Until then they move with the works that they wait for.
func (p *Project) SetCalendar(calendar *Calendar) {
	was := cmp.Or(p.Calendar, p.CalendarAside)
	p.Calendar, p.CalendarAside = calendar, nil
	if calendar == nil {
		p.CalendarAside = was
	}
	if calendar == nil || was == nil {
		return
	}
	old, next := was.Timeline(), calendar.Timeline()
	typed := map[Moment]Date{}
	for _, entry := range p.Dates {
		typed[entry.Moment] = entry.Date
	}
	p.Dates = nil
	for m := range p.moments() {
		at := p.dayAt(m)
		if at.day == nil || m.Field == TradeArrival && p.Progress == nil {
			continue
		}
		date, dated := typed[m]
		if !dated || !at.countsAs(old, date) {
			date, dated = at.date(old)
		}
		back := at.countsBack(old, date)
		if !dated || at.set(next, date) {
			continue
		}
		p.Dates = append(p.Dates, TypedDate{m, date})
		if back {
			*at.day = max(0, *at.day-1)
		}
	}
	p.redateCopies(old, next)
}

// redateCopies moves the days that only repeat others, and so are not worth keeping as dates.
func (p *Project) redateCopies(old, next *Timeline) {
	move := func(day *int, rule dayRule) {
		if date, dated := rule.date(old, *day); dated {
			*day = rule.day(next, date)
		}
	}
	for _, plan := range p.Plans() {
		for t := range plan.Arrivals {
			if plan != p.Plan && p.Progress != nil {
				move(&plan.Arrivals[t], holdRule)
			}
		}
	}
	for i := range p.Forecasts {
		move(&p.Forecasts[i].StatusDay, startRule)
		move(&p.Forecasts[i].Figures.Duration, finishRule)
	}
	for i := range p.BaselineCash {
		move(&p.BaselineCash[i].Day, finishRule)
	}
	for i := range p.HandedOut {
		move(&p.HandedOut[i].StatusDay, startRule)
		move(&p.HandedOut[i].Start, startRule)
		move(&p.HandedOut[i].Finish, finishRule)
	}
}

// moments lists every place at which the project could have a dated day.
func (p *Project) moments() iter.Seq[Moment] {
	return func(yield func(Moment) bool) {
		for of, fields := range dayFields {
			size := p.extent(owner(of))
			for i := range size.Unit * size.Trade * size.Item {
				for _, field := range fields {
					if !yield(Moment{field, i / size.Item / size.Trade, i / size.Item % size.Trade, i % size.Item}) {
						return
					}
				}
			}
		}
	}
}
