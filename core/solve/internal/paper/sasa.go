package paper

import (
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// SASA is section 4.3 of the paper: annealing over orders, with a fresh annealing over bids for each.
func SASA(st *search.State, orders, bids Cooling) {
	choices := st.Problem.Choices
	annealOrders(st, orders, func(s *fast.Solution) float64 {
		drawBids(st, s.Bids)
		current := rate(st, s)
		best := current
		if len(choices) == 0 {
			return best
		}
		bids.each(func(temperature float64) bool {
			work := int(choices[st.Dice.Below(len(choices))])
			old := s.Bids[work]
			s.Bids[work] = st.OtherBid(work, old)
			if next := rate(st, s); next >= current-st.Dice.Allowance(temperature) {
				current, best = next, max(best, next)
			} else {
				s.Bids[work] = old
			}
			return !st.Over()
		})
		return best
	})
}
