package fast

import (
	"slices"

	"crewflow/core/model"
)

// periods divides the days up to the horizon into billing periods, which count from 0 here.
type periods struct {
	days []day
	// starts holds each period's first day, and then the day after the last period.
	starts []int32
	// lastPeriod is one that no work, sale or payment passes.
	lastPeriod int
}

// day gives a day's period, and the days from it to that period's end.
type day struct{ period, left int32 }

// Periods returns the number of periods in which a project of that duration has work.
func (p *periods) Periods(duration int32) int {
	if duration == 0 {
		return 0
	}
	return int(p.days[duration-1].period) + 1
}

// workdays counts the days that a trade works. The zero value stands for all days.
type workdays struct {
	// days has an entry for each day up to the horizon. dates lists those worked, and then the horizon.
	days  []workday
	dates []int32
}

// workday gives the first worked day from a day on, and the number of worked days before it.
type workday struct{ next, count int32 }

func (w *workdays) at(day int32) workday {
	if uint(day) < uint(len(w.days)) {
		return w.days[day]
	}
	return workday{day, day}
}

// date returns the worked day that has so many before it. Past the table it goes on from the horizon.
func (w *workdays) date(count int32) int32 {
	if uint(count) < uint(len(w.dates)) {
		return w.dates[count]
	}
	return max(count, int32(len(w.days)))
}

// addDays finds the horizon, and the billing periods and worked days up to it.
func (p *Problem) addDays(project *model.Project) {
	roster := project.Roster()
	var losers []int
	for t := range p.M {
		if roster.Loses(t) {
			losers = append(losers, t)
		}
	}
	horizon, length := p.longestWait(project)
	if p.Timing == Free {
		length *= 2
	}
	if p.AnyPlan || p.Runs {
		horizon = model.MaxDays
	}
	for ; length > 0 && horizon < model.MaxDays; horizon++ {
		if !slices.ContainsFunc(losers, func(t int) bool { return roster.Off(t, horizon) }) {
			length--
		}
	}
	p.Horizon = int32(min(horizon, model.MaxDays))
	for _, t := range losers {
		p.addWorkdays(project, roster, t)
	}

	last := int(p.Horizon)
	if project.Sales != nil {
		last += project.Sales.NoticeDays
	}
	billing := project.Periods()
	p.days, p.starts = make([]day, 0, last+1), []int32{0}
	for h := 0; len(p.days) <= last; h++ {
		end := billing.Start(h + 1)
		p.starts = append(p.starts, int32(end))
		for d := len(p.days); d < min(end, last+1); d++ {
			p.days = append(p.days, day{int32(h), int32(end - d)})
		}
	}
}

// longestWait returns the last release, and the most worked days that the works and their lags can take after it.
func (p *Problem) longestWait(project *model.Project) (release, length int) {
	release = int(p.Today)
	for _, days := range p.siteDays {
		release = max(release, int(days.finish))
	}
	cost, busy := 0.0, 0.0
	for t, trade := range p.Trades {
		lag, linkLag := 0, 0
		for u := range int32(p.N) {
			work := p.Work(t, u)
			bid := &work.Bids[0]
			release, length, lag = max(release, int(bid.Release)), length+int(work.MaxDays), max(lag, int(bid.Lag))
			cost, busy = cost+bid.Cost, busy+float64(bid.Days)
		}
		for _, link := range trade.Links {
			linkLag = max(linkLag, int(link.Lag))
		}
		for _, tie := range project.Ties {
			if tie.Trade == t {
				linkLag = max(linkLag, tie.Lag)
			}
		}
		times := 1
		if p.Interleaved() {
			times = p.N // a chain of works may come back to the trade in every unit
		}
		length = min(length+(lag+linkLag)*times, model.MaxDays)
	}
	// A day too long counts as much as a day's work of every trade.
	p.dayOver = 1 + p.Terms.IndirectCostPerDay + float64(cost/busy*float64(p.M))
	return release, length
}

// addWorkdays shares the table of an earlier trade that loses the same days.
func (p *Problem) addWorkdays(project *model.Project, roster *model.Roster, t int) {
	own := func(t int) (days []model.DaysOff) {
		for _, off := range project.Calendar.DaysOff {
			if off.Trade == t || off.Trade == project.Lead(t) {
				days = append(days, model.DaysOff{From: off.From, To: off.To})
			}
		}
		return days
	}
	for other := range t {
		if project.Trades[other].Outdoor == project.Trades[t].Outdoor && slices.Equal(own(other), own(t)) {
			p.Trades[t].workdays = p.Trades[other].workdays
			return
		}
	}
	w := workdays{make([]workday, p.Horizon+1), make([]int32, 0, p.Horizon+1)}
	for day, from := int32(0), int32(0); day <= p.Horizon; day++ {
		if day < p.Horizon && roster.Off(t, int(day)) {
			continue
		}
		for ; from <= day; from++ {
			w.days[from] = workday{day, int32(len(w.dates))}
		}
		w.dates = append(w.dates, day)
	}
	p.Trades[t].workdays = w
}
