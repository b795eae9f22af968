package evaluate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// job has a row of days for each unit, where 0 is an absent work. A work costs 100 a day and earns 200.
func job(trades []model.Trade, days ...[]int) *model.Project {
	p := &model.Project{Terms: model.Terms{Pricing: model.Fixed, PeriodDays: 10, PeriodsPerYear: 1}, Trades: trades}
	for _, row := range days {
		works := make([]model.Work, len(row))
		for t, length := range row {
			if length > 0 {
				works[t] = model.Work{Modes: []model.Mode{{Days: length, Cost: 100 * float64(length)}}, Price: new(200 * float64(length))}
			}
		}
		p.Units = append(p.Units, model.Unit{Works: works})
	}
	return p
}

type placed struct {
	start, finish, crew int
	driver              evaluate.Driver
}

func column(r *evaluate.Result, trade int) (works []placed) {
	for _, row := range r.Works {
		works = append(works, placed{row[trade].Start, row[trade].Finish, row[trade].Crew, row[trade].Driver})
	}
	return works
}

func balances(r *evaluate.Result) (all []float64) {
	for _, period := range r.Periods {
		all = append(all, evaluate.Round(period.Balance).Amount())
	}
	return all
}

// Crew 0 takes the 6 days and crew 1 the 2, so crew 1 is free first, takes the third work too, and waits [2,3) for its release.
func TestAWorkGoesToTheCrewThatIsFreeSoonest(t *testing.T) {
	p := job([]model.Trade{{MinCrews: 2, CrewCost: 50, IdleCostPerDay: 7}}, []int{6}, []int{2}, []int{2})
	p.Units[2].NotBefore = 3
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []placed{{0, 6, 0, evaluate.ByNothing}, {0, 2, 1, evaluate.ByNothing}, {3, 5, 1, evaluate.ByNotBefore}}, column(r, 0))
	assert.Equal(t, []evaluate.Span{{Start: 2, Finish: 3}}, r.Trades[0].Crews[1].Waits)
	assert.InDelta(t, 2000-1000-2*50-7, r.Profit, 1e-9)
}

// Walls end on days 4, 8 and 12. Roofers take turns: crew 0 has the first and third, [4,5) and [12,13), pushed together.
func TestContinuousCrewsTakeTurns(t *testing.T) {
	p := job([]model.Trade{{}, {MinCrews: 2, Continuous: true, UnitWaitCostPerDay: 10}}, []int{4, 1}, []int{4, 1}, []int{4, 1})
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []placed{{11, 12, 0, evaluate.ByContinuity}, {8, 9, 1, evaluate.ByLink}, {12, 13, 0, evaluate.ByLink}}, column(r, 1))
	assert.Equal(t, evaluate.Span{Start: 4, Finish: 11}, r.Works[0][1].Wait)
	assert.Equal(t, []evaluate.Cents{70_00, 70_00}, []evaluate.Cents{r.Breakdown.IdlePenalty, r.Breakdown.UnitWaitCost})
}

// The roof takes [0,10). Wiring starts 4 days after the roof does: [4,7). The unit has no plumbing,
// which passes on the roof's finish and its own link's 2 days, so plaster starts on day 10 + 2 + 1.
func TestLinksReachThroughAnAbsentWork(t *testing.T) {
	p := job([]model.Trade{
		{Name: "Roof"},
		{Name: "Plumbing", After: model.Follow(model.Link{Trade: 0, Lag: 2})},
		{Name: "Wiring", After: model.Follow(model.Link{Trade: 0, StartStart: true, Lag: 4})},
		{Name: "Plaster", After: model.Follow(model.Link{Trade: 1, Lag: 1}, model.Link{Trade: 2})},
	}, []int{10, 0, 3, 5})
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []int{4, 13}, []int{r.Works[0][2].Start, r.Works[0][3].Start})
	assert.Equal(t, []evaluate.Link{{Trade: 2}, {Trade: 0, Lag: 3, Binding: true}}, r.Links(0, 3))
}

// On day 5 the walls have 4 days left, so they end on day 9. The roof was done early, on [1,3), but paint
// still waits for day 9, and at a pace of 150 % its 3 days become 4.5, rounded to 5.
func TestWorkOutOfSequenceDoesNotFreeWhatFollows(t *testing.T) {
	p := job([]model.Trade{{}, {}, {PacePercent: 150}}, []int{6, 2, 3})
	p.Progress = &model.Progress{StatusDay: 5}
	p.Units[0].Works[0].Actual = &model.Actual{RemainingDays: 4, Cost: new(950.0)}
	p.Units[0].Works[1].Actual = &model.Actual{Start: 1, Finish: 3}
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []placed{{9, 14, 0, evaluate.ByLink}}, column(r, 2))
	assert.True(t, r.Works[0][1].OutOfSequence && r.Works[0][0].Critical)
	assert.Equal(t, evaluate.Cents(1450_00), r.Breakdown.DirectCost)
}

// March 2027 has 23 working days, so a work of 25 costs 2,300 in March and 200 in April, each paid a month late.
// Its price of 5,000 and the sale's 1,000 are earned in April. 10 % is retained, half of it for two more months.
//
//	March 0; April -2,300 + 5,400 + 300; May -200; June +300
func TestRealPayments(t *testing.T) {
	p := job([]model.Trade{{}}, []int{25})
	p.Calendar = model.WeekdayCalendar(20878)
	p.Units[0].CompletionPayment = new(1000.0)
	terms := &p.Terms
	terms.Billing, terms.Valuation, terms.CostDelayPeriods = model.CalendarMonths, model.OnCompletion, 1
	terms.RetentionPercent, terms.RetentionEarlyPercent, terms.RetentionDelayPeriods = 10, 50, 2
	r := mustEvaluate(t, p, p.StartingPlan())
	assert.Equal(t, []float64{0, 3400, 3200, 3500}, balances(r))
	assert.Equal(t, evaluate.Span{Start: 23, Finish: 45}, r.Periods[1].Days)
}

// Paid a period late, the balances are -1,000, 500 and 1,500. From day 10 on, the debt is in the past.
func TestPeakDebtCountsFromTheStatusDay(t *testing.T) {
	p := job([]model.Trade{{}}, []int{15})
	p.Terms.PaymentDelayPeriods = 1
	p.Units[0].Works[0].Actual = &model.Actual{}
	for today, debt := range map[int]float64{9: 1000, 10: 0} {
		p.Progress, p.Units[0].Works[0].Actual.RemainingDays = &model.Progress{StatusDay: today}, 15-today
		r := mustEvaluate(t, p, p.StartingPlan())
		assert.Equal(t, []float64{-1000, 500, 1500}, balances(r))
		assert.InDelta(t, debt, r.PeakDebt, 1e-9)
	}
}

func TestAJobWithManyRulesAtOnce(t *testing.T) {
	p := sample.Case("mixed-6.json")
	r := mustEvaluate(t, p, *p.Plan)
	assert.Equal(t, evaluate.Cents(-184669_40), r.Breakdown.Profit)
	assert.Equal(t, 542, r.Duration)
}
