package sample

import (
	"fmt"
	"math"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// mediumBuilding gives each trade's middle bid; longer projects go round it again.
var mediumBuilding = []struct {
	days, cost float64
	lag        int
}{{13, 17000, 5}, {59, 93000, -5}, {19, 44000, -5}, {50, 55000, -10}, {26, 25000, 0}, {32, 63000, 3}, {22, 36000, -4}}

func (d Dice) scaled(value, least, most float64) float64 {
	return value * (least + float64((most-least)*d.Float64()))
}

func tens(amount float64) float64 { return 10 * math.Round(amount/10) }

// Estate returns a project made as section 6 of the paper describes: three bids a work, drawn
// within 30 % of a medium building, under the case study's terms. Its deadlines are tight, and in a shuffled order.
func Estate(pricing model.Pricing, units, trades int, seed uint64) *model.Project {
	d := NewDice(seed)
	p := &model.Project{Name: fmt.Sprintf("%s %d×%d", pricing, units, trades), Currency: "EUR", Terms: model.DefaultTerms()}
	p.Terms.Pricing, p.Terms.MarginPercent = pricing, 12
	p.Terms.IndirectCostPerDay, p.Terms.DiscountPercentPerYear, p.Terms.LoanPercentPerYear = 730, 8, 9
	for t := range trades {
		p.Trades = append(p.Trades, model.Trade{Name: fmt.Sprint("Trade ", t+1), IdleCostPerDay: d.oneOf(0, 100, 200, 200, 300)})
	}
	plan := model.Plan{Order: d.Perm(units)}
	for u := range units {
		unit := model.Unit{Name: fmt.Sprint("Building ", u+1), LatePenaltyPerDay: tens(d.scaled(1, 450, 600))}
		plan.Modes = append(plan.Modes, nil)
		for t := range trades {
			medium := mediumBuilding[t%len(mediumBuilding)]
			days, cost := d.scaled(medium.days, 0.7, 1.3), tens(d.scaled(medium.cost, 0.7, 1.3))
			unit.Works = append(unit.Works, model.Work{LagAfter: medium.lag, Price: new(tens(1.45 * cost)), Modes: []model.Mode{
				{Days: int(math.Round(d.scaled(days, 1.1, 1.45))), Cost: tens(d.scaled(cost, 0.74, 0.94))},
				{Days: int(math.Round(days)), Cost: cost},
				{Days: int(math.Round(d.scaled(days, 0.68, 0.9))), Cost: tens(d.scaled(cost, 1.06, 1.35))},
			}})
			plan.Modes[u] = append(plan.Modes[u], 1)
		}
		p.Units = append(p.Units, unit)
	}
	middling, err := evaluate.Plan(p, plan)
	if err != nil {
		panic(err)
	}
	for u := range p.Units {
		p.Units[u].Deadline = new(int(d.scaled(float64(middling.Units[u].Finish), 0.8, 1.1)))
	}
	return p
}

// Taillard regenerates a flow shop instance (Taillard 1993) from its seed, as a project whose profit is minus the makespan.
func Taillard(jobs, machines int, seed int64) *model.Project {
	const modulus = 2147483647
	p := &model.Project{Name: fmt.Sprintf("Taillard %d×%d", jobs, machines), Terms: model.DefaultTerms(), Units: make([]model.Unit, jobs)}
	p.Terms.Pricing, p.Terms.IndirectCostPerDay = model.Fixed, 1
	for t := range machines {
		p.Trades = append(p.Trades, model.Trade{Name: fmt.Sprint("Machine ", t+1)})
		for u := range p.Units {
			seed = 16807 * seed % modulus
			p.Units[u].Name = fmt.Sprint("Job ", u+1)
			p.Units[u].Works = append(p.Units[u].Works, model.Work{Price: new(0.0), Modes: []model.Mode{{Days: int(1 + 99*seed/modulus)}}})
		}
	}
	return p
}
