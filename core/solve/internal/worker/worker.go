package worker

import (
	"context"
	"errors"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/solve/internal/anneal"
	"crewflow/core/solve/internal/changes"
	"crewflow/core/solve/internal/search"
)

// Worker is one of the parallel parts of a run.
type Worker struct {
	project *model.Project
	setup   Setup

	// Each of these is made when a request first needs it.
	problem  *Problem
	searcher *searcher
	runner   *runs.Runner
	// anyPlan is the project compiled to evaluate plans as they are.
	anyPlan *fast.Problem
}

// New returns a worker for a valid project. The problem, unless nil, is that project compiled with the setup's rules.
func New(project *model.Project, setup Setup, problem *Problem) *Worker {
	return &Worker{project: project, setup: setup, problem: problem}
}

// Do answers a request. While it works it calls update several times a second, and it ends early when ctx does.
func (w *Worker) Do(ctx context.Context, r Request, update func(Report)) (Report, error) {
	heartbeat := func() bool {
		update(Report{})
		return ctx.Err() == nil
	}
	switch {
	case r.Search != nil:
		return w.searching().round(ctx, r.Budget, r.Search, update), nil
	case r.Finish != nil:
		return w.searching().finish(r.Budget, r.Finish, heartbeat), nil
	case r.Replan != nil:
		return w.replan(r.Budget, r.Replan, heartbeat), nil
	case r.Runs != nil:
		return w.runs(r.Runs)
	case r.Price != nil:
		return w.price(r.Price)
	}
	return Report{}, errors.New("a worker was asked for nothing")
}

func (w *Worker) searching() *searcher {
	if w.problem == nil {
		w.problem = Compile(w.project, w.setup.Rules)
	}
	if w.searcher == nil {
		w.searcher = newSearcher(w.problem, w.setup)
	}
	return w.searcher
}

// replan mends the starting plan to suit a variant of the project, and stays near it.
func (w *Worker) replan(budget search.Budget, v *Variant, heartbeat func() bool) Report {
	problem := Compile(v.Of(w.project), w.setup.Rules)
	setup := w.setup
	setup.Index, setup.Workers = 0, 1 // so that the outcome does not depend on who is asked
	state := newState(problem, setup)
	state.Begin(budget, heartbeat)
	anneal.New(state).Adapt()
	r := Report{Score: state.Score, Evaluations: state.Used}
	if state.Score.Usable() {
		r.Plan = new(problem.Plan(&state.Best))
	}
	return r
}

func (w *Worker) runs(r *Runs) (Report, error) {
	if w.runner == nil {
		w.runner = runs.NewRunner(w.project, w.project.StartingPlan(), w.setup.Seed)
	}
	batch, err := w.runner.Batch(r.From, r.To, r.Curves)
	return Report{Batch: batch}, err
}

func (w *Worker) price(p *Price) (r Report, err error) {
	if w.anyPlan == nil {
		w.anyPlan = fast.New(w.project, fast.Rules{AnyPlan: true})
	}
	evaluator := fast.NewEvaluator(w.anyPlan)
	whole, list := evaluator.Evaluate(new(w.anyPlan.Solution(p.To))), changes.Between(w.project, &p.From, &p.To)
	for i := p.First; i < p.End; i++ {
		plan := changes.TakeBack(w.project, &p.From, &p.To, list[i:i+1])
		without := evaluator.Evaluate(new(w.anyPlan.Solution(plan)))
		if !without.Usable() {
			_, err = evaluate.Plan(w.project, plan) // which says why
			return Report{}, err
		}
		r.Earns = append(r.Earns, whole.Profit-without.Profit)
	}
	return r, nil
}
