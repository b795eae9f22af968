package evaluate

import (
	"sort"

	"crewflow/core/model"
)

// accruals is what each period of work costs and earns, before discounting and delays.
// Index 0 is period 1.
type accruals struct {
	periods []Period
	// overhead is the part of cost that is not direct.
	cost, overhead, value, late, idle []float64

	directCost, indirectCost, totalValue float64
}

// periodOf returns the index of a day's period, or that past the last.
func (a *accruals) periodOf(day int) int {
	return sort.Search(len(a.periods), func(h int) bool { return a.periods[h].Days.Finish > day })
}

// spread adds a daily amount over a span, period by period.
func (a *accruals) spread(into []float64, span Span, perDay float64) {
	if span.Days() <= 0 || perDay == 0 {
		return
	}
	for day, h := span.Start, a.periodOf(span.Start); day < span.Finish; h++ {
		end := min(span.Finish, a.periods[h].Days.Finish)
		into[h] += float64(perDay * float64(end-day))
		day = end
	}
}

func (a *accruals) spend(span Span, amount float64) {
	a.directCost += amount
	a.spread(a.cost, span, amount/float64(span.Days()))
}

func (a *accruals) earn(span Span, amount *float64) {
	if amount != nil {
		a.totalValue += *amount
		a.spread(a.value, span, *amount/float64(span.Days()))
	}
}

func (s Span) firstDay() Span { return Span{s.Start, s.Start + 1} }
func (s Span) lastDay() Span  { return Span{s.Finish - 1, s.Finish} }

// accrue lays out the periods, and covers equations 3, 7, 8, 10 and 11, and the value in equation 9.
func (r *Result) accrue(p *model.Project) *accruals {
	terms, periods := &p.Terms, p.Periods()
	worked := periods.Of(r.Duration-1) + 1
	r.Periods = make([]Period, worked+terms.SettlingPeriods())
	for h := range r.Periods {
		r.Periods[h].Days = Span{periods.Start(h), periods.Start(h + 1)}
	}
	a := &accruals{periods: r.Periods, indirectCost: float64(terms.IndirectCostPerDay * float64(r.Duration))}
	for _, amounts := range []*[]float64{&a.cost, &a.overhead, &a.value, &a.late, &a.idle} {
		*amounts = make([]float64, worked)
	}
	a.spread(a.overhead, Span{0, r.Duration}, terms.IndirectCostPerDay)
	copy(a.cost, a.overhead)
	for u := range r.Units {
		r.accrueUnit(p, u, a)
	}
	for t, trade := range r.Trades {
		for _, wait := range trade.Waits {
			a.spread(a.idle, wait, p.Trades[t].IdleCostPerDay)
		}
		for _, crew := range trade.Crews {
			if crew.Units != nil {
				a.spend(crew.firstDay(), p.Trades[t].CrewCost)
			}
		}
	}
	if terms.Pricing == model.CostPlus {
		markup := 1 + terms.MarginPercent/100
		a.totalValue = float64((a.directCost + a.indirectCost) * markup)
		for h, cost := range a.cost {
			a.value[h] = cost * markup // in place of any prices
		}
	}
	return a
}

func (r *Result) accrueUnit(p *model.Project, u int, a *accruals) {
	unit := &r.Units[u]
	if unit.Days() == 0 {
		return
	}
	for t := range r.Works[u] {
		work := &r.Works[u][t]
		if work.Absent() {
			continue
		}
		valued := work.Span
		if p.Terms.Valuation == model.OnCompletion {
			valued = work.lastDay()
		}
		a.spend(work.Span, work.Cost)
		a.earn(valued, p.Units[u].Works[t].Price)
		a.spread(a.idle, work.Wait, p.Trades[t].UnitWaitCostPerDay)
	}
	a.earn(unit.lastDay(), p.Units[u].CompletionPayment)
	if unit.DaysLate > 0 {
		a.spread(a.late, Span{*unit.Deadline, unit.Finish}, p.Clause(u, unit.Position).LatePenaltyPerDay)
	}
}

// settle runs the balance through the periods: equations 2, 4, 5, 6 and 9.
func (r *Result) settle(terms *model.Terms, a *accruals) {
	worked := len(a.cost)
	growth := make([]float64, len(r.Periods)+1) // growth[h] is g^h
	growth[0] = 1
	for h := range r.Periods {
		growth[h+1] = growth[h] * (1 + terms.DiscountRate())
	}

	retention, advance := terms.RetentionPercent/100, terms.AdvancePercent/100
	for i := range worked {
		atOnce := a.cost[i]
		if terms.CostDelayPeriods > 0 {
			atOnce = a.overhead[i]
		}
		r.Periods[i].Cost += atOnce / growth[i+1]
		r.Periods[i+terms.CostDelayPeriods].Cost += (a.cost[i] - atOnce) / growth[i+1]
		r.Periods[i+terms.PaymentDelayPeriods].Payment = a.value[i] * (1 - retention - advance) / growth[i+1]
		r.Periods[i+terms.PenaltyDelayPeriods].LatePenalty = a.late[i]
		r.Periods[i+terms.PenaltyDelayPeriods].IdlePenalty = a.idle[i]
	}
	release := func(period int, share float64) {
		r.Periods[period+terms.PaymentDelayPeriods-1].Retention += share * retention * a.totalValue / growth[period]
	}
	early := terms.RetentionEarlyPercent / 100
	release(worked, early)
	release(worked+terms.RetentionDelay(), 1-early)

	r.Advance = float64(advance * a.totalValue)
	balance, today := r.Advance, a.periodOf(r.StatusDay)
	for i := range r.Periods {
		period := &r.Periods[i]
		balance += period.In() - period.Cost - period.LatePenalty - period.IdlePenalty
		if balance < 0 {
			period.Interest = float64(-balance * terms.LoanRate())
			balance -= period.Interest
		}
		period.Balance = balance
		r.Interest += period.Interest
		if i >= today {
			r.PeakDebt = max(r.PeakDebt, -balance)
		}
	}
	r.Profit = balance
}
