package chart

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func requireDrawn(t *testing.T, c *Chart, path *svg.Path, paint svg.Paint) {
	t.Helper()
	canvas := svg.New(1, 1, "")
	canvas.Draw(path, paint)
	require.Contains(t, read(t, c.SVG()).paths, read(t, canvas.End()).paths[0])
}

// Two crews build walls: A [0,4) and B [0,4), then C [4,8). The roofer does A [4,7), B [7,10), C [10,13).
func threeHouses() *model.Project {
	p := &model.Project{Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Walls", MinCrews: 2}, {Name: "Roof"}}}
	for _, name := range []string{"A", "B", "C"} {
		p.Units = append(p.Units, model.Unit{Name: name, Works: []model.Work{{Modes: []model.Mode{{Days: 4}}}, {Modes: []model.Mode{{Days: 3}}}}})
	}
	return p
}

func TestEachCrewHasItsOwnLineAndLane(t *testing.T) {
	p := threeHouses()
	c := New(Flowline, p, evaluated(t, p), Options{Focus: Focus{On: OneTrade}})
	passB := new(svg.Path).Down(c.x(4), c.rowEdge(2), c.rowEdge(1))
	requireDrawn(t, c, passB, svg.Paint{Stroke: light.trade(0).fill, Width: 1, Opacity: 0.6})

	c = New(GanttByTrade, p, evaluated(t, p), Options{})
	d := read(t, c.SVG())
	assert.Equal(t, d.find(t, "A").Top, d.find(t, "C").Top)
	assert.Greater(t, d.find(t, "B").Top, d.find(t, "A").Bottom)
	assert.Subset(t, read(t, New(GanttByUnit, p, evaluated(t, p), Options{}).SVG()).texts(), []string{"Walls a", "Walls b", "Roof"})
}

func TestUnitsThatWaitAtACostAreMarked(t *testing.T) {
	p := threeHouses()
	assert.NotContains(t, read(t, New(Flowline, p, evaluated(t, p), Options{Words: testWords}).SVG()).texts(), "Unit waiting")

	p.Trades[1].UnitWaitCostPerDay = 60
	c := New(Flowline, p, evaluated(t, p), Options{Words: testWords})
	var waits svg.Path
	for place, days := range [][2]float64{1: {4, 7}, 2: {8, 10}} {
		if box := middleStrip(c.band(place, place+1)); place > 0 {
			box.Left, box.Right = c.x(days[0]), c.x(days[1])
			addHatching(&waits, box)
		}
	}
	requireDrawn(t, c, &waits, c.unitWaitPaint())
}

func TestAStartedJobShowsItsBaselineAndStatusDay(t *testing.T) {
	p := threeHouses()
	p.Progress = &model.Progress{StatusDay: 2}
	p.Units[0].Works[1].Baseline = &model.Booking{Start: 4, Finish: 7}
	c := New(Flowline, p, evaluated(t, p), Options{Words: testWords})
	requireDrawn(t, c, new(svg.Path).Down(c.x(2), c.plot.Top, c.plot.Bottom), c.todayPaint())
	requireDrawn(t, c, new(svg.Path).Move(c.x(4), c.rowEdge(0)).To(c.x(7), c.rowEdge(1)),
		svg.Paint{Stroke: light.trade(1).fill, Width: 1.2, Opacity: baselineOpacity})
	for _, kind := range workKinds {
		assert.Subset(t, read(t, New(kind, p, evaluated(t, p), Options{Words: testWords}).SVG()).texts(), []string{"Baseline", "Built", "Today 2"})
	}
}

func TestAShutdownIsMarkedAndALongWeekendIsNot(t *testing.T) {
	const monday = 20878
	calendar := model.WeekdayCalendar(monday)
	calendar.Holidays = []model.Date{monday + 4, monday + 5, monday + 6, monday + 7, monday + 14, monday + 15, monday + 16}
	// The first week has four working days and so has the second, so work resumes on day 8.
	assert.Equal(t, []int{8}, shutdowns(calendar, calendar.Timeline()))
}

func TestMonthsKeepTheirOwnLengthsAndBandsWidenTheScale(t *testing.T) {
	p := sample.Case("estate-12.json") // March 2027 has 23 working days, and April 22
	result := evaluated(t, p)
	bands := Bands{Balances: slices.Repeat([]Range{{-9e6, 0}}, 99)}
	c := New(CashFlow, p, result, Options{Words: testWords, Bands: bands})
	flow := c.figure.(*cashFlow)
	april, _ := flow.locate(Item{Index: 1})
	assert.Equal(t, Window{From: 23, To: 45}, april)
	balances, _ := flow.axes(c)
	assert.Less(t, balances.y(-9e6), balances.panel.Bottom)
	assert.Contains(t, read(t, c.SVG()).texts(), "Likely")
}

func TestANarrowFlowlineStillCountsTheLatestUnit(t *testing.T) {
	p := sample.Case("estate-60.json")
	result, latest := evaluated(t, p), 0
	for _, unit := range result.Units {
		latest = max(latest, unit.DaysLate)
	}
	c := New(Flowline, p, result, Options{Width: 340, Height: 320, Words: testWords})
	assert.Contains(t, read(t, c.SVG()).texts(), c.lateLabel(latest))
}
