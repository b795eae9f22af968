package solve

import (
	"cmp"
	"context"
	"runtime"
	"sync"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/solve/internal/search"
)

// Run searches from the project's starting plan. When ctx ends it returns the best plan so far and no error.
// When a Remote is lost it returns the best plan so far together with the error.
func Run(ctx context.Context, project *model.Project, options Options) (*Result, error) {
	d, err := newDriver(ctx, project, options)
	if err != nil {
		return nil, err
	}
	defer d.cancel()
	if d.Algorithm == Exhaustive {
		if err := d.refuseEndlessEnumeration(); err != nil {
			return nil, err
		}
	}
	d.direct()
	result, err := d.result()
	if err == nil && options.Objective == Expected {
		err = addOutlook(ctx, project, result, d.Options)
	}
	return result, err
}

func (o Options) withDefaults(project *model.Project) Options {
	o.Algorithm, o.Timing = cmp.Or(o.Algorithm, Auto), cmp.Or(o.Timing, DefaultTiming(project, o.Algorithm))
	if !o.Algorithm.ChoosesArrivals() {
		o.Timing = Earliest
	}
	if o.Objective == Expected && !HasSpread(project) {
		o.Objective = Profit // the same thing, and sooner found
	}
	if o.Time == 0 && o.Evaluations == 0 && o.Objective == Expected {
		o.Time = ExpectedTime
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

func (o *Options) rules() fast.Rules {
	timing := map[Timing]fast.Timing{Earliest: fast.Earliest, Flexible: fast.Flexible, Free: fast.Free}[o.Timing]
	return fast.Rules{Timing: timing, KeepOrder: o.KeepOrder, MaxDuration: o.MaxDuration, Runs: o.Objective == Expected}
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

	start fast.Solution
	best  standing
	// starts are the lanes' scores before they first share plans.
	starts []fast.Score
	// last holds the lanes' reports of the round before.
	last        []report
	evaluations int64
	proven      bool
	bound       *float64
	lost        error

	// The lanes' updates reach the rest, under the mutex.
	mutex    sync.Mutex
	judge    *search.Job
	gains    []gain
	streamed standing
	shown    *evaluate.Result
	inRound  []int64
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

func newDriver(ctx context.Context, project *model.Project, options Options) (*driver, error) {
	if err := cmp.Or(options.Validate(), project.Validate()); err != nil {
		return nil, err
	}
	if err := project.ValidateAwards(); err != nil {
		return nil, err
	}
	if options = options.withDefaults(project); options.Timing == Free && project.Terms.Pricing != model.Fixed {
		return nil, phrase.New("free timing needs fixed pricing, because cost-plus would reward stretching the job")
	}
	d := &driver{Options: options, began: time.Now(), project: project, inRound: make([]int64, options.Workers)}
	d.ctx, d.cancel = context.WithCancel(ctx)
	d.searching = d.began
	s := setup{Rules: options.rules(), MinGain: d.MinGain, Seed: d.Seed, Lanes: d.Workers, Paper: *d.Paper, Against: d.against}
	d.problem = fast.New(project, s.Rules)
	d.judge = newJob(project, d.problem, s)
	d.start = d.judge.Best.Clone()
	d.best = standing{d.start, d.judge.Score}
	d.streamed, d.gains = d.best, []gain{{d.best.score, d.began}}
	var file []byte
	if len(d.Remotes) > 0 {
		file = projectfile.Write(project)
	}
	for s.Lane = 0; s.Lane < d.Workers; s.Lane++ {
		if file != nil {
			d.lanes = append(d.lanes, &remoteLane{d.Remotes[s.Lane], file, s})
		} else {
			d.lanes = append(d.lanes, newLocalLane(project, d.problem, s))
		}
	}
	return d, nil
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
	if better {
		d.gains = append(d.gains, gain{news.Score, time.Now()})
	}
	if d.OnProgress == nil {
		return
	}
	if better || d.shown == nil {
		// Only a plan past the limits fails, and the search is then still looking for one within them.
		if d.shown, _ = d.evaluate(&d.streamed.solution); d.shown == nil {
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
