package solve

import (
	"cmp"
	"math"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search"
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
}

func (d *driver) result() (*Result, error) {
	if d.ctx.Err() != nil && d.streamed.score.Beats(d.best.score) {
		d.best = d.streamed // a stopped Remote sends no last report
	}
	r := &Result{Status: Feasible, Timing: d.Timing, Evaluations: d.evaluations, Seed: d.Seed, Evidence: d.evidence()}
	yardstick := !d.Algorithm.ChoosesArrivals() && d.MinGain == 0
	tidy := search.Tidy(d.judge, search.NewAnchor(d.problem, &d.start, d.MinGain), &d.best.solution, d.tidyTries(), yardstick)
	best, err := d.evaluate(&tidy)
	if err != nil {
		return nil, cmp.Or(d.lost, err)
	}
	switch r.Best = best; {
	case !best.Feasible || d.MaxDuration > 0 && best.Duration > d.MaxDuration:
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

// tidyTries bounds the taking back of needless changes, so that on the largest projects it adds little to the search.
// With MinGain it is a promise, and the search has kept the changes few.
func (d *driver) tidyTries() int {
	if d.MinGain > 0 {
		return math.MaxInt32
	}
	works := int64(len(d.problem.Works))
	if player, ok := d.judge.Objective.(*runs.Player); ok {
		return int(1e7/works) / player.Runs() // each try is so many runs
	}
	return int(min(max(d.evaluations/20, 5e6/works), 1e7/works))
}

// evaluate gives a solution's figures. An arrival of the starting plan that binds nothing stays as it was.
func (d *driver) evaluate(s *fast.Solution) (*evaluate.Result, error) {
	var keep []int
	if d.project.Plan != nil && d.Timing != Earliest {
		keep = d.project.Plan.Arrivals
	}
	return evaluate.Plan(d.project, d.judge.Evaluator.PlanKeeping(s, keep))
}
