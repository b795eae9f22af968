package search

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
)

// Log10Plans returns the base-10 logarithm of the number of plans with earliest timing.
func Log10Plans(p *fast.Problem) float64 {
	count, exponent := countPlans(p)
	return (logarithm(count) + float64(float64(exponent)*math.Ln2)) / math.Ln10
}

// CountPlans returns the number of plans with earliest timing. It is exact below 2^53, and may be infinite.
func CountPlans(p *fast.Problem) float64 { return math.Ldexp(countPlans(p)) }

// countPlans returns that number as a fraction and a power of two, which cannot overflow.
func countPlans(p *fast.Problem) (count float64, exponent int) {
	count = 1
	times := func(ways float64) {
		fraction, more := math.Frexp(count * ways)
		count, exponent = fraction, exponent+more
	}
	for k := range p.Slots {
		times(float64(k + 1))
	}
	for _, t := range p.Crewed {
		times(float64(p.Trades[t].MaxCrews-p.Trades[t].MinCrews) + 1)
	}
	for t, trade := range p.Trades {
		ways := 0.0
		for bidder := range trade.Bidders {
			own := 1.0
			for _, u := range trade.Open {
				from, to := p.Work(t, u).BidsOf(bidder)
				own = min(own*float64(to-from), 1e300)
			}
			ways += own
		}
		times(max(1, ways))
		for i := 0; trade.Bidders == nil && i < len(trade.Open); i++ {
			times(float64(len(p.Work(t, trade.Open[i]).Bids)))
		}
	}
	return count, exponent
}

// Exhaustive tries this lane's share of all plans with earliest timing, and reports whether it finished.
func Exhaustive(j *Job) bool {
	p, s := j.Problem, j.Best.Clone()
	units := freeUnits(p, &s)
	slices.Sort(units)
	clear(s.Bids)
	for _, t := range p.Crewed {
		s.Crews[t] = p.Trades[t].MinCrews
	}
	wait := j.Lane // the lanes take plans in turn
	for moreOrders := true; moreOrders; moreOrders = nextOrder(units) {
		placeFreeUnits(p, &s, units)
		for moreBids := true; moreBids; moreBids = nextBids(p, s.Bids) || nextLineup(p, &s) {
			if wait--; wait >= 0 {
				continue
			}
			if wait = j.Lanes - 1; !j.Spend(1) {
				return false
			}
			j.Consider(&s)
		}
	}
	return true
}

// nextBids counts up like an odometer, and returns false on coming round to the first.
func nextBids(p *fast.Problem, bids []uint8) bool {
	for _, work := range p.Choices {
		from, to := p.Works[work].Rivals(bids[work])
		if bids[work]++; bids[work] < to {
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
		if p.Let(s, int(t), bidder); bidder > 0 {
			return true
		}
	}
	for _, t := range p.Crewed {
		if s.Crews[t]++; s.Crews[t] <= p.Trades[t].MaxCrews {
			return true
		}
		s.Crews[t] = p.Trades[t].MinCrews
	}
	return false
}

// nextOrder steps to the next permutation in dictionary order, and returns false after the last.
func nextOrder(units []int32) bool {
	i := len(units) - 2
	for i >= 0 && units[i] > units[i+1] {
		i--
	}
	if i < 0 {
		return false
	}
	k := len(units) - 1
	for units[k] < units[i] {
		k--
	}
	units[i], units[k] = units[k], units[i]
	slices.Reverse(units[i+1:])
	return true
}
