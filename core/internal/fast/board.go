package fast

// Change bounds what a move touched: positions From to To, and trades from Trade on.
type Change struct {
	From, To int
	Trade    int
	// LastTrade is the last trade whose own bids, crews or arrival changed; the order counts as changing all.
	// New crews or a new arrival touch position 0.
	LastTrade int
	// Arrivals means that some arrival changed.
	Arrivals bool
}

// Everything is the Change that covers any move.
func (p *Problem) Everything() Change { return Change{To: p.N - 1, LastTrade: p.M - 1} }

// Board holds a scheduled solution, and prices a move by redoing only the works that it shifts.
// Its figure is that of its Prices: never below the profit, and equal to it after Refit.
type Board interface {
	// Plan returns the solution on the board. A move changes it in place, and its bids through Choose.
	Plan() *Solution
	// Choose sets the bid of a work, given as an index of Problem.Works.
	Choose(work int, bid uint8)
	// Load puts a solution on the board. The evaluator must just have evaluated it.
	Load(s *Solution, e *Evaluator)
	// Refit makes Worth the true profit again. The evaluator must just have evaluated the board's solution.
	Refit(e *Evaluator)
	// Worth returns the figure of the solution last committed.
	Worth() float64
	// Start returns the day on which a trade's open works start in that solution.
	Start(trade int) int32
	// Promising guesses, in less time, whether Try would reach a floor.
	Promising(change Change, floor float64) bool
	// Try returns the figure of the solution as it now stands, which differs from the one committed within the change.
	Try(change Change) float64
	// Commit makes the solution as it now stands the board's. The last Try must have given it a finite figure.
	Commit(change Change)
}

// LongJob is the number of units past which a Line saves time by Focus.
const LongJob = 80

// NewBoard returns the fastest board that allows the problem. Load must still fill it.
func NewBoard(p *Problem, like *Solution) Board {
	switch {
	case p.IsShop():
		return newShop(p, like)
	case p.IsChain():
		return newChain(p, like)
	case p.Only(lineFeatures) && (p.Timing != Flexible || len(p.Movable) == 0 || p.N > LongJob):
		return NewLine(p, like)
	default:
		return newNetwork(p, like)
	}
}
