package evaluate

import (
	"sort"

	"crewflow/core/model"
)

// accruals is what each period of work costs and earns, before discounting and delays.
// Index 0 is period 1.
type accruals struct {
	periods []Period
	// overhead is the part of cost that is not direct, and unbilled the part that is for unapproved variations.
	cost, overhead, unbilled, value, late, idle []float64
	// sales and sums go on after the work has ended.
	sales, sums []float64

	directCost, indirectCost, totalValue, totalUnbilled, totalSales, totalSums float64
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

func (a *accruals) earn(span Span, amount float64) {
	a.totalValue += amount
	a.spread(a.value, span, amount/float64(span.Days()))
}

// book enters a work or a site work.
func (a *accruals) book(terms *model.Terms, span Span, cost, price float64) {
	a.spend(span, cost)
	if terms.Valuation == model.OnCompletion {
		span = span.lastDay()
	}
	a.earn(span, price)
}

func amountOf(amount *float64) float64 {
	if amount == nil {
		return 0
	}
	return *amount
}

func (s Span) firstDay() Span { return Span{s.Start, s.Start + 1} }
func (s Span) lastDay() Span  { return Span{s.Finish - 1, s.Finish} }

// layOutPeriods covers the work, the delays after it, and the last sale or payment. It returns the periods of work (equation 3).
func (r *Result) layOutPeriods(p *model.Project) int {
	periods, lastDay := p.Periods(), 0
	for _, sale := range r.Sales {
		lastDay = max(lastDay, sale.Day)
	}
	for _, payment := range p.Payments {
		lastDay = max(lastDay, payment.Day)
	}
	worked := periods.Of(r.Duration-1) + 1
	r.Periods = make([]Period, max(worked+p.Terms.SettlingPeriods(), periods.Of(lastDay)+1))
	for h := range r.Periods {
		r.Periods[h].Days = Span{periods.Start(h), periods.Start(h + 1)}
	}
	return worked
}

// accrue covers equations 7, 8, 10 and 11, and the value in equation 9.
func (r *Result) accrue(p *model.Project, roster *model.Roster) *accruals {
	terms, worked := &p.Terms, r.layOutPeriods(p)
	a := &accruals{periods: r.Periods, indirectCost: float64(terms.IndirectCostPerDay * float64(r.Duration))}
	for _, amounts := range []*[]float64{&a.cost, &a.overhead, &a.unbilled, &a.value, &a.late, &a.idle} {
		*amounts = make([]float64, worked)
	}
	a.spread(a.overhead, Span{0, r.Duration}, terms.IndirectCostPerDay)
	copy(a.cost, a.overhead)
	varied := p.Varied()
	for u := range r.Units {
		r.accrueUnit(p, u, varied, a)
	}
	for i, work := range r.SiteWorks {
		a.book(terms, work.Span, work.Cost, p.SiteWorks[i].Price)
	}
	r.accrueCrews(p, roster, a)
	r.accrueHires(p, a)
	r.accrueDated(p, a)
	if terms.Pricing == model.CostPlus {
		markup := 1 + terms.MarginPercent/100
		a.totalValue = float64((a.directCost + a.indirectCost - a.totalUnbilled) * markup)
		for h, cost := range a.cost {
			a.value[h] = (cost - a.unbilled[h]) * markup // in place of any prices
		}
	}
	return a
}

func (r *Result) accrueUnit(p *model.Project, u int, varied map[model.WorkID]model.Varied, a *accruals) {
	unit, source := &r.Units[u], &p.Units[u]
	if unit.Days() == 0 {
		return
	}
	for t := range r.Works[u] {
		work := &r.Works[u][t]
		if work.Absent() {
			continue
		}
		change := varied[model.WorkID{Unit: u, Trade: t}]
		a.book(&p.Terms, work.Span, work.Cost, amountOf(source.Works[t].Price)+change.Price)
		a.totalUnbilled += change.Unapproved
		a.spread(a.unbilled, work.Span, change.Unapproved/float64(work.Days()))
		a.spread(a.idle, work.Wait, p.Trades[t].UnitWaitCostPerDay)
	}
	if p.Sales == nil {
		a.earn(unit.lastDay(), amountOf(source.CompletionPayment))
	}
	if unit.DaysLate > 0 {
		a.spread(a.late, Span{*unit.Deadline, unit.Finish}, p.Clause(u, unit.Position).LatePenaltyPerDay)
	}
}

func (r *Result) accrueCrews(p *model.Project, roster *model.Roster, a *accruals) {
	for _, team := range r.Teams {
		lead := &p.Trades[team.Trades[0]]
		for _, t := range team.Trades {
			for _, wait := range r.Trades[t].Waits {
				for _, idle := range workedDays(roster, t, wait) {
					a.spread(a.idle, idle, lead.IdleCostPerDay)
				}
			}
		}
		for _, crew := range team.Crews {
			if crew.Works != nil {
				a.spend(crew.firstDay(), lead.CrewCost)
			}
		}
	}
}

func (r *Result) accrueHires(p *model.Project, a *accruals) {
	for _, source := range p.Hires {
		hire := Hire{Charged: make([]Span, len(p.Units))}
		for u, works := range r.Works {
			first, last := &works[source.From], &works[source.To]
			if charged := (Span{first.Start + source.FreeDays, last.Finish}); !first.Absent() && !last.Absent() && charged.Days() > 0 {
				cost := float64(source.CostPerDay * float64(charged.Days()))
				hire.Charged[u] = charged
				hire.Cost += cost
				a.spend(charged, cost)
			}
		}
		r.Hires = append(r.Hires, hire)
	}
}

// accrueDated books the money that moves on a day of its own.
func (r *Result) accrueDated(p *model.Project, a *accruals) {
	a.sales, a.sums = make([]float64, len(r.Periods)), make([]float64, len(r.Periods))
	for _, sale := range r.Sales {
		a.totalSales += sale.Price
		a.sales[a.periodOf(sale.Day)] += sale.Price
	}
	for _, payment := range p.Payments {
		a.totalSums += payment.Amount
		a.sums[a.periodOf(payment.Day)] += payment.Amount
	}
}
