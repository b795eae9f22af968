// Package exhaustive counts the plans with earliest timing, and tries every one.
package exhaustive

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// Count returns the number of plans, which is exact below 2^53 and may be infinite, and its base-10 logarithm, which is not.
// It includes the orders in which a block would not fit between the pins.
func Count(p *fast.Problem, like *fast.Solution) (plans, log10 float64) {
	// As a fraction and a power of two, it cannot overflow.
	count, exponent := 1.0, 0
	times := func(ways float64) {
		fraction, more := math.Frexp(count * ways)
		count, exponent = fraction, exponent+more
	}
	for _, zone := range p.ByZone(p.Heads(like.Order)) {
		for k := range zone {
			times(float64(k + 1))
		}
	}
	for _, t := range p.Crewed {
		times(float64(p.Trades[t].MaxCrews-p.Trades[t].MinCrews) + 1)
	}
	for t, trade := range p.Trades {
		if trade.Bidders != nil && int(trade.Lead()) == t {
			times(waysToLet(p, &trade))
		}
		for i := 0; trade.Bidders == nil && i < len(trade.Open); i++ {
			times(float64(len(p.Work(t, trade.Open[i]).Bids)))
		}
	}
	return math.Ldexp(count, exponent), (search.Logarithm(count) + float64(float64(exponent)*math.Ln2)) / math.Ln10
}

func waysToLet(p *fast.Problem, lead *fast.Trade) (ways float64) {
	for bidder := range lead.Bidders {
		own := 1.0
		for _, t := range lead.Team {
			for _, u := range p.Trades[t].Open {
				from, to := p.Work(int(t), u).BidsOf(bidder)
				own = min(own*float64(to-from), 1e300)
			}
		}
		ways += own
	}
	return ways
}

// Run tries this worker's share of the plans, and reports whether it finished.
func Run(st *search.State) bool {
	p, s := st.Problem, st.Best.Clone()
	heads := p.Heads(s.Order)
	zones := p.ByZone(heads)
	for _, zone := range zones {
		slices.Sort(zone)
	}
	clear(s.Bids)
	for _, t := range p.Crewed {
		s.Crews[t] = p.Trades[t].MinCrews
	}
	wait := st.Index // the workers take plans in turn
	for moreOrders := true; moreOrders; moreOrders = slices.ContainsFunc(zones, nextOrder) {
		p.Arrange(s.Order, heads) // considering it refuses one that is not allowed
		for moreBids := true; moreBids; moreBids = nextBids(p, s.Bids) || nextLineup(p, &s) {
			wait--
			if wait >= 0 {
				continue
			}
			wait = st.Workers - 1
			if !st.Spend(1) {
				return false
			}
			st.Consider(&s)
		}
	}
	return true
}

// nextBids counts up like an odometer, and returns false on coming round to the first.
func nextBids(p *fast.Problem, bids []uint8) bool {
	for _, work := range p.Choices {
		from, to := p.Works[work].Rivals(bids[work])
		bids[work]++
		if bids[work] < to {
			return true
		}
		bids[work] = from
	}
	return false
}

// nextLineup does the same for the bidders of packages and the numbers of crews.
func nextLineup(p *fast.Problem, s *fast.Solution) bool {
	for _, t := range p.Packages {
		bidder := (p.Bidder(s, int(t)) + 1) % len(p.Trades[t].Bidders)
		p.Let(s, int(t), bidder)
		for _, work := range p.Choices {
			s.Bids[work], _ = p.Works[work].Rivals(s.Bids[work])
		}
		if bidder > 0 {
			return true
		}
	}
	for _, t := range p.Crewed {
		s.Crews[t]++
		if s.Crews[t] <= p.Trades[t].MaxCrews {
			return true
		}
		s.Crews[t] = p.Trades[t].MinCrews
	}
	return false
}

// nextOrder does the same for permutations, in dictionary order.
func nextOrder(units []int32) bool {
	i := len(units) - 2
	for i >= 0 && units[i] > units[i+1] {
		i--
	}
	if i >= 0 {
		k := len(units) - 1
		for units[k] < units[i] {
			k--
		}
		units[i], units[k] = units[k], units[i]
	}
	slices.Reverse(units[i+1:])
	return i >= 0
}
