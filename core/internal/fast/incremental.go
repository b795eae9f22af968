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

// Whole is the Incremental for any Problem: it dispatches the whole solution for each move.
type Whole struct {
	solution     Solution
	e            *Evaluator
	tried, score Score
	starts       []int32
	latest       int32
}

// NewWhole returns one that Load must still fill.
func NewWhole(p *Problem, like *Solution) *Whole {
	return &Whole{solution: like.Clone(), e: NewEvaluator(p), starts: make([]int32, p.M)}
}

// Plan implements Incremental.
func (w *Whole) Plan() *Solution { return &w.solution }

// Choose implements Incremental.
func (w *Whole) Choose(work int, bid uint8) { w.solution.Bids[work] = bid }

// Worth implements Incremental.
func (w *Whole) Worth() float64 { return w.score.Profit }

// Start implements Incremental.
func (w *Whole) Start(trade int) int32 { return w.starts[trade] }

// Excess returns that of the last trial, which no shortcut knows.
func (w *Whole) Excess() float64 { return w.tried.Excess }

// Load implements Incremental.
func (w *Whole) Load(s *Solution, e *Evaluator) {
	w.solution.Set(s)
	w.Refit(e)
}

// Refit keeps the evaluator's limit on free arrivals, which a move changes little.
func (w *Whole) Refit(e *Evaluator) {
	w.latest = e.Latest
	if len(e.Balances) > 0 {
		w.score.Profit = e.Balances[len(e.Balances)-1]
	}
	w.noteStarts(e)
}

// Try implements Incremental.
func (w *Whole) Try(Change, float64) float64 {
	w.tried = w.e.EvaluateWithin(&w.solution, w.latest)
	if !w.tried.Usable() {
		return Hopeless
	}
	return w.tried.Profit
}

// Commit implements Incremental.
func (w *Whole) Commit(Change) {
	w.score = w.tried
	w.noteStarts(w.e)
}

func (w *Whole) noteStarts(e *Evaluator) {
	for _, t := range e.p.Movable {
		w.starts[t] = e.Start(int(t))
	}
}
