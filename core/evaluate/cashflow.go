package evaluate

import "crewflow/core/model"

// accruals is what each period of work costs and earns, before discounting and delays.
// Index 0 is period 1.
type accruals struct {
	periodDays              int
	cost, value, late, idle []float64

	directCost, indirectCost, totalValue float64
}

// spread adds a daily amount over a span, period by period.
func (a *accruals) spread(into []float64, span Span, perDay float64) {
	for day := span.Start; day < span.Finish; {
		h := day / a.periodDays
		end := min(span.Finish, (h+1)*a.periodDays)
		into[h] += float64(perDay * float64(end-day))
		day = end
	}
}

// accrue covers equations 3, 7, 8, 10 and 11, and the value in equation 9.
func (r *Result) accrue(p *model.Project) *accruals {
	terms := &p.Terms
	periods := (r.Duration + terms.PeriodDays - 1) / terms.PeriodDays
	a := &accruals{
		periodDays: terms.PeriodDays,
		cost:       make([]float64, periods), value: make([]float64, periods),
		late: make([]float64, periods), idle: make([]float64, periods),
		indirectCost: float64(terms.IndirectCostPerDay * float64(r.Duration)),
	}
	a.spread(a.cost, Span{0, r.Duration}, terms.IndirectCostPerDay)
	for u, works := range r.Works {
		for t, work := range works {
			if work.Absent() {
				continue
			}
			a.directCost += work.Cost
			a.spread(a.cost, work.Span, work.Cost/float64(work.Days()))
			if terms.Pricing == model.Fixed {
				price := *p.Units[u].Works[t].Price
				a.totalValue += price
				a.spread(a.value, work.Span, price/float64(work.Days()))
			}
		}
		if unit := r.Units[u]; unit.DaysLate > 0 {
			a.spread(a.late, Span{*unit.Deadline, unit.Finish}, p.Clause(u, unit.Position).LatePenaltyPerDay)
		}
	}
	if terms.Pricing == model.CostPlus {
		markup := 1 + terms.MarginPercent/100
		a.totalValue = float64((a.directCost + a.indirectCost) * markup)
		for h, cost := range a.cost {
			a.value[h] = cost * markup
		}
	}
	for t, trade := range r.Trades {
		for _, wait := range trade.Waits {
			a.spread(a.idle, wait, p.Trades[t].IdleCostPerDay)
		}
	}
	return a
}

// settle runs the balance through the periods: equations 2, 4, 5, 6 and 9.
func (r *Result) settle(terms *model.Terms, a *accruals) {
	worked := len(a.cost)
	r.Periods = make([]Period, worked+terms.SettlingPeriods())
	growth := make([]float64, len(r.Periods)+1) // growth[h] is g^h
	growth[0] = 1
	for h := range r.Periods {
		growth[h+1] = growth[h] * (1 + terms.DiscountRate())
	}

	retention, advance := terms.RetentionPercent/100, terms.AdvancePercent/100
	for i := range worked {
		r.Periods[i].Cost = a.cost[i] / growth[i+1]
		r.Periods[i+terms.PaymentDelayPeriods].Payment = a.value[i] * (1 - retention - advance) / growth[i+1]
		r.Periods[i+terms.PenaltyDelayPeriods].LatePenalty = a.late[i]
		r.Periods[i+terms.PenaltyDelayPeriods].IdlePenalty = a.idle[i]
	}
	release := worked + terms.RetentionDelay()
	r.Periods[release+terms.PaymentDelayPeriods-1].Retention = retention * a.totalValue / growth[release]

	r.Advance = float64(advance * a.totalValue)
	balance := r.Advance
	for i := range r.Periods {
		period := &r.Periods[i]
		balance += period.In() - period.Cost - period.LatePenalty - period.IdlePenalty
		if balance < 0 {
			period.Interest = float64(-balance * terms.LoanRate())
			balance -= period.Interest
		}
		period.Balance = balance
		r.Interest += period.Interest
		r.PeakDebt = max(r.PeakDebt, -balance)
	}
	r.Profit = balance
}
