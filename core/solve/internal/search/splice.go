package search

import "crewflow/core/internal/fast"

// Splice offers the job another plan, and then builds on the better of the two with the stretches in which the other does better.
//
// Two good plans often build the same units in a stretch of positions. Such stretches barely affect one
// another, so the best of each can be had together, which picking one whole plan would miss.
func (j *Job) Splice(other *fast.Solution) {
	if !j.Spend(1) {
		return
	}
	donor, trial := j.Best.Clone(), j.Best.Clone()
	if before := j.Score; !j.Consider(other).Beats(before) {
		donor.Set(other)
	}
	if lineupOf(j.Problem, &donor) != lineupOf(j.Problem, &j.Best) {
		return // its stretches keep another rhythm
	}
	const longestRun = 8
	cuts := commonCuts(j.Best.Order, donor.Order)
	for i, from := range cuts {
		for end := i + 1; end < min(len(cuts), i+1+longestRun); end++ {
			if j.sameStretch(&donor, cuts[end-1], cuts[end]) {
				if end == i+1 {
					break
				}
				continue
			}
			if !j.Spend(2) {
				return
			}
			trial.Set(&j.Best)
			j.copyStretch(&trial, &donor, from, cuts[end])
			j.Consider(&trial)
			if from == 0 {
				copy(trial.Arrivals, donor.Arrivals)
				j.Consider(&trial)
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
		if reach = max(reach, place[u]); reach == k {
			cuts = append(cuts, k+1)
		}
	}
	return cuts
}

func (j *Job) sameStretch(donor *fast.Solution, from, to int) bool {
	for k := from; k < to; k++ {
		if donor.Order[k] != j.Best.Order[k] {
			return false
		}
		for work := int(donor.Order[k]); work < len(donor.Bids); work += j.Problem.N {
			if donor.Bids[work] != j.Best.Bids[work] {
				return false
			}
		}
	}
	return true
}

func (j *Job) copyStretch(into, donor *fast.Solution, from, to int) {
	for k := from; k < to; k++ {
		into.Order[k] = donor.Order[k]
		for work := int(donor.Order[k]); work < len(donor.Bids); work += j.Problem.N {
			into.Bids[work] = donor.Bids[work]
		}
	}
}
