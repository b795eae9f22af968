package progress_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

var wholeSize = sample.Size{Units: 7, Trades: 5, Modes: 3}

func whole(seed uint64) *model.Project {
	if seed%2 == 1 {
		return sample.Running(seed, wholeSize)
	}
	return sample.Whole(seed, wholeSize)
}

func saleDays(r *evaluate.Result) map[int]int {
	days := map[int]int{}
	for _, sale := range r.Sales {
		days[sale.Unit] = sale.Day
	}
	return days
}

func requireAsPlanned(t *testing.T, p *model.Project, first, r *evaluate.Result, label any) {
	t.Helper()
	require.InDelta(t, first.Profit, r.Profit, 1e-6, label)
	require.Equal(t, saleDays(first), saleDays(r), label)
	for _, w := range progress.Works(p) {
		was, now := w.Of(first), w.Of(r)
		require.Equal(t, [4]int{was.Start, was.Finish, was.Crew, was.Mode}, [4]int{now.Start, now.Finish, now.Crew, now.Mode}, label)
		require.Equal(t, now.Start < r.StatusDay, now.State != evaluate.Open, label)
	}
}

func TestAWholeSiteAsPlannedChangesNoDateCrewOrProfit(t *testing.T) {
	for seed := range uint64(1000) {
		p, dice := whole(seed), sample.NewDice(seed)
		first := evaluated(t, p)
		for range 3 {
			var r *evaluate.Result
			p, r = updated(t, p, p.StatusDay()+dice.IntN(first.Duration/2+2))
			requireAsPlanned(t, p, first, r, seed)
		}
	}
}

func TestTheVillageAndTheTowerAsPlanned(t *testing.T) {
	for _, name := range []string{"village-42", "tower-14", "running-42"} {
		p := sample.Case("whole-sites/" + name + ".json")
		first := evaluated(t, p)
		for r := first; r.StatusDay < first.Duration+40; {
			p, r = updated(t, p, r.StatusDay+23)
			requireAsPlanned(t, p, first, r, name)
		}
	}
}

// An exception that says what the plan does must hold nothing up, whatever the crews and the plant are doing.
func TestAnExceptionAsPlannedMovesNothing(t *testing.T) {
	for seed := range uint64(600) {
		p, dice := whole(seed), sample.NewDice(seed)
		first := evaluated(t, p)
		day := p.StatusDay() + 1 + dice.IntN(first.Duration)
		due := progress.Due(first, day)
		if len(due) == 0 {
			continue
		}
		w := due[dice.IntN(len(due))]
		asPlanned, _ := updated(t, p, day)
		next, r := updated(t, p, day, progress.Entry{Work: w, Actual: w.In(asPlanned).Actual})
		requireAsPlanned(t, next, first, r, seed)
	}
}

func TestWhatIsAssumedAfterADelayCouldHaveBeenBuilt(t *testing.T) {
	for seed := range uint64(600) {
		p, dice := sample.Whole(seed, wholeSize), sample.NewDice(seed)
		planned, roster := evaluated(t, p), p.Roster()
		day := 1 + dice.IntN(planned.Duration)
		due := progress.Due(planned, day)
		if len(due) == 0 {
			continue
		}
		late := due[dice.IntN(len(due))]
		span := late.Of(planned).Span
		span.Finish += dice.Between(1, 12)
		like := model.Actual{Mode: late.Of(planned).Mode, Crew: late.Of(planned).Crew}
		_, r := updated(t, p, day, progress.Entry{Work: late, Actual: progress.Record(like, span, day)})

		begun := slices.DeleteFunc(due, func(w progress.Work) bool { return w.OnSite() || w.Of(r).State == evaluate.Open })
		for _, w := range begun {
			work, was := w.Of(r), w.Of(planned)
			require.GreaterOrEqual(t, work.Start, was.Start, seed)
			if w != late {
				require.False(t, work.OutOfSequence, seed)
				require.Equal(t, was.Days()-was.DaysOff, roster.Worked(w.Trade, work.Start, work.Finish), seed)
			}
			atItsStart := slices.DeleteFunc(slices.Clone(begun), func(v progress.Work) bool {
				return v.Of(r).Start > work.Start || v.Of(r).Finish <= work.Start
			})
			for _, v := range atItsStart {
				require.False(t, v != w && p.Lead(v.Trade) == p.Lead(w.Trade) && v.Of(r).Crew == work.Crew, "a crew in two plots, seed %d", seed)
			}
			for _, plant := range p.Plant {
				using := slices.DeleteFunc(slices.Clone(atItsStart), func(v progress.Work) bool { return !slices.Contains(plant.Trades, v.Trade) })
				require.LessOrEqual(t, len(using), plant.WorksAtOnce, seed)
			}
		}
	}
}

func TestAnOvertakingCrewPassesOverAPlotNotBegun(t *testing.T) {
	held := progress.Entry{Work: at(2, walls), HoldUntil: new(20)}
	p, _ := terrace(t)
	next, _ := updated(t, p, 10, held)
	assert.Nil(t, at(3, walls).In(next).Actual, "in order, it waits for plot 2")

	p.Overtaking = true
	next, _ = updated(t, p, 10, held)
	assert.Equal(t, &model.Actual{Start: 8, RemainingDays: 2}, at(3, walls).In(next).Actual)
}

func TestALateRoadHoldsUpItsPlotsAndTheirSales(t *testing.T) {
	// The road takes 0-3, plot 1's walls 3-7 and its roof 7-9. It is sold two days after its last, on day 10.
	p, _ := terrace(t)
	p.SiteWorks = []model.SiteWork{{Name: "Road", Days: 3}}
	p.Sales, p.Units[0].CompletionPayment = &model.Sales{EveryDays: 1, NoticeDays: 2}, new(5000.0)
	road := progress.SiteWork(0)
	assert.Equal(t, []progress.Work{road, at(1, walls)}, progress.Due(evaluated(t, p), 4))
	assert.Equal(t, []int{0}, progress.SalesDue(evaluated(t, p), 11))

	next, _ := updated(t, p, 13, progress.Entry{Work: road, Actual: &model.Actual{Finish: 5}})
	assert.Equal(t, &model.Actual{Start: 5, Finish: 9}, at(1, walls).In(next).Actual)
	assert.Equal(t, new(12), next.Units[0].SaleDay)

	back, _ := updated(t, next, 12)
	assert.Nil(t, back.Units[0].SaleDay)

	_, r, err := progress.Update{Day: 13, Sales: []progress.Sale{{Unit: 0}}}.Apply(p, evaluated(t, p))
	require.NoError(t, err)
	assert.Equal(t, []evaluate.Sale{{Unit: 0, Day: 13, Price: 5000, Overdue: true}}, r.Sales)

	_, _, err = progress.Update{Day: 4, Entries: []progress.Entry{{Work: road, Actual: &model.Actual{Finish: 5}}}}.Apply(p, evaluated(t, p))
	assert.ErrorContains(t, err, `site work "Road": it must have finished before the status date`)
}

func monday(t *testing.T) model.Date {
	t.Helper()
	date, err := model.ParseDate("2027-03-01")
	require.NoError(t, err)
	return date
}

func TestDaysOffAndVariationsAreNoPace(t *testing.T) {
	// Plot 1's walls lose two days off and take 0-6. Plot 2's have three more days of variation, 6-13.
	p, _ := terrace(t)
	p.Calendar = model.WeekdayCalendar(monday(t))
	p.Calendar.DaysOff = []model.DaysOff{{Trade: walls, From: monday(t) + 1, To: monday(t) + 2}}
	p.Variations = []model.Variation{{Unit: 1, Trade: walls, Days: 3}}
	p, r := updated(t, p, 13)
	assert.Equal(t, evaluate.Done, at(2, walls).Of(r).State)
	assert.Empty(t, progress.Paces(p, r))
}

func TestACrewThatGoesOnToAnotherTradeHasNoGap(t *testing.T) {
	p, _ := terrace(t)
	p.Trades[roof].SameCrewsAs, p.Trades[roof].IdleCostPerDay = 1, 0
	_, r := updated(t, p, 5)
	assert.Empty(t, progress.Gaps(r, 30))
}

func TestAWorkOnASaturdayCounts(t *testing.T) {
	start := monday(t)
	timeline, friday, saturday := model.WeekdayCalendar(start).Timeline(), start+4, start+5
	assert.Equal(t, evaluate.Span{Start: 4, Finish: 5}, progress.Count(timeline, saturday, saturday), "as the Friday")
	assert.Equal(t, evaluate.Span{Start: 4, Finish: 5}, progress.Count(timeline, friday, saturday))
	assert.Equal(t, evaluate.Span{Start: 5, Finish: 6}, progress.Count(timeline, saturday, saturday+2), "as the Monday")
	assert.Zero(t, progress.Count(timeline, saturday, friday).Days(), "it still cannot end before it starts")
	assert.Equal(t, 4, progress.CountStart(timeline, saturday, 5), "the Monday has not been worked")
	assert.Equal(t, 5, progress.CountStart(timeline, saturday, 6))
	assert.Equal(t, 5, progress.CountStart(timeline, saturday+2, 5), "a start on the status date stays, to be refused")
}

func callOffOf(t *testing.T, p *model.Project, firm string) (sheet progress.CallOff) {
	t.Helper()
	for _, c := range progress.CallOffs(p, evaluated(t, p)) {
		if c.Firm.Name == firm {
			return c
		}
	}
	return sheet
}

func TestAFirmThatGainsAndLosesAWorkIsTold(t *testing.T) {
	p, _ := terrace(t)
	slater := progress.Firm{Bidder: model.Bidder{Name: "Slater"}}
	p.Plan = new(p.StartingPlan())
	p.Plan.Modes[2][roof] = 1
	gained := callOffOf(t, p, "Slater")
	assert.Equal(t, []progress.Call{{Work: at(3, roof), New: true}}, gained.Calls)
	progress.HandOut(p, evaluated(t, p), slater)
	assert.Equal(t, gained, callOffOf(t, p, "Slater"), "it can be printed again")

	p.Plan.Modes[2][roof] = 0
	lost := callOffOf(t, p, "Slater")
	assert.Equal(t, []progress.Work{at(3, roof)}, lost.Withdrawn)
	assert.Equal(t, evaluate.Span{Start: 12, Finish: 14}, lost.Was(p, at(3, roof)))
	progress.HandOut(p, evaluated(t, p), slater)
	assert.Equal(t, lost.Withdrawn, callOffOf(t, p, "Slater").Withdrawn)

	p, r := updated(t, p, 5)
	assert.Zero(t, callOffOf(t, p, "Slater"), "it has been told")
	works, _ := progress.Lost(p, r, slater)
	assert.Contains(t, works, at(3, roof), "its calendar may not have been")
}

func TestASheetShowsWhatChangedSinceTheLastOne(t *testing.T) {
	p, _ := terrace(t)
	p, r := updated(t, p, 5, progress.Entry{Work: at(3, walls), HoldUntil: new(10)})
	progress.HandOut(p, r, callOffOf(t, p, "Mason").Firm)
	p, _ = updated(t, p, 6)
	sheet := callOffOf(t, p, "Mason")
	assert.Equal(t, []progress.Call{{Work: at(2, walls)}, {Work: at(3, walls)}}, sheet.Calls, "plot 3 has moved only since the baseline")
	assert.Equal(t, new(5), sheet.Since)

	p.Units, p.Plan = p.Units[:2], nil
	assert.Equal(t, []model.Call{{Firm: "Mason", Unit: "Plot 3", Trade: "Walls", Start: 10, Finish: 14, StatusDay: 5}}, callOffOf(t, p, "Mason").Gone)
}
