package fast

import "slices"

// Evaluator scores whole solutions of any Problem in O(works + periods) and allocates nothing per plan.
type Evaluator struct {
	// Schedule and the figures are those of the solution last evaluated.
	Schedule
	Duration int32
	PeakDebt float64
	Balances []float64
	// Done is each position's latest finish, or 0 when the unit there has no work.
	Done []int32

	ledger ledger
	trades []int32
}

// NewEvaluator returns an evaluator for one goroutine.
func NewEvaluator(p *Problem) *Evaluator {
	e := &Evaluator{Schedule: newSchedule(p), Done: make([]int32, p.N), ledger: newLedger(p)}
	for t := range int32(p.M) {
		e.trades = append(e.trades, t)
	}
	return e
}

// Evaluate returns the solution's score.
func (e *Evaluator) Evaluate(s *Solution) Score {
	p := e.p
	if e.latest = Latest; p.inRow() {
		return e.evaluateRow(s)
	}
	placed := e.placeAll(s)
	if p.Timing == Free && len(p.Movable) > 0 && !p.AnyPlan {
		// Arrivals delay the end by no more than the latest of them lies past today. So one
		// in the first half of what is left is within the duration that the plan has without them.
		if placed < p.M || 2*min(slices.Max(s.Arrivals), p.Horizon) > e.finishUnits(p.closing)+p.Today {
			e.latest = e.Unheld(s)
			placed = e.placeAll(s)
		}
	}
	if placed < p.M {
		return e.tooLong(p.M - placed)
	}
	return e.score(s, p.closing)
}

// Unheld returns the duration that the solution has with no arrivals. It leaves the Schedule undefined.
func (e *Evaluator) Unheld(s *Solution) int32 {
	if e.latest = 0; e.placeAll(s) < e.p.M {
		return e.p.Horizon
	}
	return e.finishUnits(e.p.closing)
}

// Replay scores one risk run of a solution, whose Schedule another evaluator holds. Each crew keeps its
// planned works and starts the first no sooner than planned. days is indexed as Problem.Works: the days
// of each open work and the days left of each under way. The Rules must have Runs or AnyPlan.
func (e *Evaluator) Replay(s *Solution, planned *Schedule, days []int32) Score {
	if !e.replay(s, planned, days) {
		return e.tooLong(1)
	}
	return e.score(s, e.trades) // with other days, any trade may be the last in a unit
}

func (e *Evaluator) tooLong(trades int) Score {
	e.Duration, e.Balances = e.p.Horizon, e.Balances[:0]
	return Score{Excess: unusable * float64(trades)}
}

// finishUnits fills Done and returns the duration.
func (e *Evaluator) finishUnits(closing []int32) (duration int32) {
	for k := range e.Done {
		e.Done[k] = e.done(k, closing)
		duration = max(duration, e.Done[k])
	}
	return duration
}

func (e *Evaluator) score(s *Solution, closing []int32) Score {
	for t, cells := range e.Cells {
		e.ledger.addTrade(&e.p.Trades[t], cells)
	}
	return e.total(s, closing)
}

// total scores a solution whose trades are all in the ledger.
func (e *Evaluator) total(s *Solution, closing []int32) Score {
	p, l := e.p, &e.ledger
	e.Duration = e.finishUnits(closing)
	for k, u := range s.Order {
		l.addUnit(p.Clause(u, k), p.payments[u], e.Done[k])
	}
	var sound bool
	if e.Balances, e.PeakDebt, sound = l.settle(e.Duration); !sound {
		return Score{Excess: unusable}
	}
	score := Score{Excess: max(0, e.PeakDebt-p.DebtLimit), Profit: e.Balances[len(e.Balances)-1]}
	if p.MaxDuration > 0 {
		score.Excess += float64(p.dayOver * float64(max(0, int(e.Duration)-p.MaxDuration)))
	}
	return score
}
