package fast

import (
	"flag"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

var projects = flag.Uint64("projects", 1500, "random projects to compare with the plain evaluator")

// mixed returns, by turns, a project of each version of the file, with and without records.
func mixed(seed uint64, size sample.Size) *model.Project {
	kinds := []func(uint64, sample.Size) *model.Project{sample.Random, sample.Mixed, sample.Started, sample.Whole, sample.Running, sample.Whole, apart}
	return kinds[seed%7](seed, size)
}

// apart returns a whole site whose trades share nothing, so that they are placed one by one.
func apart(seed uint64, size sample.Size) *model.Project {
	p := sample.Whole(seed, size)
	p.Ties, p.Plant, p.Overtaking = nil, nil, false
	for t := range p.Trades {
		p.Trades[t].SameCrewsAs = 0
	}
	return p
}

func timingFor(seed uint64, project *model.Project) Timing {
	if timing := Timing(seed % 4); timing < Free || project.Terms.Pricing != model.Fixed {
		return min(timing, Flexible)
	}
	return Free
}

func requireSameFigures(t *testing.T, plain *evaluate.Result, e *Evaluator, score Score, seed uint64) {
	t.Helper()
	for k, u := range plain.Plan.Order {
		for trade, work := range plain.Works[u] {
			cell := e.Cells[trade][k]
			if !work.Absent() && (work.Start != int(cell.Start) || work.Finish != int(cell.Finish) || work.Crew != int(cell.Crew)) {
				require.Failf(t, "a work differs", "seed %d, position %d, trade %d: %+v, %+v", seed, k, trade, work, cell)
			}
		}
	}
	tolerance := 1e-6 + 1e-11*(plain.PeakDebt+math.Abs(plain.Profit))
	require.EqualValues(t, plain.Duration, e.Duration, "seed %d", seed)
	require.InDelta(t, plain.Profit, score.Profit, tolerance, "seed %d", seed)
	require.InDelta(t, plain.PeakDebt, e.PeakDebt, tolerance, "seed %d", seed)
	require.Equal(t, plain.Feasible, score.Excess == 0, "seed %d", seed)
}

func TestDispatcherEqualsThePlainEvaluator(t *testing.T) {
	for seed := range *projects {
		project := mixed(seed, sample.Size{Units: 9, Trades: 6, Modes: 4})
		project.Terms.CreditLimit = new(float64(seed%5) * 10000)
		p := New(project, Rules{Timing: timingFor(seed, project)})
		e, dice := NewEvaluator(p), sample.NewDice(seed)
		for _, plan := range []model.Plan{*project.Plan, dice.Plan(project)} {
			if project.Conflicts(plan) != nil {
				continue
			}
			s := p.Solution(project.ObeyRules(plan))
			plan = e.Plan(&s, nil)
			plain, err := evaluate.Plan(project, plan)
			require.NoError(t, err, "seed %d", seed)
			require.Empty(t, project.Departures(plan), "seed %d", seed)
			requireSameFigures(t, plain, e, e.Evaluate(&s), seed)
		}
	}
}

func TestAnyPlanAndItsRunWithThePlannedDaysEqualThePlainEvaluator(t *testing.T) {
	for seed := range *projects / 5 {
		project := mixed(seed, sample.Size{Units: 7, Trades: 5, Modes: 4})
		p := New(project, Rules{AnyPlan: true})
		e, run := NewEvaluator(p), NewEvaluator(p)
		for _, plan := range []model.Plan{*project.Plan, sample.NewDice(seed).Plan(project)} {
			s := p.Solution(plan)
			plain, err := evaluate.Plan(project, plan)
			if err != nil { // a split block has made the ties run in a circle
				require.False(t, e.Evaluate(&s).Usable(), "seed %d", seed)
				continue
			}
			requireSameFigures(t, plain, e, e.Evaluate(&s), seed)
			var days []int32
			for work, bid := range s.Bids {
				days = append(days, p.DaysLeft(work, bid))
			}
			for i := range p.SiteWorks() {
				days = append(days, p.SiteDaysLeft(i))
			}
			requireSameFigures(t, plain, run, run.Replay(&s, &e.Schedule, days), seed)
		}
	}
}

func TestDispatcherEqualsThePlainEvaluatorOnWholeSites(t *testing.T) {
	for _, name := range []string{"village-42", "contract-30", "running-42", "tower-14", "mixed-6"} {
		project := sample.Case("whole-sites/" + name + ".json")
		p := New(project, Rules{Timing: Free})
		s, e := p.Solution(project.ObeyRules(*project.Plan)), NewEvaluator(p)
		plain, err := evaluate.Plan(project, e.Plan(&s, nil))
		require.NoError(t, err)
		requireSameFigures(t, plain, e, e.Evaluate(&s), 0)
		assert.Zero(t, testing.AllocsPerRun(5, func() { e.Evaluate(&s) }), name)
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
			plan := NewEvaluator(p).Plan(&s, nil)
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
			day, unheld := int(e.Arrivals[trade]), with(trade, 0)
			held++
			if p.Timing == Free {
				require.Equal(t, unheld.Duration, day, "seed %d", seed)
				continue
			}
			require.Equal(t, unheld.Trades[trade].Finish, with(trade, day).Trades[trade].Finish, "seed %d", seed)
			require.Less(t, unheld.Trades[trade].Finish, with(trade, day+1).Trades[trade].Finish, "seed %d", seed)
		}
	}
	assert.Greater(t, held, 500)
}

func TestFlexibleTimingGivesNoArrivalsWhereTradesInterleave(t *testing.T) {
	project := sample.Case("estate-12.json")
	assert.NotEmpty(t, New(project, Rules{Timing: Flexible}).Movable)
	project.Overtaking = true
	assert.Empty(t, New(project, Rules{Timing: Flexible}).Movable)
}

func TestAnUnknownFeatureMakesEveryShortcutStepAside(t *testing.T) {
	p := New(sample.Taillard(5, 3, 1), Rules{})
	require.False(t, p.WaitingCanPay())
	require.False(t, p.Interleaved())
	p.features |= 1 << 63
	assert.False(t, p.Only(Monotone))
	assert.True(t, p.WaitingCanPay())
	assert.True(t, p.Interleaved())
}

// BenchmarkEvaluate swaps two blocks before each plan, as a search would, so that the processor cannot learn its branches.
func BenchmarkEvaluate(b *testing.B) {
	for _, name := range []string{"fixed-20x7", "estate-24", "whole-sites/village-42", "whole-sites/running-42", "whole-sites/tower-14"} {
		project := sample.Case(name + ".json")
		p := New(project, Rules{})
		s, e, dice := p.Solution(project.ObeyRules(project.StartingPlan())), NewEvaluator(p), sample.NewDice(1)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if slots := len(p.Slots); slots > 0 {
					p.Move(s.Order, dice.IntN(slots), dice.IntN(slots), true)
				}
				e.Evaluate(&s)
			}
		})
	}
}
