package search

import "crewflow/core/internal/fast"

// SASA is section 4.3 of the paper: annealing over orders, with a fresh annealing over bids for each.
func SASA(j *Job, orders, bids Cooling) {
	choices := j.Problem.Choices
	annealOrders(j, orders, func(s *fast.Solution) float64 {
		j.drawBids(s.Bids)
		current := j.rate(s)
		best := current
		if len(choices) == 0 {
			return best
		}
		bids.each(func(temperature float64) bool {
			work := int(choices[j.Dice.Below(len(choices))])
			old := s.Bids[work]
			s.Bids[work] = j.otherBid(work, old)
			if next := j.rate(s); next >= current-j.Dice.Allowance(temperature) {
				current, best = next, max(best, next)
			} else {
				s.Bids[work] = old
			}
			return !j.Over()
		})
		return best
	})
}
