package fast

// Evaluator scores whole solutions of any Problem, and allocates nothing for one.
type Evaluator struct {
	// Schedule and the figures are those of the solution last evaluated.
	Schedule
	PeakDebt float64
	Balances []float64
	// Done is each position's latest finish, or 0 when the unit there has no work.
	Done []int32

	ledger ledger
	last   Score
	*replayer
}

// NewEvaluator returns an evaluator for one goroutine.
func NewEvaluator(p *Problem) *Evaluator {
	return &Evaluator{Schedule: newSchedule(p), Done: make([]int32, p.N), ledger: newLedger(p)}
}

// Evaluate returns the solution's score.
func (e *Evaluator) Evaluate(s *Solution) Score {
	if p := e.p; p.Timing != Free || len(p.Movable) == 0 || p.AnyPlan {
		return e.EvaluateWithin(s, Latest)
	}
	if left := e.placeFree(s); left > 0 {
		return e.tooLong(left)
	}
	return e.score(s)
}

// EvaluateWithin is Evaluate with a given limit on free arrivals, which saves finding the true one.
func (e *Evaluator) EvaluateWithin(s *Solution, latest int32) Score {
	e.Latest = latest
	if left := e.placeAll(s); left > 0 {
		return e.tooLong(left)
	}
	return e.score(s)
}

func (e *Evaluator) tooLong(trades int) Score {
	e.Duration, e.Balances = e.p.Horizon, e.Balances[:0]
	return Score{Excess: unusable * float64(trades)}
}

func (e *Evaluator) score(s *Solution) Score {
	p, l := e.p, &e.ledger
	clear(e.Done)
	for t, cells := range e.Cells {
		trade := &p.Trades[t]
		l.addWorks(cells, e.Done)
		l.addCrews(trade, cells)
		if trade.WaitRate > 0 {
			l.addWaits(trade.WaitRate, cells[e.firstLinked(trade):])
		}
	}
	for i, days := range e.Schedule.siteDays {
		l.addWork(&p.siteWorks[i].Bid, days.start, days.finish)
	}
	for i := range p.hires {
		l.addHire(&p.hires[i], e.Cells)
	}
	l.addUnits(s.Order, e.Done)
	var sound bool
	e.Balances, e.PeakDebt, sound = l.close(e.Duration)
	if !sound {
		return Score{Excess: unusable}
	}
	score := Score{Excess: max(0, e.PeakDebt-p.DebtLimit), Profit: e.Balances[len(e.Balances)-1]}
	if p.MaxDuration > 0 {
		score.Excess += float64(p.dayOver * float64(max(0, int(e.Duration)-p.MaxDuration)))
	}
	e.last = score
	return score
}

// firstLinked returns the first position at which a link or a tie applies to a trade.
func (e *Evaluator) firstLinked(trade *Trade) int32 {
	if len(trade.Links) > 0 {
		return 0
	}
	first := int32(e.p.N)
	for _, back := range trade.follows {
		first = min(first, e.firstTied(back))
	}
	return first
}

// Score ranks plans: less Excess first, then more Profit.
type Score struct {
	// Excess is the peak debt above the credit limit, plus a sum for each day past the longest duration.
	Excess float64
	Profit float64
}

// unusable is the least Excess of a plan that is too long or whose figures overflow.
const unusable = 1e20

// Forbidden is the score of a solution that breaks what binds a solver.
var Forbidden = Score{Excess: 1e30}

// Beats reports whether s is better by more than rounding noise.
func (s Score) Beats(other Score) bool {
	const noise = 1e-6
	if (s.Excess == 0) != (other.Excess == 0) {
		return s.Excess == 0
	}
	return s.Excess < other.Excess-noise || s.Excess <= other.Excess+noise && s.Profit > other.Profit+noise
}

// Usable reports whether the plan is within the limits of the model.
func (s Score) Usable() bool { return s.Excess < unusable }
