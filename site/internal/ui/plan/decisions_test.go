package plan_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

// twoHouses pays 10,000 a house and has overheads of 100 a day. Slow builds walls in 10 days for 1,000, and Quick in 6 for 1,200.
// With Slow and one gang, which costs 50 to bring in, the job takes 20 days and earns 20,000 − 2,000 − 50 − 2,000 = 15,950.
func twoHouses(t *testing.T, changes ...func(*model.Project)) *uitest.Rig {
	works := []model.Work{{Modes: []model.Mode{{Name: "Slow", Days: 10, Cost: 1000}, {Name: "Quick", Days: 6, Cost: 1200}}, Price: new(10_000.0)}}
	p := (&model.Project{
		Name:   "Two houses",
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12, IndirectCostPerDay: 100},
		Trades: []model.Trade{{Name: "Walls", Award: model.AsPackage, MaxCrews: 2, CrewCost: 50}},
		Units:  []model.Unit{{Name: "A", Works: works}, {Name: "B", Works: works}},
	}).Clone()
	for _, change := range changes {
		change(p)
	}
	a := uitest.New(t)
	a.Open(p)
	a.Session().Settings.Evaluations = 2000
	return a
}

// text returns the words of an element, with a space for each run of tags. The element must hold none of its own kind.
func text(t *testing.T, a *uitest.Rig, id string) string {
	t.Helper()
	page := a.HTML()
	start := regexp.MustCompile(`<(\w+)[^<>]* id="` + id + `"[^<>]*>`).FindStringSubmatchIndex(page)
	require.NotNil(t, start, "no #%s", id)
	inner, _, _ := strings.Cut(page[start[1]:], "</"+page[start[2]:start[3]]+">")
	return strings.Join(strings.Fields(regexp.MustCompile(`<[^<>]*>`).ReplaceAllString(inner, " ")), " ")
}

func TestFirmAndGangsAreChangedByHand(t *testing.T) {
	a := twoHouses(t)
	assert.Contains(t, a.HTML(), `<div data-heading="Contract value">2,050</div>`)
	a.Click("decide-1")
	assert.Contains(t, a.HTML(), ">+400<", "Quick saves 8 days for 400")
	assert.Contains(t, a.HTML(), ">+950<", "a second gang saves 10 days for 50")
	a.Fire("pin-trade", kit.Event{Checked: true})
	a.Click("firm-2")
	a.Click("gangs-2")
	assert.InDelta(t, 20_000-2400-100-600, a.Session().Result().Profit, 0.001)
	assert.Equal(t, new(1), a.Session().Project().Units[1].Works[0].PinnedMode, "the pins go along")
	assert.NotContains(t, a.HTML(), `id="departures"`)
}

func TestSplitPackageIsWarnedOfAndMended(t *testing.T) {
	a := twoHouses(t)
	a.Show("plan")
	a.Click("work-2-1")
	a.Click("choose-2")
	a.Click("work-done")
	assert.Contains(t, a.HTML(), `id="departures"`)
	assert.Contains(t, a.HTML(), "6 d · Quick")
	a.Click("keep-rules")
	assert.NotContains(t, a.HTML(), `id="departures"`)
}

func TestNotBeforeHoldsATradeAndNeverCallsItSooner(t *testing.T) {
	a := twoHouses(t)
	a.Show("plan")
	a.Type("arrival-1", "7")
	assert.Equal(t, 7, a.Session().Project().Trades[0].NotBefore)
	assert.Contains(t, a.HTML(), "Held by a “not before” day")

	require.NoError(t, a.Session().Change("a later call", func(d *state.Draft) { d.Plan.Arrivals = []int{12} }))
	a.Type("arrival-1", "9")
	assert.Equal(t, 12, a.Session().Result().Trades[0].Start)
	a.Type("arrival-1", "15")
	assert.Equal(t, 15, a.Session().Result().Trades[0].Start)
	a.Type("arrival-1", "")
	assert.Equal(t, 12, a.Session().Result().Trades[0].Start)
}

func TestOptimiseIsFollowedByThePriceOfEachAlternative(t *testing.T) {
	a := twoHouses(t)
	a.Click("optimise")
	// The best is Quick with two gangs: 20,000 − 2,400 − 100 − 600 = 16,900, level with Slow's 20,000 − 2,000 − 100 − 1,000.
	// A single gang of Quick takes 12 days, and earns 20,000 − 2,400 − 50 − 1,200 = 16,350.
	a.Await("or 1 gang: −550")
	assert.Regexp(t, `or (Slow|Quick): 0<`, a.HTML())
	a.Click("decide-1")
	a.Click("take-fewer")
	assert.InDelta(t, 16_350, a.Session().Result().Profit, 0.001)
	assert.NotContains(t, a.HTML(), "or 1 gang", "they were priced for another plan")
	assert.Contains(t, a.HTML(), `id="price-alternatives"`)
}

func TestAlternativeThatEarnsMoreIsOffered(t *testing.T) {
	a := twoHouses(t)
	a.Click("price-alternatives")
	a.Await("One of them earns 950 more") // 16,900 against 15,950
	a.Click("take-better")
	a.Await("or 1 gang")
	assert.InDelta(t, 16_900, a.Session().Result().Profit, 0.001)
}
