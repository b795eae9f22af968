package plan_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

// secondFix has the walls' firm come back to each house, on the same bids.
func secondFix(p *model.Project) {
	p.Trades = append(p.Trades, model.Trade{Name: "Garden walls", SameCrewsAs: 1})
	for u := range p.Units {
		p.Units[u].Works = append(p.Units[u].Works, p.Units[u].Clone().Works[0])
	}
}

func TestATeamIsSignedAsOne(t *testing.T) {
	a := twoHouses(t, secondFix, func(p *model.Project) {
		p.SiteWorks = []model.SiteWork{{Name: "Road", Days: 5, Cost: 700}}
	})
	assert.Contains(t, text(t, a, "decisions"), "Contract value Walls also Garden walls Slow 1 day 5 4,050 Total 4,050")
	assert.Contains(t, a.HTML(), "Site works and hires cost 700 besides.")
	a.Click("decide-1")
	a.Click("firm-2")
	a.Click("gangs-2")
	assert.Equal(t, model.Plan{Order: []int{0, 1}, Modes: [][]int{{1, 1}, {1, 1}}, Crews: []int{2, 2}}, a.Session().Result().Plan)
}

func TestOptimiseKeepsAPinnedNumberOfGangs(t *testing.T) {
	a := twoHouses(t)
	a.Click("decide-1")
	a.Fire("pin-gangs", kit.Event{Checked: true})
	a.Click("trade-done")
	a.Click("optimise")
	a.Await(`id="optimise"`)
	assert.InDelta(t, 16_350, a.Session().Result().Profit, 0.001, "Quick with one gang; two would earn 16,900")

	a.Click("decide-1")
	a.Click("gangs-2")
	a.Click("gangs-3")
	assert.Equal(t, 3, a.Session().Project().Trades[0].PinnedCrews, "the pin goes along, past the range too")
	assert.NotContains(t, a.HTML(), `id="departures"`)
}

func TestAMoveIsPricedBeforeItIsMade(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) {
		p.Units[0].Deadline, p.Units[0].LatePenaltyPerDay = new(10), 30
		p.Plan = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{1}, {1}}}
	})
	a.Show("plan")
	a.Click("order-unit-1")
	a.Click("build-down")
	assert.Equal(t, "At place 2, if nothing else changes −60", text(t, a, "move-effect"), "A would end on day 12")
	assert.Equal(t, []int{0, 1}, a.Session().Result().Plan.Order)
	a.Click("move-plot")
	assert.Equal(t, []int{1, 0}, a.Session().Result().Plan.Order)
	assert.Equal(t, 1, strings.Count(a.HTML(), "was no."))
}

// terraces has plots 1 and 2, plot 3, and plots 4 to 6 in phase 1, and plot 7 in phase 2.
func terraces(t *testing.T) *uitest.Rig {
	a := twoHouses(t, func(p *model.Project) {
		house := p.Units[0]
		p.Units = nil
		for _, block := range []string{"Pair", "Pair", "", "Row", "Row", "Row", ""} {
			house.Name, house.Block = "", block
			p.Units = append(p.Units, house.Clone())
		}
		p.Units[6].Phase = 2
	})
	a.Show("plan")
	return a
}

func TestBlocksMoveAsOneWithinTheirPhase(t *testing.T) {
	a := terraces(t)
	order := func() []int { return a.Session().Result().Plan.Order }
	a.Click("order-unit-1")
	assert.Contains(t, text(t, a, "dialog"), "It moves together with Plot 2. Phase 1 takes places 1 to 6.")
	a.Click("build-down")
	a.Click("move-plot")
	assert.Equal(t, []int{2, 0, 1, 3, 4, 5, 6}, order())
	a.Click("build-down")
	a.Click("build-down") // there is no further place in the phase
	a.Click("move-plot")
	assert.Equal(t, []int{2, 3, 4, 5, 0, 1, 6}, order())

	a.Type("position", "7")
	assert.Equal(t, 2, strings.Count(a.HTML(), "Phase 1 takes places 1 to 6."), "the entry is refused")
	a.Type("position", "3") // within the row
	a.Click("move-plot")
	assert.Equal(t, []int{2, 0, 1, 3, 4, 5, 6}, order())
	assert.NotContains(t, a.HTML(), `id="departures"`)
}

func TestRulesInConflictAreNamed(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) { p.Units[1].Phase, p.Units[1].PinnedPosition = 2, new(0) })
	assert.Contains(t, a.HTML(), "These rules contradict one another")
	assert.NotContains(t, a.HTML(), "keep-rules")
	a.Click("optimise")
	a.Await("it is pinned to position 1, but its phase, 2, takes positions 2 to 2")
}

func TestMoneyShowsLandAndSales(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) {
		p.Sales, p.Payments = &model.Sales{EveryDays: 30, Opens: 15}, []model.Payment{{Name: "Land", Amount: 5000}}
		for u := range p.Units {
			p.Units[u].CompletionPayment, p.Units[u].Works[0].Price = new(10_000.0), nil
		}
	})
	assert.Contains(t, text(t, a, "pace-setter"), "the last home is sold 26 days after building ends", "on day 45, and its last day is 19")
	a.Show("money")
	assert.Contains(t, text(t, a, "breakdown"), "−5,000.00 Profit 10,950.00")
	assert.Contains(t, text(t, a, "sales"), "A day 10 day 15 10,000 B day 20 day 45 10,000 Total 20,000")
}

func TestThePaceSetterIsNamedAndPriced(t *testing.T) {
	a := twoHouses(t, func(p *model.Project) { p.Trades[0].MaxCrews, p.Trades[0].OrderedFrom = 1, "Slow" })
	assert.Equal(t, "The finish waits mostly on the gangs of Walls (Slow).", text(t, a, "pace-setter"))
	a.Click("price-alternatives")
	a.Await("pace-gains")
	assert.Equal(t, "Walls: 2 gangs instead of 1 +950", text(t, a, "pace-gains"), "ten days at 100, less 50 to bring it in")

	a = twoHouses(t, func(p *model.Project) {
		p.Trades[0].MinCrews, p.Plant = 2, []model.Plant{{Name: "Crane", Trades: []int{0}, WorksAtOnce: 1}}
	})
	assert.Equal(t, "The finish waits mostly on the plant: Crane.", text(t, a, "pace-setter"))
}
