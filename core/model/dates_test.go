package model_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func date(t *testing.T, text string) model.Date {
	t.Helper()
	d, err := model.ParseDate(text)
	require.NoError(t, err)
	return d
}

// dated starts on Monday 1 March 2027.
func dated(t *testing.T) *model.Project {
	p := sample.Case("paper.json")
	p.Calendar = model.WeekdayCalendar(date(t, "2027-03-01"))
	return p
}

func TestATypedDateOutlivesEveryChangeOfCalendar(t *testing.T) {
	p := dated(t)
	deadline, release := model.Moment{Field: model.UnitDeadline}, model.Moment{Field: model.UnitHold, Unit: 1}
	p.SetDate(deadline, date(t, "2027-03-13")) // a Saturday, so the finish is that of two weeks
	p.SetDate(release, date(t, "2027-03-03"))
	check := func(deadlineDay, releaseDay int) {
		t.Helper()
		last, _ := p.DateAt(deadline)
		first, held := p.DateAt(release)
		assert.Equal(t, []any{"2027-03-13", "2027-03-03", true}, []any{last.String(), first.String(), held})
		assert.Equal(t, []int{deadlineDay, releaseDay}, []int{*p.Units[0].Deadline, p.Units[1].NotBefore})
	}
	check(10, 2)

	p.SetCalendar(model.WeekdayCalendar(date(t, "2027-03-08")))
	check(5, 0)
	shutdown := model.WeekdayCalendar(date(t, "2027-03-01"))
	shutdown.Holidays = []model.Date{date(t, "2027-03-03"), date(t, "2027-03-11"), date(t, "2027-03-12")}
	p.SetCalendar(shutdown)
	check(7, 2)
	p.SetCalendar(nil)
	assert.Equal(t, shutdown, p.CalendarAside)
	p.SetCalendar(&model.Calendar{Start: shutdown.Start, Workdays: []int{1, 2, 3, 4, 5, 6}})
	check(12, 2)
	assert.Empty(t, p.Dates, "both are working days")

	p.SetDay(release, nil)
	_, held := p.DateAt(release)
	assert.False(t, held)
}

func TestAnotherCalendarAndBackChangesNothing(t *testing.T) {
	for seed := range uint64(300) {
		p, d := sample.Running(seed, smallSite), sample.NewDice(seed)
		if p.Calendar == nil {
			continue
		}
		was, other := p.Clone(), model.WeekdayCalendar(p.Calendar.Start+model.Date(d.Between(-20, 40)))
		for day := range model.Date(25) {
			other.Holidays = append(other.Holidays, other.Start+30+day)
		}
		p.SetCalendar(other)
		p.SetCalendar(was.Calendar)
		p.Dates = nil
		require.Equal(t, was, p, "seed %d", seed)
	}
}

func TestAHolidayInThePastLeavesACallOnItsDate(t *testing.T) {
	p := dated(t)
	p.Plan = new(p.StartingPlan())
	p.Plan.Arrivals, p.Progress = []int{0, 30, 0, 0, 0}, &model.Progress{StatusDay: 10}
	calendar := p.Calendar.Clone()
	calendar.Holidays = []model.Date{date(t, "2027-03-02")}
	p.SetCalendar(calendar)
	assert.Equal(t, []int{0, 29, 0, 0, 0}, p.Plan.Arrivals)
}

// March 2027 has 23 working days. With 3 lost, ⌊3(i + 1)/23⌋ steps at i = 7, 15 and 22, and the job starts at i = 5.
func TestWeatherIsSpreadOverTheWholeMonth(t *testing.T) {
	p := dated(t)
	p.Calendar.Start, p.Calendar.Weather[2] = date(t, "2027-03-08"), 3
	p.Trades[0].Outdoor, p.Trades[2].SameCrewsAs = true, 2
	p.Calendar.DaysOff = []model.DaysOff{{Trade: 1, From: date(t, "2027-03-12"), To: date(t, "2027-03-15")}}
	roster, off := p.Roster(), make([][]int, 4)
	for trade := range off {
		for day := range 40 {
			if roster.Off(trade, day) {
				off[trade] = append(off[trade], day)
			}
		}
	}
	assert.Equal(t, [][]int{{2, 10, 17}, {4, 5}, {4, 5}, nil}, off)
	assert.Equal(t, 5, roster.Finish(0, 1, 3))
}

func TestStandardBidsFollowTheNarrowestLineAtTheirFirmsPace(t *testing.T) {
	p := sample.Case("paper.json")
	p.Units[1].Type, p.Units[2].Type = "Semi", "Semi"
	p.Programme = []model.StandardDays{{Days: 10}, {Type: "Semi", Days: 6}, {Unit: 3, Days: 20}}
	p.Paces = []model.FirmPace{{Firm: "Slow", Percent: 125}}
	var days [][]int
	for u := range 3 {
		p.Units[u].Works[0].Modes = []model.Mode{{Standard: true}, {Name: "Slow", Standard: true}, {Days: 4}}
	}
	p.FollowProgramme()
	for u := range 3 {
		bids := p.Units[u].Works[0].Modes
		days = append(days, []int{bids[0].Days, bids[1].Days, bids[2].Days})
	}
	assert.Equal(t, [][]int{{10, 13, 4}, {6, 8, 4}, {20, 25, 4}}, days)
}
