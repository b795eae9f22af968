package fast_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/chain"
	"crewflow/core/internal/fast/line"
	"crewflow/core/internal/fast/shop"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// shake makes a random move and returns what it touched.
func shake(dice sample.Dice, p *fast.Problem, b fast.Incremental) fast.Change {
	s := b.Plan()
	switch kind := dice.IntN(4); {
	case kind == 0 && len(p.Movable) > 0:
		t := int(p.Movable[dice.IntN(len(p.Movable))])
		s.Arrivals[t] = []int32{0, 30, int32(dice.IntN(90))}[dice.IntN(3)]
		return fast.Change{Trade: t, LastTrade: t, Arrivals: true}
	case kind == 1 && len(p.Slots) > 0:
		from, to, _ := p.Move(s.Order, dice.IntN(len(p.Slots)), dice.IntN(len(p.Slots)), dice.OneIn(2))
		return fast.Change{From: from, To: to, LastTrade: p.M - 1}
	case kind == 2 && len(p.Crewed) > 0:
		t := int(p.Crewed[dice.IntN(len(p.Crewed))])
		s.Crews[t] = uint8(dice.Between(1, int(p.Trades[t].MaxCrews)))
		return fast.Change{Trade: t, LastTrade: t, Arrivals: true}
	default:
		k, t := dice.IntN(p.N), dice.IntN(p.M)
		work := t*p.N + int(s.Order[k])
		b.Choose(work, uint8(dice.IntN(len(p.Works[work].Bids))))
		return fast.Change{From: k, To: k, Trade: t, LastTrade: t}
	}
}

// walk holds an incremental evaluator to the dispatcher along random moves, and returns how many it had to rate exactly.
func walk(t *testing.T, seed uint64, project *model.Project, p *fast.Problem, b fast.Incremental) (exact int) {
	s, e, dice := p.Solution(project.ObeyRules(project.StartingPlan())), fast.NewEvaluator(p), sample.NewDice(seed)
	profit := e.Evaluate(&s).Profit
	b.Load(&s, e)
	require.InDelta(t, profit, b.Worth(), 1e-5+1e-9*math.Abs(profit), "seed %d", seed)
	prices := fast.NewPrices(p) // refitted whenever the evaluator's own are
	prices.Refit(e)
	_, whole := b.(*fast.Whole)
	for latest := e.Latest; !dice.OneIn(60); {
		before := b.Plan().Clone()
		change := shake(dice, p, b)
		tried := b.Try(change, fast.Hopeless)
		profit = e.Evaluate(b.Plan()).Profit
		if e.Duration > prices.Horizon() || e.Latest != latest && slices.Max(b.Plan().Arrivals) > min(latest, e.Latest) {
			break // past the priced days, or past a limit on free arrivals that it has yet to hear of
		}
		tolerance := 1e-5 + 1e-9*math.Abs(profit)
		require.GreaterOrEqual(t, tried, profit-tolerance, "seed %d", seed)
		if whole || prices.Fits(e.Balances) {
			exact++
			require.InDelta(t, profit, tried, tolerance, "seed %d", seed)
		}
		if dice.OneIn(3) {
			for work, bid := range before.Bids {
				b.Choose(work, bid)
			}
			b.Plan().Set(&before)
			continue
		}
		b.Commit(change)
		require.InDelta(t, tried, b.Worth(), tolerance, "seed %d", seed)
		if dice.OneIn(4) {
			b.Refit(e)
			prices.Refit(e)
			latest = e.Latest
			require.InDelta(t, profit, b.Worth(), tolerance, "seed %d", seed)
		}
	}
	return exact
}

// stripped returns a whole site with only those of its rules that shortcuts allow.
func stripped(seed uint64, size sample.Size) *model.Project {
	p := sample.Whole(seed, size)
	p.Ties, p.Plant, p.Overtaking, p.SiteWorks, p.Hires, p.Payments, p.Sales = nil, nil, false, nil, nil, nil, nil
	if p.Calendar != nil {
		p.Calendar.Weather, p.Calendar.DaysOff = [12]int{}, nil
	}
	for t := range p.Trades {
		p.Trades[t].SameCrewsAs, p.Trades[t].Outdoor = 0, false
	}
	for u := range p.Units {
		p.Units[u].SaleDay = nil
	}
	return p
}

func TestIncrementalEvaluatorsBoundProfitAndEqualItWhenDebtIsWhereItWas(t *testing.T) {
	exact := map[string]int{}
	kinds := []func(uint64, sample.Size) *model.Project{sample.Random, sample.Mixed, sample.Started, sample.Running, stripped}
	for seed := range uint64(800) {
		project := kinds[seed%5](seed, sample.Size{Units: 8, Trades: 5, Modes: 3})
		timing := fast.Timing(seed % 3)
		if project.Terms.Pricing != model.Fixed {
			timing = min(timing, fast.Flexible)
		}
		p := fast.New(project, fast.Rules{Timing: timing})
		like := p.Solution(project.ObeyRules(project.StartingPlan()))
		exact["whole"] += walk(t, seed, project, p, fast.NewWhole(p, &like))
		if chain.Allows(p) {
			exact["chain"] += walk(t, seed, project, p, chain.New(p, &like))
		}
		if line.Allows(p) {
			exact["line"] += walk(t, seed, project, p, line.New(p, &like))
		}
	}
	for _, name := range []string{"whole", "chain", "line"} {
		assert.Greater(t, exact[name], 3000, name)
	}
}

func TestWholeRecallsAPlanWithIdenticalUnitsSwapped(t *testing.T) {
	project := sample.Taillard(3, 2, 1)
	project.Units[1].Works = project.Units[0].Works
	p := fast.New(project, fast.Rules{})
	s, e := p.Solution(project.StartingPlan()), fast.NewEvaluator(p)
	w := fast.NewWhole(p, &s)
	e.Evaluate(&s)
	w.Load(&s, e)
	for i, order := range [][]int32{{0, 1, 2}, {1, 0, 2}, {0, 2, 1}} {
		copy(w.Plan().Order, order)
		assert.InDelta(t, e.Evaluate(w.Plan()).Profit, w.Try(p.Everything(), fast.Hopeless), 0)
		assert.Equal(t, i == 1, w.Recalled())
	}
}

func TestShopIsExactAndDropsOnlyMovesBelowTheFloor(t *testing.T) {
	dropped := 0
	for seed := range uint64(100) {
		project, dice := sample.Taillard(12, 4, int64(seed+1)), sample.NewDice(seed)
		for u := range project.Units {
			unit := &project.Units[u]
			unit.Deadline, unit.LatePenaltyPerDay = new(dice.IntN(600)), float64(dice.IntN(3))
			unit.Works[1].Modes = append(unit.Works[1].Modes, model.Mode{Days: 5, Cost: 40})
		}
		project.Trades[seed%4].MinCrews = 1 + int(seed%3)
		p := fast.New(project, fast.Rules{Timing: fast.Free})
		require.True(t, shop.Allows(p))
		s, e := p.Solution(project.StartingPlan()), fast.NewEvaluator(p)
		b := shop.New(p, &s)
		for b.Load(&s, e); !dice.OneIn(100); {
			change, floor := shake(dice, p, b), b.Worth()-float64(dice.IntN(20))-0.5
			profit := e.Evaluate(b.Plan()).Profit
			if b.Try(change, floor) == fast.Hopeless {
				dropped++
				require.Less(t, profit, floor, "seed %d", seed)
			}
			require.InDelta(t, profit, b.Try(change, fast.Hopeless), 1e-6, "seed %d", seed)
			b.Commit(change)
		}
	}
	assert.Greater(t, dropped, 500)
}

func TestChainGivesUpMostBadMovesAndFewGoodOnes(t *testing.T) {
	project := sample.Case("fixed-50x10.json")
	p := fast.New(project, fast.Rules{})
	s, e, dice := p.Solution(project.StartingPlan()), fast.NewEvaluator(p), sample.NewDice(1)
	b := chain.New(p, &s)
	e.Evaluate(&s)
	b.Load(&s, e)
	type verdict struct{ good, givenUp bool }
	counts := map[verdict]int{}
	for range 1000 {
		k, trade := dice.IntN(p.N), dice.IntN(p.M)
		work, change := trade*p.N+int(s.Order[k]), fast.Change{From: k, To: k, Trade: trade, LastTrade: trade}
		b.Choose(work, (s.Bids[work]+1)%3)
		counts[verdict{b.Try(change, fast.Hopeless) > b.Worth(), b.Try(change, b.Worth()) == fast.Hopeless}]++
		b.Choose(work, s.Bids[work])
	}
	assert.Greater(t, counts[verdict{false, true}], 3*counts[verdict{false, false}])
	assert.Greater(t, counts[verdict{true, false}], 20*counts[verdict{true, true}])
}

func TestFocusedLineGuessesAMoveFromItsFirstPositions(t *testing.T) {
	// Ten houses of 5 days then 10 days, with overheads of 1 a day, take 105 days. A bid of 8 days for the first roof
	// brings every later one 2 days forward. The evaluator sees three houses, and takes the 2 from the slope,
	// less half of that for doubt and twice 0.25 for stiffness.
	project := sample.Taillard(10, 2, 1)
	for _, unit := range project.Units {
		unit.Works[0].Modes, unit.Works[1].Modes = []model.Mode{{Days: 5}}, []model.Mode{{Days: 10}, {Days: 8}}
	}
	p := fast.New(project, fast.Rules{})
	s, e := p.Solution(project.StartingPlan()), fast.NewEvaluator(p)
	b := line.New(p, &s)
	e.Evaluate(&s)
	b.Load(&s, e)
	b.Focus(3, 0.25)
	b.Choose(p.N, 1)
	assert.InDelta(t, -104.5, b.Try(fast.Change{Trade: 1, LastTrade: 1}, fast.Hopeless), 1e-9)
}

func TestIncrementalEvaluatorsAllocateNothingForAMove(t *testing.T) {
	project := sample.Case("contract.json")
	p := fast.New(project, fast.Rules{})
	s, e := p.Solution(project.ObeyRules(*project.Plan)), fast.NewEvaluator(p)
	for _, b := range []fast.Incremental{fast.NewWhole(p, &s), chain.New(p, &s), line.New(p, &s)} {
		e.Evaluate(&s)
		b.Load(&s, e)
		assert.Zero(t, testing.AllocsPerRun(20, func() {
			e.Evaluate(&s)
			b.Try(p.Everything(), fast.Hopeless)
			b.Commit(p.Everything())
		}), "%T", b)
	}
}
