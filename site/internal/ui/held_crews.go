package ui

import (
	"crewflow/core/evaluate"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// crewKey is a trade of a stored project.
type crewKey struct {
	project string
	trade   int
}

// noteArrival remembers that the user, rather than a search, chose a crew's day.
func (a *App) noteArrival(trade, day int) {
	if a.workspace.typedArrivals == nil {
		a.workspace.typedArrivals = map[crewKey]int{}
	}
	a.workspace.typedArrivals[crewKey{a.Session.ID(), trade}] = day
}

// typedArrivals returns, by trade, the days in the plan on show that the user chose, and 0 for the others.
func (a *App) typedArrivals() []int {
	days := make([]int, len(a.Session.Project().Trades))
	for t := range days {
		if day := a.Session.Result().Plan.Arrival(t); day == a.workspace.typedArrivals[crewKey{a.Session.ID(), t}] {
			days[t] = day
		}
	}
	return days
}

// warnOfEarlyCalls says which crews a search calls before the day typed for them, on which they may not be free.
func (a *App) warnOfEarlyCalls(typed []int, found *evaluate.Result) {
	var early []int
	var details []string
	for t, day := range typed {
		if trade := found.Trades[t]; trade.Days() > 0 && trade.Start < day {
			early = append(early, t)
			details = append(details, words.CalledEarly(a.tradeName(t), a.StartDay(trade.Start), a.StartDay(day)))
		}
	}
	if len(early) == 0 {
		return
	}
	epoch := a.Session.Epoch()
	a.Notify(Notice{Key: "early-calls", Kind: Warning, Text: words.EarlyCalls, Details: details, Action: words.RestoreArrivals, OnAction: func() {
		if a.Session.Epoch() != epoch {
			a.showFromTop(planView) // the trades may no longer be the same ones
			return
		}
		a.edit(words.EditOf(words.NotBefore), func(d *state.Draft) {
			for _, t := range early {
				d.SetArrival(t, typed[t])
			}
		})
	}})
}
