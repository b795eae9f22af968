package fast

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// mixed returns, by turns, a project of version 1, one that mixes all the rules, and one with records too.
func mixed(seed uint64, size sample.Size) *model.Project {
	return []func(uint64, sample.Size) *model.Project{sample.Random, sample.Mixed, sample.Started}[seed%3](seed, size)
}

func timingFor(seed uint64, project *model.Project) Timing {
	if timing := Timing(seed / 3 % 4); timing < Free || project.Terms.Pricing != model.Fixed {
		return min(timing, Flexible)
	}
	return Free
}

func requireSameFigures(t *testing.T, plain *evaluate.Result, e *Evaluator, score Score, seed uint64) {
	t.Helper()
	tolerance := 1e-6 + 1e-11*(plain.PeakDebt+math.Abs(plain.Profit))
	require.InDelta(t, plain.Profit, score.Profit, tolerance, "seed %d", seed)
	require.InDelta(t, plain.PeakDebt, e.PeakDebt, tolerance, "seed %d", seed)
	require.EqualValues(t, plain.Duration, e.Duration, "seed %d", seed)
	require.Equal(t, plain.Feasible, score.Excess == 0, "seed %d", seed)
	for k, u := range plain.Plan.Order {
		for trade, work := range plain.Works[u] {
			if cell := e.Cells[trade][k]; !work.Absent() && (work.Start != int(cell.Start) || work.Finish != int(cell.Finish) || work.Crew != int(cell.Crew)) {
				require.Failf(t, "a work differs", "seed %d: %+v, %+v", seed, work, cell)
			}
		}
	}
}

func TestTunedEvaluatorEqualsPlainOne(t *testing.T) {
	for seed := range uint64(1500) {
		project := mixed(seed, sample.Size{Units: 7, Trades: 5, Modes: 4})
		project.Terms.CreditLimit = new(float64(seed%5) * 10000)
		p := New(project, Rules{Timing: timingFor(seed, project)})
		e, dice := NewEvaluator(p), sample.NewDice(seed)
		for _, plan := range []model.Plan{*project.Plan, dice.Plan(project)} {
			s := p.Solution(project.ObeyRules(plan))
			plan = e.Plan(&s)
			plain, err := evaluate.Plan(project, plan)
			require.NoError(t, err)
			require.Empty(t, project.Departures(plan), "seed %d", seed)
			requireSameFigures(t, plain, e, e.Evaluate(&s), seed)
		}
	}
}

func TestAnyPlanAndItsRunWithThePlannedDaysEqualThePlainEvaluator(t *testing.T) {
	for seed := range uint64(300) {
		project := mixed(seed, sample.Size{Units: 7, Trades: 5, Modes: 4})
		plain, err := evaluate.Plan(project, *project.Plan)
		require.NoError(t, err)
		p := New(project, Rules{AnyPlan: true})
		s, e, run, days := p.Solution(*project.Plan), NewEvaluator(p), NewEvaluator(p), make([]int32, len(p.Works))
		requireSameFigures(t, plain, e, e.Evaluate(&s), seed)
		for c := range days {
			work := plain.Works[c%p.N][c/p.N]
			days[c] = int32(work.Finish - max(work.Start, project.StatusDay()))
		}
		if !slices.ContainsFunc(p.Trades, func(t Trade) bool { return t.Continuous && t.begun }) {
			requireSameFigures(t, plain, run, run.Replay(&s, &e.Schedule, days), seed)
		}
	}
}

func TestArrivalsAreTheLatestThatTheTimingAllows(t *testing.T) {
	held := 0
	for seed := range uint64(900) {
		project := mixed(seed, sample.Size{Units: 6, Trades: 4, Modes: 2})
		p := New(project, Rules{Timing: max(Flexible, timingFor(seed, project))})
		s := p.Solution(project.ObeyRules(*project.Plan))
		clear(s.Arrivals)
		with := func(trade int32, day int) *evaluate.Result {
			plan := NewEvaluator(p).Plan(&s)
			plan.Arrivals = make([]int, p.M)
			plan.Arrivals[trade] = day
			r, err := evaluate.Plan(project, plan)
			require.NoError(t, err)
			return r
		}
		for _, trade := range p.Movable {
			wish, e := s.Clone(), NewEvaluator(p)
			wish.Arrivals[trade] = Latest
			e.Evaluate(&wish)
			day, unheld := int(e.arrivals[trade]), with(trade, 0)
			if held++; p.Timing == Free {
				require.Equal(t, unheld.Duration, day, "seed %d", seed)
				continue
			}
			require.Equal(t, unheld.Trades[trade].Finish, with(trade, day).Trades[trade].Finish, "seed %d", seed)
			require.Less(t, unheld.Trades[trade].Finish, with(trade, day+1).Trades[trade].Finish, "seed %d", seed)
		}
	}
	assert.Greater(t, held, 500)
}

// shake makes a random move on the board and returns what it touched.
func shake(dice sample.Dice, p *Problem, b Board) Change {
	s := b.Plan()
	switch kind := dice.IntN(4); {
	case kind == 0 && len(p.Movable) > 0:
		t := int(p.Movable[dice.IntN(len(p.Movable))])
		s.Arrivals[t] = []int32{0, 30, int32(dice.IntN(90))}[dice.IntN(3)]
		return Change{0, 0, t, t, true}
	case kind == 1:
		i, j := dice.IntN(p.N), dice.IntN(p.N)
		s.Order[i], s.Order[j] = s.Order[j], s.Order[i]
		return Change{min(i, j), max(i, j), 0, p.M - 1, false}
	case kind == 2 && len(p.Crewed) > 0:
		t := int(p.Crewed[dice.IntN(len(p.Crewed))])
		s.Crews[t] = uint8(dice.Between(1, int(p.Trades[t].MaxCrews)))
		return Change{0, 0, t, t, true}
	default:
		k, t := dice.IntN(p.N), dice.IntN(p.M)
		work := t*p.N + int(s.Order[k])
		b.Choose(work, uint8(dice.IntN(len(p.Works[work].Bids))))
		return Change{k, k, t, t, false}
	}
}

func TestBoardsBoundProfitAndEqualItWhenDebtIsWhereItWas(t *testing.T) {
	exact := 0
	for seed := range uint64(1200) {
		project := mixed(seed, sample.Size{Units: 8, Trades: 5, Modes: 3})
		p := New(project, Rules{Timing: timingFor(seed, project)})
		s := p.Solution(project.ObeyRules(*project.Plan))
		e, b, dice := NewEvaluator(p), NewBoard(p, &s), sample.NewDice(seed)
		var prices *Prices
		switch b := b.(type) {
		case *network:
			prices = b.prices
		case *Line:
			prices = b.prices
		case *chain:
			prices = b.prices
		default:
			continue
		}
		profit := e.Evaluate(&s).Profit
		b.Load(&s, e)
		require.InDelta(t, profit, b.Worth(), 1e-5+1e-9*math.Abs(profit), "seed %d", seed)
		for latest := e.latest; !dice.OneIn(60); {
			before := b.Plan().Clone()
			change := shake(dice, p, b)
			tried := b.Try(change)
			profit = e.Evaluate(b.Plan()).Profit
			if e.Duration > prices.Horizon() || e.latest != latest && slices.Max(b.Plan().Arrivals) > min(latest, e.latest) {
				break // past the priced days, or past a limit on free arrivals that the board has yet to hear of
			}
			tolerance := 1e-5 + 1e-9*math.Abs(profit)
			require.GreaterOrEqual(t, tried, profit-tolerance, "seed %d", seed)
			if prices.Fits(e.Balances) {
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
				latest = e.latest
				require.InDelta(t, profit, b.Worth(), tolerance, "seed %d", seed)
			}
		}
	}
	assert.Greater(t, exact, 25000)
}

func TestShopBoardIsExactAndDropsOnlyMovesBelowTheFloor(t *testing.T) {
	dropped := 0
	for seed := range uint64(100) {
		project, dice := sample.Taillard(12, 4, int64(seed+1)), sample.NewDice(seed)
		for u := range project.Units {
			unit := &project.Units[u]
			unit.Deadline, unit.LatePenaltyPerDay = new(dice.IntN(600)), float64(dice.IntN(3))
			unit.Works[1].Modes = append(unit.Works[1].Modes, model.Mode{Days: 5, Cost: 40})
		}
		project.Trades[seed%4].MinCrews = 1 + int(seed%3)
		p := New(project, Rules{Timing: Free})
		s, e := p.Solution(project.StartingPlan()), NewEvaluator(p)
		b := NewBoard(p, &s)
		require.IsType(t, &shop{}, b)
		for b.Load(&s, e); !dice.OneIn(100); {
			change, floor := shake(dice, p, b), b.Worth()-float64(dice.IntN(20))-0.5
			profit := e.Evaluate(b.Plan()).Profit
			if require.Equal(t, profit > floor, b.Promising(change, floor), "seed %d", seed); profit < floor {
				dropped++
			}
			require.InDelta(t, profit, b.Try(change), 1e-6, "seed %d", seed)
			b.Commit(change)
		}
	}
	assert.Greater(t, dropped, 1000)
}

func TestFocusedBoardGuessesAMoveFromItsFirstPositions(t *testing.T) {
	// Ten houses of 5 days then 10 days, with overheads of 1 a day, take 105 days. A bid of 8 days for the first roof
	// brings every later one 2 days forward. The board sees three houses, and takes the 2 from the slope,
	// less half of that for doubt and twice 0.25 for stiffness.
	project := sample.Taillard(10, 2, 1)
	for _, unit := range project.Units {
		unit.Works[0].Modes, unit.Works[1].Modes = []model.Mode{{Days: 5}}, []model.Mode{{Days: 10}, {Days: 8}}
	}
	p := New(project, Rules{})
	s, e := p.Solution(project.StartingPlan()), NewEvaluator(p)
	b := NewLine(p, &s)
	e.Evaluate(&s)
	b.Load(&s, e)
	b.Focus(3, 0.25)
	b.Choose(p.N, 1)
	assert.InDelta(t, -104.5, b.Try(Change{0, 0, 1, 1, false}), 1e-9)
}

func TestForecasterLearnsWhatADayOfDelayCosts(t *testing.T) {
	// In every trial the rest loses 7 for each day by which the crew comes free later, so 4 days on a gain of 100 leave 72.
	f, gangs := newForecaster(&Problem{N: 1, M: 1}), []gang{{}}
	for i := range 3000 {
		f.begin()
		gangs[0].load = int32(i%11 - 5)
		f.hope(0, gangs, []int32{0}, 0)
		f.learn(-7 * float64(gangs[0].load))
	}
	f.begin()
	gangs[0].load = 4
	assert.InDelta(t, 72, f.hope(0, gangs, []int32{0}, 100), 0.01)
}

func TestArrivalsFollowAFasterTradeBeforeThem(t *testing.T) {
	// The roofer is called on day 7, two days after the first walls. With walls of 3 days and not 5, that is day 5.
	project := sample.Taillard(2, 2, 1)
	project.Trades[1].IdleCostPerDay = 1
	for _, unit := range project.Units {
		unit.Works[0].Modes, unit.Works[1].Modes = []model.Mode{{Days: 5}, {Days: 3}}, []model.Mode{{Days: 10}}
	}
	p := New(project, Rules{Timing: Free})
	s, f, leads := p.Solution(project.StartingPlan()), NewFollower(p), make([]int32, 2)
	s.Arrivals[1] = 7
	f.Leads(&s, 2, leads)
	s.Bids[0] = 1
	f.Follow(&s, 2, leads)
	assert.Equal(t, []int32{0, 5}, s.Arrivals)
}

func TestEvaluatorsAllocateNothingPerPlan(t *testing.T) {
	for name, timing := range map[string]Timing{"contract.json": Flexible, "mixed-6.json": Flexible, "midway-24.json": Free} {
		project := sample.Case(name)
		p := New(project, Rules{Timing: timing})
		s := p.Solution(project.ObeyRules(*project.Plan))
		e, b := NewEvaluator(p), NewBoard(p, &s)
		e.Evaluate(&s)
		b.Load(&s, e)
		assert.Zero(t, testing.AllocsPerRun(20, func() {
			e.Evaluate(&s)
			b.Try(p.Everything())
			b.Commit(p.Everything())
		}), name)
	}
}

func TestAFeatureUnknownToTheSpecialPathsMakesThemStepAside(t *testing.T) {
	p := New(sample.Taillard(5, 3, 1), Rules{})
	require.True(t, p.IsShop())
	require.True(t, p.IsChain())
	require.False(t, p.WaitingCanPay())
	p.features |= 1 << 63
	assert.False(t, p.IsChain())
	assert.False(t, p.IsShop())
	assert.False(t, p.Only(Plain))
	assert.True(t, p.WaitingCanPay())
}

func BenchmarkEvaluate(b *testing.B) {
	for _, name := range []string{"fixed-20x7.json", "estate-24.json"} {
		project := sample.Case(name)
		p := New(project, Rules{})
		s, e := p.Solution(project.ObeyRules(project.StartingPlan())), NewEvaluator(p)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				e.Evaluate(&s)
			}
		})
	}
}
