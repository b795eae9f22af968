package model

import (
	"errors"
	"slices"

	"crewflow/core/phrase"
)

// Validate returns Faults that list everything wrong with the project, its
// plan and its scenarios, or nil.
func (p *Project) Validate() error {
	c := checker{project: p}
	if c.sizes() {
		c.terms()
		c.trades()
		c.units()
		c.calendar(Place{Section: "calendar"}, p.Calendar)
		c.calendar(Place{Section: "calendarAside"}, p.CalendarAside)
		c.progress()
		c.risk(Place{Section: "risk"}, p.Risk)
	}
	if !c.misshapen {
		c.site()
		c.notes()
		if p.Plan != nil {
			c.plan("plan", p.Plan)
		}
		for s := range p.Scenarios {
			c.plan(scenarioLabel(p.Scenarios[s].Name, s+1), &p.Scenarios[s].Plan)
		}
		if p.ComparedWith != nil {
			c.plan("comparedWith", p.ComparedWith)
		}
	}
	return c.err()
}

// ValidatePlan returns Faults when the plan does not fit the project, which must be valid.
// Pins bind solvers, so a plan that departs from them is still valid.
func (p *Project) ValidatePlan(plan Plan) error {
	c := checker{project: p}
	c.plan("plan", &plan)
	return c.err()
}

type checker struct {
	project *Project
	faults  Faults
	// misshapen is set when units and trades form no grid that a plan could be checked against.
	misshapen bool
}

func (c *checker) err() error {
	if len(c.faults) == 0 {
		return nil
	}
	return c.faults
}

func (c *checker) fail(at Place, field string, cause phrase.Phrase) {
	at.Field = field
	c.faults = append(c.faults, c.project.FaultOf(at, cause))
}

// take adds the faults of another check.
func (c *checker) take(err error) {
	faults, _ := errors.AsType[Faults](err)
	c.faults = append(c.faults, faults...)
}

func (c *checker) within(at Place, field string, value, least, most float64) {
	switch {
	case value < least:
		c.fail(at, field, phrase.New("%s must be at least %s", field, phrase.Number(least)))
	case !(value <= most): // also catches NaN
		c.fail(at, field, phrase.New("%s must be at most %s", field, phrase.Number(most)))
	}
}

func (c *checker) whole(at Place, field string, value, least, most int) {
	c.within(at, field, float64(value), float64(least), float64(most))
}

func (c *checker) money(at Place, field string, value float64) {
	c.within(at, field, value, 0, MaxMoney)
}

func (c *checker) day(at Place, field string, value int) { c.whole(at, field, value, 0, MaxDays) }

func (c *checker) count(at Place, field string, have, most int) bool {
	if have > most {
		c.fail(at, field, phrase.New("there are %s %s; the limit is %s", phrase.Number(have), field, phrase.Number(most)))
	}
	return have <= most
}

func (c *checker) sizes() bool {
	p := c.project
	if len(p.Trades) == 0 {
		c.fail(Place{}, "trades", phrase.New("trades must list at least one trade"))
	}
	if len(p.Units) == 0 {
		c.fail(Place{}, "units", phrase.New("units must list at least one unit"))
	}
	c.count(Place{}, "trades", len(p.Trades), MaxTrades)
	c.count(Place{}, "units", len(p.Units), MaxUnits)
	c.misshapen = len(c.faults) > 0
	return !c.misshapen
}

func (c *checker) terms() {
	t, at := &c.project.Terms, Place{Section: "terms"}
	if t.Pricing != CostPlus && t.Pricing != Fixed {
		c.fail(at, "pricing", phrase.New(`pricing must be "cost-plus" or "fixed", not %.40q`, t.Pricing))
	}
	if t.DeadlinesFollow != FollowUnit && t.DeadlinesFollow != FollowPosition {
		c.fail(at, "deadlinesFollow", phrase.New(`deadlinesFollow must be "unit" or "position", not %.40q`, t.DeadlinesFollow))
	}
	c.within(at, "marginPercent", t.MarginPercent, -100, MaxPercent)
	c.whole(at, "periodDays", t.PeriodDays, 1, MaxDays)
	c.within(at, "periodsPerYear", t.PeriodsPerYear, 0.01, 1000)
	c.money(at, "indirectCostPerDay", t.IndirectCostPerDay)
	c.within(at, "discountPercentPerYear", t.DiscountPercentPerYear, 0, MaxPercent)
	c.within(at, "loanPercentPerYear", t.LoanPercentPerYear, 0, MaxPercent)
	c.whole(at, "paymentDelayPeriods", t.PaymentDelayPeriods, 0, MaxDelayPeriods)
	c.whole(at, "penaltyDelayPeriods", t.PenaltyDelayPeriods, 0, MaxDelayPeriods)
	c.whole(at, "retentionDelayPeriods", t.RetentionDelayPeriods, 0, MaxDelayPeriods)
	c.within(at, "retentionPercent", t.RetentionPercent, 0, 100)
	c.within(at, "advancePercent", t.AdvancePercent, 0, 100)
	if sum := t.RetentionPercent + t.AdvancePercent; sum > 100+1e-9 && max(t.RetentionPercent, t.AdvancePercent) <= 100 {
		c.fail(at, "retentionPercent", phrase.New("retentionPercent plus advancePercent must be at most 100, not %.10g", sum))
	}
	if t.CreditLimit != nil {
		c.money(at, "creditLimit", *t.CreditLimit)
	}
	c.payments(at, t)
}

func (c *checker) payments(at Place, t *Terms) {
	if t.Billing != WorkingDays && t.Billing != CalendarMonths {
		c.fail(at, "billing", phrase.New(`billing must be "working-days" or "calendar-month", not %.40q`, t.Billing))
	}
	if t.Billing == CalendarMonths && c.project.Calendar == nil {
		c.fail(at, "billing", phrase.New("billing by calendar-month needs a calendar, and the project has none"))
	}
	if t.Valuation == OnCompletion {
		c.fixedOnly(at, "valuation")
	} else if t.Valuation != OnProgress {
		c.fail(at, "valuation", phrase.New(`valuation must be "progress" or "completion", not %.40q`, t.Valuation))
	}
	c.whole(at, "costDelayPeriods", t.CostDelayPeriods, 0, MaxDelayPeriods)
	c.within(at, "retentionEarlyPercent", t.RetentionEarlyPercent, 0, 100)
	c.money(at, "contractSum", t.ContractSum)
	if t.DebtMeasured != AtPeriodEnd && t.DebtMeasured != BeforeReceipts {
		c.fail(at, "debtMeasured", phrase.New(`debtMeasured must be "period-end" or "before-receipts", not %.40q`, t.DebtMeasured))
	}
}

func (c *checker) fixedOnly(at Place, field string) {
	if c.project.Terms.Pricing == CostPlus {
		c.fail(at, field, phrase.New("%s needs fixed pricing, since cost-plus pays costs as they arise", field))
	}
}

func (c *checker) units() {
	p := c.project
	pinnedAt := map[int]int{}
	anyWork := false
	for u := range p.Units {
		unit, at := &p.Units[u], Place{Unit: u + 1}
		if unit.Deadline != nil {
			c.day(at, "deadline", *unit.Deadline)
		}
		c.money(at, "latePenaltyPerDay", unit.LatePenaltyPerDay)
		c.day(at, "notBefore", unit.NotBefore)
		if unit.CompletionPayment != nil {
			c.money(at, "completionPayment", *unit.CompletionPayment)
			c.fixedOnly(at, "completionPayment")
		}
		c.whole(at, "phase", unit.PhaseNumber(), 1, MaxUnits)
		if unit.SaleDay != nil {
			c.day(at, "saleDay", *unit.SaleDay)
			if p.Sales == nil || unit.CompletionPayment == nil {
				c.fail(at, "saleDay", phrase.New("saleDay needs the project's sales and the unit's completionPayment"))
			}
		}
		if pin := unit.PinnedPosition; pin != nil {
			c.whole(at, "pinnedPosition", *pin+1, 1, len(p.Units))
			if other, taken := pinnedAt[*pin]; taken {
				c.fail(at, "pinnedPosition", phrase.New("pinnedPosition %d conflicts with %s, which is pinned there too", *pin+1, p.unitLabel(other)))
			} else {
				pinnedAt[*pin] = u
			}
		}
		if len(unit.Works) != len(p.Trades) {
			c.fail(at, "works", phrase.New("works must have one entry for each of the %d trades, not %d (give an absent work an empty list of modes)", len(p.Trades), len(unit.Works)))
			c.misshapen = true
			continue
		}
		for t := range unit.Works {
			c.work(Place{Unit: u + 1, Trade: t + 1}, &unit.Works[t], unit.CompletionPayment == nil)
			anyWork = anyWork || !unit.Works[t].Absent()
		}
	}
	if !anyWork && !c.misshapen {
		c.fail(Place{}, "units", phrase.New("the project has no work: at least one needs a mode"))
	}
}

func (c *checker) work(at Place, w *Work, needsPrice bool) {
	c.day(at, "notBefore", w.NotBefore)
	c.records(at, w.Actual, w.Baseline, len(w.Modes))
	c.whole(at, "lagAfter", w.LagAfter, -MaxDays, MaxDays)
	if w.Price != nil {
		c.money(at, "price", *w.Price)
	} else if c.project.Terms.Pricing == Fixed && needsPrice && !w.Absent() {
		c.fail(at, "price", phrase.New("price is required under fixed pricing"))
	}
	if w.PinnedMode != nil && w.Absent() {
		c.fail(at, "pinnedMode", phrase.New("pinnedMode is set, but the work has no modes"))
	} else if w.PinnedMode != nil {
		c.whole(at, "pinnedMode", *w.PinnedMode+1, 1, len(w.Modes))
	}
	if !c.count(at, "modes", len(w.Modes), MaxModes) {
		return
	}
	for k, mode := range w.Modes {
		at.Mode = k + 1
		c.whole(at, "days", mode.Days, 1, MaxDays)
		c.money(at, "cost", mode.Cost)
	}
}

func (c *checker) calendar(at Place, cal *Calendar) {
	if cal == nil {
		return
	}
	if !cal.Start.inRange() {
		c.fail(at, "start", phrase.New("start must be in the years 1900 to 2999"))
	}
	if len(cal.Workdays) == 0 {
		c.fail(at, "workdays", phrase.New("workdays must list at least one working day"))
	}
	if i := slices.IndexFunc(cal.Workdays, func(d int) bool { return d < 1 || d > 7 }); i >= 0 {
		c.fail(at, "workdays", phrase.New("workdays must be from 1 (Monday) to 7 (Sunday), not %d", cal.Workdays[i]))
	}
	if i := slices.IndexFunc(cal.Holidays, func(d Date) bool { return !d.inRange() }); i >= 0 {
		c.fail(at, "holidays", phrase.New("holidays must be in the years 1900 to 2999, not %s", cal.Holidays[i]))
	}
	c.count(at, "holidays", len(cal.Holidays), MaxDays)
	for _, lost := range cal.Weather {
		c.whole(at, "weather", lost, 0, 31)
	}
	each(c, at.Section+".daysOff", cal.DaysOff, MaxDaysOff, func(at Place, off *DaysOff) {
		if c.trade(at, "trade", off.Trade) && cal == c.project.Calendar && c.project.Trades[off.Trade].Continuous {
			c.fail(Place{Trade: off.Trade + 1}, "continuous", phrase.New("a continuous trade cannot have days off"))
		}
		if !off.From.inRange() || !off.To.inRange() {
			c.fail(at, "from", phrase.New("its dates must be in the years 1900 to 2999"))
		} else if off.To < off.From {
			c.fail(at, "to", phrase.New("its last day, %s, is before its first, %s", off.To, off.From))
		}
	})
}
