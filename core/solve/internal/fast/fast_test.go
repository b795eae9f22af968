package fast

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
)

func randomSolution(seed uint64, size sample.Size) (*Problem, Solution) {
	project := sample.Random(seed, size)
	p := New(project, seed%4 != 0)
	return p, p.Solution(project.ObeyPins(*project.Plan))
}

func TestTunedEvaluatorEqualsPlainOne(t *testing.T) {
	for seed := range uint64(3000) {
		project := sample.Random(seed, sample.Size{Units: 7, Trades: 5, Modes: 4})
		limit := float64(seed%5) * 10000
		project.Terms.CreditLimit = &limit
		p := New(project, true)
		e := NewEvaluator(p)
		dice := sample.NewDice(seed)
		for range 3 {
			s := p.Solution(project.ObeyPins(dice.Plan(project)))
			score := e.Evaluate(&s)
			plain, err := evaluate.Plan(project, e.Plan(&s))
			require.NoError(t, err)
			tolerance := 1e-6 + 1e-11*plain.PeakDebt
			require.InDelta(t, plain.Profit, score.Profit, tolerance, "seed %d", seed)
			require.EqualValues(t, plain.Duration, e.Duration, "seed %d", seed)
			require.Equal(t, plain.Feasible, score.Excess == 0, "seed %d", seed)
			require.InDelta(t, max(0, plain.PeakDebt-limit), score.Excess, 0.005+tolerance, "seed %d", seed)
		}
	}
}

// shake makes a random move on the board and returns what it touched.
func shake(dice sample.Dice, p *Problem, b *Board) Change {
	switch kind := dice.IntN(3); {
	case kind == 0 && len(p.Movable) > 0:
		t := int(p.Movable[dice.IntN(len(p.Movable))])
		b.Arrivals[t] = []int32{0, Latest, int32(dice.IntN(90))}[dice.IntN(3)]
		return Change{0, 0, t, t}
	case kind == 1:
		i, j := dice.IntN(p.N), dice.IntN(p.N)
		b.Order[i], b.Order[j] = b.Order[j], b.Order[i]
		return Change{min(i, j), max(i, j), 0, p.M - 1}
	default:
		k, t := dice.IntN(p.N), dice.IntN(p.M)
		work := t*p.N + int(b.Order[k])
		b.Choose(work, uint8(dice.IntN(len(p.Works[work].Bids))))
		return Change{k, k, t, t}
	}
}

func TestBoardBoundsProfitAndEqualsItWhenDebtIsWhereItWas(t *testing.T) {
	exact := 0
	for seed := range uint64(1500) {
		p, s := randomSolution(seed, sample.Size{Units: 8, Trades: 5, Modes: 3})
		e, b, dice := NewEvaluator(p), NewBoard(p, &s), sample.NewDice(seed)
		profit := e.Evaluate(&s).Profit
		b.Load(&s, e)
		require.InDelta(t, profit, b.Worth, 1e-5+1e-9*math.Abs(profit), "seed %d", seed)
		for range 40 {
			change := shake(dice, p, b)
			tried := b.Try(change)
			profit = e.Evaluate(&b.Solution).Profit
			if e.Duration > b.prices.Horizon() {
				require.True(t, math.IsInf(tried, -1))
				break
			}
			tolerance := 1e-5 + 1e-9*math.Abs(profit)
			require.GreaterOrEqual(t, tried, profit-tolerance, "seed %d", seed)
			if b.prices.Fits(e.Balances) {
				exact++
				require.InDelta(t, profit, tried, tolerance, "seed %d", seed)
			}
			b.Commit(change)
			require.InDelta(t, tried, b.Worth, tolerance, "seed %d", seed)
			if dice.OneIn(4) {
				b.Refit(e)
				require.InDelta(t, profit, b.Worth, tolerance, "seed %d", seed)
			}
		}
	}
	assert.Greater(t, exact, 30000)
}

func TestEvaluatorsAllocateNothingPerPlan(t *testing.T) {
	project := sample.Case("contract.json")
	p := New(project, true)
	s := p.Solution(*project.Plan)
	e, b := NewEvaluator(p), NewBoard(p, &s)
	e.Evaluate(&s)
	b.Load(&s, e)
	assert.Zero(t, testing.AllocsPerRun(20, func() {
		e.Evaluate(&s)
		b.Try(b.Everything())
		b.Commit(b.Everything())
	}))
}
