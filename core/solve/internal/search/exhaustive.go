package search

import (
	"math"
	"slices"

	"crewflow/core/solve/internal/fast"
)

// Log10Plans returns the base-10 logarithm of the number of plans with earliest timing.
func Log10Plans(p *fast.Problem) float64 {
	sum := 0.0
	for k := range p.Slots {
		sum += logarithm(float64(k+1)) / math.Ln10
	}
	for _, work := range p.Choices {
		sum += logarithm(float64(len(p.Works[work].Bids))) / math.Ln10
	}
	return sum
}

// CountPlans returns the number of plans with earliest timing. It is exact below 2^53, and may be infinite.
func CountPlans(p *fast.Problem) float64 {
	count := 1.0
	for k := range p.Slots {
		count *= float64(k + 1)
	}
	for _, work := range p.Choices {
		count *= float64(len(p.Works[work].Bids))
	}
	return count
}

// Exhaustive tries this lane's share of all plans with earliest timing, and reports whether it finished.
func Exhaustive(j *Job) bool {
	p, s := j.Problem, j.Best.Clone()
	units := freeUnits(p, &s)
	slices.Sort(units)
	clear(s.Bids)
	wait := j.Lane // the lanes take plans in turn
	for moreOrders := true; moreOrders; moreOrders = nextOrder(units) {
		placeFreeUnits(p, &s, units)
		for moreBids := true; moreBids; moreBids = nextBids(p, s.Bids) {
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

// nextBids counts up like an odometer, and returns false on coming round to zero.
func nextBids(p *fast.Problem, bids []uint8) bool {
	for _, work := range p.Choices {
		if bids[work]++; int(bids[work]) < len(p.Works[work].Bids) {
			return true
		}
		bids[work] = 0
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
