package model

import (
	"fmt"
	"slices"
	"strconv"
)

// Validate returns Faults that list everything wrong with the project, its
// plan and its scenarios, or nil.
func (p *Project) Validate() error {
	c := checker{project: p}
	if c.sizes() {
		c.terms()
		c.trades()
		c.units()
		c.calendar()
	}
	if !c.misshapen {
		if p.Plan != nil {
			c.plan("plan", p.Plan)
		}
		for s := range p.Scenarios {
			c.plan(label("scenario", p.Scenarios[s].Name, s+1), &p.Scenarios[s].Plan)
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

func (c *checker) fail(at Place, field, cause string) {
	at.Field = field
	c.faults = append(c.faults, c.project.FaultAt(at, cause))
}

func (c *checker) within(at Place, field string, value, least, most float64) {
	switch {
	case value < least:
		c.fail(at, field, field+" must be at least "+grouped(least))
	case !(value <= most): // also catches NaN
		c.fail(at, field, field+" must be at most "+grouped(most))
	}
}

func (c *checker) whole(at Place, field string, value, least, most int) {
	c.within(at, field, float64(value), float64(least), float64(most))
}

func (c *checker) money(at Place, field string, value float64) {
	c.within(at, field, value, 0, MaxMoney)
}

// grouped writes a limit with thousands separators.
func grouped(limit float64) string {
	text := strconv.FormatFloat(limit, 'f', -1, 64)
	for i := len(text) - 3; (limit >= 1000 || limit <= -1000) && i > 0 && text[i-1] != '-'; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

func (c *checker) count(at Place, field string, have, most int) bool {
	if have > most {
		c.fail(at, field, fmt.Sprintf("there are %s %s; the limit is %s", grouped(float64(have)), field, grouped(float64(most))))
	}
	return have <= most
}

func (c *checker) sizes() bool {
	p := c.project
	if len(p.Trades) == 0 {
		c.fail(Place{}, "trades", "trades must list at least one trade")
	}
	if len(p.Units) == 0 {
		c.fail(Place{}, "units", "units must list at least one unit")
	}
	c.count(Place{}, "trades", len(p.Trades), MaxTrades)
	c.count(Place{}, "units", len(p.Units), MaxUnits)
	c.misshapen = len(c.faults) > 0
	return !c.misshapen
}

func (c *checker) terms() {
	t, at := &c.project.Terms, Place{Section: "terms"}
	if t.Pricing != CostPlus && t.Pricing != Fixed {
		c.fail(at, "pricing", fmt.Sprintf(`pricing must be "cost-plus" or "fixed", not %.40q`, t.Pricing))
	}
	if t.DeadlinesFollow != FollowUnit && t.DeadlinesFollow != FollowPosition {
		c.fail(at, "deadlinesFollow", fmt.Sprintf(`deadlinesFollow must be "unit" or "position", not %.40q`, t.DeadlinesFollow))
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
		c.fail(at, "retentionPercent", fmt.Sprintf("retentionPercent plus advancePercent must be at most 100, not %.10g", sum))
	}
	if t.CreditLimit != nil {
		c.money(at, "creditLimit", *t.CreditLimit)
	}
}

func (c *checker) trades() {
	for t, trade := range c.project.Trades {
		c.money(Place{Trade: t + 1}, "idleCostPerDay", trade.IdleCostPerDay)
	}
}

func (c *checker) units() {
	p := c.project
	pinnedAt := map[int]int{}
	anyWork := false
	for u := range p.Units {
		unit, at := &p.Units[u], Place{Unit: u + 1}
		if unit.Deadline != nil {
			c.whole(at, "deadline", *unit.Deadline, 0, MaxDays)
		}
		c.money(at, "latePenaltyPerDay", unit.LatePenaltyPerDay)
		if pin := unit.PinnedPosition; pin != nil {
			c.whole(at, "pinnedPosition", *pin+1, 1, len(p.Units))
			if other, taken := pinnedAt[*pin]; taken {
				c.fail(at, "pinnedPosition", fmt.Sprintf("pinnedPosition %d conflicts with %s, which is pinned there too", *pin+1, p.unitLabel(other)))
			} else {
				pinnedAt[*pin] = u
			}
		}
		if len(unit.Works) != len(p.Trades) {
			c.fail(at, "works", fmt.Sprintf("works must have one entry for each of the %d trades, not %d (give an absent work an empty list of modes)", len(p.Trades), len(unit.Works)))
			c.misshapen = true
			continue
		}
		for t := range unit.Works {
			c.work(Place{Unit: u + 1, Trade: t + 1}, &unit.Works[t])
			anyWork = anyWork || !unit.Works[t].Absent()
		}
	}
	if !anyWork && !c.misshapen {
		c.fail(Place{}, "units", "the project has no work: at least one needs a mode")
	}
}

func (c *checker) work(at Place, w *Work) {
	c.whole(at, "lagAfter", w.LagAfter, -MaxDays, MaxDays)
	if w.Price != nil {
		c.money(at, "price", *w.Price)
	} else if c.project.Terms.Pricing == Fixed && !w.Absent() {
		c.fail(at, "price", "price is required under fixed pricing")
	}
	if w.PinnedMode != nil && w.Absent() {
		c.fail(at, "pinnedMode", "pinnedMode is set, but the work has no modes")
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

func (c *checker) calendar() {
	cal, at := c.project.Calendar, Place{Section: "calendar"}
	if cal == nil {
		return
	}
	if !cal.Start.inRange() {
		c.fail(at, "start", "start must be in the years "+dateRange)
	}
	if len(cal.Workdays) == 0 {
		c.fail(at, "workdays", "workdays must list at least one working day")
	}
	if i := slices.IndexFunc(cal.Workdays, func(d int) bool { return d < 1 || d > 7 }); i >= 0 {
		c.fail(at, "workdays", fmt.Sprintf("workdays must be from 1 (Monday) to 7 (Sunday), not %d", cal.Workdays[i]))
	}
	if i := slices.IndexFunc(cal.Holidays, func(d Date) bool { return !d.inRange() }); i >= 0 {
		c.fail(at, "holidays", fmt.Sprintf("holidays must be in the years %s, not %s", dateRange, cal.Holidays[i]))
	}
	c.count(at, "holidays", len(cal.Holidays), MaxDays)
}
