package state

import (
	"slices"

	"crewflow/core/model"
)

// A work that has no real bid yet gets these, so that a project is valid from the start.
const (
	placeholderDays  = 5
	placeholderCost  = 1000
	placeholderPrice = 1100
)

// PlaceholderBid returns a bid with neither days nor a cost of its own.
func PlaceholderBid() model.Mode {
	return model.Mode{Days: placeholderDays, Cost: placeholderCost, Standard: true, Unpriced: true}
}

func placeholderWork(priced bool) model.Work {
	work := model.Work{Modes: []model.Mode{PlaceholderBid()}}
	if priced {
		work.Price = new(float64(placeholderPrice))
	}
	return work
}

// Marked returns a bid with its stand-ins marked. Stored projects may hold a placeholder that only its figures give away.
func Marked(bid model.Mode) model.Mode {
	if bid.Days == placeholderDays && bid.Cost == placeholderCost && !bid.Standard && !bid.Unpriced {
		bid.Standard, bid.Unpriced = true, true
	}
	return bid
}

// SetDays gives a bid days of its own, and leaves its cost as real as it was.
func SetDays(bid *model.Mode, days int) {
	*bid = Marked(*bid)
	bid.Days, bid.Standard = days, false
}

// SetCost gives a bid a real cost, and leaves its days as real as they were.
func SetCost(bid *model.Mode, cost float64) {
	*bid = Marked(*bid)
	bid.Cost, bid.Unpriced = cost, false
}

// isPlaceholder reports whether nothing has been entered for a work's first bid.
func isPlaceholder(work *model.Work) bool {
	return !work.Absent() && Marked(work.Modes[0]).Standard && Marked(work.Modes[0]).Unpriced
}

// Placeholders counts the open works that have a bid with a stand-in for its cost, or for days that the programme does not give.
func Placeholders(p *model.Project) int {
	works, lineOf := 0, p.ProgrammeLines()
	for u, unit := range p.Units {
		for t, work := range unit.Works {
			if work.Open() && slices.ContainsFunc(work.Modes, func(bid model.Mode) bool {
				if bid = Marked(bid); bid.Unpriced || !bid.Standard {
					return bid.Unpriced
				}
				_, planned := lineOf(u, t)
				return !planned
			}) {
				works++
			}
		}
	}
	return works
}
