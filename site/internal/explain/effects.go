package explain

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// Effect is one cause of a change in profit.
type Effect struct {
	Sentence string
	// Gain is negative for a loss.
	Gain evaluate.Cents
}

// Effects lists what the change does to the money. The gains add up to the change in profit, to the cent.
func (c Comparison) Effects() []Effect {
	before, after := c.Before.Breakdown, c.After.Breakdown
	var effects []Effect
	add := func(gain evaluate.Cents, better, worse string) {
		if gain > 0 {
			effects = append(effects, Effect{better, gain})
		} else if gain < 0 {
			effects = append(effects, Effect{worse, gain})
		}
	}

	days, was := DaysLate(c.After), DaysLate(c.Before)
	late := words.N(days, "Late handovers: %d day in all, against %d.", "Late handovers: %d days in all, against %d.", days, was)
	if days == 0 {
		late = words.T("Late handovers: none, so every deadline is met.")
	}
	add(before.LatePenalty-after.LatePenalty, late, late)

	days, was = DaysIdle(c.After), DaysIdle(c.Before)
	idle := words.N(days, "Idle gangs: %d day in all, against %d.", "Idle gangs: %d days in all, against %d.", days, was)
	add(before.IdlePenalty-before.UnitWaitCost-(after.IdlePenalty-after.UnitWaitCost), idle, idle)

	days, was = DaysWaiting(c.Project, c.After), DaysWaiting(c.Project, c.Before)
	waiting := words.N(days, "Waiting plots: %d day in all, against %d.", "Waiting plots: %d days in all, against %d.", days, was)
	add(before.UnitWaitCost-after.UnitWaitCost, waiting, waiting)

	days = max(c.After.Duration-c.Before.Duration, c.Before.Duration-c.After.Duration)
	add(before.IndirectCost-after.IndirectCost,
		words.N(days, "Overheads: the job ends %d day sooner.", "Overheads: the job ends %d days sooner.", days),
		words.N(days, "Overheads: the job ends %d day later.", "Overheads: the job ends %d days later.", days))

	crews := crewCost(c.Before) - crewCost(c.After)
	hires := hireCost(c.Before) - hireCost(c.After)
	add(before.DirectCost-after.DirectCost-crews-hires, words.T("The chosen bids cost less."), words.T("The chosen bids cost more."))
	add(crews, words.T("Bringing gangs to site costs less."), words.T("Bringing gangs to site costs more."))
	add(hires, words.T("Hires run for fewer days."), words.T("Hires run for more days."))
	if c.Project.Terms.Pricing == model.CostPlus {
		add(after.Income-before.Income, words.T("The client pays more, since the contract is cost-plus."), words.T("The client pays less, since the contract is cost-plus."))
	} else {
		add(after.Income-before.Income, words.T("Rounding."), words.T("Rounding."))
	}
	add(before.Interest-after.Interest, words.T("Borrowing costs less in interest."), words.T("Borrowing costs more in interest."))
	add(before.Discounting-after.Discounting, words.T("Discounting to today’s money takes less."), words.T("Discounting to today’s money takes more."))
	return effects
}

func crewCost(r *evaluate.Result) evaluate.Cents {
	sum := 0.0
	for _, trade := range r.Trades {
		sum += trade.CrewCost
	}
	return evaluate.Round(sum)
}

func hireCost(r *evaluate.Result) evaluate.Cents {
	sum := 0.0
	for _, hire := range r.Hires {
		sum += hire.Cost
	}
	return evaluate.Round(sum)
}

// Cautions lists what the change in profit does not tell: what it does to the credit, and a gain that rests on the contract.
func (c Comparison) Cautions() []string {
	var cautions []string
	switch before, after := c.Money(c.Before.PeakDebt), c.Money(c.After.PeakDebt); {
	case c.After.Feasible && !c.Before.Feasible:
		cautions = append(cautions, words.T("This plan keeps within the credit limit, and the starting plan does not: %s at the peak, against %s.", after, before))
	case before == after:
	case c.After.PeakDebt < c.Before.PeakDebt:
		cautions = append(cautions, words.T("The job needs less credit: %s at the peak, against %s.", after, before))
	default:
		cautions = append(cautions, words.T("The job needs more credit: %s at the peak, against %s.", after, before))
	}
	if c.Project.Terms.Pricing == model.CostPlus && c.After.Breakdown.DirectCost > c.Before.Breakdown.DirectCost {
		cautions = append(cautions, words.T("The dearer bids are repaid only because the contract is cost-plus. For a lump sum, choose a fixed price under Terms and optimise again."))
	}
	return cautions
}
