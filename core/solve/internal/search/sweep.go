package search

import "crewflow/core/internal/fast"

// A sweep works on windowWidth positions, and the board follows a move for windowMargin more.
const windowWidth, windowMargin = 16, 6

// sweeps reports whether the job is long enough for windows to save time, and allows them.
func (a *annealer) sweeps(network *fast.Network, h heat) bool {
	return a.Problem.N-h.from > 80 && network.CanFocus() && !a.Problem.Limited()
}

// sweep walks in one window of the cooling's positions, the next each time, with the board focused on it.
// A move then takes the same time however long the job is. A few moves over all the positions go with each window.
func (a *annealer) sweep(network *fast.Network, temperature float64, h heat) {
	if a.window < h.from || a.window >= h.to-windowWidth/2 {
		a.window = h.from - a.Dice.Below(windowWidth/2)
	}
	from, to := max(h.from, a.window), min(h.to, a.window+windowWidth)
	if h.to-h.from <= windowWidth {
		from, to = h.from, h.to
	}
	a.window += windowWidth * 3 / 4
	network.Focus(to + windowMargin)
	if a.focused = true; a.focus(from, to) {
		a.walk(temperature, 16*(to-from)*a.Problem.M)
	}
	a.focused = false
	if a.check(); !a.score.Usable() {
		a.score = a.Consider(&a.Best)
		a.load(&a.Best)
	}
	if a.focus(h.from, h.to) {
		a.walk(temperature, 20)
		a.check()
	}
}
