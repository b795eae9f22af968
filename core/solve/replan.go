package solve

import (
	"cmp"
	"context"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve/internal/changes"
	"crewflow/core/solve/internal/worker"
)

// Proposal is a search's plan as changes that can each be taken or left.
type Proposal struct {
	*Result
	// From is the starting plan, made to keep all that binds a solver. The Changes lead from it to Best.
	From    *evaluate.Result
	Changes []Change
	// Repairs lead from the starting plan to From. They are no choice, and have no price.
	Repairs []Change
}

// Replan is Run followed by Changes, which the workers price with the search's evaluator, since there may be thousands.
// When ctx ends or a Remote is lost, it returns the error alone.
func Replan(ctx context.Context, project *model.Project, options Options) (*Proposal, error) {
	result, err := Run(ctx, project, options)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	start := project.StartingPlan()
	from, err := evaluate.Plan(project, project.ObeyRules(start))
	if err != nil {
		return nil, err
	}
	p := &Proposal{Result: result, From: from}
	p.Changes = exported(changes.Between(project, &from.Plan, &result.Best.Plan))
	p.Repairs = exported(changes.Between(project, &start, &from.Plan))
	const worksABatch = 1_000_000
	size := max(1, worksABatch/(len(project.Units)*len(project.Trades)))
	workers := newPool(project, worker.Setup{Workers: workerCount(options.Remotes, options.Workers)}, options.Remotes, nil)
	err = workers.share(ctx, func(i int) (worker.Request, bool) {
		batch := worker.Price{From: from.Plan, To: result.Best.Plan, First: i * size, End: min((i+1)*size, len(p.Changes))}
		return worker.Request{Price: &batch}, batch.First < batch.End
	}, func(i int, r worker.Report) {
		for k, earns := range r.Earns {
			p.Changes[i*size+k].Earns = earns
		}
		if options.OnProgress != nil && size < len(p.Changes) { // a long pricing counts its own progress
			done := float64(i*size) / float64(len(p.Changes))
			options.OnProgress(Progress{Best: result.Best, Evaluations: result.Evaluations, Elapsed: result.Elapsed, Fraction: done})
		}
	})
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	return p, nil
}
