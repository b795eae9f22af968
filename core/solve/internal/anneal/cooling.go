package anneal

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/anneal/move"
	"crewflow/core/solve/internal/search"
)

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
func (a *Annealer) cool(start *fast.Solution, h heat) {
	a.peak.Set(start)
	a.peakScore = fast.Forbidden // so that the start does not hide what is found
	if !a.Spend(1) || !a.mount(start) {
		return
	}
	a.Weigh()
	scope := move.Scope{From: h.from, To: h.to, KeepArrivals: h.unheld > 0}
	scope.KeepArrivals = scope.KeepArrivals && a.Focus(scope)
	if !a.Focus(scope) {
		return
	}
	dearest := 3 * search.Power(10, a.Dice.Fraction()) * a.scale
	used, fraction := a.Used, a.Fraction()
	stride := int(max(60, min(h.evaluations/100, 1000)))
	for !a.Over() && a.Fraction() < h.until {
		progress := max(float64(a.Used-used)/h.evaluations, (a.Fraction()-fraction)/(h.until-fraction))
		if progress >= 1 {
			return
		}
		if scope.KeepArrivals && progress >= h.unheld {
			scope.KeepArrivals = false
			a.holdBack()
			a.check()
			a.Focus(scope)
		}
		temperature := h.hot * search.Power(h.cold/h.hot, progress)
		if line := a.windowed(h.from); line != nil {
			a.sweep(line, temperature, scope)
		} else {
			a.walk(temperature, stride)
			a.check()
		}
		a.priceDebt(dearest / temperature)
	}
}

// mount makes a solution the draft, and reports whether it can be scheduled.
func (a *Annealer) mount(s *fast.Solution) bool {
	a.score = a.Consider(s)
	if a.score.Usable() {
		a.Load(s)
	}
	return a.score.Usable()
}

// priceDebt hunts for the price that keeps the search near the limit, on either side of it.
// One too high for the temperature would freeze a search that cannot get inside.
func (a *Annealer) priceDebt(most float64) {
	if a.score.Excess > 0 {
		a.debtPrice = min(a.debtPrice*1.15, max(1, most))
	} else {
		a.debtPrice = max(a.debtPrice/1.1, 0.02)
	}
}

// check evaluates the draft in full, keeps it if it is the best, and corrects its prices.
func (a *Annealer) check() {
	a.note(a.Consider(a.Plan))
	if a.score.Usable() {
		a.Incremental.Refit(a.Evaluator)
	}
}

func (a *Annealer) note(score fast.Score) {
	a.score = score
	if score.Beats(a.peakScore) {
		a.peakScore = score
		a.peak.Set(a.Plan)
	}
}

func (a *Annealer) merit(score fast.Score) float64 {
	return score.Profit - float64(a.debtPrice*score.Excess)
}

// walk tries moves at one temperature.
func (a *Annealer) walk(temperature float64, moves int) {
	// A shortcut does not know the peak debt, so under a limit it only screens moves.
	held, limited, charge := a.Incremental, a.Problem.Limited(), a.Anchor.Charge(a.Plan)
	tried, taken, noise := 0, 0, temperature/4
	for nextCheck := moves; moves > 0 && a.Spend(1); moves-- {
		before := held.Worth() - charge
		floor := before
		if limited {
			floor = a.merit(a.score)
		}
		floor -= a.Dice.Allowance(temperature)
		a.Make(a.Draw())
		tried++
		newCharge := a.Anchor.Charge(a.Plan)
		if !a.reaches(floor+newCharge) || limited && !a.reachesWithDebt(floor) {
			a.Undo()
			continue
		}
		a.Keep()
		charge = newCharge
		// Arrivals move at losses so small that they would hide the freezing of all else.
		if held.Worth()-charge < before-noise && !a.OnlyArrivals() {
			taken++
		}
		// While a large plan climbs, nearly every move is a new peak; checking each would halve the speed.
		if !limited && !a.inWindow && moves <= nextCheck && held.Worth()-charge > a.peakScore.Profit+1e-4 {
			a.check()
			nextCheck = moves - len(a.Problem.Choices)/32
		}
	}
	if a.measuring {
		a.record(temperature, tried, taken)
	}
}

func (a *Annealer) reaches(floor float64) bool {
	giveUp := floor
	if a.Used%64 == 0 { // a shortcut's guess can be wrong, so some moves go without it
		giveUp = fast.Hopeless
	}
	worth := a.Try(giveUp)
	if whole, ok := a.Incremental.(*fast.Whole); ok {
		worth -= float64(a.debtPrice * whole.Excess())
	}
	return worth > floor
}

func (a *Annealer) reachesWithDebt(floor float64) bool {
	score := a.Consider(a.Plan)
	if a.merit(score) <= floor {
		return false
	}
	a.note(score)
	return true
}

// calibrate gives the calibration its first marks, by a quick cooling of some positions.
func (a *Annealer) calibrate(s *fast.Solution) {
	p := a.Problem
	a.fitScale(s)
	if a.recipe.byScale {
		return
	}
	a.marks, a.measuring = calibration{}.marks, true
	width := min(p.N, 24)
	from := (p.N - width) / 2
	a.cool(s, heat{a.scale, a.scale / 2000, float64(min(6000, 40*width*p.M)), a.Fraction() + 0.2, from, from + width, 0})
	a.measuring = false
}

// fitScale measures the median loss of the moves that worsen a solution.
func (a *Annealer) fitScale(s *fast.Solution) {
	a.scale = 1
	a.Weigh()
	if !a.mount(s) || !a.Focus(a.everywhere()) {
		return
	}
	noise := 1e-9 * (1 + math.Abs(a.Incremental.Worth()))
	var losses []float64
	for i := 0; i < 300 && a.Spend(1); i++ {
		a.Make(a.Draw())
		if loss := a.Incremental.Worth() - a.Try(fast.Hopeless); loss > noise && !math.IsInf(loss, 0) {
			losses = append(losses, loss)
		}
		a.Undo()
	}
	if len(losses) > 0 {
		slices.Sort(losses)
		a.scale = losses[len(losses)/2]
	}
}

func (a *Annealer) everywhere() move.Scope { return move.Scope{To: a.Problem.N} }
