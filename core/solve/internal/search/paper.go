package search

import "crewflow/core/internal/fast"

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
func annealOrders(j *Job, cooling Cooling, chooseBids func(*fast.Solution) float64) {
	s, slots := j.Best.Clone(), j.Problem.Slots
	j.shuffleOrder(&s)
	current := chooseBids(&s)
	lineups, trial := len(j.Problem.Packages)+len(j.Problem.Crewed), s.Clone()
	if len(slots) < 2 && lineups == 0 {
		return
	}
	cooling.each(func(temperature float64) bool {
		trial.Set(&s)
		if lineups > 0 && (len(slots) < 2 || j.Dice.Below(2) == 0) {
			j.drawChoice(&trial, j.Dice.Below(lineups))
		} else {
			i := j.Dice.Below(len(slots))
			a, b := slots[i], slots[j.Dice.Other(len(slots), i)]
			trial.Order[a], trial.Order[b] = trial.Order[b], trial.Order[a]
		}
		if next := chooseBids(&trial); next >= current-j.Dice.Allowance(temperature) {
			current = next
			s.Set(&trial)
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
