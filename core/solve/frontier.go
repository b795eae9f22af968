package solve

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/solve/internal/pareto"
	"crewflow/core/solve/internal/worker"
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
// All that binds Run binds every point, the credit limit too, and none of the project's own plans that keeps those rules
// beats a point. The options are Run's, but for Algorithm, Objective and MinGain, which do not count.
// When ctx ends it returns the points so far and no error.
func Frontier(ctx context.Context, project *model.Project, against Against, options Options) (*TradeOff, error) {
	if err := against.Validate(); err != nil {
		return nil, err
	}
	options.Algorithm, options.Objective, options.MinGain = Auto, "", 0
	if options.Time == 0 && options.Evaluations == 0 {
		options.Time = FrontierTime
	}
	works := max(1, len(project.Units)*len(project.Trades))
	front := pareto.Front{ByDebt: against == AgainstPeakDebt, Most: max(shownPoints, min(2000, heldWorks/works))}
	d, err := newDriver(ctx, project, options, new(front))
	if err != nil {
		return nil, err
	}
	defer d.cancel()
	f := &frontier{d, &front}
	own := f.ownPlans()
	var starts []fast.Solution
	for _, r := range own {
		starts = append(starts, d.problem.Solution(project.ObeyRules(r.Plan)))
	}
	f.collect(d.load(starts))
	f.direct()
	return f.result(cmp.Or(against, AgainstDuration), own)
}

// frontier is a driver whose workers also report every point that they meet.
type frontier struct {
	*driver
	front *pareto.Front
}

// ownPlans evaluates the project's plan and those kept beside it, as far as they keep all that binds the search.
func (f *frontier) ownPlans() (own []*evaluate.Result) {
	p := f.project
	plans := []model.Plan{p.StartingPlan()}
	if p.ComparedWith != nil {
		plans = append(plans, *p.ComparedWith)
	}
	for _, kept := range p.Scenarios {
		plans = append(plans, kept.Plan)
	}
	order := p.ObeyRules(plans[0]).Order
	for _, plan := range plans {
		reordered := f.KeepOrder && !slices.Equal(plan.Order, order)
		held := f.Timing == Earliest && slices.ContainsFunc(plan.Arrivals, func(day int) bool { return day > 0 })
		if reordered || held || len(p.Departures(plan)) > 0 {
			continue
		}
		if r, err := evaluate.Plan(p, plan); err == nil && f.withinLimits(r) {
			own = append(own, r)
		}
	}
	return own
}

func (f *frontier) direct() {
	if f.enumerable(frontierEnumeratesUpTo) {
		f.run(worker.Exhaustive, 0.7)
	}
	f.run(worker.Explore, 0.35)
	f.run(worker.Refine, 0.05)
	// The least cost comes first, which fixes the range. The limits between go from dear to cheap, each from what the last found.
	f.capped(0.12, func(int) float64 { return 0 })
	waves := max(2, 12/f.Workers)
	for wave := range waves {
		if points := f.front.Points; len(points) > 0 {
			least, most := points[0].Cost, points[len(points)-1].Cost
			f.capped(1/(float64(waves-wave)+1.5), func(i int) float64 {
				part := 1 - (float64(wave*f.Workers+i)+1)/float64(waves*f.Workers)
				return math.Floor(least + float64((most-least)*part))
			})
		}
	}
	f.run(worker.Refine, 0.3)
	f.roundOf(1, 0, func(int) worker.Search {
		spread := worker.Search{Step: worker.Spread}
		f.front.Thin(2 * shownPoints)
		for _, point := range f.front.Points {
			spread.Shared = append(spread.Shared, point.Solution)
		}
		return spread
	})
	f.collect(f.last)
}

func (f *frontier) run(step worker.Step, share float64) {
	f.round(step, share, 0)
	f.collect(f.last)
}

// capped has each worker seek the best plan within a limit of its own, from the points on either side of it.
func (f *frontier) capped(share float64, limit func(i int) float64) {
	points := f.front.Points
	if len(points) == 0 || len(points) == 1 && points[0].Cost == 0 {
		return
	}
	f.roundOf(share, 0, func(i int) worker.Search {
		at := f.front.Within(limit(i))
		sides := []fast.Solution{points[min(at+1, len(points)-1)].Solution, points[max(at, 0)].Solution}
		return worker.Search{Step: worker.Capped, Limit: limit(i), Shared: sides}
	})
	f.collect(f.last)
}

func (f *frontier) collect(reports []worker.Report) {
	for _, r := range reports {
		for _, point := range r.Points {
			f.front.Offer(point)
		}
	}
}

func (f *frontier) result(against Against, own []*evaluate.Result) (*TradeOff, error) {
	t := &TradeOff{Against: against, Status: Optimal, Timing: f.Timing, Evaluations: f.evaluations, Seed: f.Seed}
	if !f.proven || len(f.front.Points) == f.front.Most {
		t.Status = Feasible
		f.front.Thin(shownPoints)
	}
	for _, r := range own {
		t.Include(r)
	}
	best, err := f.evaluate(&f.streamed.solution) // a stopped Remote has reported no points for it
	if err != nil {
		return nil, cmp.Or(f.lost, err)
	}
	if f.withinLimits(best) {
		t.Include(best)
	}
	if !f.evaluatePoints(t) {
		t.Status = Feasible
	}
	if len(t.Points) == 0 {
		t.Status, t.Points = Infeasible, []*evaluate.Result{best}
	}
	t.Elapsed = time.Since(f.began)
	return t, f.lost
}

// evaluatePoints goes from a few points far apart to those between them. It reports whether there was time for all.
func (f *frontier) evaluatePoints(t *TradeOff) bool {
	points, began, allowed := f.front.Points, time.Now(), f.overtime()
	if f.ctx.Err() != nil {
		allowed = grace / 6
	}
	if len(f.Remotes) > 0 {
		allowed += 2 * time.Second // a page is slower, and stays in use meanwhile
	}
	done := make([]bool, len(points))
	for stride := 1 << bits.Len(uint(len(points))); stride > 0; stride /= 2 {
		for i := 0; i < len(points); i += stride {
			if done[i] {
				continue
			}
			if i > 0 && time.Since(began) > allowed && (f.Time > 0 || f.ctx.Err() != nil) {
				return false
			}
			if r, err := f.evaluate(&points[i].Solution); err == nil {
				t.Include(r)
			}
			done[i] = true
			if len(f.Remotes) > 0 {
				time.Sleep(time.Millisecond) // lets the page answer
			}
		}
	}
	return true
}

// Include adds a plan that keeps the frontier's rules, unless a point is as good, and drops the points that it beats.
// Figures are compared to the cent.
func (t *TradeOff) Include(plan *evaluate.Result) {
	cost := func(r *evaluate.Result) evaluate.Cents {
		if t.Against == AgainstPeakDebt {
			return evaluate.Round(r.PeakDebt)
		}
		return evaluate.Cents(r.Duration)
	}
	asGood := func(a, b *evaluate.Result) bool {
		return cost(a) <= cost(b) && evaluate.Round(a.Profit) >= evaluate.Round(b.Profit)
	}
	if slices.ContainsFunc(t.Points, func(point *evaluate.Result) bool { return asGood(point, plan) }) {
		return
	}
	t.Points = slices.DeleteFunc(t.Points, func(point *evaluate.Result) bool { return asGood(plan, point) })
	t.Points = append(t.Points, plan)
	slices.SortFunc(t.Points, func(a, b *evaluate.Result) int { return cmp.Compare(cost(a), cost(b)) })
}
