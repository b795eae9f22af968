package fast

import "crewflow/core/model"

// periods divides the days up to the horizon into billing periods, which count from 0 here.
type periods struct {
	days []day
	// starts holds each period's first day, and then the day after the last period.
	starts []int32
}

// day gives a day's period, and the days from it to that period's end.
type day struct {
	period int32
	left   float32
}

// Periods returns the number of periods in which a project of that duration has work.
func (p *periods) Periods(duration int32) int {
	if duration == 0 {
		return 0
	}
	return int(p.days[duration-1].period) + 1
}

// flow is an amount of money of each kind.
type flow struct{ cost, value, penalty float64 }

// bucket gathers the daily rates that begin or end in one period. A rate that begins adds its
// share to part, and its size to rate for all later periods; one that ends does the opposite.
// So a work takes two updates however many periods it spans.
type bucket struct{ part, rate flow }

// ledger turns a schedule into balances.
type ledger struct {
	p        *Problem
	discount []float64
	buckets  []bucket
	due      []float64 // per period: what moves in it, and then its balance
}

func newLedger(p *Problem) ledger {
	periods := len(p.starts) + p.Terms.SettlingPeriods()
	l := ledger{p, make([]float64, periods), make([]bucket, periods), make([]float64, periods)}
	factor := 1.0
	for h := range l.discount {
		factor /= 1 + p.Terms.DiscountRate()
		l.discount[h] = factor
	}
	return l
}

func (l *ledger) addTrade(trade *Trade, cells []Cell) {
	bids := l.p.bids
	onCompletion, idles, extras := l.p.onCompletion, trade.IdleRate > 0, trade.WaitRate > 0 || trade.CrewCost > 0
	for k := range cells {
		c := &cells[k]
		if c.Finish == 0 {
			continue
		}
		bid := &bids[c.bid]
		cost, value := bid.CostRate, bid.ValueRate
		if length := c.Finish - c.Start; length != bid.Days { // a risk run draws other days for the same money
			stretch := float64(bid.Days) / float64(length)
			cost, value = float64(cost*stretch), float64(value*stretch)
		}
		if onCompletion {
			l.on(c.Finish - 1).value += bid.Value()
			value = 0
		}
		l.addRates(c.Start, cost, value)
		l.addRates(c.Finish, -cost, -value)
		if idles && c.Since < c.Start && c.Since > 0 {
			l.addPenalty(c.Since, c.Start, trade.IdleRate)
		}
		if !extras {
			continue
		}
		if c.Since == 0 {
			first := l.on(c.Start)
			first.cost, first.value = first.cost+trade.CrewCost, first.value+trade.CrewValue
		}
		if trade.WaitRate > 0 && c.Linked < c.Start {
			l.addPenalty(c.Linked, c.Start, trade.WaitRate)
		}
	}
}

// addRates books a cost and a value for every day from one on.
func (l *ledger) addRates(from int32, cost, value float64) {
	d := l.p.days[from]
	b, left := &l.buckets[d.period], float64(d.left)
	b.part.cost += float64(cost * left)
	b.part.value += float64(value * left)
	b.rate.cost += cost
	b.rate.value += value
}

func (l *ledger) addUnit(clause Clause, payment float64, done int32) {
	if done > clause.Deadline {
		l.addPenalty(clause.Deadline, done, clause.Rate)
	}
	if payment != 0 && done > 0 {
		l.on(done - 1).value += payment
	}
}

// on returns where a sum that falls on one day is booked.
func (l *ledger) on(day int32) *flow { return &l.buckets[l.p.days[day].period].part }

func (l *ledger) addPenalty(start, finish int32, rate float64) {
	d := l.p.days[start]
	b := &l.buckets[d.period]
	b.part.penalty, b.rate.penalty = b.part.penalty+float64(rate*float64(d.left)), b.rate.penalty+rate
	d = l.p.days[finish]
	b = &l.buckets[d.period]
	b.part.penalty, b.rate.penalty = b.part.penalty-float64(rate*float64(d.left)), b.rate.penalty-rate
}

// settle empties the buckets into the balances, and reports whether their figures are within the model's limit.
func (l *ledger) settle(duration int32) (balances []float64, peakDebt float64, sound bool) {
	p, terms := l.p, &l.p.Terms
	worked := p.Periods(duration)
	due := l.due[:worked+terms.SettlingPeriods()]
	clear(due)
	retention, advance := terms.RetentionPercent/100, terms.AdvancePercent/100
	var rate flow
	total := 0.0
	for h := range worked {
		b, days, open := &l.buckets[h], float64(p.starts[h+1]-p.starts[h]), float64(min(p.starts[h+1], duration)-p.starts[h])
		value := b.part.value + float64(rate.value*days) + float64(p.OverheadValue*open)
		total += value
		due[h] -= float64(terms.IndirectCostPerDay * open * l.discount[h])
		due[h+terms.CostDelayPeriods] -= float64((b.part.cost + float64(rate.cost*days)) * l.discount[h])
		due[h+terms.PaymentDelayPeriods] += float64(value * (1 - retention - advance) * l.discount[h])
		due[h+terms.PenaltyDelayPeriods] -= b.part.penalty + float64(rate.penalty*days)
		rate = flow{rate.cost + b.rate.cost, rate.value + b.rate.value, rate.penalty + b.rate.penalty}
	}
	clear(l.buckets[:p.days[duration].period+1])
	early, release := terms.RetentionEarlyPercent/100, worked+terms.RetentionDelay()-1
	due[worked-1+terms.PaymentDelayPeriods] += float64(early * retention * total * l.discount[worked-1])
	due[release+terms.PaymentDelayPeriods] += float64((1 - early) * retention * total * l.discount[release])

	balance, lowest, loan, now := float64(advance*total), 0.0, 1+terms.LoanRate(), int(p.days[p.Today].period)
	for h, amount := range due {
		if balance += amount; balance < 0 {
			balance = float64(balance * loan)
			if balance < lowest && h >= now {
				lowest = balance
			}
		}
		due[h] = balance
	}
	return due, -lowest, lowest > -model.MaxFigure && balance > -model.MaxFigure && total < model.MaxFigure
}
