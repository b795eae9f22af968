// Package progress runs a site with its plan.
//
// Start fixes the plan as the baseline. An Update moves the status day and records what was built. StandingOf, Compare,
// CostValue, Paces and Gaps say where the job stands, and LookAhead and CallOffs hand out the coming work.
//
// Every function takes a valid project together with the evaluate.Result of its plan, and reads the dates and figures there.
package progress

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Start fixes a result as the project's baseline, in place of any other. Records and the status day stay.
func Start(p *model.Project, r *evaluate.Result) {
	p.Progress = &model.Progress{StatusDay: p.StatusDay(), Baseline: new(figuresOf(r))}
	book := func(w Work) *model.Booking {
		work := w.Of(r)
		if work.Absent() {
			return nil
		}
		bidder := w.In(p).Modes[work.Mode].Name
		return &model.Booking{Start: work.Start, Finish: work.Finish, Crew: work.Crew, Bidder: bidder, Cost: work.Cost}
	}
	for t := range p.Trades {
		p.Trades[t].CrewBudget = r.Trades[t].CrewCost
		for u := range p.Units {
			p.Units[u].Works[t].Baseline = book(Work{u, t})
		}
	}
	for i := range p.SiteWorks {
		p.SiteWorks[i].Baseline = book(SiteWork(i))
	}
	for i := range p.Hires {
		p.Hires[i].Budget = r.Hires[i].Cost
	}
	for i := range p.Variations {
		v := &p.Variations[i]
		v.BookedCost, v.BookedPrice = v.Cost, incomeOf(p, v)
	}
	p.BaselineCash = nil
	for _, period := range r.Periods {
		if !p.WithoutMoney && period.Days.Finish <= model.MaxDays {
			p.BaselineCash = append(p.BaselineCash, model.Balance{Day: period.Days.Finish, Amount: evaluate.Round(period.Balance).Amount()})
		}
	}
}

func figuresOf(r *evaluate.Result) model.Baseline {
	b := r.Breakdown
	return model.Baseline{
		Duration: r.Duration, PeakDebt: evaluate.Round(r.PeakDebt).Amount(),
		Income: b.Income.Amount(), DirectCost: b.DirectCost.Amount(), IndirectCost: b.IndirectCost.Amount(),
		LatePenalty: b.LatePenalty.Amount(), IdlePenalty: b.IdlePenalty.Amount(), UnitWaitCost: b.UnitWaitCost.Amount(),
		Payments: b.Payments.Amount(), Discounting: b.Discounting.Amount(), Interest: b.Interest.Amount(), Profit: b.Profit.Amount(),
	}
}

// Unrecorded evaluates the plan as it would stand with no records and no variations, at the pace of the bids.
// It serves as a baseline for a job whose records were kept without one; see StartUnrecorded.
func Unrecorded(p *model.Project, r *evaluate.Result) (*evaluate.Result, error) {
	fresh := p.Clone()
	fresh.Progress, fresh.Variations, fresh.Plan = nil, nil, new(r.Plan.Clone())
	for _, w := range Works(p) {
		w.Set(fresh, nil, w.In(p).NotBefore)
		if !w.OnSite() {
			fresh.Plan.Modes[w.Unit][w.Trade] = w.Of(r).Mode
		}
	}
	for t := range fresh.Trades {
		fresh.Trades[t].PacePercent = 0
	}
	for u := range fresh.Units {
		if day := fresh.Units[u].SaleDay; day != nil && *day < p.StatusDay() {
			fresh.Units[u].SaleDay = nil
		}
	}
	return evaluate.Plan(fresh, *fresh.Plan)
}

// StartUnrecorded is Start for a result of Unrecorded, whose budget holds none of the variations.
func StartUnrecorded(p *model.Project, unrecorded *evaluate.Result) {
	Start(p, unrecorded)
	for i := range p.Variations {
		p.Variations[i].BookedCost, p.Variations[i].BookedPrice = 0, 0
	}
}

// HasBaseline reports whether Start has fixed one.
func HasBaseline(p *model.Project) bool { return p.Progress != nil && p.Progress.Baseline != nil }

// WeeksOn returns the first working day that lies some weeks after another. With no calendar a week has five.
func WeeksOn(p *model.Project, day, weeks int) int {
	if p.Calendar == nil {
		return day + 5*weeks
	}
	timeline := p.Calendar.Timeline()
	return timeline.Day(timeline.Date(day) + model.Date(7*weeks))
}
