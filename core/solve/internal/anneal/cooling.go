package anneal

import (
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

func (a *Annealer) everywhere() move.Scope { return move.Scope{To: a.Problem.N} }
