package progress_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

const (
	walls = iota
	roof
)

// terrace returns a started job of three plots with no rates, whose profit is 9,000 - 4,500 - 14×100 - 2×2×50 = 2,900:
//
//	        plot 1   plot 2   plot 3
//	walls   0-4      4-8      8-12
//	roof    4-6      8-10     12-14
func terrace(t *testing.T) (*model.Project, *evaluate.Result) {
	t.Helper()
	p := &model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12, IndirectCostPerDay: 100},
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof", IdleCostPerDay: 50, UnitWaitCostPerDay: 10}},
	}
	for _, name := range []string{"Plot 1", "Plot 2", "Plot 3"} {
		p.Units = append(p.Units, model.Unit{Name: name, Deadline: new(14), LatePenaltyPerDay: 200, Works: []model.Work{
			{Modes: []model.Mode{{Name: "Mason", Days: 4, Cost: 1000}}, Price: new(2000.0)},
			{Modes: []model.Mode{{Name: "Tiler", Days: 2, Cost: 500}, {Name: "Slater", Days: 2, Cost: 600}}, Price: new(1000.0)},
		}})
	}
	r := evaluated(t, p)
	require.InDelta(t, 2900, r.Profit, 0.001)
	progress.Start(p, r)
	return p, r
}

func evaluated(t *testing.T, p *model.Project) *evaluate.Result {
	t.Helper()
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	return r
}

func updated(t *testing.T, p *model.Project, day int, entries ...progress.Entry) (*model.Project, *evaluate.Result) {
	t.Helper()
	next, r, err := progress.Update{Day: day, Entries: entries}.Apply(p, evaluated(t, p))
	require.NoError(t, err)
	return next, r
}

func at(plot, trade int) progress.Work { return progress.Work{Unit: plot - 1, Trade: trade} }

func entry(plot, trade int, actual model.Actual) progress.Entry {
	return progress.Entry{Work: at(plot, trade), Actual: &actual}
}

func TestAllAsPlanned(t *testing.T) {
	p, r := terrace(t)
	assert.Equal(t, []progress.Work{at(1, walls), at(2, walls), at(1, roof)}, progress.Due(r, 5))
	next, r := updated(t, p, 5)
	assert.Equal(t, &model.Actual{Start: 0, Finish: 4}, at(1, walls).In(next).Actual)
	assert.Equal(t, &model.Actual{Start: 4, RemainingDays: 3}, at(2, walls).In(next).Actual)
	assert.Nil(t, at(3, walls).In(next).Actual)
	assert.Nil(t, at(1, walls).In(p).Actual, "the project given is left alone")
	// A work that starts on day 8 is not due by status day 8.
	assert.Equal(t, []progress.Work{at(2, walls), at(1, roof)}, progress.Due(r, 8))
}

func TestAllAsPlannedChangesNoDateAndNoProfit(t *testing.T) {
	for seed := range uint64(1500) {
		generate := sample.Mixed
		if seed%2 == 1 {
			generate = sample.Started
		}
		p, dice := generate(seed, sample.Size{Units: 7, Trades: 5, Modes: 3}), sample.NewDice(seed)
		first := evaluated(t, p)
		for range 3 {
			var r *evaluate.Result
			p, r = updated(t, p, p.StatusDay()+dice.IntN(first.Duration/2+2))
			require.InDelta(t, first.Profit, r.Profit, 1e-6, "seed %d", seed)
			for u, works := range r.Works {
				for trade, work := range works {
					was := first.Works[u][trade]
					require.Equal(t, [4]int{was.Start, was.Finish, was.Crew, was.Mode}, [4]int{work.Start, work.Finish, work.Crew, work.Mode}, "seed %d", seed)
					require.Equal(t, !work.Absent() && work.Start < r.StatusDay, work.State != evaluate.Open, "seed %d", seed)
				}
			}
		}
	}
}

func TestAnExceptionHoldsUpWhatFollows(t *testing.T) {
	// Plot 1's walls took 0-7. So plot 2's take 7-11 and plot 1's roof 7-9; plot 3's walls and plot 2's roof, due on day 8, wait for day 11.
	p, _ := terrace(t)
	p, r := updated(t, p, 10, entry(1, walls, model.Actual{Finish: 7}))
	assert.Equal(t, &model.Actual{Start: 7, RemainingDays: 1}, at(2, walls).In(p).Actual)
	assert.Equal(t, &model.Actual{Start: 7, Finish: 9}, at(1, roof).In(p).Actual)
	assert.Nil(t, at(3, walls).In(p).Actual)
	assert.Nil(t, at(2, roof).In(p).Actual)
	assert.Equal(t, 17, r.Duration)
}

func TestAnEarlyFinishBringsNoBookedWorkForward(t *testing.T) {
	p, _ := terrace(t)
	p, _ = updated(t, p, 5, entry(1, walls, model.Actual{Finish: 2}))
	assert.Equal(t, 4, at(2, walls).In(p).Actual.Start)
}

func TestNoAssumedRecordIsOutOfSequence(t *testing.T) {
	for seed := range uint64(500) {
		p, dice := sample.Mixed(seed, sample.Size{Units: 7, Trades: 5, Modes: 3}), sample.NewDice(seed)
		planned := evaluated(t, p)
		day := dice.IntN(planned.Duration + 1)
		due := progress.Due(planned, day)
		if len(due) == 0 {
			continue
		}
		_, r := updated(t, p, day, progress.Entry{Work: due[dice.IntN(len(due))]})
		for _, w := range due {
			require.False(t, w.Of(r).OutOfSequence, "seed %d", seed)
		}
	}
}

func TestWorkOutOfSequenceIsAcceptedAndMarked(t *testing.T) {
	p, _ := terrace(t)
	p, r := updated(t, p, 5, entry(3, roof, model.Actual{Mode: 1, Crew: 1, Start: 1, Finish: 3, Cost: new(777.0)}))
	assert.True(t, at(3, roof).Of(r).OutOfSequence)
	assert.InDelta(t, 777, at(3, roof).Of(r).Cost, 0)
	assert.Equal(t, 1, p.Plan.Modes[2][roof])
}

func TestHoldAndRemove(t *testing.T) {
	p, _ := terrace(t)
	p, _ = updated(t, p, 5)
	p, r := updated(t, p, 5, progress.Entry{Work: at(1, roof), HoldUntil: new(9)})
	assert.Nil(t, at(1, roof).In(p).Actual)
	assert.Equal(t, evaluate.Span{Start: 9, Finish: 11}, at(1, roof).Of(r).Span)
	assert.Equal(t, &model.Actual{Start: 4, RemainingDays: 3}, at(2, walls).In(p).Actual)
}

func TestMovingBack(t *testing.T) {
	p, _ := terrace(t)
	p, r := updated(t, p, 10, entry(2, walls, model.Actual{Start: 4, Finish: 8, Cost: new(1200.0)}))
	assert.Equal(t, []progress.Work{at(2, walls), at(3, walls), at(2, roof)}, progress.Due(r, 6))
	p, _ = updated(t, p, 6)
	assert.Equal(t, &model.Actual{Start: 4, RemainingDays: 2, Cost: new(1200.0)}, at(2, walls).In(p).Actual)
	assert.Equal(t, &model.Actual{Start: 4, Finish: 6}, at(1, roof).In(p).Actual)
	assert.Nil(t, at(3, walls).In(p).Actual)
}

func TestImpossibleRecords(t *testing.T) {
	p, r := terrace(t)
	for cause, actual := range map[string]model.Actual{
		"it must have started before the status date":  {Start: 5, RemainingDays: 1},
		"it cannot have finished before it started":    {Start: 3, Finish: 2},
		"it must have finished before the status date": {Start: 3, Finish: 6},
		"actual.crew": {Crew: 20, Start: 3, Finish: 4},
		"actual.mode": {Mode: 2, Start: 3, Finish: 4},
	} {
		_, _, err := progress.Update{Day: 5, Entries: []progress.Entry{entry(2, roof, actual)}}.Apply(p, r)
		assert.ErrorContains(t, err, `unit "Plot 2", trade "Roof": `+cause)
	}
	_, _, err := progress.Update{Day: 5, Entries: []progress.Entry{{Work: at(4, roof)}}}.Apply(p, r)
	assert.ErrorContains(t, err, "no unit 4")
}
