package search

import "crewflow/core/internal/fast"

// A sweep works on windowWidth positions, and the board follows a move for windowMargin more.
const windowWidth, windowMargin = 16, 6

// sweeper returns the board if the job is long enough, from a position on, for windows to save time, and allows them.
func (a *annealer) sweeper(from int) *fast.Line {
	if line, ok := a.board.(*fast.Line); ok && a.Problem.N-from > fast.LongJob && !a.Problem.Limited() {
		return line
	}
	return nil
}

// sweep walks in one window of the cooling's positions, the next each time, with the board focused on it.
// A move then takes the same time however long the job is. A few moves over all the positions go with each window.
func (a *annealer) sweep(line *fast.Line, temperature float64, h heat) {
	if a.window < h.from || a.window >= h.to-windowWidth/2 {
		a.window = h.from - a.Dice.Below(windowWidth/2)
	}
	from, to := max(h.from, a.window), min(h.to, a.window+windowWidth)
	if h.to-h.from <= windowWidth {
		from, to = h.from, h.to
	}
	a.window += windowWidth * 3 / 4
	before, worth := a.plan.Clone(), line.Worth()
	line.Focus(to+windowMargin, temperature/2)
	if a.focused = true; a.focus(from, to) {
		a.walk(temperature, 16*(to-from)*a.Problem.M)
	}
	a.focused = false
	// A window that the guess has misled is taken back.
	floor := min(worth, line.Worth()) - a.Dice.Allowance(10*temperature)
	if a.check(); !a.score.Usable() || line.Worth() < floor {
		a.score = a.Consider(&before)
		a.load(&before)
	}
	if a.focus(h.from, h.to) {
		a.walk(temperature, 20)
		a.check()
	}
}
