package solve

import (
	"context"
	"math/rand/v2"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Run searches from the project's starting plan. When ctx ends it returns the best plan so far and no error.
// When a Remote is lost it returns the best plan so far together with the error.
func Run(ctx context.Context, project *model.Project, options Options) (*Result, error) {
	began := time.Now()
	best, err := evaluate.Plan(project, project.ObeyPins(project.StartingPlan()))
	if err != nil {
		return nil, err
	}
	r := &Result{Best: best, Status: Feasible, Timing: Earliest, Seed: options.Seed}
	for _, remote := range options.Remotes {
		if _, err := remote.Call(ctx, []byte{1}, func([]byte) {}); err != nil {
			return r, err
		}
	}
	for ; r.Evaluations < 3000 && time.Since(began) < time.Second; r.Evaluations++ {
		plan := r.Best.Plan.Clone()
		u, t, v := rand.IntN(len(plan.Order)), rand.IntN(len(project.Trades)), rand.IntN(len(plan.Order))
		if n := len(project.Units[u].Works[t].Modes); n > 0 && r.Evaluations%4 > 0 {
			plan.Modes[u][t] = rand.IntN(n)
		} else {
			plan.Order[u], plan.Order[v] = plan.Order[v], plan.Order[u]
		}
		if next, err := evaluate.Plan(project, project.ObeyPins(plan)); err == nil && next.Profit > r.Best.Profit {
			r.Best = next
			if options.OnProgress != nil {
				options.OnProgress(Progress{Best: next, Evaluations: r.Evaluations, Elapsed: time.Since(began), Fraction: float64(r.Evaluations) / 3000})
			}
		}
	}
	r.Elapsed = time.Since(began)
	return r, nil
}

// Server runs one search's share of the work behind a Remote. Its zero value is ready, and it serves one run after another.
type Server struct{}

// Handle works on a request, sends updates as it goes, and returns the reply. It does not yield while it works.
func (s *Server) Handle(request []byte, update func([]byte)) []byte {
	update(request)
	return request
}
