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
	// Units are taken to open evenly, at the pace of the slowest trade.
	opens, release, pace := make([]int32, p.N), make([]int32, p.N), slowestPace(p, s)
	for k, u := range s.Order {
		hold += p.Clause(u, k).Rate
		opens[k], release[u] = p.Today+int32(pace*float64(k)), p.Work(0, u).Bids[0].Release
		if twinsOnly {
			opens[k] = e.Cells[0][k].Start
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

// slowestPace returns the most days that a trade needs for each unit, with all its crews.
func slowestPace(p *fast.Problem, s *fast.Solution) (pace float64) {
	for t := range p.M {
		pace = max(pace, newHire(p, t, s.Crews[t], s.Bids[t*p.N:][:p.N]).load/float64(p.N))
	}
	return pace
}

// reassignTwins betters a solution that has the given score, if it can, and returns its score.
func (j *Job) reassignTwins(s *fast.Solution, score fast.Score) fast.Score {
	trial := s.Clone()
	if found := j.reassign(&trial, true); found.Beats(score) {
		s.Set(&trial)
		return found
	}
	return score
}
