package search

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
)

// annealer cools a board over order, bids and arrivals together.
type annealer struct {
	*mover
	thermometer
	// score is the board's as last evaluated in full. Under a credit limit that is after
	// every move taken, since only the full evaluator sees the peak debt.
	score fast.Score
	// debtPrice is what a unit of debt above the limit costs the search.
	debtPrice float64
	// window is where the next sweep begins.
	window int
	// measuring means that the thermometer takes note of the present cooling.
	measuring bool
	// peak is the best plan of the present cooling.
	peak      fast.Solution
	peakScore fast.Score
}

// heat is one cooling.
type heat struct {
	hot, cold float64
	// It lasts for so many evaluations, or until that part of the budget is used.
	evaluations, until float64
	// from and to are the positions to work on, to excluded.
	from, to int
	// unheld is the part of it for which the arrivals stay as they are.
	unheld float64
}

// cool anneals from a solution, and leaves the best plan that it met in peak.
func (a *annealer) cool(start *fast.Solution, h heat) {
	a.peak.Set(start)
	if a.peakScore = (fast.Score{Excess: math.MaxFloat64}); !a.Spend(1) { // so that the start does not hide what is found
		return
	}
	if a.score = a.Consider(start); !a.score.Usable() {
		return
	}
	a.load(start)
	a.weigh()
	if a.unheld = h.unheld > 0; !a.focus(h.from, h.to) {
		if a.unheld = false; !a.focus(h.from, h.to) {
			return
		}
	}
	defer func() { a.unheld = false }()
	dearest := 3 * power(10, a.Dice.Fraction()) * a.scale
	used, fraction := a.Used, a.Fraction()
	stride := int(max(60, min(h.evaluations/100, 1000)))
	for !a.Over() && a.Fraction() < h.until {
		progress := max(float64(a.Used-used)/h.evaluations, (a.Fraction()-fraction)/(h.until-fraction))
		if progress >= 1 {
			return
		}
		if a.unheld && progress >= h.unheld {
			a.unheld = false
			a.holdBack()
			a.check()
			a.focus(h.from, h.to)
		}
		temperature := h.hot * power(h.cold/h.hot, progress)
		if line := a.sweeper(h.from); line != nil {
			a.sweep(line, temperature, h)
		} else {
			a.walk(temperature, stride)
			a.check()
		}
		a.priceDebt(dearest / temperature)
	}
}

// priceDebt hunts for the price that keeps the search near the limit, on either side of it.
// One too high for the temperature would freeze a search that cannot get inside.
func (a *annealer) priceDebt(most float64) {
	if a.score.Excess > 0 {
		a.debtPrice = min(a.debtPrice*1.15, max(1, most))
	} else {
		a.debtPrice = max(a.debtPrice/1.1, 0.02)
	}
}

// check evaluates the board in full, keeps it if it is the best, and corrects its prices.
func (a *annealer) check() {
	a.note(a.Consider(a.plan))
	if a.score.Usable() {
		a.board.Refit(a.Evaluator)
	}
}

func (a *annealer) note(score fast.Score) {
	if a.score = score; score.Beats(a.peakScore) {
		a.peakScore = score
		a.peak.Set(a.plan)
	}
}

func (a *annealer) merit(score fast.Score) float64 {
	return score.Profit - float64(a.debtPrice*score.Excess)
}

// walk tries moves at one temperature.
func (a *annealer) walk(temperature float64, moves int) {
	// The board does not know the peak debt, so under a limit it only screens moves.
	b, limited, charge := a.board, a.Problem.Limited(), a.Anchor.charge(a.plan)
	tried, taken, noise := 0, 0, temperature/4
	for nextCheck := moves; moves > 0 && a.Spend(1); moves-- {
		floor := b.Worth() - charge
		if limited {
			floor = a.merit(a.score)
		}
		floor -= a.Dice.Allowance(temperature)
		a.move()
		tried++
		before, newCharge := b.Worth()-charge, a.Anchor.charge(a.plan)
		if !a.reaches(floor+newCharge) || limited && !a.reachesWithDebt(floor) {
			a.undo()
			continue
		}
		// Arrivals move at losses so small that they would hide the freezing of all else.
		if a.keep(); b.Worth()-newCharge < before-noise && len(a.oldOrder)+len(a.oldBids) > 0 {
			taken++
		}
		// While a large plan climbs, nearly every move is a new peak; checking each would halve the speed.
		if charge = newCharge; !limited && !a.focused && moves <= nextCheck && b.Worth()-charge > a.peakScore.Profit+1e-4 {
			a.check()
			nextCheck = moves - len(a.plan.Bids)/32
		}
	}
	if a.measuring {
		a.record(temperature, tried, taken)
	}
}

func (a *annealer) reaches(floor float64) bool {
	// The guess can be wrong, so some moves go without it.
	guess := a.Used%64 != 0
	return !a.idle() && (!guess || a.board.Promising(a.change, floor)) && a.board.Try(a.change) > floor
}

func (a *annealer) reachesWithDebt(floor float64) bool {
	score := a.Consider(a.plan)
	if a.merit(score) <= floor {
		return false
	}
	a.note(score)
	return true
}

// calibrate gives the thermometer its first marks, by a quick cooling of some positions.
func (a *annealer) calibrate(s *fast.Solution) {
	p := a.Problem
	if a.fitScale(s); a.recipe.byScale {
		return
	}
	a.marks, a.measuring = thermometer{}.marks, true
	width := min(p.N, 24)
	from := (p.N - width) / 2
	a.cool(s, heat{a.scale, a.scale / 2000, float64(min(6000, 40*width*p.M)), a.Fraction() + 0.2, from, from + width, 0})
	a.measuring = false
}

// fitScale measures the median loss of the moves that worsen a solution.
func (a *annealer) fitScale(s *fast.Solution) {
	a.scale = 1
	if !a.Consider(s).Usable() {
		return
	}
	a.load(s)
	a.weigh()
	if !a.focus(0, a.Problem.N) {
		return
	}
	noise := 1e-9 * (1 + math.Abs(a.board.Worth()))
	var losses []float64
	for i := 0; i < 300 && a.Spend(1); i++ {
		if a.move(); a.idle() {
			continue
		}
		if loss := a.board.Worth() - a.board.Try(a.change); loss > noise && !math.IsInf(loss, 0) {
			losses = append(losses, loss)
		}
		a.undo()
	}
	if len(losses) > 0 {
		slices.Sort(losses)
		a.scale = losses[len(losses)/2]
	}
}
