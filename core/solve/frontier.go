package solve

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/solve/internal/search"
)

// Against names what a frontier sets profit against.
type Against string

// The two costs of profit.
const (
	AgainstDuration Against = "duration"
	AgainstPeakDebt Against = "peak-debt"
)

// Validate returns an error unless it is one of the two, or empty for the duration.
func (a Against) Validate() error {
	if a != "" && a != AgainstDuration && a != AgainstPeakDebt {
		return phrase.New("against must be duration or peak-debt, not %.40q", string(a))
	}
	return nil
}

// FrontierTime is what a frontier gets when no budget is given.
const FrontierTime = 10 * time.Second

// TradeOff is a frontier: the best profit found for each duration, or for each peak debt.
type TradeOff struct {
	Against Against
	// Points rise in duration or peak debt, and in profit. When no plan found keeps
	// the limits, Status is Infeasible and the one point is the closest.
	Points []*evaluate.Result
	// Status is Optimal when every plan was tried.
	Status      Status
	Timing      Timing
	Evaluations int64
	Elapsed     time.Duration
	Seed        uint64
}

const (
	// shownPoints are as many as a reader can tell apart. A frontier that was searched for, not proven, is thinned to them.
	shownPoints = 60
	// heldWorks bounds the memory of the points, in works.
	heldWorks = 2_000_000
)

// Frontier searches for the plans that no other beats in both profit and duration, or in both profit and peak debt.
// All that binds Run binds every point, the credit limit too. The options are Run's, but for Algorithm, Objective and
// MinGain, which do not count. When ctx ends it returns the points so far and no error.
func Frontier(ctx context.Context, project *model.Project, against Against, options Options) (*TradeOff, error) {
	if err := against.Validate(); err != nil {
		return nil, err
	}
	options.Algorithm, options.Objective, options.MinGain, options.against = Auto, "", 0, cmp.Or(against, AgainstDuration)
	if options.Time == 0 && options.Evaluations == 0 {
		options.Time = FrontierTime
	}
	d, err := newDriver(ctx, project, options)
	if err != nil {
		return nil, err
	}
	defer d.cancel()
	f := &frontier{d, newFront(d.problem, d.against)}
	f.front.Watch(d.judge, d.problem)
	d.judge.Consider(&d.start)
	f.direct()
	return f.result()
}

func newFront(p *fast.Problem, against Against) *search.Front {
	return &search.Front{ByDebt: against == AgainstPeakDebt, Most: max(shownPoints, min(2000, heldWorks/len(p.Works)))}
}

// frontier is a driver whose lanes also report every point that they meet.
type frontier struct {
	*driver
	front *search.Front
}

func (f *frontier) direct() {
	// So many works in all the plans take about a second to try.
	const enumeratesUpTo = 2e8
	f.getReady()
	if len(f.problem.Movable) == 0 && search.CountPlans(f.problem)*float64(len(f.problem.Works)+10) <= enumeratesUpTo {
		f.run(step(Exhaustive), 0.7)
	}
	f.run(explore, 0.35)
	f.run(refine, 0.05)
	// The least cost comes first, which fixes the range. The limits between go from dear to cheap, each from what the last found.
	f.capped(0.12, func(int) float64 { return 0 })
	waves := max(2, 12/len(f.lanes))
	for wave := range waves {
		if points := f.front.Points; len(points) > 0 {
			least, most := points[0].Cost, points[len(points)-1].Cost
			f.capped(1/(float64(waves-wave)+1.5), func(lane int) float64 {
				part := 1 - (float64(wave*len(f.lanes)+lane)+1)/float64(waves*len(f.lanes))
				return math.Floor(least + float64((most-least)*part))
			})
		}
	}
	f.run(refine, 0.3)
	f.run(spread, 1)
}

func (f *frontier) run(s step, share float64) {
	f.roundOf(share, 0, func(lane int) task {
		t := task{Step: s, Shared: f.sharedWith(lane)}
		if s == spread {
			f.front.Thin(2 * shownPoints)
			t.Shared = nil
			for _, point := range f.front.Points {
				t.Shared = append(t.Shared, point.Solution)
			}
		}
		return t
	})
	f.collect()
}

// capped has each lane seek the best plan within a limit of its own, from the points on either side of it.
func (f *frontier) capped(share float64, limit func(lane int) float64) {
	if points := f.front.Points; len(points) > 0 && points[0].Cost > 0 || len(points) > 1 {
		f.roundOf(share, 0, func(lane int) task {
			at := f.front.Within(limit(lane))
			return task{Step: capped, Limit: limit(lane), Shared: []fast.Solution{points[min(at+1, len(points)-1)].Solution, points[max(at, 0)].Solution}}
		})
		f.collect()
	}
}

func (f *frontier) collect() {
	for _, r := range f.last {
		for _, point := range r.Points {
			f.front.Offer(point)
		}
	}
}

func (f *frontier) result() (*TradeOff, error) {
	f.judge.Consider(&f.streamed.solution) // a stopped Remote sends no last report
	t := &TradeOff{Against: f.against, Status: Optimal, Timing: f.Timing, Evaluations: f.evaluations, Seed: f.Seed}
	if !f.proven || len(f.front.Points) == f.front.Most {
		t.Status = Feasible
		f.front.Thin(shownPoints)
	}
	points := f.front.Points
	if len(points) == 0 {
		t.Status, points = Infeasible, []search.Point{{Solution: f.streamed.solution}}
	}
	for i := range points {
		point, err := f.evaluate(&points[i].Solution)
		if err != nil {
			return nil, cmp.Or(f.lost, err)
		}
		t.add(point)
	}
	t.Elapsed = time.Since(f.began)
	return t, f.lost
}

// add appends a point. The plain evaluator has the last word, and may round a figure to the next cent.
func (t *TradeOff) add(point *evaluate.Result) {
	if last := len(t.Points) - 1; last >= 0 && evaluate.Round(point.Profit) <= evaluate.Round(t.Points[last].Profit) {
		return
	}
	t.Points = append(slices.DeleteFunc(t.Points, func(earlier *evaluate.Result) bool {
		return t.Against == AgainstPeakDebt && evaluate.Round(earlier.PeakDebt) >= evaluate.Round(point.PeakDebt)
	}), point)
}

// trace is a lane's part of the steps that only a frontier has.
func (l *localLane) trace(t task) {
	job := l.job
	if t.Step == spread {
		for i := range t.Shared {
			job.Consider(&t.Shared[i])
		}
		l.front.Spread(job)
		return
	}
	aside, end := job.Aside(l.front.Capped(job.Problem, t.Limit), &t.Shared[0], 1)
	l.front.Watch(aside, job.Problem)
	aside.Consider(&t.Shared[1])
	search.NewAuto(aside).Explore()
	end()
	job.Consider(&aside.Best)
}
