package evaluate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func mustEvaluate(t require.TestingT, p *model.Project, plan model.Plan) *evaluate.Result {
	r, err := evaluate.Plan(p, plan)
	require.NoError(t, err)
	return r
}

func TestPublishedPlans(t *testing.T) {
	table5 := &model.Plan{
		Order: []int{1, 2, 4, 0, 3},
		Modes: [][]int{{2, 2, 2, 2, 1}, {2, 2, 2, 2, 2}, {1, 2, 2, 2, 0}, {1, 2, 2, 2, 2}, {2, 2, 2, 2, 0}},
	}
	for _, c := range []struct {
		file     string
		plan     *model.Plan
		profit   evaluate.Cents
		duration int
	}{
		{"paper.json", nil, 93712_63, 373},
		{"paper.json", table5, 86302_79, 308},
		{"paper-position.json", table5, 156444_45, 308},
		{"contract.json", nil, -115246_41, 607},
	} {
		p := sample.Case(c.file)
		if c.plan != nil {
			p.Plan = c.plan
		}
		r := mustEvaluate(t, p, p.StartingPlan())
		assert.Equal(t, c.profit, evaluate.Round(r.Profit), c.file)
		assert.Equal(t, c.duration, r.Duration, c.file)
	}
}

func twoHouses() *model.Project {
	work := func(days int, cost, price float64, lag int) model.Work {
		return model.Work{Modes: []model.Mode{{Days: days, Cost: cost}}, Price: &price, LagAfter: lag}
	}
	return &model.Project{
		Terms: model.Terms{
			Pricing: model.Fixed, PeriodDays: 10, PeriodsPerYear: 1, IndirectCostPerDay: 10,
			DiscountPercentPerYear: 25, LoanPercentPerYear: 10, PaymentDelayPeriods: 1, PenaltyDelayPeriods: 1,
		},
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof", IdleCostPerDay: 20}},
		Units: []model.Unit{
			{Name: "A", Works: []model.Work{work(5, 500, 1000, 1), work(2, 200, 500, 0)}},
			{Name: "B", Works: []model.Work{work(10, 1000, 2000, -1), work(2, 200, 500, 0)}, Deadline: new(13), LatePenaltyPerDay: 50},
		},
	}
}

// Walls: A [0,5), B [5,15). Roof: A [6,8) after a day's lag, B [14,16) with a day's overlap.
// So the roofers wait [8,14) and B is late [13,16). With g = 1.25:
//
//	period  cost                    value                 penalties
//	1       100+500+500+200 = 1300  1000+1000+500 = 2500  2×20 = 40
//	2       60+500+200 = 760        1000+500 = 1500       4×20 + 3×50 = 230
//
//	1: -1300/1.25 = -1040, and with interest -1144
//	2: -1144 - 760/1.5625 + 2500/1.25 - 40 = 329.60
//	3: 329.60 + 1500/1.5625 - 230 = 1059.60
func TestTinyCaseWorkedByHand(t *testing.T) {
	p := twoHouses()
	r := mustEvaluate(t, p, p.StartingPlan())

	require.Len(t, r.Periods, 3)
	for i, balance := range []float64{-1144, 329.60, 1059.60} {
		assert.InDelta(t, balance, r.Periods[i].Balance, 1e-9)
	}
	assert.InDelta(t, 1144, r.PeakDebt, 1e-9)
	assert.Equal(t, evaluate.Breakdown{
		Income: 4000_00, DirectCost: 1900_00, IndirectCost: 160_00, LatePenalty: 150_00, IdlePenalty: 120_00,
		Discounting: 506_40, Interest: 104_00, Profit: 1059_60,
	}, r.Breakdown)
	assert.Equal(t, []evaluate.Span{{Start: 8, Finish: 14}}, r.Trades[1].Waits)
	assert.Equal(t, 3, r.Units[1].DaysLate)
	assert.False(t, r.Works[0][1].Critical)
	assert.True(t, r.Works[0][0].Critical && r.Works[1][0].Critical && r.Works[1][1].Critical)
}

func TestCreditLimitAdmitsThePeakDebtAsShown(t *testing.T) {
	p := sample.Case("paper.json")
	for limit, feasible := range map[float64]bool{82949.56: true, 82949.55: false} {
		p.Terms.CreditLimit = &limit
		assert.Equal(t, feasible, mustEvaluate(t, p, *p.Plan).Feasible, limit)
	}
}

func TestPlansPastTheLimitsAreRefused(t *testing.T) {
	p := twoHouses()
	p.Units[0].Works[0].Modes[0].Days = model.MaxDays
	_, err := evaluate.Plan(p, p.StartingPlan())
	require.ErrorContains(t, err, "takes 100011 working days; the limit is 100,000")

	p.Units[0].Works[0].Modes[0].Days, p.Terms.LoanPercentPerYear = 90000, 1000
	_, err = evaluate.Plan(p, p.StartingPlan())
	require.ErrorContains(t, err, "too large")

	_, err = evaluate.Plan(p, model.Plan{})
	require.ErrorContains(t, err, "order leaves out")
}
