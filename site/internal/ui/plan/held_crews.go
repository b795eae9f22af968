package plan

import (
	"crewflow/core/evaluate"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// crewKey is a trade of a stored project.
type crewKey struct {
	project string
	trade   int
}

// noteArrival remembers that the user, rather than a search, chose a crew's day.
func (f *Feature) noteArrival(trade, day int) {
	if f.typed == nil {
		f.typed = map[crewKey]int{}
	}
	f.typed[crewKey{f.session.ID(), trade}] = day
}

// typedArrivals returns, by trade, the days in the plan on show that the user chose, and 0 for the others.
func (f *Feature) typedArrivals() []int {
	days := make([]int, len(f.session.Project().Trades))
	for t := range days {
		if day := f.session.Result().Plan.Arrival(t); day == f.typed[crewKey{f.session.ID(), t}] {
			days[t] = day
		}
	}
	return days
}

// warnOfEarlyCalls says which crews a search calls before the day typed for them, on which they may not be free.
func (f *Feature) warnOfEarlyCalls(typed []int, found *evaluate.Result) {
	var early []int
	var details []string
	for t, day := range typed {
		if trade := found.Trades[t]; trade.Days() > 0 && trade.Start < day {
			early = append(early, t)
			details = append(details, words.CalledEarly(f.show.TradeName(t), f.show.StartDay(trade.Start), f.show.StartDay(day)))
		}
	}
	if len(early) == 0 {
		return
	}
	epoch := f.session.Epoch()
	f.page.Notify(kit.Notice{Key: "early-calls", Kind: kit.Warning, Text: words.EarlyCalls, Details: details, Action: words.RestoreArrivals, OnAction: func() {
		if f.session.Epoch() != epoch {
			f.page.ShowFromTop(planID) // the trades may no longer be the same ones
			return
		}
		f.edit(words.EditOf(words.NotBefore), func(d *state.Draft) {
			for _, t := range early {
				d.SetArrival(t, typed[t])
			}
		})
	}})
}
