package solve_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// mixed returns a project that mixes the rules of version 2; every other one has records too.
func mixed(seed uint64, size sample.Size) *model.Project {
	if seed%2 == 0 {
		return sample.Mixed(seed, size)
	}
	return sample.Started(seed, size)
}

func evaluated(t *testing.T, project *model.Project, plan model.Plan) *evaluate.Result {
	t.Helper()
	r, err := evaluate.Plan(project, plan)
	require.NoError(t, err)
	return r
}

func TestMixedProjectsAgreeWithBruteForce(t *testing.T) {
	outcomes := map[solve.Status]int{}
	for seed := range *contracts / 2 {
		project := mixed(seed, []sample.Size{{Units: 3, Trades: 2, Modes: 2}, {Units: 2, Trades: 3, Modes: 2}, {Units: 2, Trades: 2, Modes: 3}}[seed%3])
		brute := tryEveryPlan(t, project, solve.Earliest)
		if seed%4 > 1 {
			project.Terms.CreditLimit = new(brute.best.PeakDebt * 0.9)
			brute = tryEveryPlan(t, project, solve.Earliest)
		}
		for _, algorithm := range []solve.Algorithm{solve.Auto, solve.Exact, solve.Exhaustive} {
			got := run(t, project, solve.Options{Algorithm: algorithm, Timing: solve.Earliest, Evaluations: 1e6, Seed: seed, Workers: 1 + int(seed%2)})
			requireSameWorth(t, brute.best, got, "seed %d, %s", seed, algorithm)
			require.True(t, got.Proven, "seed %d, %s", seed, algorithm)
			outcomes[got.Status]++
		}
		// With arrivals to choose as well there is no enumeration, and the search must do as well by itself.
		got := run(t, project, solve.Options{Evaluations: 8000, Seed: seed, Workers: 1})
		if brute.best.Feasible {
			require.NotEqual(t, solve.Infeasible, got.Status, "seed %d", seed)
			require.GreaterOrEqual(t, got.Best.Profit, brute.best.Profit-0.005, "seed %d", seed)
		}
	}
	assert.Greater(t, outcomes[solve.Optimal], 100)
	assert.Greater(t, outcomes[solve.Infeasible], 20)
}

func TestExactClaimsNothingFalseOfMixedProjects(t *testing.T) {
	claims := 0
	for seed := range *contracts {
		project := mixed(seed, sample.Size{Units: 2, Trades: 2, Modes: 2})
		if got := run(t, project, solve.Options{Algorithm: solve.Exact, Evaluations: 2000, Seed: seed, Workers: 1}); got.Proven {
			claims++
			requireSameWorth(t, tryEveryPlan(t, project, solve.Flexible).best, got, "seed %d", seed)
		}
	}
	assert.Greater(t, claims, 20)
}

func TestEveryAlgorithmKeepsPackagesCrewsRecordsAndTiming(t *testing.T) {
	forEachAlgorithm(t, func(t *testing.T, algorithm solve.Algorithm) {
		for seed := range uint64(40) {
			size := sample.Size{Units: 7, Trades: 4, Modes: 3}
			if algorithm == solve.Exhaustive {
				size = sample.Size{Units: 3, Trades: 2, Modes: 2}
			}
			project := mixed(seed, size)
			options := solve.Options{Algorithm: algorithm, Evaluations: 6000, Seed: seed, Workers: 2, KeepOrder: seed%3 == 0}
			result := run(t, project, options)
			best := result.Best
			require.Empty(t, project.Departures(best.Plan), "seed %d", seed)
			if options.KeepOrder {
				require.Equal(t, project.ObeyPins(*project.Plan).Order, best.Plan.Order, "seed %d", seed)
			}
			unheld := best.Plan.Clone()
			unheld.Arrivals = nil
			for trade := range project.Trades {
				for u, unit := range project.Units {
					if work := best.Works[u][trade]; unit.Works[trade].Actual != nil {
						require.Equal(t, unit.Works[trade].Actual.Start, work.Start, "seed %d", seed)
					} else if !work.Absent() {
						require.GreaterOrEqual(t, work.Start, project.StatusDay(), "seed %d", seed)
						require.True(t, result.Timing != solve.Free || best.Plan.Arrival(trade) <= evaluated(t, project, unheld).Duration, "seed %d", seed)
					}
				}
			}
			if seed < 6 {
				options.Remotes = []solve.Remote{&pipe{}, &pipe{}}
				require.Equal(t, best, run(t, project, options).Best, "seed %d", seed)
			}
		}
	})
}

func TestDefaultTiming(t *testing.T) {
	site, costPlus := sample.Case("estate-12.json"), sample.Case("estate-12.json")
	costPlus.Terms.Pricing = model.CostPlus
	assert.Equal(t, solve.Free, solve.DefaultTiming(site, ""))
	assert.Equal(t, solve.Flexible, solve.DefaultTiming(site, solve.Exact))
	assert.Equal(t, solve.Earliest, solve.DefaultTiming(site, solve.SASA))
	assert.Equal(t, solve.Flexible, solve.DefaultTiming(costPlus, solve.Auto))
	assert.Equal(t, solve.Flexible, solve.DefaultTiming(sample.Case("fixed-10x5.json"), solve.Auto))
	_, err := solve.Run(context.Background(), costPlus, solve.Options{Timing: solve.Free})
	assert.ErrorContains(t, err, "free timing needs fixed pricing")
}

func TestAPackageThatNoBidderCoversIsRefused(t *testing.T) {
	project := sample.Case("estate-12.json")
	for mode := range 3 {
		project.Units[mode].Works[1].Modes[mode].Name = "Another"
	}
	_, err := solve.Run(context.Background(), project, solve.Options{})
	assert.ErrorContains(t, err, "no bidder can take the whole package")
}

func TestOnlyFreeTimingKeepsALimitByHoldingATradeBack(t *testing.T) {
	// Two unlinked trades each spend 100 in their ten days, and are paid 100 a period later.
	// Side by side they owe 200. One held for a period leaves 100 at most, but moves its last finish.
	project := &model.Project{Terms: model.DefaultTerms(), Trades: []model.Trade{{}, {After: model.Follow()}}}
	project.Terms.Pricing, project.Terms.PeriodDays, project.Terms.CreditLimit = model.Fixed, 10, new(100.0)
	work := model.Work{Price: new(100.0), Modes: []model.Mode{{Days: 10, Cost: 100}}}
	project.Units = []model.Unit{{Works: []model.Work{work, work}}}

	flexible := run(t, project, solve.Options{Timing: solve.Flexible, Evaluations: 2000, Workers: 1})
	assert.Equal(t, solve.Infeasible, flexible.Status)
	assert.InDelta(t, 200, flexible.Best.PeakDebt, 1e-9)
	assert.True(t, flexible.Proven)
	assert.True(t, flexible.TryFree)

	free := run(t, project, solve.Options{Evaluations: 2000, Workers: 1})
	assert.Equal(t, solve.Feasible, free.Status)
	assert.Positive(t, slices.Max(free.Best.Plan.Arrivals))
	assert.InDelta(t, 100, free.Best.PeakDebt, 1e-9)
}

func TestMaxDurationBindsAtTheCostOfProfit(t *testing.T) {
	project := sample.Case("estate-12.json")
	options := solve.Options{Evaluations: 30000, Workers: 1}
	unbound := run(t, project, options).Best
	options.MaxDuration = unbound.Duration - 25
	bound := run(t, project, options)
	assert.Equal(t, solve.Feasible, bound.Status)
	assert.LessOrEqual(t, bound.Best.Duration, options.MaxDuration)
	assert.Less(t, bound.Best.Profit, unbound.Profit)

	options.MaxDuration = 20
	assert.Equal(t, solve.Infeasible, run(t, project, options).Status)
}

func TestEvidenceCountsTheWorkersThatAgree(t *testing.T) {
	easy := run(t, sample.Case("linear-10x5.json"), solve.Options{Evaluations: 3e5, Workers: 3}).Evidence
	assert.Equal(t, []int{3, 3}, []int{easy.Starts, easy.Agreeing})
	starved := run(t, sample.Case("estate-60.json"), solve.Options{Evaluations: 3000, Workers: 3}).Evidence
	assert.Less(t, starved.Agreeing, 2)
	assert.False(t, starved.Settled)
}
