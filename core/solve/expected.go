package solve

import (
	"context"
	"time"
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

// addOutlook runs a search's plan on draws that the search has not seen. A stopped search gets a few runs too.
func (d *driver) addOutlook(r *Result) (err error) {
	planned := *d.project
	planned.Plan = &r.Best.Plan
	// On a large job they would outlast the search, so it gets fewer.
	const mostWorks, leastRuns = 10_000_000, 200
	count := max(leastRuns, min(DefaultRuns, mostWorks/int(d.problem.Works())))
	began, allowed := time.Now(), d.overtime()
	enough := func() bool {
		if d.ctx.Err() != nil {
			return time.Since(began) > grace/6
		}
		return d.Time > 0 && time.Since(began) > allowed
	}
	options := RiskOptions{Runs: count, Seed: d.Seed, Workers: d.Workers, Remotes: d.Remotes, Bands: true}
	r.Risk, err = options.outlook(context.WithoutCancel(d.ctx), &planned, r.Best, enough)
	r.Elapsed = time.Since(d.began)
	return err
}
