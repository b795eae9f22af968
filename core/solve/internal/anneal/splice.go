package anneal

import (
	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/lineup"
	"crewflow/core/solve/internal/search"
)

// Splice offers the state another plan, and then builds on the better of the two with the stretches in which the other does better.
//
// Two good plans often build the same units in a stretch of positions. Such stretches barely affect one
// another, so the best of each can be had together, which picking one whole plan would miss.
func Splice(st *search.State, other *fast.Solution) {
	if !st.Spend(1) {
		return
	}
	donor, trial := st.Best.Clone(), st.Best.Clone()
	if before := st.Score; !st.Consider(other).Beats(before) {
		donor.Set(other)
	}
	if !ablation.Splicing.On() || lineup.Key(st.Problem, &donor) != lineup.Key(st.Problem, &st.Best) {
		return // its stretches keep another rhythm
	}
	const longestRun = 8
	cuts := commonCuts(st.Best.Order, donor.Order)
	for i, from := range cuts {
		for end := i + 1; end < min(len(cuts), i+1+longestRun); end++ {
			if sameStretch(st, &donor, cuts[end-1], cuts[end]) {
				if end == i+1 {
					break
				}
				continue
			}
			if !st.Spend(2) {
				return
			}
			trial.Set(&st.Best)
			copyStretch(st, &trial, &donor, from, cuts[end])
			st.Consider(&trial)
			if from == 0 {
				copy(trial.Arrivals, donor.Arrivals)
				st.Consider(&trial)
			}
		}
	}
}

// commonCuts lists the positions before which both orders have built the same units.
func commonCuts(a, b []int32) []int {
	place := make([]int, len(a))
	for k, u := range a {
		place[u] = k
	}
	cuts, reach := []int{0}, 0
	for k, u := range b {
		reach = max(reach, place[u])
		if reach == k {
			cuts = append(cuts, k+1)
		}
	}
	return cuts
}

func sameStretch(st *search.State, donor *fast.Solution, from, to int) bool {
	for k := from; k < to; k++ {
		if donor.Order[k] != st.Best.Order[k] {
			return false
		}
		for work := int(donor.Order[k]); work < len(donor.Bids); work += st.Problem.N {
			if donor.Bids[work] != st.Best.Bids[work] {
				return false
			}
		}
	}
	return true
}

func copyStretch(st *search.State, into, donor *fast.Solution, from, to int) {
	for k := from; k < to; k++ {
		into.Order[k] = donor.Order[k]
		for work := int(donor.Order[k]); work < len(donor.Bids); work += st.Problem.N {
			into.Bids[work] = donor.Bids[work]
		}
	}
}
