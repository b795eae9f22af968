// Package sample makes projects for tests and benchmarks.
package sample

import (
	"fmt"
	"math/rand/v2"

	"crewflow/core/model"
)

// Size bounds a random project.
type Size struct{ Units, Trades, Modes int }

// Dice is a seeded source of choices.
type Dice struct{ *rand.Rand }

// NewDice returns dice that repeat for a seed.
func NewDice(seed uint64) Dice { return Dice{rand.New(rand.NewPCG(seed, 0xC4E3))} }

// Between returns a whole number from least to most.
func (d Dice) Between(least, most int) int { return least + d.IntN(most-least+1) }

// OneIn is true once in n times.
func (d Dice) OneIn(n int) bool { return d.IntN(n) == 0 }

func (d Dice) oneOf(values ...float64) float64 { return values[d.IntN(len(values))] }

func (d Dice) money(most int) float64 { return float64(d.IntN(most*100)) / 100 }

// Random returns a valid project, with a plan, that mixes every term and site rule of version 1 but the credit limit.
func Random(seed uint64, most Size) *model.Project {
	d := NewDice(seed)
	p := &model.Project{Name: fmt.Sprint("Random ", seed), Currency: "EUR", Terms: d.terms()}
	for t := range d.Between(1, most.Trades) {
		p.Trades = append(p.Trades, model.Trade{
			Name:           fmt.Sprint("Trade ", t+1),
			IdleCostPerDay: d.oneOf(0, 100, 250.5, 900),
			Continuous:     d.OneIn(5),
		})
	}
	units := d.Between(1, most.Units)
	positions := d.Perm(units)
	for u := range units {
		unit := model.Unit{Name: fmt.Sprint("Unit ", u+1), LatePenaltyPerDay: d.money(900)}
		if !d.OneIn(4) {
			unit.Deadline = new(d.IntN(12 * (units + len(p.Trades))))
		}
		if d.OneIn(8) {
			unit.PinnedPosition = &positions[u]
		}
		for t := range p.Trades {
			unit.Works = append(unit.Works, d.work(most.Modes, u+t == 0 || !d.OneIn(7)))
		}
		p.Units = append(p.Units, unit)
	}
	if d.OneIn(2) {
		start := model.Date(20800 + d.IntN(400))
		p.Calendar = &model.Calendar{
			Start:    start,
			Workdays: []int{1, 2, 3, 4, 5, 6, 7}[d.IntN(2):d.Between(4, 7)],
			Holidays: []model.Date{start + model.Date(d.IntN(10)), start + model.Date(d.Between(10, 60))},
		}
	}
	p.Plan = new(d.Plan(p))
	return p
}

func (d Dice) terms() model.Terms {
	t := model.Terms{
		Pricing:                model.Fixed,
		PeriodDays:             int(d.oneOf(1, 5, 7, 20, 20)),
		PeriodsPerYear:         d.oneOf(4, 12, 52),
		IndirectCostPerDay:     d.oneOf(0, 120.25, 730),
		DiscountPercentPerYear: d.oneOf(0, 8, 30),
		LoanPercentPerYear:     d.oneOf(0, 9, 25),
		PaymentDelayPeriods:    d.IntN(4),
		PenaltyDelayPeriods:    d.IntN(4),
		RetentionPercent:       d.oneOf(0, 0, 5, 20),
		RetentionDelayPeriods:  d.IntN(5),
		AdvancePercent:         d.oneOf(0, 0, 10, 35),
	}
	if d.OneIn(2) {
		t.Pricing, t.MarginPercent = model.CostPlus, d.oneOf(0, 12, 12, 40)
	}
	if d.OneIn(4) {
		t.DeadlinesFollow = model.FollowPosition
	}
	return t
}

func (d Dice) work(mostModes int, present bool) model.Work {
	w := model.Work{LagAfter: int(d.oneOf(0, 0, 0, 2, 5, -3, -8, -30)), Price: new(d.money(40000))}
	if !present {
		return w
	}
	for range d.Between(1, mostModes) {
		w.Modes = append(w.Modes, model.Mode{Days: d.Between(1, 20), Cost: d.money(25000)})
	}
	if d.OneIn(10) {
		w.PinnedMode = new(d.IntN(len(w.Modes)))
	}
	return w
}

// Plan returns a random valid plan, which keeps blocks together and may depart from the other rules.
func (d Dice) Plan(p *model.Project) model.Plan {
	plan := p.StartingPlan()
	plan.Order, plan.Arrivals = blocksTogether(p, d.Perm(len(p.Units))), nil
	for u, unit := range p.Units {
		for t, work := range unit.Works {
			if !work.Absent() {
				plan.Modes[u][t] = d.IntN(len(work.Modes))
			}
		}
	}
	if d.OneIn(2) {
		for range p.Trades {
			plan.Arrivals = append(plan.Arrivals, d.IntN(2)*d.IntN(60))
		}
	}
	if p.Features()&model.UsesSeveralCrews != 0 {
		plan.Crews = nil
		for t, trade := range p.Trades {
			plan.Crews = append(plan.Crews, d.Between(trade.CrewRange()))
			plan.Crews[t] = plan.Crews[p.Lead(t)]
		}
	}
	return plan
}
