package solve

import (
	"cmp"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search"
	"crewflow/core/solve/internal/worker"
)

// Status says what is known of a result.
type Status string

// The statuses.
const (
	// Optimal means proven: no plan that the options allow earns half a cent more.
	Optimal Status = "optimal"
	// Feasible means the best plan found.
	Feasible Status = "feasible"
	// Infeasible means that no plan found keeps the credit limit and MaxDuration. The closest is given:
	// without a MaxDuration, that with the lowest peak debt.
	Infeasible Status = "infeasible"
)

// Progress is the state of a running search.
type Progress struct {
	// Best is the best plan so far; it is the same pointer until a better one is found.
	Best        *evaluate.Result
	Evaluations int64
	Elapsed     time.Duration
	// Fraction is the part of the budget used, from 0 to 1.
	Fraction float64
}

// Result is the outcome of a search.
type Result struct {
	Best   *evaluate.Result
	Status Status
	// Bound, when known, is a profit that no plan exceeds.
	Bound *float64
	// Timing is the one used.
	Timing      Timing
	Evaluations int64
	Elapsed     time.Duration
	Seed        uint64
	// Proven is set with Optimal, and with Infeasible when no plan that the options allow keeps the limits.
	Proven bool
	// TryFree means that the plan is over the credit limit, and that Free timing is open to the project and was not used.
	TryFree  bool
	Evidence Evidence
	// Risk is given for the Expected objective, from runs that the search has not seen.
	Risk *Outlook
	// Unchecked means that the time ran out, or the search was stopped, before each change was held to MinGain.
	Unchecked bool
}

// grace is how long the steps that follow the rounds may run past Time, all together.
const grace = 600 * time.Millisecond

// bulk rises from 0 to 1 with the size of the job, up to that at which a single step takes a good part of the grace.
func (d *driver) bulk() float64 { return min(1, float64(d.problem.Works())/20_000) }

// reserve is the part of Time that the rounds leave for the steps after them, where those have much to do.
func (d *driver) reserve() time.Duration {
	if !d.closesSlowly {
		return 0
	}
	return time.Duration(float64(d.Time) * 0.4 * d.bulk())
}

// overtime returns what is left of Time and the grace, less what a step may overrun. It is never nothing.
func (d *driver) overtime() time.Duration {
	overrun := time.Duration(float64(grace) * d.bulk() * 2 / 3)
	return max(d.Time+grace-overrun-time.Since(d.searching), grace/6)
}

func (d *driver) result() (*Result, error) {
	if d.ctx.Err() != nil && d.streamed.score.Beats(d.best.score) {
		d.best = d.streamed // a stopped Remote sends no last report
	}
	r := &Result{Status: Feasible, Timing: d.Timing, Evaluations: d.evaluations, Seed: d.Seed, Evidence: d.evidence()}
	solution, finished := d.finish()
	best, err := d.evaluate(&solution)
	if err != nil {
		return nil, cmp.Or(d.lost, err)
	}
	r.Best, r.Unchecked = best, !finished && d.MinGain > 0
	switch {
	case !d.withinLimits(best):
		r.Status, r.Proven = Infeasible, d.proven
		r.TryFree = !best.Feasible && d.Timing != Free && d.project.Terms.Pricing == model.Fixed
	case d.proven && d.MinGain == 0:
		r.Status, r.Proven, r.Bound = Optimal, true, &best.Profit
	case d.bound != nil && d.Algorithm == Exact:
		r.Bound = new(max(*d.bound, best.Profit))
	}
	r.Elapsed = time.Since(d.began)
	return r, d.lost
}

func (o *Options) withinLimits(r *evaluate.Result) bool {
	return r.Feasible && (o.MaxDuration == 0 || r.Duration <= o.MaxDuration)
}

// finish has a worker take back the needless changes from the best plan, and reports whether it came to their end.
func (d *driver) finish() (fast.Solution, bool) {
	if d.ctx.Err() != nil {
		return d.best.solution, false
	}
	var budget search.Budget
	if d.Time > 0 {
		budget.Time = d.overtime()
		if d.Objective == Expected {
			budget.Time /= 3 // the runs of the outcome are still to come
		}
	}
	yardstick := !d.Algorithm.ChoosesArrivals() && d.MinGain == 0
	request := worker.Request{Budget: budget, Finish: &worker.Finish{Best: d.best.solution, KeepScore: yardstick}}
	r, err := d.workers[0].Do(d.ctx, request, func(worker.Report) {})
	if err != nil {
		d.lose(err)
		return d.best.solution, false
	}
	return *r.Best, r.Finished
}
