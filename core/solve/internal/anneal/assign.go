package anneal

import (
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/lineup"
)

// reassign hands the positions of a solution's schedule to other units, so that less is late and nothing waits for
// its release. It takes each position's days as given. That is exact among twins, and a fair start among any units.
func (a *Annealer) reassign(s *fast.Solution, twinsOnly bool) fast.Score {
	p, e := a.Problem, a.Evaluator
	score := a.Consider(s)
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
	for pass, gained := 0, true; gained && pass < 12 && a.Spend(1+p.N/(2*p.M)); pass++ {
		gained = false
		for i, early := range p.Slots {
			for _, late := range p.Slots[i+1:] {
				u, v := s.Order[early], s.Order[late]
				twins := p.Twins(u, v)
				if twinsOnly && !twins || !p.Swappable(u, v) || cost(u, late)+cost(v, early) >= cost(u, early)+cost(v, late) {
					continue
				}
				gained = true
				if twins {
					p.SwapTwins(s, int(early), int(late))
				} else {
					s.Order[early], s.Order[late] = v, u
				}
			}
		}
	}
	return a.Consider(s)
}

// slowestPace returns the most days that a team needs for each unit, with all its crews.
func slowestPace(p *fast.Problem, s *fast.Solution) (pace float64) {
	for _, trade := range p.Trades {
		pace = max(pace, lineup.Load(p, s, int(trade.Lead()))/float64(p.N))
	}
	return pace
}

// reassignTwins betters a solution that has the given score, if it can, and returns its score.
func (a *Annealer) reassignTwins(s *fast.Solution, score fast.Score) fast.Score {
	trial := s.Clone()
	if found := a.reassign(&trial, true); found.Beats(score) {
		s.Set(&trial)
		return found
	}
	return score
}
