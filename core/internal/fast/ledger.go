package fast

import "crewflow/core/model"

// Flow is an amount of money of each kind.
type Flow struct{ Cost, Value, Penalty float64 }

// bucket gathers the daily rates that begin or end in one period. A rate that begins adds its
// share to part, and its size to rate for all later periods; one that ends does the opposite.
// So a work takes two updates however many periods it spans.
type bucket struct{ part, rate Flow }

// ledger turns a schedule into balances.
type ledger struct {
	p        *Problem
	discount []float64
	buckets  []bucket
	// in and out are by period, and empty between plans. dated is the number of periods up to the last sale.
	in, out, balances []float64
	dated             int
	onCompletion      bool
}

func newLedger(p *Problem) ledger {
	periods := p.lastPeriod + 1 + p.Terms.SettlingPeriods()
	l := ledger{p: p, buckets: make([]bucket, len(p.starts)), onCompletion: p.Terms.Valuation == model.OnCompletion}
	for _, list := range []*[]float64{&l.discount, &l.in, &l.out, &l.balances} {
		*list = make([]float64, periods)
	}
	factor := 1.0
	for h := range l.discount {
		factor /= 1 + p.Terms.DiscountRate()
		l.discount[h] = factor
	}
	return l
}

// addWorks books a trade's works, and raises the finish of each position to theirs.
func (l *ledger) addWorks(cells []Cell, done []int32) {
	bids, days, buckets := l.p.bids, l.p.days, l.buckets
	done = done[:len(cells)]
	for k := range cells {
		c := &cells[k]
		done[k] = max(done[k], c.Finish)
		bid, d := &bids[c.bid], days[c.Start]
		if c.Finish-c.Start > d.left {
			l.addWork(bid, c.Start, c.Finish)
			continue
		}
		part := &buckets[d.period].part
		part.Cost, part.Value = part.Cost+bid.Cost, part.Value+bid.Value
	}
}

func (l *ledger) addWork(bid *Bid, start, finish int32) {
	share, value := 1/float64(finish-start), bid.Value
	if l.onCompletion {
		l.on(finish - 1).Value += value
		value = 0
	}
	cost, value := float64(bid.Cost*share), float64(value*share)
	l.addRates(start, cost, value)
	l.addRates(finish, -cost, -value)
}

// addCrews books the bringing of each crew that starts with one of a trade's works, and the idle days before the others.
func (l *ledger) addCrews(trade *Trade, cells []Cell) {
	if trade.IdleRate == 0 && trade.CrewCost == 0 {
		return
	}
	worked := &trade.workdays
	for k := range cells {
		switch c := &cells[k]; {
		case c.Since >= c.Start && c.Since > 0 || c.Finish == 0:
		case c.Since == 0:
			first := l.on(c.Start)
			first.Cost, first.Value = first.Cost+trade.CrewCost, first.Value+trade.CrewValue
		case worked.days == nil:
			l.addPenalty(c.Since, c.Start, trade.IdleRate)
		default:
			for day := c.Since; day < c.Start; {
				end := min(c.Start, day+l.p.days[day].left)
				l.on(day).Penalty += float64(trade.IdleRate * float64(worked.at(end).count-worked.at(day).count))
				day = end
			}
		}
	}
}

func (l *ledger) addWaits(rate float64, cells []Cell) {
	for k := range cells {
		if c := &cells[k]; c.Linked < c.Start {
			l.addPenalty(c.Linked, c.Start, rate)
		}
	}
}

func (l *ledger) addHire(h *hire, cells [][]Cell) {
	for k := range cells[h.from] {
		if first, last := &cells[h.from][k], &cells[h.to][k]; first.Finish > 0 && first.Start+h.freeDays < last.Finish {
			l.addRates(first.Start+h.freeDays, h.cost, h.value)
			l.addRates(last.Finish, -h.cost, -h.value)
		}
	}
}

// addUnits books each unit's lateness, and its sale or its payment on completion.
func (l *ledger) addUnits(order, done []int32) {
	p, buyer := l.p, 0
	for k, u := range order {
		if clause := p.Clause(u, k); done[k] > clause.Deadline {
			l.addPenalty(clause.Deadline, done[k], clause.Rate)
		}
		switch {
		case done[k] == 0:
		case p.sales == nil || p.sales.agreed[u] == notForSale:
			l.on(done[k] - 1).Value += p.Payments[u]
		case p.sales.agreed[u] == nextBuyer:
			l.addSale(max(p.days[done[k]-1+p.sales.notice].period, p.sales.buyers[buyer]), p.Payments[u])
			buyer++
		default:
			l.addSale(max(p.days[done[k]-1].period, p.sales.agreed[u]), p.Payments[u])
		}
	}
}

func (l *ledger) addSale(period int32, amount float64) {
	l.in[period] += float64(amount * l.discount[period])
	l.dated = max(l.dated, int(period)+1)
}

// on returns where a sum that falls on one day is booked.
func (l *ledger) on(day int32) *Flow { return &l.buckets[l.p.days[day].period].part }

// addRates books a cost and a value for every day from one on.
func (l *ledger) addRates(from int32, cost, value float64) {
	d := l.p.days[from]
	b, left := &l.buckets[d.period], float64(d.left)
	b.part.Cost += float64(cost * left)
	b.part.Value += float64(value * left)
	b.rate.Cost += cost
	b.rate.Value += value
}

func (l *ledger) addPenalty(start, finish int32, rate float64) {
	d := l.p.days[start]
	b := &l.buckets[d.period]
	b.part.Penalty, b.rate.Penalty = b.part.Penalty+float64(rate*float64(d.left)), b.rate.Penalty+rate
	d = l.p.days[finish]
	b = &l.buckets[d.period]
	b.part.Penalty, b.rate.Penalty = b.part.Penalty-float64(rate*float64(d.left)), b.rate.Penalty-rate
}

// bill empties the buckets into the periods in which their money moves, and returns the total value.
func (l *ledger) bill(duration int32) (total float64) {
	p, terms := l.p, &l.p.Terms
	worked, retention := p.Periods(duration), terms.RetentionPercent/100
	paid := 1 - retention - terms.AdvancePercent/100
	var rate Flow
	for h := range worked {
		b, days, open := &l.buckets[h], float64(p.starts[h+1]-p.starts[h]), float64(min(p.starts[h+1], duration)-p.starts[h])
		value := b.part.Value + float64(rate.Value*days) + float64(p.OverheadValue*open)
		total += value
		l.out[h] += float64(terms.IndirectCostPerDay * open * l.discount[h])
		l.out[h+terms.CostDelayPeriods] += float64((b.part.Cost + float64(rate.Cost*days)) * l.discount[h])
		l.out[h+terms.PenaltyDelayPeriods] += b.part.Penalty + float64(rate.Penalty*days)
		l.in[h+terms.PaymentDelayPeriods] += float64(value * paid * l.discount[h])
		rate = Flow{rate.Cost + b.rate.Cost, rate.Value + b.rate.Value, rate.Penalty + b.rate.Penalty}
	}
	clear(l.buckets[:p.days[duration].period+1])
	for h, amount := range p.paid {
		l.out[h] += float64(amount * l.discount[h])
	}
	early, release := terms.RetentionEarlyPercent/100, worked+terms.RetentionDelay()-1
	l.in[worked-1+terms.PaymentDelayPeriods] += float64(early * retention * total * l.discount[worked-1])
	l.in[release+terms.PaymentDelayPeriods] += float64((1 - early) * retention * total * l.discount[release])
	return total
}

// close empties the ledger into the balances, and reports whether their figures are within the model's limit.
func (l *ledger) close(duration int32) (balances []float64, peakDebt float64, sound bool) {
	p, terms := l.p, &l.p.Terms
	total := l.bill(duration)
	balances = l.balances[:max(p.Periods(duration)+terms.SettlingPeriods(), l.dated, len(p.paid))]
	balance, lowest, loan := float64(terms.AdvancePercent/100*total), 0.0, 1+terms.LoanRate()
	now, beforeReceipts := int(p.days[p.Today].period), terms.DebtMeasured == model.BeforeReceipts
	for h := range balances {
		balance -= l.out[h]
		if beforeReceipts && balance < lowest && h >= now {
			lowest = balance
		}
		balance += l.in[h]
		if balance < 0 {
			balance = float64(balance * loan)
		}
		if balance < lowest && h >= now {
			lowest = balance
		}
		balances[h], l.in[h], l.out[h] = balance, 0, 0
	}
	l.dated = 0
	return balances, -lowest, lowest > -model.MaxFigure && balance > -model.MaxFigure && max(total, balance) < model.MaxFigure
}
