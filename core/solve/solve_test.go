package solve_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func run(t *testing.T, project *model.Project, options solve.Options) *solve.Result {
	t.Helper()
	result, err := solve.Run(context.Background(), project, options)
	require.NoError(t, err)
	return result
}

func forEachAlgorithm(t *testing.T, test func(*testing.T, solve.Algorithm)) {
	for _, algorithm := range solve.Algorithms() {
		t.Run(string(algorithm), func(t *testing.T) { test(t, algorithm) })
	}
}

// projectFor returns a project that the algorithm accepts with a budget of 20,000 evaluations.
func projectFor(algorithm solve.Algorithm, seed uint64) *model.Project {
	if algorithm == solve.Exhaustive {
		return sample.Random(seed, sample.Size{Units: 4, Trades: 2, Modes: 2})
	}
	return sample.Random(seed, sample.Size{Units: 9, Trades: 5, Modes: 4})
}

func TestEveryAlgorithmKeepsPinsBudgetAndProject(t *testing.T) {
	forEachAlgorithm(t, func(t *testing.T, algorithm solve.Algorithm) {
		for seed := range uint64(30) {
			project := projectFor(algorithm, seed)
			project.Plan.Arrivals = nil
			before := project.Clone()
			result := run(t, project, solve.Options{Algorithm: algorithm, Evaluations: 20000, Seed: seed, Workers: 2})

			require.Equal(t, before, project)
			require.LessOrEqual(t, result.Evaluations, int64(20000))
			require.Equal(t, project.ObeyPins(result.Best.Plan), result.Best.Plan, "seed %d", seed)
			start, err := evaluate.Plan(project, project.ObeyPins(*project.Plan))
			require.NoError(t, err)
			require.GreaterOrEqual(t, result.Best.Profit, start.Profit-1e-6)
			if !algorithm.ChoosesArrivals() {
				require.Equal(t, solve.Earliest, result.Timing)
				require.Nil(t, result.Best.Plan.Arrivals)
			}
		}
	})
}

func TestAnArrivalNeverMovesItsTradesLastFinish(t *testing.T) {
	held := 0
	for seed := range uint64(200) {
		project := projectFor(solve.Auto, seed)
		best := run(t, project, solve.Options{Evaluations: 3000, Seed: seed, Workers: 1}).Best
		for trade, day := range best.Plan.Arrivals {
			plan := best.Plan.Clone()
			plan.Arrivals[trade] = 0
			without, err := evaluate.Plan(project, plan)
			require.NoError(t, err)
			require.Equal(t, without.Trades[trade].Finish, best.Trades[trade].Finish, "seed %d", seed)
			if day > 0 && day != project.Plan.Arrival(trade) {
				held++
				require.Less(t, best.Trades[trade].DaysIdle, without.Trades[trade].DaysIdle, "seed %d", seed)
			}
		}
	}
	assert.Greater(t, held, 50)
}

func TestCaseStudyIsSolvedAndProven(t *testing.T) {
	for timing, profit := range map[solve.Timing]float64{solve.Earliest: 167036.49, solve.Flexible: 173702.11} {
		result := run(t, sample.Case("paper.json"), solve.Options{Timing: timing, Evaluations: 1e7, Workers: 2})
		assert.InDelta(t, profit, result.Best.Profit, 0.005)
		assert.Equal(t, solve.Optimal, result.Status)
		assert.Less(t, result.Evaluations, int64(5e6), "a proof ends the search early")
	}
}

func TestExactMatchesFullEnumeration(t *testing.T) {
	for name, profit := range map[string]float64{"cost-plus-6x2.json": 118286.94, "cost-plus-5x3.json": 90545.52, "cost-plus-4x4.json": 117227.6} {
		result := run(t, sample.Case(name), solve.Options{Algorithm: solve.Exact, Timing: solve.Earliest, Evaluations: 1e7, Workers: 2})
		assert.InDelta(t, profit, result.Best.Profit, 0.005, name)
		assert.Equal(t, solve.Optimal, result.Status, name)
	}
}

func TestPaperAlgorithmsTryAsManyPlansAsThePaperSays(t *testing.T) {
	// 51 orders; for each, 1 + 866 temperatures × 6 tries, or 90 individuals × 91 generations.
	for algorithm, plans := range map[solve.Algorithm]int64{solve.SASA: 51 * (1 + 866*6), solve.SAGS: 51 * 90 * 91} {
		result := run(t, sample.Case("paper.json"), solve.Options{Algorithm: algorithm, Evaluations: 1e7})
		assert.Equal(t, plans, result.Evaluations, algorithm)
		assert.Greater(t, result.Best.Profit, 150000.0, algorithm)
	}
}

func TestSearchFindsItsWayInsideTheCreditLimit(t *testing.T) {
	project := sample.Case("cost-plus-10x5.json")
	project.Terms.CreditLimit = new(70000.0)
	start, err := evaluate.Plan(project, project.StartingPlan())
	require.NoError(t, err)
	require.False(t, start.Feasible)
	for _, algorithm := range []solve.Algorithm{solve.Auto, solve.SASA, solve.SAGS} {
		result := run(t, project, solve.Options{Algorithm: algorithm, Evaluations: 150000, Workers: 1})
		assert.Equal(t, solve.Feasible, result.Status, algorithm)
		assert.LessOrEqual(t, result.Best.PeakDebt, 70000.005, algorithm)
	}
}

func TestFlowShopIsSolvedUnderEitherTiming(t *testing.T) {
	shop := sample.Taillard(20, 20, 479340445) // ta021, whose least makespan is 2297
	for _, timing := range []solve.Timing{solve.Earliest, solve.Flexible} {
		best := run(t, shop, solve.Options{Timing: timing, Evaluations: 150000, Seed: 1, Workers: 1}).Best
		assert.InEpsilon(t, 2297, best.Duration, 0.005, timing)
		assert.Empty(t, best.Plan.Arrivals, "no crew is held back where that cannot pay")
	}
}

func TestSearchLeavesAStartThatIsTooLong(t *testing.T) {
	project := sample.Case("paper.json")
	project.Units[2].Works[1].Modes[1].Days = model.MaxDays
	assert.Less(t, run(t, project, solve.Options{Evaluations: 5000}).Best.Duration, 500)

	project.Units[2].Works[1].PinnedMode = new(1)
	_, err := solve.Run(context.Background(), project, solve.Options{Evaluations: 5000})
	assert.ErrorContains(t, err, "the limit is 100,000")
}

func TestExhaustiveRefusesWhatCannotFinish(t *testing.T) {
	for want, c := range map[string]struct {
		name    string
		options solve.Options
	}{
		"101,674,633,133,160 plans":                  {"paper.json", solve.Options{}},
		"382,637,520 plans and the budget is 50,000": {"cost-plus-6x2.json", solve.Options{Evaluations: 50000}},
		"about 2.41 × 10^2283 plans":                 {"fixed-200x20.json", solve.Options{Time: time.Hour}},
	} {
		c.options.Algorithm = solve.Exhaustive
		_, err := solve.Run(context.Background(), sample.Case(c.name), c.options)
		assert.ErrorContains(t, err, want)
	}
}

func TestBadOptionsAreNamed(t *testing.T) {
	for want, options := range map[string]solve.Options{
		"algorithm must be": {Algorithm: "best"}, "timing must be": {Timing: "late"}, "time must": {Time: -1},
		"evaluations must": {Evaluations: -1}, "workers must": {Workers: 1000}, "a cooling needs": {Paper: &solve.PaperSettings{}},
	} {
		_, err := solve.Run(context.Background(), sample.Case("paper.json"), options)
		assert.ErrorContains(t, err, want)
	}
}

func TestStoppingKeepsTheBestPlanShown(t *testing.T) {
	forEachAlgorithm(t, func(t *testing.T, algorithm solve.Algorithm) {
		ctx, stop := context.WithCancel(context.Background())
		defer stop()
		var shown []float64
		result, err := solve.Run(ctx, sample.Case("cost-plus-5x3.json"), solve.Options{
			Algorithm: algorithm, Evaluations: 1e12, Workers: 2,
			OnProgress: func(p solve.Progress) {
				if shown = append(shown, p.Best.Profit); p.Evaluations > 500 {
					stop()
				}
			},
		})
		require.NoError(t, err)
		assert.True(t, slices.IsSorted(shown))
		assert.GreaterOrEqual(t, result.Best.Profit, shown[len(shown)-1])
	})
}

// pipe is a Remote whose server runs in the caller; it is lost after callsLeft calls.
type pipe struct {
	solve.Server
	callsLeft int
}

var errLost = errors.New("worker lost")

func (p *pipe) Call(_ context.Context, request []byte, update func([]byte)) ([]byte, error) {
	reply := p.Handle(request, update)
	if p.callsLeft--; p.callsLeft == 0 {
		return nil, errLost
	}
	return reply, nil
}

func TestRemotesGiveThePlanThatGoroutinesDo(t *testing.T) {
	remotes := []solve.Remote{&pipe{}, &pipe{}}
	forEachAlgorithm(t, func(t *testing.T, algorithm solve.Algorithm) {
		for seed := range uint64(5) {
			project := projectFor(algorithm, seed)
			options := solve.Options{Algorithm: algorithm, Evaluations: 20000, Seed: seed, Workers: 2}
			local := run(t, project, options)
			options.Remotes = remotes
			remote := run(t, project, options)
			assert.Equal(t, local.Best, remote.Best)
			assert.Equal(t, local.Status, remote.Status)
		}
	})
}

func TestALostRemoteLosesNoPlan(t *testing.T) {
	project := sample.Case("fixed-20x7.json")
	start, err := evaluate.Plan(project, project.StartingPlan())
	require.NoError(t, err)
	result, err := solve.Run(context.Background(), project, solve.Options{Evaluations: 40000, Remotes: []solve.Remote{&pipe{callsLeft: 3}}})
	require.ErrorIs(t, err, errLost)
	assert.Greater(t, result.Best.Profit, start.Profit)
	assert.Equal(t, solve.Feasible, result.Status)
}
