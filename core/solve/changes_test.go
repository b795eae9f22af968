package solve_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func TestEveryChangeEarnsMoreThanMinGain(t *testing.T) {
	kinds := map[solve.ChangeKind]int{}
	for seed := range uint64(150) {
		project := mixed(seed, sample.Size{Units: 8, Trades: 4, Modes: 3})
		project.Terms.CreditLimit, project.Plan.Arrivals = nil, nil
		project.Plan = new(project.ObeyRules(*project.Plan))
		options := solve.Options{Evaluations: 3000, Seed: seed, Workers: 1, MinGain: []float64{0, 50, 1000}[seed%3]}
		if project.Terms.Pricing != model.Fixed {
			options.Timing = solve.Earliest // taking back a change can put a flexible arrival out of bounds
		}
		best := run(t, project, options).Best
		changes, err := solve.Changes(project, *project.Plan, best.Plan)
		require.NoError(t, err)
		for _, change := range changes {
			kinds[change.Kind]++
			require.Greater(t, change.Earns, options.MinGain, "seed %d: %+v", seed, change)
		}
		require.GreaterOrEqual(t, best.Profit, evaluated(t, project, *project.Plan).Profit-1e-6, "seed %d", seed)
	}
	assert.Len(t, kinds, 5)
}

func TestAnySubsetOfChangesIsAPlanThatKeepsTheRules(t *testing.T) {
	for seed := range uint64(300) {
		project, dice := mixed(seed, sample.Size{Units: 8, Trades: 4, Modes: 3}), sample.NewDice(seed)
		from, to := project.ObeyRules(*project.Plan), project.ObeyRules(dice.Plan(project))
		changes, err := solve.Changes(project, from, to)
		require.NoError(t, err)
		require.True(t, project.SamePlan(&from, new(solve.Apply(project, from, to, nil))), "seed %d", seed)
		require.True(t, project.SamePlan(&to, new(solve.Apply(project, from, to, changes))), "seed %d", seed)

		taken := slices.DeleteFunc(changes, func(solve.Change) bool { return dice.OneIn(2) })
		plan := solve.Apply(project, from, to, taken)
		require.Empty(t, project.Departures(plan), "seed %d", seed)
		made, err := solve.Changes(project, from, plan)
		require.NoError(t, err)
		require.LessOrEqual(t, len(made), len(taken), "seed %d", seed)
	}
}

func TestOneUnitMovedFarIsOneChange(t *testing.T) {
	project := sample.Case("paper.json")
	from := project.StartingPlan()
	to := from.Clone()
	from.Order, to.Order = []int{0, 1, 2, 3, 4}, []int{0, 4, 1, 2, 3}
	changes, err := solve.Changes(project, from, to)
	require.NoError(t, err)
	earns := evaluated(t, project, to).Profit - evaluated(t, project, from).Profit
	assert.Equal(t, []solve.Change{{Kind: solve.OrderChange, Unit: 4, Trade: -1, From: 4, To: 1, Before: 1, Earns: earns}}, changes)
}

func TestIdenticalHousesStayInTheirOrder(t *testing.T) {
	project := sample.Case("estate-12.json")
	for u := range project.Units {
		project.Units[u].Works, project.Units[u].Deadline, project.Units[u].NotBefore = project.Units[u%2].Works, nil, 0
	}
	project.Plan = nil
	for seed := range uint64(3) {
		order := run(t, project, solve.Options{Evaluations: 20000, Seed: seed, Workers: 1}).Best.Plan.Order
		for kind := range 2 {
			assert.True(t, slices.IsSorted(slices.DeleteFunc(slices.Clone(order), func(u int) bool { return u%2 != kind })), "%v", order)
		}
	}
}

func TestSearchingAgainGivesABetterPlanOrTheSame(t *testing.T) {
	same := 0
	for seed := range uint64(60) {
		project := mixed(seed, sample.Size{Units: 6, Trades: 3, Modes: 3})
		project.Terms.CreditLimit = nil
		first := run(t, project, solve.Options{Evaluations: 6000, Seed: 1, Workers: 1}).Best
		project.Plan = &first.Plan
		if second := run(t, project, solve.Options{Evaluations: 6000, Seed: 2, Workers: 1}).Best; second.Profit <= first.Profit+1e-6 {
			same++
			require.Equal(t, first.Plan, second.Plan, "seed %d", seed)
		}
	}
	assert.Greater(t, same, 40)
}

func TestAlternativesAreWhatBruteForceFindsWithTheDecisionForced(t *testing.T) {
	kinds := map[solve.AlternativeKind]int{}
	for seed := range uint64(60) {
		project := mixed(seed, sample.Size{Units: 2, Trades: 3, Modes: 2})
		project.Terms.CreditLimit = nil
		options := solve.Options{Timing: solve.Earliest, Evaluations: 20000, Workers: 2}
		best := run(t, project, options).Best
		alternatives, err := solve.Alternatives(context.Background(), project, best.Plan, options)
		require.NoError(t, err)
		for _, a := range alternatives {
			kinds[a.Kind]++
			forced, crews := project.Clone(), project.Crews(&best.Plan, a.Trade)
			if a.Kind == solve.OtherFirm {
				u := slices.IndexFunc(forced.Units, func(unit model.Unit) bool { return unit.Works[a.Trade].Open() })
				work := &forced.Units[u].Works[a.Trade]
				require.NotEqual(t, work.Bidder(best.Plan.Modes[u][a.Trade]), a.Bidder)
				work.PinnedMode = &a.Best.Plan.Modes[u][a.Trade]
				require.Equal(t, a.Bidder, work.Bidder(*work.PinnedMode))
			} else {
				require.Equal(t, crews+map[solve.AlternativeKind]int{solve.OneCrewMore: 1, solve.OneCrewFewer: -1}[a.Kind], a.Crews)
				forced.Trades[a.Trade].MinCrews, forced.Trades[a.Trade].MaxCrews = a.Crews, a.Crews
			}
			require.InDelta(t, best.Profit-tryEveryPlan(t, forced, solve.Earliest).best.Profit, a.Loss, 0.005, "seed %d: %+v", seed, a.Kind)
		}
		options.Remotes = []solve.Remote{&pipe{}, &pipe{}}
		remote, err := solve.Alternatives(context.Background(), project, best.Plan, options)
		require.NoError(t, err)
		require.Equal(t, alternatives, remote)
	}
	assert.Len(t, kinds, 3)
}
