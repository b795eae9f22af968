package anneal

import (
	"cmp"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/flowshop"
	"crewflow/core/solve/internal/lineup"
	"crewflow/core/solve/internal/search"
)

// construct offers plans built by rule. On the largest projects they are most of what a short search can do.
func construct(st *search.State) {
	p, s := st.Problem, st.Best.Clone()
	offer := func() {
		if st.Spend(1) {
			st.Consider(&s)
		}
	}
	orderByDeadline(p, &s)
	offer()
	for t := range p.M {
		lineup.SetPace(p, &s, t, 0)
	}
	offer()
	if flowshop.Allows(p) {
		flowshop.Construct(st, &s)
		offer()
	}
	// Trades gain most from keeping in step, so each tries one pace for all its works.
	for t := 0; t < 2*p.M && len(p.Choices) > 0 && st.Fraction() < 0.1 && !st.Over(); t++ {
		for _, pace := range []float64{0, 0.25, 0.5, 0.75, 1} {
			s.Set(&st.Best)
			lineup.SetPace(p, &s, t%p.M, pace)
			offer()
		}
	}
}

func orderByDeadline(p *fast.Problem, s *fast.Solution) {
	heads, due, given := p.Heads(s.Order), make([]int32, p.N), slices.Clone(s.Order)
	for _, head := range heads {
		due[head] = fast.Never
		for _, u := range p.Members(nil, head) {
			due[head] = min(due[head], p.Clause(u, 0).Deadline)
		}
	}
	slices.SortStableFunc(heads, func(u, v int32) int { return cmp.Compare(due[u], due[v]) })
	if !p.Arrange(s.Order, heads) {
		s.Order = given
	}
}
