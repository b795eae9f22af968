package solve

import (
	"cmp"
	"context"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve/internal/worker"
)

// Proposal is a search's plan as changes that can each be taken or left.
type Proposal struct {
	*Result
	// From is the starting plan, made to keep all that binds a solver. The Changes lead from it to Best.
	From    *evaluate.Result
	Changes []Change
}

// Replan is Run followed by Changes, which the workers price. When ctx ends or a Remote is lost, it returns the error alone.
func Replan(ctx context.Context, project *model.Project, options Options) (*Proposal, error) {
	result, err := Run(ctx, project, options)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	from, err := evaluate.Plan(project, project.ObeyRules(project.StartingPlan()))
	if err != nil {
		return nil, err
	}
	to := &result.Best.Plan
	changes := differences(project, &from.Plan, to)
	workers := newPool(project, worker.Setup{Workers: workerCount(options.Remotes, options.Workers)}, options.Remotes, nil)
	err = workers.share(ctx, func(i int) (worker.Request, bool) {
		if i >= len(changes) {
			return worker.Request{}, false
		}
		return worker.Request{Evaluate: new(takeBack(project, &from.Plan, to, changes[i:i+1]))}, true
	}, func(i int, r worker.Report) { changes[i].Earns = result.Best.Profit - r.Score.Profit })
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	return &Proposal{result, from, changes}, nil
}
