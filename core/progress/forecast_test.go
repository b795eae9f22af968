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

func TestCausesOfADelay(t *testing.T) {
	// Plot 2's walls take 4-11 and cost 150 more; plot 1's roof waited a day and took 5-7. Then walls 11-15, roofs 11-13 and 15-17.
	// Three more days of overheads are 300 and of plot 3's penalty 600. The roofers wait 4 + 2 days, not 2 + 2: 100.
	p, _ := terrace(t)
	p, r := updated(t, p, 10, entry(2, walls, model.Actual{Start: 4, RemainingDays: 1, Cost: new(1150.0)}), entry(1, roof, model.Actual{Start: 5, Finish: 7}))
	assert.Equal(t, &progress.Forecast{
		Gain: -1160_00, Slip: 3, Handovers: []int{6, 10, 14},
		Causes: progress.Causes{Costs: -150_00, Overheads: -300_00, LatePenalties: -600_00, IdleCrews: -100_00, WaitingUnits: -10_00},
	}, progress.Compare(p, r))

	for w, want := range map[progress.Work]progress.Standing{
		at(1, roof):  {State: evaluate.Done, Slip: 1},
		at(2, walls): {State: evaluate.UnderWay, Late: true, Slip: 3},
		at(3, walls): {State: evaluate.Open, Late: true, Slip: 3},
		at(3, roof):  {State: evaluate.Open, Slip: 3}, // it was not yet due
	} {
		assert.Equal(t, want, progress.StandingOf(p, r, w), w)
	}
}

func TestNamedCausesLeaveNothingOver(t *testing.T) {
	for seed := range uint64(500) {
		p := sample.Started(seed, sample.Size{Units: 6, Trades: 4, Modes: 3})
		r := evaluated(t, p)
		assert.Nil(t, progress.Compare(p, r))
		before, err := progress.Unrecorded(p, r)
		require.NoError(t, err)
		progress.Start(p, before)
		f := progress.Compare(p, evaluated(t, p))
		require.Equal(t, r.Breakdown.Profit-before.Breakdown.Profit, f.Gain, "seed %d", seed)
		require.Zero(t, f.Causes.Other, "seed %d", seed)
	}
}

func TestLateWithNoBaseline(t *testing.T) {
	p, _ := terrace(t)
	p, r := updated(t, p, 7, entry(2, walls, model.Actual{Start: 4, RemainingDays: 2}), progress.Entry{Work: at(1, roof)})
	for u := range p.Units {
		p.Units[u].Works[walls].Baseline, p.Units[u].Works[roof].Baseline = nil, nil
	}
	assert.True(t, progress.StandingOf(p, r, at(2, walls)).Late, "five days against a bid of four")
	assert.True(t, progress.StandingOf(p, r, at(1, roof)).Late, "ready since day 4")
	assert.False(t, progress.StandingOf(p, r, at(3, walls)).Late)
}

func TestPace(t *testing.T) {
	p, _ := terrace(t)
	p, r := updated(t, p, 5, entry(1, walls, model.Actual{Finish: 5}))
	assert.Empty(t, progress.Paces(p, r), "one work is no pace")

	// 5 + 6 days against 4 + 4 is 137.5 %.
	p, r = updated(t, p, 11, entry(2, walls, model.Actual{Start: 5, Finish: 11}))
	assert.Equal(t, []progress.Pace{{Trade: walls, Works: 2, Days: 11, BidDays: 8, Percent: 138}}, progress.Paces(p, r))
	assert.Equal(t, 4, at(3, walls).Of(r).Days(), "it is only offered")

	p.Trades[walls].PacePercent = 138
	assert.Empty(t, progress.Paces(p, evaluated(t, p)))

	p.Trades[walls].PacePercent, at(3, walls).In(p).Modes[0].Name = 0, "Another firm"
	assert.Empty(t, progress.Paces(p, evaluated(t, p)))
}

func TestGaps(t *testing.T) {
	p, _ := terrace(t)
	_, r := updated(t, p, 5)
	assert.Empty(t, progress.Gaps(r, 6))
	assert.Equal(t, []progress.Gap{{Days: evaluate.Span{Start: 6, Finish: 8}, Next: at(2, roof), WaitsFor: walls}}, progress.Gaps(r, 7))

	_, r = updated(t, p, 11, progress.Entry{Work: at(3, roof), HoldUntil: new(20)})
	assert.Equal(t, []progress.Gap{{Days: evaluate.Span{Start: 11, Finish: 20}, Next: at(3, roof), WaitsFor: -1}}, progress.Gaps(r, 12))
}

func TestLookAhead(t *testing.T) {
	p, _ := terrace(t)
	p, r := updated(t, p, 7)
	days, works := progress.LookAhead(p, r, 1)
	assert.Equal(t, evaluate.Span{Start: 7, Finish: 12}, days)
	assert.Equal(t, []progress.Work{at(2, walls), at(3, walls), at(2, roof)}, works)

	// Day 7 is Wednesday 10 March. With the Friday and the Monday off, its week has three working days.
	monday, err := model.ParseDate("2027-03-01")
	require.NoError(t, err)
	p.Calendar = model.WeekdayCalendar(monday)
	p.Calendar.Holidays = []model.Date{monday + 11, monday + 14}
	days, _ = progress.LookAhead(p, r, 1)
	assert.Equal(t, evaluate.Span{Start: 7, Finish: 10}, days)
}

func TestCallOffs(t *testing.T) {
	// Plot 3's walls are held for a day, which moves its roof; that roof also goes to another firm.
	p, _ := terrace(t)
	p, _ = updated(t, p, 7, progress.Entry{Work: at(3, walls), HoldUntil: new(9)})
	p.Plan.Modes[2][roof] = 1
	firm := func(name string) progress.Firm { return progress.Firm{Bidder: model.Bidder{Name: name}} }
	assert.Equal(t, []progress.CallOff{
		{Firm: firm("Mason"), Calls: []progress.Call{{Work: at(2, walls)}, {Work: at(3, walls), Moved: true}}},
		{Firm: firm("Tiler"), Calls: []progress.Call{{Work: at(2, roof)}}, Withdrawn: []progress.Work{at(3, roof)}},
		{Firm: firm("Slater"), Calls: []progress.Call{{Work: at(3, roof), New: true}}},
	}, progress.CallOffs(p, evaluated(t, p)))
}

func TestUnnamedBiddersOfTwoTradesAreTwoFirms(t *testing.T) {
	p, r := terrace(t)
	for u := range p.Units {
		p.Units[u].Works[walls].Modes[0].Name, p.Units[u].Works[roof].Modes[0].Name = "", ""
	}
	progress.Start(p, r)
	assert.Len(t, progress.CallOffs(p, r), 2)
}
