package fast

import "crewflow/core/model"

// flow is an amount of money of each kind.
type flow struct{ cost, value, penalty float64 }

// bucket gathers the daily rates that begin or end in one period. A rate that begins adds its
// share to part, and its size to rate for all later periods; one that ends does the opposite.
// So a work takes two updates however many periods it spans.
type bucket struct{ part, rate flow }

// Evaluator scores whole solutions in O(works + periods) and allocates nothing per plan.
type Evaluator struct {
	p *Problem
	// Duration and Balances are those of the solution last evaluated.
	Duration int32
	Balances []float64

	ready, done []int32 // per position: when the unit can take its next trade, and its latest finish
	held        []int32 // per trade: the arrival in effect, or 0
	period      []int32 // per day
	discount    []float64
	buckets     []bucket
	due         []float64 // per period: payments less penalties
}

// NewEvaluator returns an evaluator for one goroutine.
func NewEvaluator(p *Problem) *Evaluator {
	periods := p.Periods(p.Horizon) + p.Terms.SettlingPeriods() + 1
	e := &Evaluator{
		p: p, ready: make([]int32, p.N), done: make([]int32, p.N), held: make([]int32, p.M),
		period: make([]int32, p.Horizon+1), discount: make([]float64, periods),
		buckets: make([]bucket, periods), due: make([]float64, periods), Balances: make([]float64, periods),
	}
	for day := range e.period {
		e.period[day] = int32(day / p.Terms.PeriodDays)
	}
	factor := 1.0
	for h := range e.discount {
		factor /= 1 + p.Terms.DiscountRate()
		e.discount[h] = factor
	}
	return e
}

// Evaluate returns the solution's score.
func (e *Evaluator) Evaluate(s *Solution) Score {
	p := e.p
	clear(e.ready)
	clear(e.done)
	e.Duration = 0
	for t := range p.M {
		if !e.placeTrade(s, t) {
			clear(e.buckets)
			e.Duration, e.Balances = p.Horizon, e.Balances[:0]
			return Score{Excess: unusable * float64(p.M-t)}
		}
	}
	for k, u := range s.Order {
		if clause := p.Clause(u, k); e.done[k] > clause.Deadline {
			e.addPenalty(clause.Deadline, e.done[k], clause.Rate)
		}
	}
	e.addWork(0, e.Duration, p.Terms.IndirectCostPerDay, p.OverheadValue)
	return e.settle()
}

// placeTrade schedules one trade and books its money. It reports whether the trade ends within the horizon.
func (e *Evaluator) placeTrade(s *Solution, t int) bool {
	p := e.p
	works, bids := p.Works[t*p.N:(t+1)*p.N], s.Bids[t*p.N:(t+1)*p.N]
	free := s.Arrivals[t]
	if p.Trades[t].Continuous {
		free = Latest
	}
	if free > 0 {
		var gapless, busy int32 // the first day from which the trade runs without a gap
		for k, u := range s.Order {
			if days := works[u].Bids[bids[u]].Days; days > 0 {
				gapless, busy = max(gapless, e.ready[k]-busy), busy+days
			}
		}
		free = min(free, gapless)
	}
	begun, idleRate := false, p.Trades[t].IdleRate
	e.held[t] = 0
	for k, u := range s.Order {
		bid := &works[u].Bids[bids[u]]
		if bid.Days == 0 {
			continue
		}
		start := max(free, e.ready[k])
		finish := start + bid.Days
		if finish > p.Horizon {
			return false
		}
		if !begun && start > e.ready[k] {
			e.held[t] = start
		} else if begun && start > free && idleRate > 0 {
			e.addPenalty(free, start, idleRate)
		}
		e.addWork(start, finish, bid.CostRate, bid.ValueRate)
		begun, free = true, finish
		e.ready[k], e.done[k] = finish+bid.Lag, max(e.done[k], finish)
	}
	if begun {
		e.Duration = max(e.Duration, free)
	}
	return true
}

// locate returns the bucket of a day and the days from it to its period's end.
func (e *Evaluator) locate(day int32) (*bucket, float64) {
	h := int(e.period[day])
	return &e.buckets[h], float64((h+1)*e.p.Terms.PeriodDays - int(day))
}

func (e *Evaluator) addWork(start, finish int32, cost, value float64) {
	b, days := e.locate(start)
	b.part.cost, b.rate.cost = b.part.cost+float64(cost*days), b.rate.cost+cost
	b.part.value, b.rate.value = b.part.value+float64(value*days), b.rate.value+value
	b, days = e.locate(finish)
	b.part.cost, b.rate.cost = b.part.cost-float64(cost*days), b.rate.cost-cost
	b.part.value, b.rate.value = b.part.value-float64(value*days), b.rate.value-value
}

func (e *Evaluator) addPenalty(start, finish int32, rate float64) {
	b, days := e.locate(start)
	b.part.penalty, b.rate.penalty = b.part.penalty+float64(rate*days), b.rate.penalty+rate
	b, days = e.locate(finish)
	b.part.penalty, b.rate.penalty = b.part.penalty-float64(rate*days), b.rate.penalty-rate
}

// settle empties the buckets into the balance.
func (e *Evaluator) settle() Score {
	terms := &e.p.Terms
	worked, days := e.p.Periods(e.Duration), float64(terms.PeriodDays)
	due := e.due[:worked+terms.SettlingPeriods()]
	clear(due)
	retention, advance := terms.RetentionPercent/100, terms.AdvancePercent/100
	var rate flow
	total := 0.0
	for h := range worked {
		b := &e.buckets[h]
		value := b.part.value + float64(rate.value*days)
		total += value
		due[h] -= float64((b.part.cost + float64(rate.cost*days)) * e.discount[h])
		due[h+terms.PaymentDelayPeriods] += float64(value * (1 - retention - advance) * e.discount[h])
		due[h+terms.PenaltyDelayPeriods] -= b.part.penalty + float64(rate.penalty*days)
		rate = flow{rate.cost + b.rate.cost, rate.value + b.rate.value, rate.penalty + b.rate.penalty}
	}
	clear(e.buckets[:worked+1])
	release := worked + terms.RetentionDelay() - 1
	due[release+terms.PaymentDelayPeriods] += float64(retention * total * e.discount[release])

	balance, lowest, loan := float64(advance*total), 0.0, 1+terms.LoanRate()
	e.Balances = e.Balances[:len(due)]
	for h, amount := range due {
		if balance += amount; balance < 0 {
			balance = float64(balance * loan)
			if balance < lowest {
				lowest = balance
			}
		}
		e.Balances[h] = balance
	}
	if !(lowest > -model.MaxFigure && total < model.MaxFigure) {
		return Score{Excess: unusable}
	}
	return Score{Excess: max(0, -lowest-e.p.DebtLimit), Profit: balance}
}
