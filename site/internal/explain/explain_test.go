package explain

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/words"
)

func compare(t *testing.T, p *model.Project, change func(*model.Plan)) Comparison {
	plan := p.StartingPlan()
	before, err := evaluate.Plan(p, plan)
	require.NoError(t, err)
	change(&plan)
	after, err := evaluate.Plan(p, plan)
	require.NoError(t, err)
	return Comparison{p, before, after, func(v float64) string { return fmt.Sprintf("€%.0f", v) }}
}

func TestSentences(t *testing.T) {
	// Walls take 10 days in each of two houses and the roof 2, so the roofers wait from day 12 to day 20.
	// Faster walls in the second house (6 days, 300 dearer) end the job on day 18, not 22,
	// and roofers who come on day 14 do not wait at all.
	work := func(modes ...model.Mode) model.Work { return model.Work{Modes: modes, Price: new(2000.0)} }
	works := []model.Work{work(model.Mode{Days: 10, Cost: 1000}, model.Mode{Days: 6, Cost: 1300}), work(model.Mode{Days: 2, Cost: 500})}
	p := &model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12, IndirectCostPerDay: 50},
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof", IdleCostPerDay: 100}},
		Units:  []model.Unit{{Name: "A", Works: works}, {Name: "B", Works: works, Deadline: new(17), LatePenaltyPerDay: 10}},
	}
	c := compare(t, p, func(plan *model.Plan) { plan.Modes[1][0], plan.Arrivals = 1, []int{0, 14} })
	assert.Equal(t, []string{"B, Walls: take Bid 2, 6 days for €1300 instead of 10 for €1000.", "Call these crews later than they could start: Roof."}, c.Decisions())
	assert.Equal(t, []Effect{
		{"Late penalties fall by €40: units are 1 day late in all, against 5.", 40_00},
		{"Waiting crews cost €800 less: no crew waits.", 800_00},
		{"The job ends 4 days sooner, which saves €200 of overheads.", 200_00},
		{"The chosen bids cost €300 more.", -300_00},
	}, c.Effects())
}

func TestManyChangedBidsAreCounted(t *testing.T) {
	c := compare(t, examples.CaseStudy(), func(plan *model.Plan) {
		for u := range plan.Modes {
			plan.Modes[u][1] = (plan.Modes[u][1] + 1) % 3
		}
	})
	require.Len(t, c.Decisions(), 1)
	assert.Contains(t, c.Decisions()[0], "bid for 5 works.")
}

func TestEffectsAddUpToTheCent(t *testing.T) {
	for _, example := range examples.All() {
		c := compare(t, example.Project(), func(plan *model.Plan) {
			plan.Order[0], plan.Order[3] = plan.Order[3], plan.Order[0]
			plan.Modes[2][0] = 1 - plan.Modes[2][0]
		})
		var sum evaluate.Cents
		for _, effect := range c.Effects() {
			sum += effect.Gain
		}
		assert.Equal(t, evaluate.Round(c.After.Profit)-evaluate.Round(c.Before.Profit), sum, example.Title)
		assert.Equal(t, 1, BidsDiffering(c.Before, c.After))
	}
}

func TestCautions(t *testing.T) {
	// Each bid is paid for a period before the client pays, so the peak debt is its cost.
	p := &model.Project{
		Terms:  model.Terms{Pricing: model.CostPlus, PeriodDays: 20, PeriodsPerYear: 12, PaymentDelayPeriods: 1},
		Trades: []model.Trade{{}},
		Units:  []model.Unit{{Works: []model.Work{{Modes: []model.Mode{{Days: 5, Cost: 200}, {Days: 4, Cost: 300}, {Days: 6, Cost: 100}}}}}},
		Plan:   &model.Plan{Order: []int{0}, Modes: [][]int{{0}}},
	}
	taking := func(mode int) []string {
		return compare(t, p, func(plan *model.Plan) { plan.Modes[0][0] = mode }).Cautions()
	}
	assert.Empty(t, taking(0))
	assert.Equal(t, []string{"The job needs more credit: €300 at the peak, against €200.", words.DearBidsRepaid}, taking(1))
	assert.Equal(t, []string{"The job needs less credit: €100 at the peak, against €200."}, taking(2))
	p.Terms.CreditLimit = new(150.0)
	assert.Equal(t, []string{words.NowWithinLimit("€200", "€100")}, taking(2))
}
