package search

import (
	"math"

	"crewflow/core/internal/fast"
)

// pool keeps the best plan of each lineup that has been cooled. A rival that loses a race
// to a plan polished for far longer may still be the better lineup, so it gets whole coolings too.
type pool []entry

type entry struct {
	fast.Solution
	lineup   string
	score    fast.Score
	coolings int
}

// offer keeps a plan if it is the best of its lineup.
func (p *pool) offer(lineup string, s *fast.Solution, score fast.Score) {
	for i := range *p {
		if e := &(*p)[i]; e.lineup == lineup {
			if score.Beats(e.score) {
				e.Set(s)
				e.score = score
			}
			return
		}
	}
	*p = append(*p, entry{s.Clone(), lineup, score, 0})
}

// next returns the plan to cool next: that with the most profit after adding a hope, which fades with each cooling of its lineup.
func (p pool) next(hope float64) *fast.Solution {
	chosen, most := &p[0], math.Inf(-1)
	for i := range p {
		if promise := merit(p[i].score) + hope/float64(1+p[i].coolings); promise > most {
			chosen, most = &p[i], promise
		}
	}
	chosen.coolings++
	return &chosen.Solution
}
