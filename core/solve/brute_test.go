package solve_test

import (
	"context"
	"flag"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

var contracts = flag.Uint64("contracts", 300, "random contracts to compare with brute force")

// bruteForce tries every plan with the plain evaluator, and shares no code with the solver.
type bruteForce struct {
	t        *testing.T
	project  *model.Project
	flexible bool
	plan     model.Plan
	best     *evaluate.Result
	plans    int
}

func tryEveryPlan(t *testing.T, project *model.Project, timing solve.Timing) *bruteForce {
	b := &bruteForce{t: t, project: project, flexible: timing == solve.Flexible, plan: project.StartingPlan()}
	b.plan.Crews = project.CrewCounts(&b.plan)
	b.plan.Order, b.plan.Arrivals = nil, make([]int, len(project.Trades))
	b.orders()
	return b
}

func (b *bruteForce) orders() {
	position := len(b.plan.Order)
	if position == len(b.project.Units) {
		b.modes(0)
	}
	for u, unit := range b.project.Units {
		if !slices.Contains(b.plan.Order, u) && (unit.PinnedPosition == nil || *unit.PinnedPosition == position) {
			b.plan.Order = append(b.plan.Order, u)
			b.orders()
			b.plan.Order = b.plan.Order[:position]
		}
	}
}

func (b *bruteForce) modes(index int) {
	trades := len(b.project.Trades)
	if index == len(b.project.Units)*trades {
		b.crews(0)
		return
	}
	work := b.project.Units[index/trades].Works[index%trades]
	if !work.Open() {
		b.modes(index + 1)
		return
	}
	for mode := range work.Modes {
		if work.PinnedMode == nil || *work.PinnedMode == mode {
			b.plan.Modes[index/trades][index%trades] = mode
			b.modes(index + 1)
		}
	}
}

func (b *bruteForce) crews(trade int) {
	if trade == len(b.project.Trades) {
		if b.project.Departures(b.plan) == nil { // it keeps the packages
			b.arrivals(0, b.evaluate())
		}
		return
	}
	least, most := b.project.Trades[trade].CrewRange()
	for b.plan.Crews[trade] = least; b.plan.Crews[trade] <= most; b.plan.Crews[trade]++ {
		b.crews(trade + 1)
	}
}

func (b *bruteForce) arrivals(trade int, now *evaluate.Result) {
	if !b.flexible || trade == len(b.project.Trades) {
		b.plans++
		if b.best == nil || better(now, b.best) {
			b.best = now
		}
		return
	}
	for last := now.Trades[trade].Finish; now.Trades[trade].Finish == last; now = b.evaluate() {
		b.arrivals(trade+1, now)
		first := math.MaxInt
		for u, unit := range b.project.Units {
			if unit.Works[trade].Open() {
				first = min(first, now.Works[u][trade].Start)
			}
		}
		if first == math.MaxInt {
			break
		}
		b.plan.Arrivals[trade] = first + 1
	}
	b.plan.Arrivals[trade] = 0
}

func (b *bruteForce) evaluate() *evaluate.Result {
	r, err := evaluate.Plan(b.project, b.plan)
	require.NoError(b.t, err)
	return r
}

func better(a, b *evaluate.Result) bool {
	if a.Feasible && b.Feasible {
		return a.Profit > b.Profit
	}
	return a.Feasible || !b.Feasible && a.PeakDebt < b.PeakDebt
}

// tinyContract has, two times in three, a credit limit near the debt of its most profitable plan.
func tinyContract(t *testing.T, seed uint64) *model.Project {
	sizes := []sample.Size{{Units: 3, Trades: 3, Modes: 2}, {Units: 4, Trades: 2, Modes: 2}, {Units: 2, Trades: 4, Modes: 2}, {Units: 3, Trades: 2, Modes: 3}}
	project := sample.Random(seed, sizes[seed%4])
	if seed%3 > 0 {
		debt := tryEveryPlan(t, project, solve.Earliest).best.PeakDebt
		project.Terms.CreditLimit = new(debt * (0.6 + 0.4*sample.NewDice(seed).Float64()))
	}
	return project
}

func requireSameWorth(t *testing.T, want *evaluate.Result, got *solve.Result, label ...any) {
	t.Helper()
	require.Equal(t, want.Feasible, got.Status != solve.Infeasible, label...)
	if want.Feasible {
		require.InDelta(t, want.Profit, got.Best.Profit, 0.005, label...)
	} else {
		require.InDelta(t, want.PeakDebt, got.Best.PeakDebt, 0.005, label...)
	}
}

func TestCompleteSearchesAgreeWithBruteForce(t *testing.T) {
	outcomes := map[solve.Status]int{}
	for seed := range *contracts {
		project := tinyContract(t, seed)
		for _, timing := range []solve.Timing{solve.Earliest, solve.Flexible} {
			brute := tryEveryPlan(t, project, timing)
			for _, algorithm := range []solve.Algorithm{solve.Auto, solve.Exact, solve.Exhaustive} {
				if timing == solve.Flexible && !algorithm.ChoosesArrivals() {
					continue
				}
				options := solve.Options{Algorithm: algorithm, Timing: timing, Evaluations: 1e7, Seed: seed, Workers: 1 + int(seed%3)}
				got, err := solve.Run(context.Background(), project, options)
				require.NoError(t, err)
				requireSameWorth(t, brute.best, got, "seed %d, %s, %s", seed, algorithm, timing)
				require.NotEqual(t, solve.Feasible, got.Status, "seed %d, %s, %s", seed, algorithm, timing)
				if algorithm == solve.Exhaustive {
					require.EqualValues(t, brute.plans, got.Evaluations, "seed %d", seed)
				}
				outcomes[got.Status]++
			}
		}
	}
	assert.Greater(t, outcomes[solve.Optimal], 500)
	assert.Greater(t, outcomes[solve.Infeasible], 50)
}

// A budget this small leaves the proof a poor start and cuts it short, which is where a wrong claim would show.
func TestStarvedProofClaimsNothingFalse(t *testing.T) {
	proofs, bounds := 0, 0
	for seed := range *contracts {
		project := tinyContract(t, seed)
		best := tryEveryPlan(t, project, solve.Flexible).best
		for _, budget := range []int64{4, 12, 40, 150, 600} {
			got, err := solve.Run(context.Background(), project, solve.Options{Algorithm: solve.Exact, Evaluations: budget, Seed: seed, Workers: 1 + int(seed%2)})
			require.NoError(t, err)
			if got.Status == solve.Optimal {
				proofs++
				requireSameWorth(t, best, got, "seed %d, budget %d", seed, budget)
			} else if got.Bound != nil {
				bounds++
				require.GreaterOrEqual(t, *got.Bound, best.Profit-0.005, "seed %d, budget %d", seed, budget)
			}
		}
	}
	assert.Greater(t, proofs, 100)
	assert.Greater(t, bounds, 100)
}
