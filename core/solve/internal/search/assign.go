package search

import "crewflow/core/internal/fast"

// reassign hands the positions of a solution's schedule to other units, so that less is late and nothing waits for
// its release. It takes each position's days as given. That is exact among twins, and a fair start among any units.
func (j *Job) reassign(s *fast.Solution, twinsOnly bool) fast.Score {
	p, e := j.Problem, j.Evaluator
	score := j.Consider(s)
	if !score.Usable() || p.ByPosition() {
		return score
	}
	// A day's wait for a release holds up every later unit, so it counts as a day of all the penalties.
	hold := 1 + p.Terms.IndirectCostPerDay
	opens, release := make([]int32, p.N), make([]int32, p.N)
	for k, u := range s.Order {
		hold += p.Clause(u, k).Rate
		opens[k], release[u] = e.Cells[0][k].Start, p.Work(0, u).Bids[0].Release
		if !twinsOnly { // a wait that the present order has must not excuse the same unit's there
			opens[k] = min(opens[k], e.Cells[0][max(0, k-1)].Finish)
		}
	}
	cost := func(u, k int32) float64 {
		clause := p.Clause(u, 0)
		return float64(clause.Rate*float64(max(0, e.Done[k]-clause.Deadline))) + float64(hold*float64(max(0, release[u]-opens[k])))
	}
	for pass, gained := 0, true; gained && pass < 12 && j.Spend(1+p.N/(2*p.M)); pass++ {
		gained = false
		for i, a := range p.Slots {
			for _, b := range p.Slots[i+1:] {
				u, v := s.Order[a], s.Order[b]
				twins := p.Twins(u, v)
				if twinsOnly && !twins || cost(u, b)+cost(v, a) >= cost(u, a)+cost(v, b) {
					continue
				}
				if gained = true; twins {
					p.SwapTwins(s, int(a), int(b))
				} else {
					s.Order[a], s.Order[b] = v, u
				}
			}
		}
	}
	return j.Consider(s)
}
