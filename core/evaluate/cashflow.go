package evaluate

import "crewflow/core/model"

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
		period.Sales, period.Sums = a.sales[i]/growth[i+1], a.sums[i]/growth[i+1]
		if terms.DebtMeasured == model.BeforeReceipts {
			period.Debt = period.Out() - balance
		}
		balance += period.In() - period.Cost - period.LatePenalty - period.IdlePenalty - period.Sums
		if balance < 0 {
			period.Interest = float64(-balance * terms.LoanRate())
			balance -= period.Interest
		}
		period.Balance, period.Debt = balance, max(0, period.Debt, -balance)
		r.Interest += period.Interest
		if i >= today {
			r.PeakDebt = max(r.PeakDebt, period.Debt)
		}
	}
	r.Profit = balance
}
