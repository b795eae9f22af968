package fast

import "math"

// Change bounds what a move touched: positions From to To, and trades from Trade on.
type Change struct {
	From, To int
	Trade    int
	// LastTrade is the last trade whose own bids, crews or arrival changed; the order counts as changing all.
	// New crews or a new arrival touch position 0.
	LastTrade int
	// Arrivals means that some arrival or number of crews changed.
	Arrivals bool
}

// Everything is the Change that covers any move.
func (p *Problem) Everything() Change { return Change{To: p.N - 1, LastTrade: p.M - 1, Arrivals: true} }

// Incremental is an evaluator that holds a solution, and rates a move by redoing no more than it must.
// Its figure is never below the profit, and equal to it after Refit.
type Incremental interface {
	// Plan returns the solution held. A move changes it in place, and its bids through Choose.
	Plan() *Solution
	// Choose sets the bid of a work, given as an index of Problem.Works.
	Choose(work int, bid uint8)
	// Load takes a copy of a solution. The evaluator must just have evaluated it.
	Load(s *Solution, e *Evaluator)
	// Refit makes Worth the true profit again. The evaluator must just have evaluated the solution held.
	Refit(e *Evaluator)
	// Worth returns the figure of the solution last committed.
	Worth() float64
	// Start returns the day on which a trade's open works start in that solution.
	Start(trade int) int32
	// Try returns the figure of the solution as it now stands, which differs from the one committed within the change.
	// It may give up, with Hopeless, where that is unlikely to reach a floor.
	Try(change Change, floor float64) float64
	// Commit makes the solution as it now stands the one held. The last Try must have given it a finite figure.
	Commit(change Change)
}

// Hopeless is the figure of a trial that was given up or is too long, and the floor under which none is given up.
var Hopeless = math.Inf(-1)
