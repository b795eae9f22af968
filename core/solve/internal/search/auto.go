package search

import (
	"math"

	"crewflow/core/internal/fast"
)

// shortCooling is the moves per work of a first cooling or a reheating.
const shortCooling = 100

// Auto is one lane of the default search. It keeps what it has learnt from one round to the next.
type Auto struct {
	annealer
	// length is the moves per work of the next whole cooling; 0 until the lane is prepared.
	length float64
	from   fast.Solution
	// balanced are the lineups that keep trades in step.
	balanced   [][]hire
	continuous bool
}

// NewAuto returns a lane that starts from the job's best plan.
func NewAuto(j *Job) *Auto {
	return &Auto{
		annealer: annealer{mover: newMover(j), peak: j.Best.Clone(), debtPrice: 1}, from: j.Best.Clone(),
		continuous: hasContinuity(j.Problem),
	}
}

// Explore searches the whole plan until the budget ends.
func (a *Auto) Explore() {
	if !a.beginRound() {
		return
	}
	switch {
	case a.sweeper(0) != nil:
		if a.hires != nil && a.left() > rungLength*float64(len(a.Problem.Works)) {
			a.temper(min(0.6, 60/float64(a.Problem.N)))
		}
		// There is time for one cooling, and none to mend the order after much heat.
		a.coolWhole(heat{hot: a.at(0.05), cold: a.at(0.005), evaluations: math.MaxInt64, until: 0.99, to: a.Problem.N})
	case a.hires != nil:
		if a.continuous {
			a.coolOften(0.3) // for the ends of the order
		}
		a.temper(0.97)
	default:
		a.coolOften(0.99)
	}
	a.Refine()
}

// coolOften cools the best plan again and again, until that part of the budget is used. Many short
// coolings, spliced together, end better than a few long ones, which all settle in the widest valley.
func (a *Auto) coolOften(until float64) {
	n, works := a.Problem.N, float64(len(a.Problem.Works))
	for a.Fraction() < until-0.04 && a.Spend(1) {
		h := heat{hot: a.drawHeat(a.recipe.hot), cold: a.coldest(), evaluations: a.length * works, until: until, to: n}
		if left := a.left(); left < 2.5*h.evaluations {
			h.evaluations *= 3 // there is no room for the next, so this one takes the rest
			// With few moves a work there is no time to recover from much heat.
			h.hot = max(h.cold, h.hot*min(1, left/works/(3*shortCooling)))
		}
		if len(a.Problem.Movable) > 0 && a.Anchor == nil && a.Dice.Fraction() < a.recipe.unheld {
			h.unheld = 0.4
		}
		if a.coolWhole(h); a.continuous && a.Fraction() < 0.7*until {
			a.race(min(a.left()/4, max(h.evaluations, 200*works)))
		}
		a.length = min(3*a.length, max(a.recipe.least, a.recipe.perUnit*float64(n)))
	}
}

func (a *Auto) coolWhole(h heat) {
	if a.from.Set(&a.Best); h.unheld > 0 {
		clear(a.from.Arrivals) // days that suit one order hold any other to the same rhythm
	}
	a.measuring = !a.recipe.byScale
	a.coolFrom(h)
	a.measuring = false
}

// left estimates the evaluations that the budget still holds.
func (a *Auto) left() float64 { return float64(a.Used) * (1/max(1e-12, a.Fraction()) - 1) }

// Refine reheats stretches of the best plan until the budget ends.
func (a *Auto) Refine() {
	if !a.beginRound() {
		return
	}
	n := a.Problem.N
	for a.Spend(1) {
		width := min(n, 4+a.Dice.Below(12))
		from := min(max(0, a.Dice.Below(n+1)-width/2), n-width)
		a.retry(heat{a.drawHeat(a.recipe.warm), a.coldest(), float64(shortCooling * width * a.Problem.M), 1, from, from + width, 0})
	}
}

// Adapt mends a good plan in which one decision was changed, until the budget ends. It stays near that plan.
func (a *Auto) Adapt() {
	a.from.Set(&a.Best)
	a.fitArrivals(&a.from)
	a.from.Set(&a.Best)
	a.calibrate(&a.from)
	until := 0.0
	for _, share := range []float64{0.3, 0.7} {
		a.retry(heat{a.at(a.recipe.warm / 2), a.coldest(), math.MaxInt32, until + share*0.7, 0, a.Problem.N, 0})
		if until += share; until < 1 && a.hires != nil {
			a.rehire(until + 0.15)
		}
	}
	a.retry(heat{3 * a.coldest(), a.coldest(), math.MaxInt32, 1, 0, a.Problem.N, 0})
}

// coldest is where coolings end. Some jobs have moves of ever smaller losses, which are not worth waiting for.
func (a *Auto) coldest() float64 {
	if a.recipe.byScale {
		return a.at(a.recipe.cold)
	}
	return max(a.at(a.recipe.cold), a.at(a.recipe.hot)/100)
}

func (a *Auto) drawHeat(most float64) float64 {
	return max(a.coldest(), a.at(most*power(0.25, a.Dice.Fraction())))
}

// retry cools a copy of the best plan.
func (a *Auto) retry(h heat) {
	a.from.Set(&a.Best)
	a.coolFrom(h)
}

// coolFrom cools the plan in from, and keeps whatever parts of the outcome are better.
func (a *Auto) coolFrom(h heat) {
	a.cool(&a.from, h)
	if a.Problem.HasTwins {
		a.peakScore = a.reassignTwins(&a.peak, a.peakScore)
	}
	a.Splice(&a.from)
	a.Splice(&a.peak)
}

// beginRound does what comes before annealing, and reports whether there is anything to choose.
func (a *Auto) beginRound() bool {
	p := a.Problem
	if len(p.Choices)+len(p.Movable) == 0 && len(p.Slots) < 2 && !hasLineups(p) {
		return false
	}
	if a.length == 0 || !a.Score.Usable() {
		a.prepare()
	}
	if isFlowShop(p) {
		until := 1.0
		if len(p.Choices) > 0 {
			until = 0.3 // the bids need the rest
		}
		a.from.Set(&a.Best)
		newShortener(a.Job, a.from.Bids).iterate(&a.from, until)
	}
	return true
}

// prepare builds a start, descends from it, and fits the temperature there.
func (a *Auto) prepare() {
	a.length = shortCooling
	construct(a.Job)
	if isDueShop(a.Problem) {
		searchBeams(a.Job, 0.3)
	}
	for _, until := range []float64{0.04, 0.1} {
		if a.Problem.Only(fast.Plain) {
			break
		}
		a.from.Set(&a.Best)
		clear(a.from.Arrivals)
		for range 3 {
			a.reassign(&a.from, false)
		}
		a.fitArrivals(&a.from)
		if a.hires != nil {
			a.startLineups(until)
		}
	}
	a.from.Set(&a.Best)
	a.cool(&a.from, heat{1e-9, 1e-9, 10 * float64(len(a.Problem.Works)), a.Fraction() + 0.1, 0, a.Problem.N, 0})
	a.from.Set(&a.Best)
	a.calibrate(&a.from)
}
