package anneal

import (
	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast/line"
	"crewflow/core/solve/internal/anneal/move"
)

// A sweep works on windowWidth positions, and the evaluator follows a move for windowMargin more.
const windowWidth, windowMargin = 16, 6

// windowed returns the line evaluator if the job is long enough, from a position on, for windows to save time, and allows them.
func (a *Annealer) windowed(from int) *line.Evaluator {
	e, ok := a.Incremental.(*line.Evaluator)
	if ok && a.Problem.N-from > line.LongJob && !a.Problem.Limited() && ablation.Windows.On() {
		return e
	}
	return nil
}

// sweep walks in one window of a scope's positions, the next each time, with the evaluator focused on it.
// A move then takes the same time however long the job is. A few moves over the whole scope go with each window.
func (a *Annealer) sweep(e *line.Evaluator, temperature float64, scope move.Scope) {
	if a.window < scope.From || a.window >= scope.To-windowWidth/2 {
		a.window = scope.From - a.Dice.Below(windowWidth/2)
	}
	from, to := max(scope.From, a.window), min(scope.To, a.window+windowWidth)
	if scope.To-scope.From <= windowWidth {
		from, to = scope.From, scope.To
	}
	a.window += windowWidth * 3 / 4
	before, worth := a.Plan.Clone(), e.Worth()
	e.Focus(to+windowMargin, temperature/2)
	a.inWindow = true
	if a.Focus(move.Scope{From: from, To: to, KeepArrivals: true}) {
		a.walk(temperature, 16*(to-from)*a.Problem.M)
	}
	a.inWindow = false
	// A window that the guess has misled is taken back.
	floor := min(worth, e.Worth()) - a.Dice.Allowance(10*temperature)
	a.check()
	if !a.score.Usable() || e.Worth() < floor {
		a.mount(&before)
	}
	if a.Focus(scope) {
		a.walk(temperature, 20)
		a.check()
	}
}
