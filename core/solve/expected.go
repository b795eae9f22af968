package solve

import (
	"context"
	"time"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
)

// Objective says which profit a search is after.
type Objective string

// The objectives.
const (
	// Profit, the default, is that if all goes to plan.
	Profit Objective = "profit"
	// Expected is the mean over risk runs. It needs Auto. The credit limit binds the plan, not its runs.
	Expected Objective = "expected"
)

// ExpectedTime is what a search for the Expected profit gets when no budget is given.
const ExpectedTime = 10 * time.Second

// hedge is direct for the Expected profit.
func (d *driver) hedge() {
	// The larger the job, the fewer moves the runs can judge, and the more rests on the start.
	share := max(0.15, min(0.75, float64(len(d.problem.Works))/3000))
	if d.Time == 0 {
		share = max(share, 0.5) // its evaluations are no runs, and take a sixth of the time
	}
	d.round(seed, share, 0)
	d.round(explore, 0.4, 0)
	d.round(refine, 0.55, 0)
	d.round(polish, 1, 0)
}

// hedge is a lane's part of that.
func (l *localLane) hedge(t task) {
	if len(t.Shared) > 0 {
		l.job.Consider(&t.Shared[0])
	}
	switch t.Step {
	case seed:
		// The job as planned comes first, so that the outcome is no worse than its best plan. Then lanes differ in pace.
		paced := []*fast.Problem{l.job.Problem}
		for _, share := range [][]float64{{0.55, 0.75}, {0.65, 0.85}}[l.setup.Lane%2] {
			paced = append(paced, fast.New(runs.Slowed(l.project, share), l.setup.Rules))
		}
		l.hedger.Seed(paced)
	case explore:
		l.hedger.Explore()
	case refine:
		l.hedger.Refine()
	case polish:
		l.hedger.Polish()
	default:
	}
}

// addOutlook runs a search's plan on draws that the search has not seen. A stopped search gets its runs too.
func addOutlook(ctx context.Context, project *model.Project, r *Result, options Options) (err error) {
	planned := *project
	planned.Plan = &r.Best.Plan
	// On a large job that would outlast the search, so it gets fewer.
	const mostWorks, leastRuns = 10_000_000, 200
	count := max(leastRuns, min(DefaultRuns, mostWorks/(len(project.Units)*len(project.Trades))))
	r.Risk, err = Risk(context.WithoutCancel(ctx), &planned, RiskOptions{Runs: count, Seed: options.Seed, Workers: options.Workers, Remotes: options.Remotes, Bands: true})
	return err
}
