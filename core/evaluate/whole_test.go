package evaluate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func starts(r *evaluate.Result, trade int) (days []int) {
	for _, work := range column(r, trade) {
		days = append(days, work.start)
	}
	return days
}

// One plumber does first fix [0,2), is free before the plaster is, so goes on to the second house [2,4), waits a day, and comes
// back for second fix [5,6). The second house is plastered [5,8), so he waits two more days.
func TestATeamsCrewDoesBothItsTrades(t *testing.T) {
	p := job([]model.Trade{{CrewCost: 50, IdleCostPerDay: 7}, {}, {SameCrewsAs: 1}}, []int{2, 3, 1}, []int{2, 3, 1})
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, [][]int{{0, 2}, {5, 8}}, [][]int{starts(r, 0), starts(r, 2)})
	team := r.TeamOf(2)
	assert.Equal(t, []evaluate.Span{{Start: 4, Finish: 5}, {Start: 6, Finish: 8}}, team.Crews[0].Waits)
	assert.Equal(t, []float64{21, 50, 600}, []float64{team.IdlePenalty, team.CrewCost, team.Cost})
}

// A floor takes 2 + 3 days, and its columns stand on the slab below after 1 day of curing.
func TestColumnsStandOnTheSlabBelow(t *testing.T) {
	p := job(make([]model.Trade, 2), []int{2, 3}, []int{2, 3}, []int{2, 3})
	p.Ties = []model.Tie{{Trade: 0, After: 1, Back: 1, Lag: 1}}
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []placed{{0, 2, 0, evaluate.ByNothing}, {6, 8, 0, evaluate.ByTie}, {12, 14, 0, evaluate.ByTie}}, column(r, 0))
	assert.Equal(t, []evaluate.Tie{{Link: evaluate.Link{Trade: 1, Lag: 1, Binding: true}, Unit: 1}}, r.Ties(2, 0))
	assert.True(t, r.Works[0][1].Critical)
}

func TestATerraceIsRoofedAsOneAndAFacadeTrailsTheFrame(t *testing.T) {
	p := job(make([]model.Trade, 2), []int{2, 1}, []int{2, 1}, []int{2, 1})
	p.Units[0].Block, p.Units[1].Block = "Terrace", "Terrace"
	p.Ties = []model.Tie{{Trade: 1, After: 0}}
	assert.Equal(t, []int{4, 5, 6}, starts(mustEvaluate(t, p, p.StartingPlan()), 1))
	p.Ties[0].Back = -3 // past the last block, which stands in
	assert.Equal(t, []int{6, 7, 8}, starts(mustEvaluate(t, p, p.StartingPlan()), 1))
}

func TestTiesInACircleNameOnlyItsTrades(t *testing.T) {
	p := job([]model.Trade{{Name: "Frame"}, {Name: "Facade"}, {Name: "Paint"}}, []int{1, 1, 1}, []int{1, 1, 1}, []int{1, 1, 1})
	p.Ties = []model.Tie{{Trade: 1, After: 0, Back: -2}, {Trade: 0, After: 1, Back: 1}}
	_, err := evaluate.Plan(p, p.StartingPlan())
	require.EqualError(t, err, `ties: they run in a circle, so that each of these waits for another: trade "Frame", trade "Facade"`)
}

// At day 2 the crane could serve either trade; the house that is earlier in the order has it first.
func TestPlantServesOneWorkAtATime(t *testing.T) {
	p := job(make([]model.Trade, 2), []int{2, 3}, []int{2, 3})
	p.Plant = []model.Plant{{Trades: []int{0, 1}, WorksAtOnce: 1}}
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, placed{5, 7, 0, evaluate.ByPlant}, column(r, 0)[1])
	assert.Equal(t, model.WorkID{Unit: 0, Trade: 1}, r.Works[1][0].Behind)
}

// The compound holds both houses until day 1, and the road that follows it holds the first until day 5.
func TestACrewOvertakesAPlotThatWaitsForItsRoad(t *testing.T) {
	p := job(make([]model.Trade, 1), []int{2}, []int{2})
	p.SiteWorks = []model.SiteWork{{Days: 1}, {Days: 4, Cost: 30, After: []int{0}, BeforeUnits: []int{0}}}
	assert.Equal(t, []int{5, 7}, starts(mustEvaluate(t, p, p.StartingPlan()), 0))
	p.Overtaking = true
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []placed{{5, 7, 0, evaluate.BySiteWork}, {1, 3, 0, evaluate.BySiteWork}}, column(r, 0))
	assert.True(t, r.SiteWorks[0].Critical)
	assert.Equal(t, evaluate.Cents(43000), r.Breakdown.DirectCost)
}

// Days 1 and 2 and days 5 and 6 are off. The first work spans [0,4), and of the crew's gap [4,7) only day 4 is idle.
func TestDaysOffStretchAWorkAndAreNotIdle(t *testing.T) {
	const monday = model.Date(20878)
	p := job([]model.Trade{{IdleCostPerDay: 7}}, []int{2}, []int{1})
	p.Calendar, p.Units[1].NotBefore = model.WeekdayCalendar(monday), 5
	p.Calendar.DaysOff = []model.DaysOff{{From: monday + 1, To: monday + 2}, {From: monday + 5, To: monday + 8}}
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []placed{{0, 4, 0, evaluate.ByNothing}, {7, 8, 0, evaluate.ByNotBefore}}, column(r, 0))
	assert.InDelta(t, 7, r.IdlePenalty, 0)

	p.Trades[0].Outdoor, p.Calendar.Weather = true, [12]int{31, 31, 31, 31, 31, 31, 31, 31, 31, 31, 31, 31}
	_, err := evaluate.Plan(p, p.StartingPlan())
	require.EqualError(t, err, "trade 1: with its days off it cannot finish within 100,000 working days")
}

// The houses end on days 1, 3 and 5. The third is sold already and takes the first buyer, so the others have those of days
// 3 + ⌊12.5⌋ and 3 + 25. Period 1 pays 600 for work and 1,000 for land before the first 900 comes in.
func TestSalesComeAtTheMarketsRate(t *testing.T) {
	p := job(make([]model.Trade, 1), []int{2}, []int{2}, []int{2})
	for u := range p.Units {
		p.Units[u].CompletionPayment, p.Units[u].Works[0].Price = new(900.0), nil
	}
	p.Sales, p.Units[2].SaleDay = &model.Sales{EveryDays: 12.5, Opens: 3}, new(2)
	p.Payments = []model.Payment{{Amount: 1000}}
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []evaluate.Sale{{Unit: 2, Day: 5, Price: 900}, {Unit: 0, Day: 15, Price: 900}, {Unit: 1, Day: 28, Price: 900}}, r.Sales)
	assert.Equal(t, []float64{-700, 200, 1100}, balances(r))
	assert.InDelta(t, 700, r.PeakDebt, 0)
	p.Terms.DebtMeasured = model.BeforeReceipts
	assert.InDelta(t, 1600, mustEvaluate(t, p, p.StartingPlan()).PeakDebt, 0)
}

// The works cost 500, the variation 80, and the scaffold stands for 2 + 4 days of which 2 are free.
func TestAVariationIsBilledOnceApprovedAndAHireRunsOn(t *testing.T) {
	p := job(make([]model.Trade, 2), []int{2, 3})
	p.Hires = []model.Hire{{From: 0, To: 1, CostPerDay: 5, FreeDays: 2}}
	p.Variations = []model.Variation{{Trade: 1, Days: 1, Cost: 80, Price: 120}}
	profit := func() float64 { return evaluate.Round(mustEvaluate(t, p, p.StartingPlan()).Profit).Amount() }
	assert.InDelta(t, 1000-600, profit(), 0)
	p.Terms.Pricing, p.Terms.MarginPercent = model.CostPlus, 10
	assert.InDelta(t, 572-600, profit(), 0)
	p.Variations[0].Approved = true
	assert.InDelta(t, 60, profit(), 0)
	p.Terms.Pricing = model.Fixed
	assert.InDelta(t, 1120-600, profit(), 0)
}

// The figures are those of an independent evaluator that works day by day.
func TestWholeSites(t *testing.T) {
	for name, want := range map[string][]float64{
		"village-42": {1667860.14, 359, 5021557.32}, "contract-30": {742873.5, 296, 893228.42},
		"running-42": {1590063.53, 370, 4978795.16}, "tower-14": {1886358.58, 357, 2700596.29},
		"mixed-6": {-2203196.35, 1003, 2226897.14},
	} {
		p := sample.Case("whole-sites/" + name + ".json")
		r := mustEvaluate(t, p, p.StartingPlan())
		assert.InDeltaSlice(t, want, []float64{r.Profit, float64(r.Duration), r.PeakDebt}, 0.005, name)
	}
}
