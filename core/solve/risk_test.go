package solve_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

var ordinary = model.Risk{FasterPercent: 20, SlowerPercent: 60, SharedPercent: 50}

// wallsAndRoof is one house. Its walls take 30 days or up to twice that, and its roof exactly 10. It pays 1,000, and a day costs 20.
func wallsAndRoof() *model.Project {
	work := func(days int) model.Work { return model.Work{Modes: []model.Mode{{Days: days}}, Price: new(500.0)} }
	return &model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 100, PeriodsPerYear: 12, IndirectCostPerDay: 20, PaymentDelayPeriods: 1},
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof", OwnRisk: true}},
		Units:  []model.Unit{{Name: "House", Works: []model.Work{work(30), work(10)}, Deadline: new(55)}},
		Risk:   model.Risk{SlowerPercent: 100},
	}
}

func outlook(t *testing.T, project *model.Project, options solve.RiskOptions) *solve.Outlook {
	t.Helper()
	o, err := solve.Risk(t.Context(), project, options)
	require.NoError(t, err)
	return o
}

func TestRiskWorkedByHand(t *testing.T) {
	// The walls overrun by 30 × 1/3 = 10 days on average, which costs 200: all that the plan earns. An overrun, rounded by
	// chance, passes d days with the chance (1 - (d + 0.5)/30)²: 23.4 % for the deadline's 15, and 42.3 % for a loss's 10.
	project := wallsAndRoof()
	project.Terms.CreditLimit = new(1100.0) // the overheads of 55 days
	o := outlook(t, project, solve.RiskOptions{Runs: 40000})
	assert.InDelta(t, 200, o.Planned.Profit, 1e-9)
	assert.InDelta(t, 50, o.Duration.Mean, 0.15)
	assert.InDelta(t, 0, o.Profit.Mean, 3)
	assert.InDelta(t, 42.3, o.LossPercent, 1)
	assert.InDelta(t, 23.4, o.OverLimitPercent, 1)
	assert.InDelta(t, 76.6, o.Units[0].OnTimePercent, 1)
	assert.Equal(t, o.Duration, o.Units[0].Finish)
	require.Len(t, o.Trades, 1, "the roof has no spread")
	assert.InDelta(t, 200, o.Trades[0].Cost, 3)
	assert.NoError(t, o.Warning)
}

func TestACrewIsNotCalledSoonerThanPlanned(t *testing.T) {
	project := wallsAndRoof()
	project.Risk = model.Risk{FasterPercent: 50}
	assert.Zero(t, outlook(t, project, solve.RiskOptions{}).Duration.SD, "the roofers come on day 30, however soon the walls are up")
}

func TestOnlyTheDaysLeftOfAWorkUnderWayAreDrawn(t *testing.T) {
	project := wallsAndRoof()
	project.Progress = &model.Progress{StatusDay: 27}
	project.Units[0].Works[0].Actual = &model.Actual{RemainingDays: 3}
	assert.InDelta(t, 27+4+10, outlook(t, project, solve.RiskOptions{}).Duration.Mean, 0.1)
}

func TestWithNoSpreadEveryRunIsThePlan(t *testing.T) {
	for seed := range uint64(150) {
		project := sample.Started(seed, sample.Size{Units: 6, Trades: 5, Modes: 3})
		project.Risk = model.Risk{SharedPercent: 50}
		for i := range project.Trades {
			project.Trades[i].OwnRisk, project.Trades[i].Risk = false, model.Risk{}
		}
		o := outlook(t, project, solve.RiskOptions{Runs: 3, Workers: 1, Bands: true})
		require.ErrorContains(t, o.Warning, "slowerPercent")
		require.InDelta(t, o.Planned.Profit, o.Profit.Mean, 0.005, "seed %d", seed)
		require.InDelta(t, o.Planned.PeakDebt, o.PeakDebt.P90, 0.005, "seed %d", seed)
		require.Zero(t, o.Profit.SD)
		for u, unit := range o.Units {
			require.EqualValues(t, o.Planned.Units[u].Finish, unit.Finish.P10, "seed %d", seed)
		}
		for h, period := range o.Planned.Periods {
			require.InDelta(t, period.Balance, o.Balances[h].P50, 0.51, "seed %d", seed)
		}
	}
}

func TestASeedRepeatsWhoeverDoesTheRuns(t *testing.T) {
	project := sample.Case("midway-24.json")
	options := solve.RiskOptions{Runs: 900, Seed: 7, Workers: 1, Bands: true}
	alone := outlook(t, project, options)
	options.Workers = 3
	assert.Equal(t, alone, outlook(t, project, options))
	options.Remotes = []solve.Remote{&pipe{}, &pipe{}}
	assert.Equal(t, alone, outlook(t, project, options))
	options.Seed++
	assert.NotEqual(t, alone.Profit, outlook(t, project, options).Profit)
}

func TestStoppedRunsGiveTheFiguresSoFar(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	o, err := solve.Risk(ctx, wallsAndRoof(), solve.RiskOptions{Runs: solve.MaxRuns, Workers: 1, OnProgress: func(float64) { stop() }})
	require.NoError(t, err)
	assert.Equal(t, outlook(t, wallsAndRoof(), solve.RiskOptions{Runs: o.Runs}), o)
	assert.Less(t, o.Runs, solve.MaxRuns)
	_, err = solve.Risk(ctx, wallsAndRoof(), solve.RiskOptions{})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestRiskSaysWhatWentWrong(t *testing.T) {
	project := wallsAndRoof()
	_, err := solve.Risk(t.Context(), project, solve.RiskOptions{Remotes: []solve.Remote{&pipe{callsLeft: 2}}})
	require.ErrorIs(t, err, errLost)
	project.Units[0].Works[0].Modes[0].Days = model.MaxDays - 20
	_, err = solve.Risk(t.Context(), project, solve.RiskOptions{Remotes: []solve.Remote{&pipe{}}})
	require.ErrorContains(t, err, "a run passes the limit of 100,000 working days")
	project.Risk.FasterPercent = 91
	_, err = solve.Risk(t.Context(), project, solve.RiskOptions{})
	require.ErrorContains(t, err, "fasterPercent")
}

func TestFiguresAreRoundedToWhatTheRunsSupport(t *testing.T) {
	// The standard error is 60,000 / √100 = 6,000 and 60,000 / √10,000 = 600.
	assert.InDelta(t, 670_000, solve.Spread{SD: 60_000}.Round(673_663.42, 100), 0)
	assert.InDelta(t, 674_000, solve.Spread{SD: 60_000}.Round(673_663.42, 10_000), 0)
	assert.InDelta(t, 673_663, solve.Spread{}.Round(673_663.42, 100), 0)
}

func BenchmarkRisk(b *testing.B) {
	project := sample.Case("estate-24.json")
	for b.Loop() {
		_, err := solve.Risk(b.Context(), project, solve.RiskOptions{Workers: 1})
		require.NoError(b, err)
	}
}
