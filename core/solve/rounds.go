package solve

import "crewflow/core/solve/internal/worker"

// Sizes, as base-10 logarithms of the number of plans, up to which a proof is worth its share of the budget.
const (
	autoProvesUpTo  = 21
	exactProvesUpTo = 45
)

// Where the proof does not apply, so many works in all the plans are few enough to try every one.
const (
	autoEnumeratesUpTo     = 1e7
	frontierEnumeratesUpTo = 2e8
	exactEnumeratesUpTo    = 5e9
)

// direct runs the algorithm as rounds, each with a share of the budget then left.
func (d *driver) direct() {
	paper := map[Algorithm]worker.Step{SASA: worker.SASA, SAGS: worker.SAGS, Exhaustive: worker.Exhaustive, Random: worker.Random}
	switch step, whole := paper[d.Algorithm]; {
	case whole:
		d.round(step, 1, 0)
	case d.Objective == Expected:
		d.directExpected()
	default:
		d.directProfit()
	}
}

func (d *driver) directProfit() {
	_, size := d.problem.Plans()
	works := d.problem.Works()
	// The bounds are on profit alone, and know nothing of what a change must earn.
	provable := d.MinGain == 0 && d.problem.Provable()
	switch {
	case provable && d.Algorithm == Exact && size <= exactProvesUpTo:
		d.round(worker.Explore, 0.25, 200*works*works)
		d.prove(1, 0)
	case provable && size <= autoProvesUpTo:
		d.round(worker.Explore, 0.25, 15*works*works)
		d.prove(0.5, 0)
	case d.enumerable(autoEnumeratesUpTo) || d.Algorithm == Exact && d.enumerable(exactEnumeratesUpTo):
		d.round(worker.Explore, 0.25, 15*works*works)
		d.round(worker.Exhaustive, 0.8, 0)
	}
	d.round(worker.Explore, 0.8, 0)
	if provable && d.Algorithm == Exact && size > exactProvesUpTo {
		d.prove(0.1, 1000*works) // for its bound
	}
	for _, share := range []float64{0.4, 0.8, 1} {
		d.round(worker.Refine, share, 0)
	}
}

func (d *driver) directExpected() {
	// The larger the job, the fewer moves the runs can judge, and the more rests on the start.
	share := max(0.15, min(0.75, float64(d.problem.Works())/3000))
	if d.Time == 0 {
		share = max(share, 0.5) // its evaluations are no runs, and take a sixth of the time
	}
	d.round(worker.Seed, share, 0)
	d.round(worker.Explore, 0.4, 0)
	d.round(worker.Refine, 0.55, 0)
	d.round(worker.Polish, 1, 0)
}

// enumerable reports whether every plan can be tried in so many works.
func (d *driver) enumerable(works float64) bool {
	plans, _ := d.problem.Plans()
	return !d.problem.ChoosesArrivals() && plans*float64(d.problem.Works()+10) <= works
}

func (d *driver) prove(share float64, most int64) {
	if d.best.score.Usable() {
		d.round(worker.Prove, share, most)
	}
}
