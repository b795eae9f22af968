package chart

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestWholeSitesStayTidyUnderAnyFocus(t *testing.T) {
	for seed := range uint64(36) {
		d := sample.NewDice(seed)
		draw := []func(uint64, sample.Size) *model.Project{sample.Whole, sample.Running}[seed%2]
		p := draw(seed, sample.Size{Units: []int{4, 40}[seed/2%2], Trades: []int{5, 14, 22}[seed%3], Modes: 2})
		result := evaluated(t, p)
		for _, kind := range kinds {
			options := Options{Width: d.Between(300, 1300), Height: d.Between(300, 800), Words: testWords}
			for on := range CriticalWorks + 1 {
				options.Focus = Focus{On: on, Index: d.IntN(len(p.Units) + 1), Firm: "Firm A"}
				c := New(kind, p, result, options)
				requireTidy(t, c, fmt.Sprint("seed ", seed, ", ", kind, ", ", options.Focus))
				options.Window = c.Zoom(3*d.Float64(), float64(d.IntN(options.Width)), float64(d.IntN(options.Height)))
			}
		}
	}
}

// stages returns two houses with a trade for each of the given days, named T1, T2 and so on.
func stages(days ...int) *model.Project {
	p := &model.Project{Terms: model.DefaultTerms()}
	var works []model.Work
	for t, n := range days {
		p.Trades = append(p.Trades, model.Trade{Name: fmt.Sprint("T", t+1)})
		works = append(works, model.Work{Modes: []model.Mode{{Name: fmt.Sprint("Firm ", t%3), Days: n}}})
	}
	p.Units = []model.Unit{{Name: "A", Works: works}, {Name: "B", Works: works}}
	return p
}

func TestFlowlineOpensOnKeyStagesAndBringsOutOthers(t *testing.T) {
	// Between the first and the last, the longer of each pair is a key stage.
	p := stages(1, 2, 5, 6, 2, 2, 7, 8, 2, 1)
	named := func(focus Focus) (names []string) {
		texts := read(t, New(Flowline, p, evaluated(t, p), Options{Focus: focus}).SVG()).texts()
		for _, trade := range p.Trades {
			if slices.Contains(texts, trade.Name) {
				names = append(names, trade.Name)
			}
		}
		return names
	}
	assert.Len(t, named(Focus{}), 10)
	assert.Equal(t, []string{"T1", "T3", "T4", "T7", "T8", "T10"}, named(Focus{On: KeyStages}))
	assert.Equal(t, []string{"T1", "T2", "T3", "T4", "T7", "T8", "T10"}, named(Focus{On: OneTrade, Index: 1}))
	assert.Equal(t, []string{"T1", "T3", "T4", "T6", "T7", "T8", "T9", "T10"}, named(Focus{On: OneFirm, Firm: "Firm 2"}))
	assert.Len(t, named(Focus{On: OneUnit}), 10)

	c := New(Flowline, p, evaluated(t, p), Options{Focus: Focus{On: KeyStages}})
	assert.Equal(t, Item{Trade: 2}, c.Step(Item{}, 1, 0), "keys step over what is not drawn")
	for text, want := range map[string]Focus{"B": {On: OneUnit, Index: 1}, "T7": {On: OneTrade, Index: 6}} {
		label := read(t, c.SVG()).find(t, text)
		focus, _ := c.FocusAt(label.Left+1, label.Top+4)
		assert.Equal(t, want, focus)
	}
}

func TestATradeOfSeveralCrewsIsOneBand(t *testing.T) {
	p := threeHouses()
	c := New(Flowline, p, evaluated(t, p), Options{})
	y := func(row float64) float64 { return c.plot.Bottom - row*c.plot.Height()/3 }
	var corners []point
	for _, at := range [][2]float64{{0, 0}, {0, 0.5}, {0, 1.5}, {4, 2.5}, {4, 3}, {8, 3}, {8, 2.5}, {4, 1.5}, {4, 0.5}, {4, 0}} {
		corners = append(corners, point{c.x(at[0]), y(at[1])})
	}
	walls := light.trade(0).fill
	requireDrawn(t, c, through(corners), svg.Paint{Fill: walls, Stroke: walls, Width: 1, Round: true, Opacity: bandOpacity})
}

func TestATeamHasOneColourAndTheNextTakesTheNext(t *testing.T) {
	p := stages(1, 1, 1, 1)
	p.Trades[2].SameCrewsAs = 1
	for trade, look := range []int{0, 1, 0, 2} {
		fill, _ := TeamColour(p, trade, false)
		assert.Equal(t, light.trade(look).fill, fill)
	}
}

func TestOverlappingWorksShareTheirRowOfTheTaktBoard(t *testing.T) {
	// In A, T1 takes [0,4), T2 overlaps it in [2,6), and T3 is alone in [6,10).
	p := stages(4, 4, 4)
	p.Units[0].Works = slices.Clone(p.Units[0].Works)
	p.Units[0].Works[0].LagAfter = -2
	c := New(Takt, p, evaluated(t, p), Options{Words: testWords})
	assert.Equal(t, []share{{0, 2}, {1, 2}, {0, 1}}, c.figure.(takt).shares[:3])
	assert.InDelta(t, c.x(5)+2, read(t, c.SVG()).find(t, "2").Left, 0.1, "the second week starts on day 5")
}

func TestWeeksStartOnMondayAndSkipAShutdown(t *testing.T) {
	const monday = 20878
	p := stages(6)
	p.Calendar = model.WeekdayCalendar(monday + 3)
	p.Calendar.Holidays = []model.Date{monday + 7, monday + 8, monday + 9, monday + 10, monday + 11}
	c := New(Totals, p, evaluated(t, p), Options{})
	assert.Equal(t, []Item{{Index: 0}, {Index: 2}, {Index: 3}}, c.Weeks())
	assert.Equal(t, evaluate.Span{Start: 2, Finish: 7}, c.Week(Item{Index: 2}).Days)
	assert.Equal(t, Item{Index: 2}, c.Step(Item{}, 1, 0))
	assert.Equal(t, Item{}, c.Step(Item{Index: 2}, -1, 0))
}

func counted(c *Chart) map[string][]int {
	counts := map[string][]int{}
	for _, week := range c.Weeks() {
		for _, count := range c.Week(week).Counts {
			counts[count.Name] = append(counts[count.Name], count.N)
		}
	}
	return counts
}

func TestResourcesCountCrewsAtWorkAndPlacesHeld(t *testing.T) {
	// Walls take A and B in [0,4) and C in [4,8). The roofer starts A on day 4, is off in the second week,
	// and goes on to day 18. The hoist serves both, and stays with the roof through the days off.
	const monday = 20878
	p := threeHouses()
	p.Plant = []model.Plant{{Name: "Hoist", Trades: []int{0, 1}, WorksAtOnce: 3}}
	p.Calendar = model.WeekdayCalendar(monday)
	p.Calendar.DaysOff = []model.DaysOff{{Trade: 1, From: monday + 7, To: monday + 11}}
	p.Units[2].Works[0].Modes[0].Name = "Quoin"
	assert.Equal(t, map[string][]int{
		"Walls": {2, 0, 0, 0}, "Quoin": {1, 1, 0, 0}, "Roof": {1, 0, 1, 1}, "Hoist": {2, 2, 1, 1},
	}, counted(New(Resources, p, evaluated(t, p), Options{})))
}

// threeForSale finishes on days 6, 9 and 12. B goes to a client, and buyers come on days 10 and 20.
func threeForSale() *model.Project {
	p := threeHouses()
	p.Terms.Pricing, p.Terms.PeriodDays, p.Sales = model.Fixed, 5, &model.Sales{EveryDays: 10, Opens: 10}
	p.Units[0].CompletionPayment, p.Units[2].CompletionPayment = new(900.0), new(900.0)
	for t := range p.Trades {
		p.Units[1].Works[t].Price = new(0.0)
	}
	return p
}

func TestUnsoldStockLeavesOutUnitsThatAreNotForSale(t *testing.T) {
	p := threeForSale()
	assert.Equal(t, map[string][]int{
		"Started": {3, 3, 3, 3, 3}, "Finished": {0, 2, 3, 3, 3}, "Sold": {0, 1, 2, 2, 3}, "Unsold": {0, 1, 1, 1, 0},
	}, counted(New(Totals, p, evaluated(t, p), Options{Words: testWords})))
}

func TestCashFlowMarksTheDebtBeforeReceipts(t *testing.T) {
	// The land is paid for in the period of the first sale, which ends 100 in debt but needs 1,000.
	p := threeForSale()
	p.Terms.DebtMeasured, p.Payments = model.BeforeReceipts, []model.Payment{{Name: "Land", Amount: 1000, Day: 11}}
	c := New(CashFlow, p, evaluated(t, p), Options{Words: testWords})
	assert.Subset(t, read(t, c.SVG()).texts(), []string{"Peak debt 1000", "Before receipts", "Sales", "Payments"})
	balances, _ := c.figure.(*cashFlow).axes(c)
	requireDrawn(t, c, new(svg.Path).Circle(c.x(15), balances.y(-1000), dotRadius), svg.Paint{Fill: light.alarm, Stroke: light.alarm, Width: 2})
	assert.Less(t, balances.y(-1000), balances.panel.Bottom)
}

func TestSiteWorksAndTheWeatherAllowanceLieAboveTheRows(t *testing.T) {
	p := threeHouses()
	p.SiteWorks, p.Trades[0].Outdoor = []model.SiteWork{{Name: "Road", Days: 10}}, true
	p.Calendar = model.WeekdayCalendar(20878) // 1 March 2027
	p.Calendar.Weather[2] = 3
	for _, kind := range workKinds {
		c := New(kind, p, evaluated(t, p), Options{Words: testWords})
		d := read(t, c.SVG())
		assert.Subset(t, d.texts(), []string{"Site works", "Weather", "3 d"}, kind)
		road := d.find(t, "Road")
		require.Less(t, road.Bottom, c.plot.Top)
		item, _ := c.At(road.Left, road.Top+4)
		assert.Equal(t, Item{Unit: NoUnit}, item)
		assert.NotEmpty(t, read(t, c.Highlight(item)).paths)
	}
}

func TestWithOvertakingRowsStandInTheOrderOfTheirStarts(t *testing.T) {
	p := threeHouses()
	p.Units[0].NotBefore = 20
	assert.Equal(t, []int{0, 1, 2}, buildingOrder(p, evaluated(t, p)))
	p.Overtaking = true
	assert.Equal(t, []int{1, 2, 0}, buildingOrder(p, evaluated(t, p)))
	p.Units[0].Block, p.Units[1].Block = "Pair", "Pair"
	assert.Equal(t, []int{0, 1, 2}, buildingOrder(p, evaluated(t, p)), "a block stays together")
}

func TestTheCriticalWorksCanBeBroughtOut(t *testing.T) {
	// The long first trade is critical in both houses, and the second only in the last.
	p := stages(5, 1)
	board := New(Takt, p, evaluated(t, p), Options{Focus: Focus{On: CriticalWorks}}).figure.(takt)
	assert.Equal(t, []bool{false, true, false, false}, []bool{board.faded(0, 0), board.faded(0, 1), board.faded(1, 0), board.faded(1, 1)})
}
