package proof

import (
	"flag"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/solve/internal/exhaustive"
	"crewflow/core/solve/internal/search"
)

var contracts = flag.Uint64("contracts", 400, "random contracts to compare with enumeration")

func newState(p *fast.Problem, start fast.Solution) *search.State {
	st := search.NewState(p, start, 1, 0, 1)
	st.Begin(search.Budget{}, func() bool { return true })
	return st
}

// enumerate visits every plan of a branch, with no bound to cut any.
func enumerate(n *node, visit func(*fast.Solution)) {
	switch {
	case !n.fitWindows():
	case n.settled():
		visit(n.solution())
	default:
		n.split(func() { enumerate(n, visit) })
	}
}

// The search usually hands over the best plan, which would hide a bound that is too low. Here the proof must find it.
func TestProofFindsTheBestPlanFromARandomOne(t *testing.T) {
	compared := 0
	for seed := range *contracts {
		project := sample.Random(seed, sample.Size{Units: 5, Trades: 3, Modes: 3})
		if seed%2 == 0 {
			project.Terms.CreditLimit = new(float64(seed%7) * 9000)
		}
		p := fast.New(project, fast.Rules{})
		start := p.Solution(project.ObeyPins(*project.Plan))
		if plans, _ := exhaustive.Count(p, &start); plans > 30000 {
			continue
		}
		all, proved := newState(p, start), newState(p, start)
		require.True(t, exhaustive.Run(all))
		_, finished := Prove(proved)
		require.True(t, finished)
		require.InDelta(t, all.Score.Excess, proved.Score.Excess, 0.005, "seed %d", seed)
		if all.Score.Excess == 0 {
			require.InDelta(t, all.Score.Profit, proved.Score.Profit, 0.005, "seed %d", seed)
		}
		compared++
	}
	assert.Greater(t, compared, 200)
}

func TestNoPlanOfABranchExceedsItsBounds(t *testing.T) {
	plans := 0
	for seed := range *contracts {
		project := sample.Random(seed, sample.Size{Units: 3, Trades: 3, Modes: 2})
		project.Terms.CreditLimit = new(5000.0)
		p := fast.New(project, fast.Rules{Timing: fast.Flexible})
		pr := newProver(newState(p, p.Solution(project.ObeyPins(*project.Plan))))
		pr.tree.link()
		require.True(t, pr.tree.fitWindows())
		// Targets far too low push the tolls to extremes, where the bounds must still hold.
		profit, _ := pr.profit.tighten(0, pr.Score.Profit-float64(seed%3)*20000)
		balance, _ := pr.debt.tighten(0, -60000)
		for known := range p.N + 1 {
			profit = min(profit, pr.profit.boundOrders(known))
		}
		enumerate(pr.tree, func(s *fast.Solution) {
			plans++
			score := pr.Evaluator.Evaluate(s)
			require.LessOrEqual(t, score.Profit, profit+1e-4, "seed %d", seed)
			require.LessOrEqual(t, slices.Min(pr.Evaluator.Balances), balance+1e-4, "seed %d", seed)
		})
	}
	assert.Greater(t, plans, 10000)
}
