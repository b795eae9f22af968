package evaluate

import (
	"cmp"
	"math"
	"slices"
)

// Link ties a work to an earlier one in its unit.
type Link struct {
	Trade      int
	StartStart bool
	// Lag is the whole of it: the link's, the earlier work's own, and that of the links past absent works.
	Lag int
	// Binding means that the link sets the work's linked day.
	Binding bool
}

// Links returns the works that a work follows, the latest trade first. Absent works are stepped over.
func (r *Result) Links(unit, trade int) []Link {
	const unreached = math.MinInt32
	// lags[t] is the longest lag on a way back from the work to its unit's absent work t.
	lags := slices.Repeat([]int{unreached}, trade+1)
	lags[trade] = 0
	var links []Link
	for t := trade; t >= 0; t-- {
		if lags[t] == unreached {
			continue
		}
		for _, step := range r.Trades[t].Links {
			earlier, lag := &r.Works[unit][step.Trade], lags[t]+step.Lag
			if earlier.Absent() {
				lags[step.Trade] = max(lags[step.Trade], lag)
				continue
			}
			link := Link{step.Trade, step.StartStart, lag, earlier.passesOn(step.StartStart)+lag == r.Works[unit][trade].Linked}
			if !step.StartStart {
				link.Lag += earlier.LagAfter
			}
			links = append(links, link)
		}
	}
	slices.SortFunc(links, func(a, b Link) int { return cmp.Or(b.rank()-a.rank(), b.Lag-a.Lag) })
	return slices.CompactFunc(links, func(a, b Link) bool { return a.rank() == b.rank() })
}

// rank is equal for links that tie the same two ends, of which only the longest lag matters.
func (l Link) rank() int {
	if l.StartStart {
		return 2 * l.Trade
	}
	return 2*l.Trade + 1
}
