package solve_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// wholeSites calls a test with small sites that mix all the rules and can be searched; every other one is running.
func wholeSites(t *testing.T, count uint64, size sample.Size, test func(seed uint64, project *model.Project)) {
	searched := uint64(0)
	for seed := range count {
		project := []func(uint64, sample.Size) *model.Project{sample.Whole, sample.Running}[seed%2](seed, size)
		if project.Conflicts(project.StartingPlan()) == nil {
			searched++
			test(seed, project)
		}
	}
	require.Greater(t, searched, count/4)
}

func TestChangesOfASiteAreCountedFromTheRepairedPlan(t *testing.T) {
	kinds, repaired := map[solve.ChangeKind]int{}, 0
	wholeSites(t, 240, sample.Size{Units: 8, Trades: 4, Modes: 3}, func(seed uint64, project *model.Project) {
		project.Terms.CreditLimit, project.Plan.Arrivals = nil, nil
		repaired += min(1, len(project.Departures(*project.Plan)))
		options := solve.Options{Timing: solve.Earliest, Evaluations: 1500, Seed: seed, Workers: 1, MinGain: []float64{0, 50, 1000}[seed%3]}
		p, err := solve.Replan(t.Context(), project, options)
		require.NoError(t, err, "seed %d", seed)
		require.Empty(t, project.Departures(p.From.Plan), "seed %d", seed)
		require.Empty(t, project.Departures(p.Best.Plan), "seed %d", seed)
		for _, change := range p.Changes {
			kinds[change.Kind]++
			require.Greater(t, change.Earns, options.MinGain, "seed %d: %+v", seed, change)
		}
		changes, err := solve.Changes(project, p.From.Plan, p.Best.Plan)
		require.NoError(t, err)
		require.Len(t, p.Changes, len(changes), "seed %d", seed)
		for i, change := range changes {
			require.InDelta(t, change.Earns, p.Changes[i].Earns, 0.005, "seed %d", seed)
		}
	})
	assert.Len(t, kinds, 4)
	assert.Greater(t, repaired, 20)
}

func TestAnySubsetOfASitesChangesKeepsItsRules(t *testing.T) {
	wholeSites(t, 600, sample.Size{Units: 10, Trades: 4, Modes: 3}, func(seed uint64, project *model.Project) {
		dice, from := sample.NewDice(seed), project.ObeyRules(*project.Plan)
		to := run(t, project, solve.Options{Algorithm: solve.Random, Evaluations: 20, Seed: seed, Workers: 1}).Best.Plan
		changes, err := solve.Changes(project, from, to)
		require.NoError(t, err, "seed %d", seed)
		require.True(t, project.SamePlan(&from, new(solve.Apply(project, from, to, nil))), "seed %d", seed)
		require.True(t, project.SamePlan(&to, new(solve.Apply(project, from, to, changes))), "seed %d", seed)
		taken := slices.DeleteFunc(changes, func(solve.Change) bool { return dice.OneIn(2) })
		require.Empty(t, project.Departures(solve.Apply(project, from, to, taken)), "seed %d", seed)
	})
}

// street has houses that pay 10,000 and overheads of 100 a day. One team does both fixes, each in 10 days for 1,000
// by Slow or in 6 for 1,200 by Quick.
func street(houses int) *model.Project {
	work := model.Work{Modes: []model.Mode{{Name: "Slow", Days: 10, Cost: 1000}, {Name: "Quick", Days: 6, Cost: 1200}}, Price: new(5000.0)}
	return (&model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12, IndirectCostPerDay: 100},
		Trades: []model.Trade{{Name: "First fix", Award: model.AsPackage}, {Name: "Second fix", SameCrewsAs: 1}},
		Units:  slices.Repeat([]model.Unit{{Works: []model.Work{work, work}}}, houses),
	}).Clone()
}

func TestATeamOrABlockIsOneChange(t *testing.T) {
	project := street(5)
	project.Units[3].Block, project.Units[4].Block, project.Trades[0].MaxCrews = "Pair", "Pair", 2
	from := project.StartingPlan()
	to := model.Plan{Order: []int{3, 4, 0, 1, 2}, Modes: slices.Repeat([][]int{{1, 1}}, 5), Crews: []int{2, 2}}
	changes, err := solve.Changes(project, from, to)
	require.NoError(t, err)
	for i := range changes {
		changes[i].Earns = 0
	}
	assert.Equal(t, []solve.Change{
		{Kind: solve.PackageChange, Unit: 3, Trade: 0, From: 0, To: 1, Before: -1},
		{Kind: solve.CrewChange, Unit: -1, Trade: 0, From: 1, To: 2, Before: -1},
		{Kind: solve.OrderChange, Unit: 3, Trade: -1, From: 3, To: 0, Before: 0},
	}, changes)
}

func TestRulesInConflictAreRefusedByName(t *testing.T) {
	project := street(2)
	project.Trades[0].OrderedFrom, project.Units[1].Works[1].PinnedMode = "Slow", new(1)
	const conflict = `"Quick" is pinned here, but "Slow" holds the order`
	_, err := solve.Run(t.Context(), project, solve.Options{})
	require.ErrorContains(t, err, conflict)
	_, err = solve.Frontier(t.Context(), project, "", solve.Options{})
	require.ErrorContains(t, err, conflict)
	_, err = solve.Alternatives(t.Context(), project, project.StartingPlan(), solve.Options{})
	require.ErrorContains(t, err, conflict)

	project = street(2)
	project.Withdrawn = []string{"Slow", "Quick"}
	_, err = solve.Run(t.Context(), project, solve.Options{})
	require.ErrorContains(t, err, "every bidder for unit 1, unit 2 has withdrawn")
}

func TestAWithdrawnFirmIsReplacedWhateverTheLeastGain(t *testing.T) {
	project := street(2)
	project.Withdrawn = []string{"Slow"}
	p, err := solve.Replan(t.Context(), project, solve.Options{MinGain: 1e6, Evaluations: 500, Workers: 1})
	require.NoError(t, err)
	assert.Equal(t, [][]int{{1, 1}, {1, 1}}, p.Best.Plan.Modes)
	assert.Empty(t, p.Changes)
	assert.Equal(t, []solve.Change{{Kind: solve.PackageChange, To: 1, Before: -1}}, p.Repairs)
}

func TestTimingOfASite(t *testing.T) {
	project := sample.Case("linear-5x5.json")
	project.Units[0].Type = "Semi"
	assert.Equal(t, solve.Flexible, solve.DefaultTiming(project, solve.Auto), "a label is no rule")
	project.Overtaking = true
	project.Terms.Pricing = model.Fixed
	assert.Equal(t, solve.Free, solve.DefaultTiming(project, solve.Auto))

	wholeSites(t, 80, sample.Size{Units: 4, Trades: 4, Modes: 2}, func(seed uint64, project *model.Project) {
		if project.Features()&(model.UsesTies|model.UsesPlant|model.UsesOvertaking|model.UsesTeams) == 0 {
			return
		}
		best := run(t, project, solve.Options{Timing: solve.Flexible, Evaluations: 500, Workers: 1}).Best
		for _, id := range best.Sequence {
			require.NotEqual(t, evaluate.ByArrival, best.Work(id).Driver, "seed %d", seed)
		}
	})
}

func TestAlternativesOfASiteKeepItsRules(t *testing.T) {
	kinds := map[solve.AlternativeKind]int{}
	wholeSites(t, 100, sample.Size{Units: 4, Trades: 4, Modes: 3}, func(seed uint64, project *model.Project) {
		plan := project.ObeyRules(project.StartingPlan())
		alternatives, err := solve.Alternatives(t.Context(), project, plan, solve.Options{Evaluations: 1000, Workers: 2})
		require.NoError(t, err, "seed %d", seed)
		for _, a := range alternatives {
			kinds[a.Kind]++
			require.Equal(t, project.Lead(a.Trade), a.Trade)
			require.Empty(t, project.Departures(a.Best.Plan), "seed %d", seed)
			step := map[solve.AlternativeKind]int{solve.OneCrewMore: 1, solve.OneCrewFewer: -1}[a.Kind]
			require.True(t, step == 0 || a.Crews == project.Crews(&plan, a.Trade)+step, "seed %d", seed)
			for id, work := range project.TeamWorks(a.Trade) {
				require.True(t, step != 0 || !work.Open() || work.Bidder(a.Best.Work(id).Mode) == a.Bidder, "seed %d", seed)
			}
		}
	})
	assert.Len(t, kinds, 3)
}

func TestRelaxationsWorkedByHand(t *testing.T) {
	gains := func(project *model.Project) map[solve.Limit]float64 {
		project.Trades[0].OrderedFrom = "Slow"
		list, err := solve.Relaxations(t.Context(), project, project.StartingPlan(), solve.Options{Evaluations: 2000, Workers: 2})
		require.NoError(t, err)
		gains := map[solve.Limit]float64{}
		for _, r := range list {
			gains[r.Limit] = evaluate.Round(r.Gain).Amount()
		}
		return gains
	}
	// Four gangs share a crane that serves one work at a time, so the eight works take 80 days. At two they take 40.
	project := street(4)
	project.Trades[0].MinCrews, project.Plant = 4, []model.Plant{{Trades: []int{0, 1}, WorksAtOnce: 1}}
	assert.Equal(t, map[solve.Limit]float64{solve.PlantLimit: 4000, solve.CrewLimit: 0}, gains(project))

	// With two houses open at once the third starts on day 20, and with three on day 0. The tie in each house is not priced.
	project = street(3)
	project.Trades[0].MinCrews, project.Ties = 3, []model.Tie{{Trade: 0, After: 1, Back: 2}, {Trade: 1, After: 0}}
	assert.Equal(t, map[solve.Limit]float64{solve.TieLimit: 2000, solve.CrewLimit: 0}, gains(project))

	// The second buyer comes on day 39, in the second period, and not on day 40, in the third. Money loses 1 % a period.
	project = street(2)
	project.Trades[0].MinCrews, project.Sales, project.Terms.DiscountPercentPerYear = 2, &model.Sales{EveryDays: 40}, 12
	for u := range project.Units {
		project.Units[u].CompletionPayment = new(1030.301)
	}
	assert.InDelta(t, 1030.301/1.01/1.01-1000, gains(project)[solve.SalesLimit], 0.005)
}

func TestFrontierOfASiteKeepsItsRulesAndOffersNoLessThanItsPlans(t *testing.T) {
	wholeSites(t, 60, sample.Size{Units: 7, Trades: 4, Modes: 3}, func(seed uint64, project *model.Project) {
		project.Terms.CreditLimit = nil
		kept := run(t, project, solve.Options{Evaluations: 3000, Seed: seed, Workers: 1}).Best
		project.Scenarios = []model.Scenario{{Plan: kept.Plan}}
		for _, against := range []solve.Against{solve.AgainstDuration, solve.AgainstPeakDebt} {
			f, points := frontierOf(t, project, against, solve.Options{Evaluations: 30, Workers: 1})
			own := pointOf(kept, against)
			require.True(t, slices.ContainsFunc(points, func(p point) bool { return p.cost <= own.cost && p.profit >= own.profit }), "seed %d", seed)
			for _, r := range f.Points {
				require.Empty(t, project.Departures(r.Plan), "seed %d", seed)
			}
		}
	})
}

func TestExpectedOnASiteKeepsItsRules(t *testing.T) {
	wholeSites(t, 24, sample.Size{Units: 5, Trades: 4, Modes: 3}, func(seed uint64, project *model.Project) {
		project.Risk = ordinary
		result := run(t, project, solve.Options{Objective: solve.Expected, Evaluations: 4000, Seed: seed, Workers: 1})
		require.Empty(t, project.Departures(result.Best.Plan), "seed %d", seed)
	})
}

func TestWithNoSpreadEveryRunOfASiteIsThePlan(t *testing.T) {
	wholeSites(t, 200, sample.Size{Units: 6, Trades: 5, Modes: 2}, func(seed uint64, project *model.Project) {
		project.Risk = model.Risk{}
		for t := range project.Trades {
			project.Trades[t].OwnRisk, project.Trades[t].Risk = false, model.Risk{}
		}
		o := outlook(t, project, solve.RiskOptions{Runs: 2, Workers: 1})
		require.InDelta(t, o.Planned.Profit, o.Profit.Mean, 0.005, "seed %d", seed)
		require.InDelta(t, o.Planned.Duration, o.Duration.Mean, 0, "seed %d", seed)
	})
}

func TestTheCashBandEndsAtTheRangeOfProfit(t *testing.T) {
	// The plan is paid within its last period, and most runs only in a later one.
	project := wallsAndRoof()
	project.Terms.PeriodDays, project.Terms.PaymentDelayPeriods = 10, 1
	o := outlook(t, project, solve.RiskOptions{Bands: true})
	require.Len(t, o.Balances, len(o.Planned.Periods))
	assert.Equal(t, o.Profit, o.Balances[len(o.Balances)-1])
}
