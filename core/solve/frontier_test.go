package solve_test

import (
	"context"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// point is a duration in days or a peak debt in cents, and a profit.
type point struct{ cost, profit evaluate.Cents }

func pointOf(r *evaluate.Result, against solve.Against) point {
	if against == solve.AgainstPeakDebt {
		return point{evaluate.Round(r.PeakDebt), evaluate.Round(r.Profit)}
	}
	return point{evaluate.Cents(r.Duration), evaluate.Round(r.Profit)}
}

func frontierOf(t *testing.T, project *model.Project, against solve.Against, options solve.Options) (f *solve.TradeOff, points []point) {
	t.Helper()
	f, err := solve.Frontier(t.Context(), project, against, options)
	require.NoError(t, err)
	for _, r := range f.Points {
		points = append(points, pointOf(r, against))
	}
	return f, points
}

// lawfulResults evaluates every order, bid and number of crews, and keeps those that depart from no rule.
func lawfulResults(t *testing.T, project *model.Project) (all []*evaluate.Result) {
	n, m := len(project.Units), len(project.Trades)
	plan := project.ObeyRules(project.StartingPlan())
	plan.Arrivals, plan.Crews = nil, make([]int, m)
	var choose func(i int)
	each := func(i int, choice *int, from, to int) {
		for *choice = from; *choice <= to; *choice++ {
			if i >= n || !slices.Contains(plan.Order[:i], *choice) {
				choose(i + 1)
			}
		}
	}
	choose = func(i int) {
		switch work := i - n - m; {
		case i < n:
			each(i, &plan.Order[i], 0, n-1)
		case work < 0:
			least, most := project.Trades[i-n].CrewRange()
			each(i, &plan.Crews[i-n], least, most)
		case work < n*m && project.Units[work/m].Works[work%m].Open():
			each(i, &plan.Modes[work/m][work%m], 0, len(project.Units[work/m].Works[work%m].Modes)-1)
		case work < n*m:
			choose(i + 1)
		case len(project.Departures(plan)) == 0:
			r, err := evaluate.Plan(project, plan)
			require.NoError(t, err)
			all = append(all, r)
		}
	}
	choose(0)
	return all
}

func unbeaten(results []*evaluate.Result, against solve.Against) (points []point) {
	best := map[evaluate.Cents]evaluate.Cents{}
	for _, r := range results {
		p := pointOf(r, against)
		if known, ok := best[p.cost]; r.Feasible && (!ok || p.profit > known) {
			best[p.cost] = p.profit
		}
	}
	for _, cost := range slices.Sorted(maps.Keys(best)) {
		if len(points) == 0 || best[cost] > points[len(points)-1].profit {
			points = append(points, point{cost, best[cost]})
		}
	}
	return points
}

func TestFrontierIsThatOfBruteForce(t *testing.T) {
	several := 0
	for seed := range uint64(120) {
		project := []func(uint64, sample.Size) *model.Project{sample.Random, sample.Mixed, sample.Started}[seed%3](seed, sample.Size{Units: 3, Trades: 2, Modes: 2 + int(seed%2)})
		if all := lawfulResults(t, project); seed%5 == 0 {
			project.Terms.CreditLimit = &all[len(all)/2].PeakDebt
		}
		all := lawfulResults(t, project)
		for _, against := range []solve.Against{solve.AgainstDuration, solve.AgainstPeakDebt} {
			f, points := frontierOf(t, project, against, solve.Options{Timing: solve.Earliest, Workers: 2})
			require.Equal(t, solve.Optimal, f.Status, "seed %d", seed)
			want := unbeaten(all, against)
			require.Len(t, points, len(want), "seed %d against %s", seed, against)
			for i := range want { // a figure that ends in half a cent may round either way
				require.InDelta(t, int64(want[i].cost), int64(points[i].cost), map[solve.Against]float64{solve.AgainstPeakDebt: 1}[against], "seed %d", seed)
				require.InDelta(t, int64(want[i].profit), int64(points[i].profit), 1, "seed %d", seed)
			}
			several += min(1, len(points)-1)
		}
	}
	assert.Greater(t, several, 30)
}

func TestASearchedFrontierRisesKeepsTheRulesAndRepeats(t *testing.T) {
	project := sample.Case("midway-24.json")
	for _, against := range []solve.Against{solve.AgainstDuration, solve.AgainstPeakDebt} {
		options := solve.Options{Evaluations: 40000, Workers: 2}
		f, points := frontierOf(t, project, against, options)
		require.Greater(t, len(points), 1)
		for i, r := range f.Points {
			assert.Empty(t, project.Departures(r.Plan))
			assert.True(t, i == 0 || points[i].cost > points[i-1].cost && points[i].profit > points[i-1].profit)
		}
		options.Remotes = []solve.Remote{&pipe{}, &pipe{}}
		_, remote := frontierOf(t, project, against, options)
		assert.Equal(t, points, remote)
	}
}

func TestAFrontierThatCannotKeepTheLimitGivesTheClosestPlan(t *testing.T) {
	project := wallsAndRoof()
	project.Terms.CreditLimit = new(1.0)
	f, points := frontierOf(t, project, solve.AgainstPeakDebt, solve.Options{Evaluations: 1000})
	assert.Equal(t, solve.Infeasible, f.Status)
	assert.Equal(t, []point{{800_00, 200_00}}, points)
}

func TestAStoppedFrontierHasItsPointsSoFar(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	f, err := solve.Frontier(ctx, sample.Case("estate-12.json"), "", solve.Options{})
	require.NoError(t, err)
	assert.Equal(t, solve.Feasible, f.Status)
	assert.Len(t, f.Points, 1, "the starting plan")
}
