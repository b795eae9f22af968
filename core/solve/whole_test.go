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

// wholeSite returns a project that mixes all the rules; every other one has records too.
func wholeSite(seed uint64, size sample.Size) *model.Project {
	if seed%2 == 0 {
		return sample.Whole(seed, size)
	}
	return sample.Running(seed, size)
}

// mayChoose reports whether a solver may give a plan, from the model alone.
func mayChoose(project *model.Project, plan model.Plan) bool {
	start := project.ObeyRules(project.StartingPlan()).Order
	for i, u := range start {
		for _, v := range start[i+1:] {
			label := project.Units[u].Block
			bound := project.KeepOrder || project.Anchored(u) || project.Anchored(v) || label != "" && label == project.Units[v].Block
			if bound && slices.Index(plan.Order, u) > slices.Index(plan.Order, v) {
				return false
			}
		}
	}
	return project.Departures(plan) == nil
}

func withCrews(project *model.Project, plan model.Plan, lead, crews int) model.Plan {
	plan = plan.Clone()
	plan.Crews = project.CrewCounts(&plan)
	for _, t := range project.Team(lead) {
		plan.Crews[t] = crews
	}
	return plan
}

// everyPlan lists all with no arrivals that a solver may give.
func everyPlan(project *model.Project) []model.Plan {
	plans := []model.Plan{project.ObeyRules(project.StartingPlan())}
	plans[0].Arrivals = nil
	vary := func(ways int, change func(plan model.Plan, way int) model.Plan) {
		var varied []model.Plan
		for _, plan := range plans {
			for way := range ways {
				varied = append(varied, change(plan.Clone(), way))
			}
		}
		plans = varied
	}
	for u, unit := range project.Units {
		vary(u+1, func(plan model.Plan, way int) model.Plan {
			plan.Order[u], plan.Order[way] = plan.Order[way], plan.Order[u]
			return plan
		})
		for t := range unit.Works {
			if unit.Works[t].Open() {
				vary(len(unit.Works[t].Modes), func(plan model.Plan, way int) model.Plan {
					plan.Modes[u][t] = way
					return plan
				})
			}
		}
	}
	for _, lead := range project.Leads() {
		least, most := project.CrewChoices(lead)
		vary(most-least+1, func(plan model.Plan, way int) model.Plan { return withCrews(project, plan, lead, least+way) })
	}
	return slices.DeleteFunc(plans, func(plan model.Plan) bool { return !mayChoose(project, plan) })
}

func TestTinyWholeSitesAgreeWithBruteForce(t *testing.T) {
	outcomes := map[solve.Status]int{}
	for seed := range *contracts / 4 {
		project := wholeSite(seed, []sample.Size{{Units: 4, Trades: 2, Modes: 1}, {Units: 2, Trades: 3, Modes: 2}, {Units: 3, Trades: 2, Modes: 2}}[seed%3])
		bestOfAll := func() (best *evaluate.Result) {
			for _, plan := range everyPlan(project) {
				if r := evaluated(t, project, plan); best == nil || better(r, best) {
					best = r
				}
			}
			return best
		}
		best := bestOfAll()
		if seed%4 > 1 {
			project.Terms.CreditLimit = new(best.PeakDebt * 0.9)
			best = bestOfAll()
		}
		for _, algorithm := range []solve.Algorithm{solve.Auto, solve.Exhaustive} {
			got := run(t, project, solve.Options{Algorithm: algorithm, Timing: solve.Earliest, Evaluations: 1e6, Seed: seed, Workers: 1 + int(seed%2)})
			requireSameWorth(t, best, got, "seed %d, %s", seed, algorithm)
			require.True(t, got.Proven, "seed %d, %s", seed, algorithm)
			outcomes[got.Status]++
		}
		// With arrivals to choose as well there is no enumeration, and the search must do as well by itself.
		got := run(t, project, solve.Options{Evaluations: 4000, Seed: seed, Workers: 1})
		if best.Feasible {
			require.NotEqual(t, solve.Infeasible, got.Status, "seed %d", seed)
			require.GreaterOrEqual(t, got.Best.Profit, best.Profit-0.005, "seed %d", seed)
		}
	}
	assert.Greater(t, outcomes[solve.Optimal], 50)
	assert.Greater(t, outcomes[solve.Infeasible], 10)
}

func TestEveryAlgorithmKeepsAllThatBindsAWholeSite(t *testing.T) {
	forEachAlgorithm(t, func(t *testing.T, algorithm solve.Algorithm) {
		for seed := range uint64(40) {
			size := sample.Size{Units: 9, Trades: 4, Modes: 3}
			if algorithm == solve.Exhaustive {
				size = sample.Size{Units: 3, Trades: 2, Modes: 2}
			}
			project := wholeSite(seed, size)
			result := run(t, project, solve.Options{Algorithm: algorithm, Evaluations: 2000, Seed: seed, Workers: 2})
			require.True(t, mayChoose(project, result.Best.Plan), "seed %d", seed)
			unheld := result.Best.Plan.Clone()
			unheld.Arrivals = nil
			for trade := range project.Trades {
				open := slices.ContainsFunc(project.Units, func(u model.Unit) bool { return u.Works[trade].Open() })
				if open && result.Timing == solve.Free {
					require.LessOrEqual(t, result.Best.Plan.Arrival(trade), evaluated(t, project, unheld).Duration, "seed %d", seed)
				}
			}
		}
	})
}

// singleChanges lists the plans with another firm, a crew more or fewer, or one block moved. Some break the rules.
func singleChanges(project *model.Project, plan model.Plan) []model.Plan {
	var all []model.Plan
	for _, lead := range project.Leads() {
		least, most := project.CrewChoices(lead)
		for _, step := range []int{-1, 1} {
			all = append(all, withCrews(project, plan, lead, max(least, min(most, project.Crews(&plan, lead)+step))))
		}
		for id, work := range project.TeamWorks(lead) {
			for mode := 0; work.Open() && mode < len(work.Modes); mode++ {
				other := plan.Clone()
				other.Modes[id.Unit][id.Trade] = mode
				if project.Packaged(lead) {
					project.Let(&other, lead, work.Bidder(mode))
				}
				all = append(all, other)
			}
		}
	}
	blocks := project.Blocks(plan.Order)
	for from := range blocks {
		for to := range blocks {
			other := plan.Clone()
			other.Order = slices.Concat(slices.Insert(slices.Delete(slices.Clone(blocks), from, from+1), to, blocks[from])...)
			all = append(all, other)
		}
	}
	return all
}

// The budget is far too small to find these changes by chance.
func TestNoSingleChangeEarnsMoreThanTheMinimumGain(t *testing.T) {
	tried := 0
	for seed := range uint64(90) {
		project := wholeSite(seed, sample.Size{Units: 10, Trades: 4, Modes: 3})
		if seed%3 == 0 {
			project = mixed(seed, sample.Size{Units: 10, Trades: 4, Modes: 3})
		}
		project.Terms.CreditLimit = nil
		options := solve.Options{Evaluations: 20, Seed: seed, Workers: 1, MinGain: float64(seed%5) * 300, Timing: solve.Earliest}
		if project.Terms.Pricing == model.Fixed {
			options.Timing = solve.Free
		}
		best := run(t, project, options).Best
		for _, plan := range singleChanges(project, best.Plan) {
			unheld := plan.Clone()
			unheld.Arrivals = nil
			if mayChoose(project, plan) && slices.Max(append(plan.Arrivals, 0)) <= evaluated(t, project, unheld).Duration {
				tried++
				require.LessOrEqual(t, evaluated(t, project, plan).Profit, best.Profit+options.MinGain+0.005, "seed %d", seed)
			}
		}
	}
	assert.Greater(t, tried, 2000)
}

func TestOneMovedPlotIsNotMissedUnderAMinimumGain(t *testing.T) {
	// Building Plot 2 just before Plot 10 earns 15,251 on the starting plan.
	best := run(t, sample.Case("held-slab.json"), solve.Options{MinGain: 9000, Evaluations: 2000, Workers: 1}).Best
	assert.GreaterOrEqual(t, best.Profit, 757294.12)
}
