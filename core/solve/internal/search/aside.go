package search

import (
	"time"

	"crewflow/core/internal/fast"
)

// Aside returns a state on another problem with the same choices, which takes a share of this one's whole budget.
// Its end must be called once it is done.
func (st *State) Aside(p *fast.Problem, start *fast.Solution, share float64) (aside *State, end func()) {
	aside = NewState(p, *start, st.Dice.next(), st.Index, st.Workers)
	budget, used := Budget{Time: time.Duration(float64(st.budget.Time) * share)}, st.Used
	if st.budget.Evaluations > 0 {
		budget.Evaluations = max(1, min(int64(float64(st.budget.Evaluations)*share), st.budget.Evaluations-used))
	}
	aside.Begin(budget, func() bool {
		st.Used = used + aside.Used
		st.over = st.over || !st.report()
		return !st.over
	})
	return aside, func() {
		st.Used = used + aside.Used
		st.check(0)
	}
}
