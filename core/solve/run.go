package solve

import (
	"cmp"
	"context"
	"runtime"
	"sync"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/core/solve/internal/fast"
)

// Run searches from the project's starting plan. When ctx ends it returns the best plan so far and no error.
// When a Remote is lost it returns the best plan so far together with the error.
func Run(ctx context.Context, project *model.Project, options Options) (*Result, error) {
	if err := cmp.Or(options.Validate(), project.Validate()); err != nil {
		return nil, err
	}
	d := newDriver(ctx, project, options.withDefaults())
	defer d.cancel()
	if d.Algorithm == Exhaustive {
		if err := d.refuseEndlessEnumeration(); err != nil {
			return nil, err
		}
	}
	d.direct()
	return d.result()
}

func (o Options) withDefaults() Options {
	o.Algorithm, o.Timing = cmp.Or(o.Algorithm, Auto), cmp.Or(o.Timing, Flexible)
	if !o.Algorithm.ChoosesArrivals() {
		o.Timing = Earliest
	}
	if o.Time == 0 && o.Evaluations == 0 {
		o.Time = o.Algorithm.DefaultTime()
	}
	o.Workers = cmp.Or(len(o.Remotes), o.Workers, runtime.GOMAXPROCS(0))
	if o.Algorithm == SASA || o.Algorithm == SAGS {
		o.Workers = 1 // the paper's are single chains
	}
	if o.Paper == nil {
		o.Paper = new(DefaultPaperSettings())
	}
	return o
}

// driver owns a run: its budget, its rounds and its best plan. Lanes share
// plans only between rounds, so their speed cannot change the outcome.
type driver struct {
	Options
	ctx    context.Context
	cancel context.CancelFunc
	// began is the start of the run, and searching that of its time budget.
	began, searching time.Time
	project          *model.Project
	problem          *fast.Problem
	lanes            []lane

	best standing
	// last holds the lanes' reports of the round before.
	last        []report
	evaluations int64
	proven      bool
	bound       *float64
	lost        error

	// The lanes' updates reach the rest, under the mutex.
	mutex     sync.Mutex
	evaluator *fast.Evaluator
	streamed  standing
	shown     *evaluate.Result
	inRound   []int64
}

type standing struct {
	solution fast.Solution
	score    fast.Score
}

func (s *standing) offer(r report) bool {
	better := r.Best != nil && r.Score.Beats(s.score)
	if better {
		*s = standing{*r.Best, r.Score}
	}
	return better
}

func newDriver(ctx context.Context, project *model.Project, options Options) *driver {
	d := &driver{Options: options, began: time.Now(), project: project, inRound: make([]int64, options.Workers)}
	d.ctx, d.cancel = context.WithCancel(ctx)
	d.searching = d.began
	d.problem = fast.New(project, d.Timing == Flexible)
	d.evaluator = fast.NewEvaluator(d.problem)
	start := startOf(project, d.problem)
	d.best = standing{start, d.evaluator.Evaluate(&start)}
	d.streamed = d.best
	var file []byte
	if len(d.Remotes) > 0 {
		file = projectfile.Write(project)
	}
	for i := range d.Workers {
		s := setup{d.Timing == Flexible, d.Seed, i, d.Workers, *d.Paper}
		if file != nil {
			d.lanes = append(d.lanes, &remoteLane{d.Remotes[i], file, s})
		} else {
			d.lanes = append(d.lanes, newLocalLane(project, d.problem, s))
		}
	}
	return d
}

// lose ends the run over a lane that failed, unless the run's end is why it did.
func (d *driver) lose(err error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.ctx.Err() == nil {
		d.lost = err
		d.cancel()
	}
}

func (d *driver) update(lane int, news report) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.inRound[lane] = news.Evaluations
	better := d.streamed.offer(news)
	if d.OnProgress == nil {
		return
	}
	if better || d.shown == nil {
		// Only a plan past the limits fails, and the search is then still looking for one within them.
		if d.shown, _ = d.evaluate(d.streamed); d.shown == nil {
			return
		}
	}
	p := Progress{Best: d.shown, Evaluations: d.evaluations, Elapsed: time.Since(d.began)}
	for _, count := range d.inRound {
		p.Evaluations += count
	}
	if d.Time > 0 && p.Evaluations > 0 {
		p.Fraction = min(1, float64(time.Since(d.searching))/float64(d.Time))
	}
	if d.Evaluations > 0 {
		p.Fraction = max(p.Fraction, float64(p.Evaluations)/float64(d.Evaluations))
	}
	d.OnProgress(p)
}

func (d *driver) evaluate(s standing) (*evaluate.Result, error) {
	return evaluate.Plan(d.project, d.evaluator.Plan(&s.solution))
}

func (d *driver) result() (*Result, error) {
	if d.ctx.Err() != nil && d.streamed.score.Beats(d.best.score) {
		d.best = d.streamed // a stopped Remote sends no last report
	}
	best, err := d.evaluate(d.best)
	if err != nil {
		return nil, cmp.Or(d.lost, err)
	}
	r := &Result{Best: best, Status: Feasible, Timing: d.Timing, Evaluations: d.evaluations, Seed: d.Seed}
	switch {
	case !best.Feasible:
		r.Status = Infeasible
	case d.proven:
		r.Status, r.Bound = Optimal, &best.Profit
	case d.bound != nil && d.Algorithm == Exact:
		r.Bound = new(max(*d.bound, best.Profit))
	}
	r.Elapsed = time.Since(d.began)
	return r, d.lost
}
