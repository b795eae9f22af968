package progress_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

func TestCostAndValueByHand(t *testing.T) {
	// The terrace with a road of 900 over days 0-3 beside it, a gang of masons at 300, and scaffold at 10 for each plot's 6 days.
	p, _ := terrace(t)
	p.Terms.PeriodDays, p.Terms.CreditLimit, p.Trades[walls].CrewCost = 5, new(1000.0), 300
	p.SiteWorks = []model.SiteWork{{Name: "Road", Firm: "Paver", Days: 3, Cost: 900, BeforeUnits: []int{}}}
	p.Hires = []model.Hire{{Name: "Scaffold", From: walls, To: roof, CostPerDay: 10}}
	progress.Start(p, evaluated(t, p))
	p.Variations = []model.Variation{
		{Name: "Dormer", Unit: 2, Trade: roof, Cost: 200, Price: 350, Approved: true},
		{Name: "Skylight", Unit: 1, Trade: roof, Cost: 40, Price: 90},
	}
	p, r := updated(t, p, 5, entry(1, walls, model.Actual{Finish: 4, Cost: new(1100.0)}))

	// By day 5: the gang, plot 1's walls and a quarter of plot 2's; half of plot 1's roof; 5 days of one scaffold and 1 of the next.
	firm := func(name string) []model.Bidder { return []model.Bidder{{Name: name}} }
	assert.Equal(t, &progress.Report{
		Lines: []progress.Line{
			{Kind: progress.TeamLine, Index: walls, Firms: firm("Mason"), Budget: 3300_00, ToDate: 1650_00, Final: 3400_00},
			{Kind: progress.TeamLine, Index: roof, Firms: firm("Tiler"), Budget: 1500_00, Variations: 240_00, ToDate: 250_00, Final: 1740_00},
			{Kind: progress.SiteWorkLine, Firms: firm("Paver"), Budget: 900_00, ToDate: 900_00, Final: 900_00},
			{Kind: progress.HireLine, Budget: 180_00, ToDate: 60_00, Final: 180_00},
		},
		Total:  progress.Line{Budget: 5880_00, Variations: 240_00, ToDate: 2860_00, Final: 6220_00},
		Earned: 3000_00, ToCome: 6350_00,
		// 3,000 less 2,860, 500 of overheads, and nothing for waiting.
		Cash: -360_00, CashDay: 5, BaselineCash: new(evaluate.Cents(-260_00)), Headroom: new(evaluate.Cents(1000_00)),
	}, progress.CostValue(p, r))

	assert.Equal(t, []progress.Change{
		{Kind: progress.Varied, Index: 0, Work: at(3, roof), Cost: 200_00, Income: 350_00},
		{Kind: progress.Varied, Index: 1, Work: at(2, roof), Cost: 40_00},
		{Kind: progress.Recosted, Work: at(1, walls), Cost: 100_00},
	}, progress.Changes(p, r))

	progress.Start(p, r)
	assert.Empty(t, progress.Changes(p, r), "a new baseline holds them")
	assert.Zero(t, progress.CostValue(p, r).Total.Variations)
}

func TestTheBudgetOfADeletedPlotStaysInTheTotal(t *testing.T) {
	p, _ := terrace(t)
	p.Units = p.Units[:2]
	lines := progress.CostValue(p, evaluated(t, p)).Lines
	assert.Equal(t, progress.Line{Kind: progress.GoneLine, Budget: 1500_00}, lines[len(lines)-1])
}

func TestABaselineWithNoBudgetForCrewsStillHasThem(t *testing.T) {
	p, _ := terrace(t)
	p.Trades[roof].CrewCost = 70
	progress.Start(p, evaluated(t, p))
	p.Trades[roof].CrewBudget = 0
	lines := progress.CostValue(p, evaluated(t, p)).Lines
	require.Len(t, lines, 2)
	assert.Equal(t, evaluate.Cents(1570_00), lines[roof].Budget)
}

func sum(c progress.Causes) evaluate.Cents {
	return c.Income + c.Costs + c.Overheads + c.LatePenalties + c.IdleCrews + c.WaitingUnits + c.Payments + c.Interest + c.Discounting
}

func TestTheReportAddsUpToTheCent(t *testing.T) {
	for seed := range uint64(600) {
		p, dice := sample.Running(seed, wholeSize), sample.NewDice(seed)
		then := evaluated(t, p)
		baseline, err := progress.Unrecorded(p, then)
		require.NoError(t, err)
		progress.StartUnrecorded(p, baseline)
		progress.KeepForecast(p, then)

		// Then a work is held, the plan and a sum change, and some weeks pass.
		p.Plan.Modes = dice.Plan(p).Modes
		p.Payments = append(p.Payments, model.Payment{Amount: 1234.56, Day: dice.IntN(50)})
		day := p.StatusDay() + dice.Between(1, 30)
		works := progress.Works(p)
		p, r := updated(t, p, day, progress.Entry{Work: works[dice.IntN(len(works))], HoldUntil: new(day + 5)})

		report := progress.CostValue(p, r)
		var final, budget evaluate.Cents
		for _, line := range report.Lines {
			final, budget = final+line.Final, budget+line.Budget
			require.NotEqual(t, progress.GoneLine, line.Kind, seed)
			require.GreaterOrEqual(t, min(line.ToDate, line.ToComplete()), evaluate.Cents(-2), seed)
		}
		require.Equal(t, r.Breakdown.DirectCost, final, seed)
		require.Equal(t, baseline.Breakdown.DirectCost, budget, seed)

		moved := progress.Since(&progress.Earlier(p)[progress.MonthAgo(p)].Figures, r)
		require.Equal(t, r.Breakdown.Profit-then.Breakdown.Profit, sum(moved.Causes), seed)

		// The named changes leave only their own rounding of the change in cost.
		forecast, changes := progress.Compare(p, r), progress.Changes(p, r)
		require.Equal(t, r.Breakdown.Profit-baseline.Breakdown.Profit, sum(forecast.Causes), seed)
		unnamed := forecast.Causes.Costs
		for _, change := range changes {
			unnamed += change.Cost
		}
		require.InDelta(t, 0, float64(unnamed), float64(1+len(changes)), seed)
	}
}

func TestAJobAsPlannedIsOnBudgetAndEarnsAllInTheEnd(t *testing.T) {
	for seed := range uint64(300) {
		p := sample.Whole(seed, wholeSize)
		r := evaluated(t, p)
		progress.Start(p, r)
		end := r.Periods[len(r.Periods)-1].Days.Finish
		for _, day := range []int{r.Duration / 2, end} {
			p, r = updated(t, p, day)
			report := progress.CostValue(p, r)
			for _, line := range report.Lines {
				require.Zero(t, line.Over(), seed)
			}
			for _, change := range progress.Changes(p, r) {
				require.Zero(t, change.Gain(), seed)
			}
			require.InDelta(t, float64(report.Cash), float64(*report.BaselineCash), 1, seed)
		}
		report := progress.CostValue(p, r)
		require.Zero(t, report.ToCome, seed)
		require.Zero(t, report.Total.ToComplete(), seed)
	}
}

func TestForecastsAreKeptByStatusDay(t *testing.T) {
	p, r := terrace(t)
	progress.KeepForecast(p, r)
	for _, day := range []int{5, 10, 15, 20, 25, 30, 30} {
		p, r = updated(t, p, day)
		progress.KeepForecast(p, r)
	}
	assert.Len(t, p.Forecasts, 7)
	assert.Equal(t, 10, progress.Earlier(p)[progress.MonthAgo(p)].StatusDay)

	p, r = updated(t, p, 7)
	progress.KeepForecast(p, r)
	assert.Len(t, p.Forecasts, 3, "going back takes back the later ones")
}
