// Package anneal is the default search: simulated annealing over order, bids, lineups and arrivals together.
package anneal

import (
	"math"

	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/anneal/move"
	"crewflow/core/solve/internal/flowshop"
	"crewflow/core/solve/internal/lineup"
	"crewflow/core/solve/internal/search"
)

// shortCooling is the moves per work of a first cooling or a reheating.
const shortCooling = 100

// Annealer is one worker's part of the search. It keeps what it has learnt from one round to the next.
type Annealer struct {
	*move.Draft
	calibration
	recipe recipe
	// length is the moves per work of the next whole cooling; 0 until the annealer is prepared.
	length float64
	from   fast.Solution
	// balanced are the lineups that keep teams in step.
	balanced [][]lineup.Staffing

	// score is the draft's as last evaluated in full, which under a limit is after every move taken.
	score fast.Score
	// debtPrice is what a unit of debt above the limit costs the search.
	debtPrice float64
	// peak is the best plan of the present cooling.
	peak      fast.Solution
	peakScore fast.Score
	// window is where the next sweep begins, and inWindow means that the draft's figure is only a guess.
	window   int
	inWindow bool
	// measuring means that the calibration takes note of the present walks.
	measuring bool
	// record is that of the entry whose turn it is in a race, and fine the temperature at which a race ends.
	record move.Record
	fine   float64
	// These are what the round has spent on another problem, whose evaluations take another time.
	usedAside     int64
	fractionAside float64
}

// New returns an annealer that starts from the state's best plan.
func New(st *search.State) *Annealer {
	return &Annealer{Draft: move.NewDraft(st), recipe: recipeFor(st.Problem), from: st.Best.Clone(), peak: st.Best.Clone(), debtPrice: 1}
}

// Explore searches the whole plan until the budget ends.
func (a *Annealer) Explore() {
	if !a.beginRound() {
		return
	}
	switch {
	case a.races():
		a.raceLineups()
	case a.windowed(0) != nil:
		if a.Staffings != nil && a.left() > rungLength*float64(len(a.Problem.Works)) {
			a.temper(min(0.6, 60/float64(a.Problem.N)))
		}
		// There is time for one cooling, and none to mend the order after much heat.
		a.coolWhole(heat{hot: a.at(0.05), cold: a.at(0.005), evaluations: math.MaxInt64, until: 0.99, to: a.Problem.N})
	case a.Staffings != nil && ablation.Tempering.On():
		if a.Problem.HasContinuity() {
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
func (a *Annealer) coolOften(until float64) {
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
		a.coolWhole(h)
		if a.Problem.HasContinuity() && a.Fraction() < 0.7*until && ablation.Ends.On() {
			a.raceEnds(min(a.left()/4, max(h.evaluations, 200*works)))
		}
		a.length = min(3*a.length, max(a.recipe.least, a.recipe.perUnit*float64(n)))
	}
}

func (a *Annealer) coolWhole(h heat) {
	a.from.Set(&a.Best)
	if h.unheld > 0 {
		clear(a.from.Arrivals) // days that suit one order hold any other to the same rhythm
	}
	a.measuring = !a.recipe.byScale
	a.coolFrom(h)
	a.measuring = false
}

// left estimates the evaluations that the budget still holds.
func (a *Annealer) left() float64 {
	return float64(a.Used-a.usedAside) * (1 - a.Fraction()) / max(1e-12, a.Fraction()-a.fractionAside)
}

// Refine reheats stretches of the best plan until the budget ends.
func (a *Annealer) Refine() {
	if !a.beginRound() {
		return
	}
	if a.races() {
		a.reheat(0.6, 0.7)
		a.reheat(0.25, 1)
	}
	n := a.Problem.N
	for a.Spend(1) {
		width := min(n, 4+a.Dice.Below(12))
		from := min(max(0, a.Dice.Below(n+1)-width/2), n-width)
		a.retry(heat{a.drawHeat(a.recipe.warm), a.coldest(), float64(shortCooling * width * a.Problem.M), 1, from, from + width, 0})
	}
}

// Adapt mends a good plan in which one decision was changed, until the budget ends. It stays near that plan.
func (a *Annealer) Adapt() {
	a.from.Set(&a.Best)
	a.fitArrivals(&a.from)
	a.from.Set(&a.Best)
	a.calibrate(&a.from)
	if a.races() {
		a.reheat(0.5, 0.7)
		a.reheat(0.25, 1)
		return
	}
	until := 0.0
	for _, share := range []float64{0.3, 0.7} {
		a.retry(heat{a.at(a.recipe.warm / 2), a.coldest(), math.MaxInt32, until + float64(share*0.7), 0, a.Problem.N, 0})
		until += share
		if until < 1 && a.Staffings != nil {
			a.restaff(until + 0.15)
		}
	}
	a.retry(heat{3 * a.coldest(), a.coldest(), math.MaxInt32, 1, 0, a.Problem.N, 0})
}

// coldest is where coolings end. Some jobs have moves of ever smaller losses, which are not worth waiting for.
func (a *Annealer) coldest() float64 {
	if a.recipe.byScale {
		return a.at(a.recipe.cold)
	}
	return max(a.at(a.recipe.cold), a.at(a.recipe.hot)/100)
}

func (a *Annealer) drawHeat(most float64) float64 {
	return max(a.coldest(), a.at(most*search.Power(0.25, a.Dice.Fraction())))
}

// retry cools a copy of the best plan.
func (a *Annealer) retry(h heat) {
	a.from.Set(&a.Best)
	a.coolFrom(h)
}

// coolFrom cools the plan in from, and keeps whatever parts of the outcome are better.
func (a *Annealer) coolFrom(h heat) {
	a.cool(&a.from, h)
	if a.Problem.HasTwins {
		a.peakScore = a.reassignTwins(&a.peak, a.peakScore)
	}
	Splice(a.State, &a.from)
	Splice(a.State, &a.peak)
}

// beginRound does what comes before annealing, and reports whether there is anything to choose.
func (a *Annealer) beginRound() bool {
	p := a.Problem
	if len(p.Choices)+len(p.Movable) == 0 && len(p.Slots) < 2 && !p.HasLineups() {
		return false
	}
	a.usedAside, a.fractionAside = 0, 0
	if a.length == 0 || !a.Score.Usable() {
		a.prepare()
	}
	if flowshop.Allows(p) {
		until := 1.0
		if len(p.Choices) > 0 {
			until = 0.3 // the bids need the rest
		}
		a.from.Set(&a.Best)
		flowshop.Improve(a.State, &a.from, until)
	}
	return true
}

// prepare builds a start, descends from it, and fits the temperature there.
func (a *Annealer) prepare() {
	a.length = shortCooling
	if a.races() {
		a.searchInOrder()
	}
	construct(a.State)
	if flowshop.HasDeadlines(a.Problem) {
		flowshop.Beams(a.State, 0.3)
	}
	for _, until := range []float64{0.04, 0.1} {
		if a.Problem.Only(fast.Plain) || a.races() && until > 0.05 {
			break
		}
		a.from.Set(&a.Best)
		clear(a.from.Arrivals)
		for range 3 {
			a.reassign(&a.from, false)
		}
		a.fitArrivals(&a.from)
		if a.Staffings != nil {
			a.startLineups(until)
		}
	}
	descent := 10 * len(a.Problem.Works)
	if a.races() {
		descent = 1000 + 10*len(a.Problem.Choices)
	}
	a.from.Set(&a.Best)
	a.cool(&a.from, heat{1e-9, 1e-9, float64(descent), a.Fraction() + 0.1, 0, a.Problem.N, 0})
	a.from.Set(&a.Best)
	a.calibrate(&a.from)
}
