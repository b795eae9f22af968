package solve

import (
	"sync"
	"time"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/proof"
	"crewflow/core/solve/internal/search"
)

// Sizes, as base-10 logarithms of the number of plans, up to which a proof is worth its share of the budget.
const (
	autoProvesUpTo  = 21
	exactProvesUpTo = 45
)

// Where the proof does not apply, so many works in all the plans are few enough to try every one.
const (
	autoEnumeratesUpTo  = 1e7
	exactEnumeratesUpTo = 5e9
)

// direct runs the algorithm as rounds, each with a share of the budget then left.
func (d *driver) direct() {
	d.getReady()
	if d.Objective == Expected {
		d.hedge()
		return
	}
	if !d.Algorithm.ChoosesArrivals() {
		d.round(step(d.Algorithm), 1, 0)
		return
	}
	size, works := search.Log10Plans(d.problem), int64(len(d.problem.Works))
	// The bounds are on profit alone, and know nothing of what a change must earn.
	provable := d.MinGain == 0 && proof.Within(d.problem)
	switch effort := search.CountPlans(d.problem) * float64(works+10); {
	case provable && d.Algorithm == Exact && size <= exactProvesUpTo:
		d.round(explore, 0.25, 200*works*works)
		d.prove(1, 0)
	case provable && size <= autoProvesUpTo:
		d.round(explore, 0.25, 15*works*works)
		d.prove(0.5, 0)
	case len(d.problem.Movable) == 0 && (effort <= autoEnumeratesUpTo || d.Algorithm == Exact && effort <= exactEnumeratesUpTo):
		d.round(explore, 0.25, 15*works*works)
		d.round(step(Exhaustive), 0.8, 0)
	}
	d.round(explore, 0.8, 0)
	if provable && d.Algorithm == Exact && size > exactProvesUpTo {
		d.prove(0.1, 1000*works) // for its bound
	}
	for _, share := range []float64{0.4, 0.8, 1} {
		d.round(refine, share, 0)
	}
}

// getReady starts the time budget once the Remotes have the project. A slow device must not spend it on starting its workers.
func (d *driver) getReady() {
	if len(d.Remotes) > 0 {
		d.runLanes(func(int) (task, bool) { return task{Step: getReady}, true })
		d.searching = time.Now()
	}
}

func (d *driver) prove(share float64, most int64) {
	if d.best.score.Usable() {
		d.round(prove, share, most)
	}
}

// budget returns a share of what is left of the run's budget, for all lanes together, and whether that is anything.
func (d *driver) budget(share float64) (search.Budget, bool) {
	b := search.Budget{
		Time:        time.Duration(float64(d.Time-time.Since(d.searching)) * share),
		Evaluations: int64(min(float64(d.Evaluations-d.evaluations)*share, 1<<62)),
	}
	some := (d.Time == 0 || b.Time > 0) && (d.Evaluations == 0 || b.Evaluations > 0)
	return search.Budget{Time: max(0, b.Time), Evaluations: max(0, b.Evaluations)}, some
}

// round has every lane work for a share of the remaining budget, and at most so many evaluations each when most is not 0.
func (d *driver) round(s step, share float64, most int64) {
	d.roundOf(share, most, func(lane int) task { return task{Step: s, Shared: d.sharedWith(lane)} })
}

// roundOf is round with a task of its own for each lane.
func (d *driver) roundOf(share float64, most int64, taskFor func(lane int) task) {
	budget, some := d.budget(share)
	if !some || d.proven || d.ctx.Err() != nil {
		return
	}
	lanes := int64(len(d.lanes))
	d.gather(d.runLanes(func(i int) (task, bool) {
		own := (budget.Evaluations + lanes - 1 - int64(i)) / lanes
		if d.Evaluations > 0 && own == 0 {
			return task{}, false
		}
		if most > 0 && (own == 0 || most < own) {
			own = most
		}
		t := taskFor(i)
		t.Budget = search.Budget{Time: budget.Time, Evaluations: own}
		return t, true
	}))
}

// runLanes gives each lane its task, if it has one, and waits for them all.
func (d *driver) runLanes(taskFor func(lane int) (task, bool)) []report {
	reports := make([]report, len(d.lanes))
	var running sync.WaitGroup
	for i, l := range d.lanes {
		t, ok := taskFor(i)
		if !ok {
			continue
		}
		running.Go(func() {
			r, err := l.do(d.ctx, t, func(news report) { d.update(i, news) })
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

// sharedWith returns the best plan and the next lane's, so that good parts travel round a ring.
func (d *driver) sharedWith(lane int) []fast.Solution {
	if len(d.last) < 2 {
		return nil
	}
	shared := []fast.Solution{d.best.solution}
	if next := d.last[(lane+1)%len(d.last)]; next.Best != nil && next.Score != d.best.score {
		shared = append(shared, *next.Best)
	}
	return shared
}

func (d *driver) gather(reports []report) {
	first := d.last == nil
	d.last, d.proven = reports, true
	bound, bounded := d.best.score.Profit, true
	for i, r := range reports {
		if d.best.offer(r); first && r.Best != nil {
			d.starts = append(d.starts, r.Score)
		}
		d.evaluations += d.inRound[i]
		d.proven = d.proven && r.Finished
		if bounded = bounded && r.Bound != nil; bounded {
			bound = max(bound, *r.Bound)
		}
	}
	clear(d.inRound)
	if bounded && (d.bound == nil || bound < *d.bound) {
		d.bound = &bound
	}
}
