package search

import (
	"math"

	"crewflow/core/internal/fast"
)

// Temperatures, as the share of moves that are worse and yet taken. Each cooling starts between a quarter of its hot and all of it.
var (
	refineHot = T("rhot", 0.04)
	cold      = T("cold", 0.002)
)

// shortCooling is the moves per work of a first cooling or a reheating.
const shortCooling = 100

// Auto is one lane of the default search. It keeps what it has learnt from one round to the next.
type Auto struct {
	annealer
	// length is the moves per work of the next whole cooling; 0 until the lane is prepared.
	length     float64
	from       fast.Solution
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

// Explore cools the whole plan again and again until the budget ends. Many short coolings,
// spliced together, end better than a few long ones, which all settle in the widest valley.
func (a *Auto) Explore() {
	if !a.beginRound() {
		return
	}
	n, works := a.Problem.N, float64(len(a.Problem.Works))
	for a.Fraction() < 0.95 && a.Spend(1) {
		h := heat{hot: a.drawHeat(a.recipe.hot), cold: a.at(cold), evaluations: a.length * works, until: 0.99, to: n}
		if left := a.left(); left < 2.5*h.evaluations {
			h.evaluations *= 3 // there is no room for the next, so this one takes the rest
			// With few moves a work there is no time to recover from much heat.
			h.hot = max(h.cold, h.hot*min(1, left/works/(3*shortCooling)))
		}
		a.measuring = true
		a.retry(h)
		a.measuring = false
		a.trace("cool", &a.peak, a.peakScore)
		if left := a.left(); (a.hires != nil || a.continuous) && a.Fraction() < T("raceuntil", 0.7) {
			a.race(min(left/4, T("race", 1)*max(h.evaluations, 200*works)))
		}
		a.length = min(3*a.length, max(a.recipe.least, a.recipe.perUnit*float64(n)))
	}
	a.Refine()
}

// left estimates the evaluations that the budget still holds.
func (a *Auto) left() float64 { return float64(a.Used) * (1/a.Fraction() - 1) }

// Refine reheats stretches of the best plan until the budget ends.
func (a *Auto) Refine() {
	if !a.beginRound() {
		return
	}
	n := a.Problem.N
	for a.Spend(1) {
		width := min(n, 4+a.Dice.Below(12))
		from := min(max(0, a.Dice.Below(n+1)-width/2), n-width)
		a.retry(heat{a.drawHeat(refineHot), a.at(cold), float64(shortCooling * width * a.Problem.M), 1, from, from + width, 0})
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
		a.retry(heat{a.at(refineHot / 2), a.at(cold), math.MaxInt32, until + share*0.7, 0, a.Problem.N, 0})
		if until += share; until < 1 && a.hires != nil {
			a.rehire(until + 0.15)
		}
	}
	a.retry(heat{a.at(4 * cold), a.at(cold), math.MaxInt32, 1, 0, a.Problem.N, 0})
}

func (a *Auto) drawHeat(most float64) float64 { return a.at(most * power(0.25, a.Dice.Fraction())) }

// retry cools a copy of the best plan, and keeps whatever parts of the outcome are better.
func (a *Auto) retry(h heat) {
	a.from.Set(&a.Best)
	if a.measuring && len(a.Problem.Movable) > 0 && a.Anchor == nil && a.Dice.Fraction() < a.recipe.unheld {
		// Days that suit one order hold any other to the same rhythm.
		clear(a.from.Arrivals)
		h.unheld = 0.4
	}
	a.cool(&a.from, h)
	if a.Problem.HasTwins {
		a.reassign(&a.peak, true)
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
	a.trace("start", &a.Best, a.Score)
}
