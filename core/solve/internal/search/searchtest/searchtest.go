// Package searchtest serves the tests of the algorithms.
package searchtest

import (
	"fmt"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search"
)

// State returns that of a lone worker at a project's starting plan, with a budget of a million evaluations.
func State(project *model.Project, timing fast.Timing) *search.State {
	p := fast.New(project, fast.Rules{Timing: timing})
	st := search.NewState(p, p.Solution(project.ObeyRules(project.StartingPlan())), 1, 0, 1)
	st.Begin(search.Budget{Evaluations: 1e6}, func() bool { return true })
	return st
}

// Show writes a solution's order and bids.
func Show(s *fast.Solution) string { return fmt.Sprint(s.Order, fast.Ints(s.Bids)) }
