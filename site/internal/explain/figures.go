package explain

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// DaysLate adds up the days by which units miss their deadlines.
func DaysLate(r *evaluate.Result) int {
	days := 0
	for _, unit := range r.Units {
		days += unit.DaysLate
	}
	return days
}

// DaysIdle adds up the days that crews wait.
func DaysIdle(r *evaluate.Result) int {
	days := 0
	for _, trade := range r.Trades {
		days += trade.DaysIdle
	}
	return days
}

// DaysWaiting adds up the days that units wait, for the trades where that has a cost.
func DaysWaiting(p *model.Project, r *evaluate.Result) int {
	days := 0
	for t, trade := range r.Trades {
		if p.Trades[t].UnitWaitCostPerDay > 0 {
			days += trade.UnitWaitDays
		}
	}
	return days
}

// BidsDiffering counts the works for which two plans choose different bids.
func BidsDiffering(a, b *evaluate.Result) int {
	count := 0
	for u, works := range a.Works {
		for t := range works {
			if works[t].Mode != b.Works[u][t].Mode {
				count++
			}
		}
	}
	return count
}

// Share is a firm's part of a trade.
type Share struct {
	Firm  model.Bidder
	Works int
}

// Shares lists the firms that do some trades, the one with most works first.
func Shares(p *model.Project, r *evaluate.Result, trades ...int) []Share {
	var shares []Share
	places := map[model.Bidder]int{}
	for _, t := range trades {
		for u := range p.Units {
			work := &r.Works[u][t]
			if work.Absent() {
				continue
			}
			firm := p.Units[u].Works[t].Bidder(work.Mode)
			if _, seen := places[firm]; !seen {
				places[firm], shares = len(shares), append(shares, Share{Firm: firm})
			}
			shares[places[firm]].Works++
		}
	}
	slices.SortStableFunc(shares, func(a, b Share) int { return b.Works - a.Works })
	return shares
}

// Moved marks, by unit, the fewest units whose moving turns one order into another. The rest have only made room.
func Moved(before, after []int) []bool {
	was := make([]int, len(before))
	for position, u := range before {
		was[u] = position
	}
	// The units that stay are a longest run with rising old positions. ends[k] is the unit that ends the best run of k+1.
	var ends []int
	previous, moved := make([]int, len(after)), make([]bool, len(after))
	for _, u := range after {
		k, _ := slices.BinarySearchFunc(ends, was[u], func(end, position int) int { return was[end] - position })
		if previous[u], moved[u] = -1, true; k > 0 {
			previous[u] = ends[k-1]
		}
		if k == len(ends) {
			ends = append(ends, u)
		}
		ends[k] = u
	}
	for u := ends[len(ends)-1]; u >= 0; u = previous[u] {
		moved[u] = false
	}
	return moved
}
