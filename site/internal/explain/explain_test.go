package explain

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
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
	assert.Equal(t, []string{"B, Walls: take Bid 2, 6 days for €1300 instead of 10 for €1000.", "Call these trades later than they could start: Roof."}, c.Decisions())
	assert.Equal(t, []Effect{
		{"Late handovers: 1 day in all, against 5.", 40_00},
		{"Idle gangs: 0 days in all, against 8.", 800_00},
		{"Overheads: the job ends 4 days sooner.", 200_00},
		{"The chosen bids cost more.", -300_00},
	}, c.Effects())
}

func TestManyChangedBidsAreCounted(t *testing.T) {
	c := compare(t, examples.CaseStudy(), func(plan *model.Plan) {
		for u := range plan.Modes {
			plan.Modes[u][1] = (plan.Modes[u][1] + 1) % 3
		}
	})
	require.Len(t, c.Decisions(), 1)
	assert.Contains(t, c.Decisions()[0], "bid for")
}

func TestEffectsAddUpToTheCent(t *testing.T) {
	for _, example := range examples.All() {
		c := compare(t, example.Project(), func(plan *model.Plan) {
			plan.Order[0], plan.Order[3] = plan.Order[3], plan.Order[0]
			last := len(plan.Modes[2]) - 1
			plan.Modes[2][last] = (plan.Modes[2][last] + 1) % 2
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
	require.Len(t, taking(1), 2)
	assert.Equal(t, "The job needs more credit: €300 at the peak, against €200.", taking(1)[0])
	assert.Contains(t, taking(1)[1], "only because the contract is cost-plus")
	assert.Equal(t, []string{"The job needs less credit: €100 at the peak, against €200."}, taking(2))
	p.Terms.CreditLimit = new(150.0)
	assert.Equal(t, []string{"This plan keeps within the credit limit, and the starting plan does not: €100 at the peak, against €200."}, taking(2))
}

func TestOnlyTheUnitsThatJumpedAreMoved(t *testing.T) {
	// Unit 3 goes to the front; 0, 1 and 2 only make room.
	assert.Equal(t, []bool{false, false, false, true, false}, Moved([]int{0, 1, 2, 3, 4}, []int{3, 0, 1, 2, 4}))
	assert.Equal(t, []bool{false, false, true}, Moved([]int{2, 1, 0}, []int{1, 0, 2}))
}

func TestPackagesGangsAndWaitingPlots(t *testing.T) {
	// One gang of Slow takes 10 days a house, and the roofers 1. Two gangs of Quick finish both houses on day 6,
	// so the second then waits a day for its roof, at 30. The bids cost 2 × 200 more, and the second gang 50.
	price := new(5000.0)
	works := []model.Work{
		{Modes: []model.Mode{{Name: "Slow", Days: 10, Cost: 1000}, {Name: "Quick", Days: 6, Cost: 1200}}, Price: price},
		{Modes: []model.Mode{{Days: 1, Cost: 100}}, Price: price},
	}
	p := &model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12},
		Trades: []model.Trade{{Name: "Walls", Award: model.AsPackage, MaxCrews: 2, CrewCost: 50}, {Name: "Roof", UnitWaitCostPerDay: 30}},
		Units:  []model.Unit{{Works: works}, {Works: works}},
	}
	c := compare(t, p, func(plan *model.Plan) { plan.Modes[0][0], plan.Modes[1][0], plan.Crews = 1, 1, []int{2, 1} })
	assert.Equal(t, []string{"Sign another firm for: Walls (Quick).", "Change the number of gangs for: Walls (2 instead of 1)."}, c.Decisions())
	assert.Equal(t, []Effect{
		{"Waiting plots: 1 day in all, against 0.", -30_00}, {"The chosen bids cost more.", -400_00}, {"Bringing gangs to site costs more.", -50_00},
	}, c.Effects())
}

func TestATeamIsSignedOnceAndItsHireIsACauseOfItsOwn(t *testing.T) {
	// Quick does both fixes in 2 + 2 days, not 5 + 5, for 2 × 100 more. The tower is on hire for 6 days fewer, at 10.
	work := model.Work{Modes: []model.Mode{{Name: "Slow", Days: 5, Cost: 500}, {Name: "Quick", Days: 2, Cost: 600}}, Price: new(900.0)}
	p := &model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12},
		Trades: []model.Trade{{Name: "First fix", Award: model.AsPackage, MaxCrews: 2}, {Name: "Second fix", SameCrewsAs: 1}},
		Units:  []model.Unit{{Works: []model.Work{work, work}}},
		Hires:  []model.Hire{{Name: "Tower", To: 1, CostPerDay: 10}},
	}
	c := compare(t, p, func(plan *model.Plan) { plan.Modes[0], plan.Crews = []int{1, 1}, []int{2, 2} })
	assert.Equal(t, []string{
		"Sign another firm for: First fix (Quick).", "Change the number of gangs for: First fix (2 instead of 1).",
	}, c.Decisions())
	assert.Equal(t, []Effect{{"The chosen bids cost more.", -200_00}, {"Hires run for fewer days.", 60_00}}, c.Effects())
}
