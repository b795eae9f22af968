// Package paper holds the algorithms of Sroka et al. 2021: SA-SA, SA-GS and random draws.
package paper

import (
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// Cooling is a geometric annealing schedule, in currency units.
type Cooling struct {
	Start, End, Factor float64
	// Tries is the number of neighbours drawn at each temperature.
	Tries int
}

// each calls try at every step of the schedule, until it returns false.
func (c Cooling) each(try func(temperature float64) bool) {
	for temperature := c.Start; temperature > c.End; temperature *= c.Factor {
		for range c.Tries {
			if !try(temperature) {
				return
			}
		}
	}
}

// merit is the one number that the paper's algorithms climb. The paper has no credit
// limit; here each unit of debt above it costs ten, which draws the search back inside.
func merit(score fast.Score) float64 { return score.Profit - float64(10*score.Excess) }

// annealOrders is the outer loop of sections 4.3 and 4.4: it swaps two units, and
// rates each order by the best merit that chooseBids finds for it. The paper has no
// packages or crews; where there are such choices, every other move draws one of them afresh.
func annealOrders(st *search.State, cooling Cooling, chooseBids func(*fast.Solution) float64) {
	s, slots := st.Best.Clone(), st.Problem.Slots
	drawOrder(st, &s)
	current := chooseBids(&s)
	lineups, trial := len(st.Problem.Packages)+len(st.Problem.Crewed), s.Clone()
	if len(slots) < 2 && lineups == 0 {
		return
	}
	cooling.each(func(temperature float64) bool {
		trial.Set(&s)
		if lineups > 0 && (len(slots) < 2 || st.Dice.Below(2) == 0) {
			drawChoice(st, &trial, st.Dice.Below(lineups))
		} else {
			i := st.Dice.Below(len(slots))
			from, to := st.Problem.Zone(i)
			st.Problem.Move(trial.Order, i, from+st.Dice.Other(to-from, i-from), true)
		}
		if next := chooseBids(&trial); next >= current-st.Dice.Allowance(temperature) {
			current = next
			s.Set(&trial)
		}
		return !st.Over()
	})
}

// rate returns the merit of a solution, or the worst there is once the budget has ended.
func rate(st *search.State, s *fast.Solution) float64 {
	if !st.Spend(1) {
		return -1e300
	}
	return merit(st.Consider(s))
}
