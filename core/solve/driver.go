package solve

import (
	"context"
	"math"
	"sync"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/solve/internal/pareto"
	"crewflow/core/solve/internal/search"
	"crewflow/core/solve/internal/worker"
)

// driver owns a search: its budget, its rounds and its best plan. It only directs, because on the page it shares
// the page's thread. Workers share plans only between rounds, so their speed cannot change the outcome.
type driver struct {
	Options
	ctx    context.Context
	cancel context.CancelFunc
	// began is the start of the run, and searching that of its time budget.
	began, searching time.Time
	project          *model.Project
	problem          *worker.Problem
	workers          pool
	// closesSlowly means that many plans are to be checked or evaluated after the rounds.
	closesSlowly bool

	best standing
	// starts are the workers' scores before they first share plans.
	starts []fast.Score
	// last holds the workers' reports of the round before.
	last        []worker.Report
	evaluations int64
	proven      bool
	bound       *float64
	lost        error

	// The workers' updates reach the rest, under the mutex.
	mutex    sync.Mutex
	gains    []gain
	streamed standing
	inRound  []int64
	// shown is the plan last given to OnProgress. When a better has come it is stale, and is renewed from showDue on.
	shown   *evaluate.Result
	stale   bool
	showDue time.Time
}

type standing struct {
	solution fast.Solution
	score    fast.Score
}

func (s *standing) offer(r worker.Report) bool {
	better := r.Best != nil && r.Score.Beats(s.score)
	if better {
		*s = standing{*r.Best, r.Score}
	}
	return better
}

// newDriver takes an empty front for a frontier, and otherwise nil.
func newDriver(ctx context.Context, project *model.Project, options Options, front *pareto.Front) (*driver, error) {
	began := time.Now()
	options, err := options.settled(project)
	if err != nil {
		return nil, err
	}
	setup := options.setup()
	setup.Front = front
	d := &driver{Options: options, began: began, searching: began, project: project, inRound: make([]int64, options.Workers)}
	d.closesSlowly = d.MinGain > 0 || d.Objective == Expected || front != nil
	d.ctx, d.cancel = context.WithCancel(ctx)
	d.problem = worker.Compile(project, setup.Rules)
	d.workers = newPool(project, setup, d.Remotes, d.problem)
	d.best = standing{d.problem.Start, fast.Score{Excess: math.MaxFloat64}} // until a worker has scored it
	d.streamed = d.best
	return d, nil
}

// load has the workers score the starting plan and any others. With Remotes the time budget starts only then,
// because a slow device must not spend it on starting its workers.
func (d *driver) load(others []fast.Solution) []worker.Report {
	reports := d.askAll(func(int) (worker.Request, bool) {
		return worker.Request{Search: &worker.Search{Step: worker.Load, Shared: others}}, true
	})
	d.best.offer(reports[0])
	if len(d.Remotes) > 0 {
		d.searching = time.Now()
	}
	return reports
}

// budget returns a share of what is left for the rounds, for all workers together, and whether that is anything.
func (d *driver) budget(share float64) (search.Budget, bool) {
	b := search.Budget{
		Time:        time.Duration(float64(d.Time-d.reserve()-time.Since(d.searching)) * share),
		Evaluations: int64(min(float64(d.Evaluations-d.evaluations)*share, 1<<62)),
	}
	some := (d.Time == 0 || b.Time > 0) && (d.Evaluations == 0 || b.Evaluations > 0)
	return search.Budget{Time: max(0, b.Time), Evaluations: max(0, b.Evaluations)}, some
}

// round has every worker search for a share of the remaining budget, and at most so many evaluations each when most is not 0.
func (d *driver) round(step worker.Step, share float64, most int64) {
	d.roundOf(share, most, func(i int) worker.Search { return worker.Search{Step: step, Shared: d.sharedWith(i)} })
}

// roundOf is round with a search of its own for each worker.
func (d *driver) roundOf(share float64, most int64, searchFor func(i int) worker.Search) {
	budget, some := d.budget(share)
	if !some || d.proven || d.ctx.Err() != nil {
		return
	}
	workers := int64(len(d.workers))
	d.gather(d.askAll(func(i int) (worker.Request, bool) {
		own := (budget.Evaluations + workers - 1 - int64(i)) / workers
		if d.Evaluations > 0 && own == 0 {
			return worker.Request{}, false
		}
		if most > 0 && (own == 0 || most < own) {
			own = most
		}
		return worker.Request{Budget: search.Budget{Time: budget.Time, Evaluations: own}, Search: new(searchFor(i))}, true
	}))
}

// askAll gives each worker its request, if it has one, and waits for them all.
func (d *driver) askAll(requestFor func(i int) (worker.Request, bool)) []worker.Report {
	reports := make([]worker.Report, len(d.workers))
	var running sync.WaitGroup
	for i, w := range d.workers {
		request, ok := requestFor(i)
		if !ok {
			continue
		}
		running.Go(func() {
			r, err := w.Do(d.ctx, request, func(news worker.Report) { d.update(i, news) })
			if err != nil {
				d.lose(err)
				return
			}
			reports[i] = r
			d.update(i, r)
		})
	}
	running.Wait()
	return reports
}

// sharedWith returns the best plan and the next worker's, so that good parts travel round a ring.
func (d *driver) sharedWith(i int) []fast.Solution {
	if len(d.last) < 2 {
		return nil
	}
	shared := []fast.Solution{d.best.solution}
	if next := d.last[(i+1)%len(d.last)]; next.Best != nil && next.Score != d.best.score {
		shared = append(shared, *next.Best)
	}
	return shared
}

func (d *driver) gather(reports []worker.Report) {
	first := d.last == nil
	d.last, d.proven = reports, true
	bound, bounded := d.best.score.Profit, true
	for i, r := range reports {
		d.best.offer(r)
		if first && r.Best != nil {
			d.starts = append(d.starts, r.Score)
		}
		d.evaluations += d.inRound[i]
		d.proven = d.proven && r.Finished
		bounded = bounded && r.Bound != nil
		if bounded {
			bound = max(bound, *r.Bound)
		}
	}
	clear(d.inRound)
	if bounded && (d.bound == nil || bound < *d.bound) {
		d.bound = &bound
	}
}

// lose ends the run over a worker that failed, unless the run's end is why it did.
func (d *driver) lose(err error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.ctx.Err() == nil {
		d.lost = err
		d.cancel()
	}
}

func (d *driver) update(i int, news worker.Report) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.inRound[i] = news.Evaluations
	if d.streamed.offer(news) {
		d.gains, d.stale = append(d.gains, gain{news.Score, time.Now()}), true
	}
	if d.OnProgress != nil && d.show() {
		d.OnProgress(d.progress())
	}
}

// show renews the plan on show, in at most a tenth of the time, and reports whether there is one.
func (d *driver) show() bool {
	if now := time.Now(); d.stale && !now.Before(d.showDue) {
		// Only a plan past the limits fails, and the search is then still looking for one within them.
		d.shown, _ = d.evaluate(&d.streamed.solution)
		d.stale, d.showDue = false, now.Add(10*time.Since(now))
	}
	return d.shown != nil
}

func (d *driver) progress() Progress {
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
	return p
}

func (d *driver) evaluate(s *fast.Solution) (*evaluate.Result, error) {
	return evaluate.Plan(d.project, d.problem.Plan(s))
}
