package evaluate

import (
	"slices"

	"crewflow/core/model"
)

// markCritical finds the works on a longest path, walking the trades from last to first.
//
// A path enters a trade at a work that starts as soon as its unit or the arrival allows, and leaves
// at a work whose finish drives the end. The works from entry to exit are critical. In a continuous
// trade the exit may come before the entry; a longer work between them then pulls the exit
// earlier, so it is not critical.
func (r *Result) markCritical(p *model.Project) {
	// drives[u]: delaying the finish of unit u's work in the current trade delays the end through a later trade.
	drives := make([]bool, len(p.Units))
	for t := len(p.Trades) - 1; t >= 0; t-- {
		visits := r.visits(t)
		exits := func(u int) bool { return drives[u] || r.Works[u][t].Finish == r.Duration }
		wholeTrade := p.Trades[t].Continuous && slices.ContainsFunc(visits, exits)

		leadsOut, nextStart := false, -1
		for _, u := range slices.Backward(visits) {
			work := &r.Works[u][t]
			leadsOut = exits(u) || leadsOut && work.Finish == nextStart
			work.Critical, nextStart = leadsOut, work.Start
		}
		entered := false
		for i, u := range visits {
			work := &r.Works[u][t]
			ready, follows := r.readyDay(p, u, t)
			held := follows && work.Start == ready
			entered = entered || held || i == 0 && work.Start == r.Plan.Arrival(t)
			drives[u] = held && (work.Critical || wholeTrade)
			work.Critical = work.Critical && entered
		}
	}
}

// readyDay returns the day from which the unit's previous work lets the trade start, if there is one.
func (r *Result) readyDay(p *model.Project, unit, trade int) (int, bool) {
	for t := trade - 1; t >= 0; t-- {
		if work := &r.Works[unit][t]; !work.Absent() {
			return work.Finish + p.Units[unit].Works[t].LagAfter, true
		}
	}
	return 0, false
}
