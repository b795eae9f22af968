package search

import (
	"time"

	"crewflow/core/internal/fast"
)

// Aside returns a job on another problem with the same choices, which takes a share of this one's whole budget.
// Its end must be called once it is done.
func (j *Job) Aside(p *fast.Problem, start *fast.Solution, share float64) (aside *Job, end func()) {
	aside = NewJob(p, *start, j.Dice.next(), j.Lane, j.Lanes)
	budget, used := Budget{Time: time.Duration(float64(j.budget.Time) * share)}, j.Used
	if j.budget.Evaluations > 0 {
		budget.Evaluations = max(1, min(int64(float64(j.budget.Evaluations)*share), j.budget.Evaluations-used))
	}
	aside.Begin(budget, func() bool {
		j.Used = used + aside.Used
		j.over = j.over || !j.report()
		return !j.over
	})
	return aside, func() {
		j.Used = used + aside.Used
		j.check(0)
	}
}
