package outline

import (
	"cmp"
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// formTeams gives trades that share a resource the same gangs. Only a timed programme shows how many that needs.
func (b *builder) formTeams() {
	if !b.timed {
		return
	}
	leads, users := make([]int, len(b.trades)), map[string]int{}
	for t := range leads {
		leads[t] = t
	}
	for _, w := range b.all {
		other, used := users[w.Gang]
		users[w.Gang] = w.trade
		if w.Gang == "" || !used {
			continue
		}
		first, second := min(leads[other], leads[w.trade]), max(leads[other], leads[w.trade])
		for t, lead := range leads {
			if lead == second {
				leads[t] = first
			}
		}
	}
	for t, lead := range leads {
		if lead != t {
			b.p.Trades[t].SameCrewsAs = lead + 1
		}
	}
}

// takeDaysOff gives each trade the calendar of its works, and each work the finish that follows.
func (b *builder) takeDaysOff() {
	var mixed []string
	taken := map[model.DaysOff]bool{}
	for t := range b.trades {
		var calendars []int
		for _, w := range b.column(t) {
			if w.Actual == nil {
				calendars = append(calendars, w.Calendar)
			}
		}
		switch calendars = slices.Compact(calendars); {
		case len(calendars) > 1:
			mixed = append(mixed, b.p.Trades[t].Name)
		case len(calendars) == 1 && calendars[0] != 0 && b.DaysOff != nil:
			b.addDaysOff(t, b.DaysOff(calendars[0]), taken)
		}
	}
	NoteNames(b.log, mixed, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: calendars that differ between the tasks of one trade, in %s.", names)
	})
	b.roster = b.p.Roster()
	for _, w := range b.all {
		w.finish = w.Start + w.Days
		if w.Actual != nil {
			w.finish = cmp.Or(w.Actual.Finish, b.StatusDay+w.Actual.RemainingDays)
		} else if b.roster.Loses(w.trade) {
			w.finish = b.roster.Finish(w.trade, w.Start, w.Days)
		}
	}
}

// addDaysOff joins days in a row into one entry, and passes over those that the trade has from its lead.
func (b *builder) addDaysOff(t int, off DaysOff, taken map[model.DaysOff]bool) {
	calendar := b.p.Calendar
	if off.Weather != nil {
		b.p.Trades[t].Outdoor = true
		for month, days := range off.Weather {
			calendar.Weather[month] = max(calendar.Weather[month], days)
		}
	}
	timeline, first := calendar.Timeline(), len(calendar.DaysOff)
	for _, date := range off.Dates {
		taken[model.DaysOff{Trade: t, From: date}] = true
		last := len(calendar.DaysOff) - 1
		switch lead := b.p.Lead(t); {
		case date < calendar.Start, lead != t && taken[model.DaysOff{Trade: lead, From: date}]:
		case last >= first && timeline.Finish(calendar.DaysOff[last].To) == timeline.Day(date):
			calendar.DaysOff[last].To = date
		case last+1 == model.MaxDaysOff:
			b.log.Note(phrase.New("Not carried over: days off past the limit of %d entries.", model.MaxDaysOff))
		default:
			calendar.DaysOff = append(calendar.DaysOff, model.DaysOff{Trade: t, From: date, To: date})
		}
	}
}

// countGangs gives each team as many gangs as it has works at once.
func (b *builder) countGangs() {
	b.p.Plan = new(b.p.StartingPlan())
	if !b.timed {
		return
	}
	b.p.Plan.Crews = make([]int, len(b.trades))
	for _, lead := range b.p.Leads() {
		var starts, finishes []int
		gangs := map[string]int{}
		for _, t := range b.p.Team(lead) {
			for _, w := range b.column(t) {
				starts, finishes = append(starts, w.Start), append(finishes, w.finish)
				if _, known := gangs[w.Gang]; !known {
					gangs[w.Gang] = len(gangs)
				}
				if w.Actual != nil && b.Own {
					w.Actual.Crew = gangs[w.Gang] % model.MaxCrews
				}
			}
		}
		count := mostAtOnce(starts, finishes)
		if b.Own {
			count = max(count, len(gangs))
		}
		b.setGangs(lead, count)
	}
}

func (b *builder) setGangs(trade, count int) {
	count = min(count, model.MaxCrews)
	if count > 1 {
		b.p.Trades[b.p.Lead(trade)].MaxCrews = count
	}
	for _, t := range b.p.Team(trade) {
		b.p.Plan.Crews[t] = count
	}
}

func mostAtOnce(starts, finishes []int) int {
	slices.Sort(starts)
	slices.Sort(finishes)
	most, ended := 1, 0
	for begun, start := range starts {
		for ended < begun && finishes[ended] <= start {
			ended++
		}
		most = max(most, begun+1-ended)
	}
	return most
}

func (b *builder) takePlant() {
	for _, plant := range b.Plant[:min(len(b.Plant), model.MaxPlant)] {
		var trades []int
		for _, i := range plant.Tasks {
			if w := b.workOf[i]; w != nil && !slices.Contains(trades, w.trade) {
				trades = append(trades, w.trade)
			}
		}
		slices.Sort(trades)
		if trades != nil {
			b.p.Plant = append(b.p.Plant, model.Plant{Name: plant.Name, Trades: trades, WorksAtOnce: plant.WorksAtOnce})
		}
	}
}
