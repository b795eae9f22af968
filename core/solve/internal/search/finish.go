package search

import (
	"math"

	"crewflow/core/internal/fast"
)

// Finish ends a search: it takes back the changes from a start that earn minGain or less, and returns the solution left.
// It stops when the job's budget does. For a yardstick it keeps the algorithm's own score.
func Finish(j *Job, start, best *fast.Solution, minGain float64, yardstick bool) fast.Solution {
	tries := math.MaxInt32
	if minGain == 0 {
		tries = 10_000_000 / len(j.Problem.Works) / j.cost()
	}
	return Tidy(j, NewAnchor(j.Problem, start, minGain), best, tries, yardstick)
}

// cost returns the evaluations that it takes to judge one solution.
func (j *Job) cost() int {
	if sample, ok := j.Objective.(interface{ Runs() int }); ok {
		return sample.Runs()
	}
	return 1
}
