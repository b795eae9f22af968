package search

import "crewflow/core/solve/internal/fast"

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
// rates each order by the best merit that chooseBids finds for it.
func annealOrders(j *Job, cooling Cooling, chooseBids func(*fast.Solution) float64) {
	s, slots := j.Best.Clone(), j.Problem.Slots
	j.shuffleOrder(&s)
	current := chooseBids(&s)
	if len(slots) < 2 {
		return
	}
	cooling.each(func(temperature float64) bool {
		i := j.Dice.Below(len(slots))
		a, b := slots[i], slots[j.Dice.Other(len(slots), i)]
		s.Order[a], s.Order[b] = s.Order[b], s.Order[a]
		if next := chooseBids(&s); next >= current-j.Dice.Allowance(temperature) {
			current = next
		} else {
			s.Order[a], s.Order[b] = s.Order[b], s.Order[a]
		}
		return !j.Over()
	})
}

// rate returns the merit of a solution, or the worst there is once the budget has ended.
func (j *Job) rate(s *fast.Solution) float64 {
	if !j.Spend(1) {
		return -1e300
	}
	return merit(j.Consider(s))
}
