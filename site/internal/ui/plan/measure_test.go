package plan_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func TestHeadlineIsInWholeMoney(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) { p.Trades[0].CrewCost = 50.25 })
	assert.Equal(t, "15,950", text(t, a, "profit"))
	assert.Equal(t, "79.7 %", text(t, a, "profit-margin"), "15,949.75 of 20,000")
	assert.Equal(t, "0.50", text(t, a, "homes-a-week"), "one every ten working days")
	a.Show("money")
	assert.Contains(t, text(t, a, "breakdown"), "Profit 15,949.75")
}

func TestGainIsShownOnlyAgainstAPlanThatSomebodyChose(t *testing.T) {
	a := twoHouses(t)
	a.Click("optimise")
	a.Await("or 1 gang")
	assert.Equal(t, "If all goes to plan", text(t, a, "gain"))
	assert.NotContains(t, a.HTML(), "starting plan")

	a = twoHouses(t)
	a.Click("decide-1")
	a.Click("firm-2") // Quick earns 16,350, and the best plan 16,900
	a.Click("trade-done")
	a.Click("optimise")
	a.Await("or 1 gang")
	assert.Equal(t, "+550 on the starting plan", text(t, a, "gain"))
	assert.Contains(t, a.HTML(), `<span class="changed">2`)
}

func TestAStartedJobIsComparedWithItsBaselineAlone(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) {
		p.ComparedWith = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{0}, {0}}, Arrivals: []int{50}}
		p.Progress = &model.Progress{StatusDay: 3, Baseline: &model.Baseline{
			Duration: 20, Income: 20_000, DirectCost: 2050, IndirectCost: 2000, Profit: 15_950,
		}}
	})
	for _, view := range []string{"overview", "plan", "compare", "money"} {
		a.Show(view)
		assert.Equal(t, "−300 on the baseline", text(t, a, "gain"), "three days have gone by with nothing begun")
		assert.NotRegexp(t, `(?i)starting plan`, a.HTML(), view)
	}
	assert.Contains(t, text(t, a, "breakdown"), "Overheads −2,300.00 −2,000.00 −300.00")
}

func TestCompareAddsUpAndNamesWhatDiffers(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) {
		p.Terms.DiscountPercentPerYear = 12 // 1 % a period, and all falls in the first
		p.Payments = []model.Payment{{Name: "Land", Amount: 5850}}
		p.Scenarios = []model.Scenario{{Name: "Rush", Plan: model.Plan{Order: []int{1, 0}, Modes: [][]int{{1}, {1}}, Crews: []int{2}, Arrivals: []int{4}}}}
	})
	a.Show("compare")
	table := text(t, a, "compare")
	// This plan has 20,000 − 2,050 − 2,000 − 5,850 = 10,100, worth 10,000 today. Rush has 10,650, worth 10,544.55.
	assert.Contains(t, table, "Profit 10,000.00 Best +544.55 on this plan 10,544.55 Income 20,000.00 20,000.00 Direct cost −2,050.00 −2,500.00")
	assert.Contains(t, table, "Overheads −2,000.00 −1,000.00")
	assert.Contains(t, table, "−5,850.00 −5,850.00")
	assert.Contains(t, table, "Discounting −100.00 −105.45")
	assert.NotContains(t, table, "Interest")
	assert.Contains(t, table, "Walls Slow · 1 gang · from day 0 Quick · 2 gangs · from day 4")
	assert.Contains(t, table, "B (no. 1)")
}

func TestGoingBackToAKeptPlanOffersToDropJustThePinsInItsWay(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) {
		p.Scenarios = []model.Scenario{{Name: "Kept", Plan: p.StartingPlan()}}
		p.Units[0].PinnedPosition = new(0)
	})
	a.Click("decide-1")
	a.Click("firm-2")
	a.Fire("pin-trade", kit.Event{Checked: true})
	a.Click("trade-done")
	a.Show("plan")
	assert.Equal(t, "2 pins", text(t, a, "pins"), "a firm is one pin")
	a.Click("pins")
	assert.Contains(t, text(t, a, "dialog"), "Walls is pinned to Quick, for 2 works Remove A is pinned to place 1")
	a.Click("pins-done")

	a.Show("compare")
	a.Click("use-scenario-1")
	a.Show("overview")
	assert.Regexp(t, `<ul tabindex="0"><li>Walls is pinned to Quick, for 2 works</li></ul>`, a.HTML())
	a.Click("drop-pins")
	assert.NotContains(t, a.HTML(), `id="departures"`)
	assert.Equal(t, []state.Pin{{Kind: state.PlacePin}}, state.Pins(a.Session().Project()))
	assert.Equal(t, 0, a.Session().Result().Plan.Modes[0][0])
}

func TestADoubleTapOnOptimiseLeavesTheSearchRunning(t *testing.T) {
	a := uitest.New(t)
	a.Open(uitest.Estate())
	a.Session().Settings.Time = time.Minute
	a.Click("optimise")
	a.Do(func(*kit.Page) {
		assert.False(t, a.Session().Interrupt())
		assert.NotNil(t, a.Session().Search())
	})
	require.Eventually(t, func() (stopped bool) {
		a.Click("stop")
		a.Do(func(*kit.Page) { stopped = a.Session().Search() == nil })
		return stopped
	}, time.Minute, 100*time.Millisecond)
}

func TestTimingsAreBehindTheDoorUntilOneIsChosen(t *testing.T) {
	a := twoHouses(t)
	a.Click("settings")
	assert.NotContains(t, a.HTML(), "timing-earliest")
	a.Click("advanced")
	a.Click("timing-earliest")
	a.Click("advanced")
	assert.Contains(t, a.HTML(), "timing-earliest")
}
