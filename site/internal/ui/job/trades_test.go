package job_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
)

// everyBid changes each bid of a trade.
func (a page) everyBid(trade int, change func(*model.Mode)) {
	require.NoError(a.t, a.Session().Change("bids", func(d *state.Draft) {
		for u := range d.Units {
			change(&d.Units[u].Works[trade].Modes[0])
		}
	}))
}

func TestTradesShareGangs(t *testing.T) {
	a := houses(t, fourPlots, "First fix", "Plaster", "Second fix")
	a.Show("trades")
	a.fill("most-crews-3", "2", "lead-3", "1")
	assert.Equal(t, model.Trade{Name: "First fix", MaxCrews: 3, Award: model.AsPackage}, a.project().Trades[0])
	assert.Equal(t, model.Trade{Name: "Second fix", SameCrewsAs: 1}, a.project().Trades[2])
	assert.Equal(t, 16, a.Session().Result().Duration, "one gang has eight works of two days")
	assert.NotContains(t, a.HTML(), "most-crews-3")

	a.Click("open-trade-1")
	a.tick("continuous-1")
	assert.Contains(t, a.HTML(), "neither can be continuous")
	a.Click("trade-done")
	a.Type("lead-3", "0")
	require.NoError(t, a.Session().Change("pin", func(d *state.Draft) { d.Trades[0].PinnedCrews = 3 }))
	a.Type("most-crews-1", "1")
	assert.Equal(t, 2, a.project().Trades[0].PinnedCrews, "a pin stays within the range")
	assert.Equal(t, model.Trade{Name: "Second fix", MaxCrews: 3, Award: model.AsPackage}, a.project().Trades[2])
}

func TestEachSentenceMakesItsTie(t *testing.T) {
	for kind, want := range map[string]model.Tie{
		"tie-kind-1": {Trade: 0, After: 1, Back: 1}, "tie-kind-2": {Trade: 0, After: 1, Back: 2}, "tie-kind-3": {Trade: 2, After: 1, Back: -3},
		"tie-kind-4": {Trade: 2, After: 1}, "tie-kind-5": {Trade: 0, After: 2, Back: 8},
	} {
		a := houses(t, fourPlots, "Columns", "Pour", "Facade")
		a.Show("trades")
		a.Click("trades-part-2")
		a.Click("add-tie")
		a.Click(kind)
		a.save()
		assert.Equal(t, []model.Tie{want}, a.project().Ties)
		a.Click("tie-1")
		assert.Regexp(t, `id="`+kind+`" checked`, a.HTML())
	}
}

func TestATieShowsWhatItDoes(t *testing.T) {
	a := houses(t, fourPlots, "Columns", "Pour", "Facade")
	a.Show("trades")
	a.Click("trades-part-2")
	a.Click("add-tie")
	assert.Contains(t, a.HTML(), "Plot 2, Columns starts 2 days later")
	a.Click("tie-kind-4")
	assert.Contains(t, a.HTML(), "holds nothing back until")
	a.Click("tie-kind-3")
	a.save()

	a.Click("add-tie")
	a.Type("tie-after", "2")
	assert.Contains(t, a.HTML(), "circle", "the facade waits for floors whose columns would wait for it")
	a.Click("save-item")
	assert.Len(t, a.project().Ties, 1)
}

func TestBidsFollowTheStandardProgramme(t *testing.T) {
	a := houses(t, fourPlots, "Walls", "Roof")
	a.everyBid(0, func(bid *model.Mode) { bid.Name, bid.Standard = "Quoin", true })
	require.NoError(t, a.Session().Change("types", func(d *state.Draft) {
		d.Units[3].Type, d.Programme = "Villa", []model.StandardDays{{Trade: 1, Days: 4, Assumed: true}}
	}))
	days := func(u, trade int) int { return a.project().Units[u].Works[trade].Modes[0].Days }
	a.Show("overview")
	a.Click("step-days")
	a.fill("standard-1", "10", "standard-1-2", "15", "add-pace", "1", "pace-1", "80")
	assert.Equal(t, []int{8, 12, 2}, []int{days(0, 0), days(3, 0), days(0, 1)})
	a.Show("units")
	a.Type("type-name-2", "Manor")
	assert.Equal(t, 12, days(3, 0), "a renamed type keeps its days")
	a.Show("trades")
	a.Click("use-standard")
	assert.Equal(t, 4, days(0, 1))
	assert.Contains(t, a.HTML(), "Roof (assumed)")
	a.fill("standard-2", "5", "standard-1-2", "", "pace-1", "")
	assert.NotContains(t, a.HTML(), "assumed")
	assert.Equal(t, []int{10, 10, 5}, []int{days(0, 0), days(3, 0), days(0, 1)})
	require.NoError(t, a.Session().Change("import", func(d *state.Draft) {
		d.Programme = append(d.Programme, model.StandardDays{Unit: 1, Days: 30})
	}))
	assert.Equal(t, 30, days(0, 0))
	a.Click("drop-plot-days")
	assert.Equal(t, 10, days(0, 0))
	a.Show("overview")
	assert.NotContains(t, a.HTML(), "step-days")
}

func TestOneFirmInSeveralTradesIsQuestioned(t *testing.T) {
	a := houses(t, fourPlots, "Pipes", "Wires", "Taps", "Sockets")
	for trade, firm := range []string{"Flowfit", "Ohmstead", "Flowfit", "Ohmstead"} {
		a.everyBid(trade, func(bid *model.Mode) { bid.Name = firm })
	}
	assert.Contains(t, a.HTML(), "Flowfit bids for Pipes, Taps.")
	a.Click("own-gangs-2")
	a.Click("share-gangs-1")
	assert.Equal(t, []int{0, 1, 3}, a.project().Leads())
	a.Open(a.Session().Snapshot())
	assert.NotContains(t, a.HTML(), "gangs-check")
}

func TestHousesForSaleNeedARate(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	a.Click("sell-weekly")
	assert.Equal(t, &model.Sales{EveryDays: 5}, a.project().Sales)
	assert.NotContains(t, a.HTML(), "sales-check")
	a.Session().Undo()
	a.Click("all-sold")
	assert.Nil(t, a.project().Sales)
	assert.NotContains(t, a.HTML(), "sales-check")
}

func TestANewJobIsAskedOnceAboutItsOrder(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	assert.NotContains(t, a.HTML(), "order-check")
	a.Open(state.Outline{Units: 3, Trades: []string{"Walls"}, Pricing: model.Fixed}.Project())
	a.Click("order-fixed")
	assert.True(t, a.project().KeepOrder)
	a.Session().Undo()
	a.Click("order-free")
	assert.NotContains(t, a.HTML(), "order-check")
}

func TestFloorsAreStackedInOneTap(t *testing.T) {
	a := houses(t, []string{"Level 2 A", "Level 2 B", "Ground floor", "1st floor", "Roof"}, "Columns", "Slab steel", "Pour", "Floors")
	a.Click("stack-floors")
	assert.Equal(t, []string{"Ground floor", "1st floor", "Level 2 A", "Level 2 B", "Roof"},
		eachUnit(a, func(u *model.Unit) string { return u.Name }))
	assert.Equal(t, []model.Tie{{After: 2, Back: 1}}, a.project().Ties)
	assert.Equal(t, []string{"", "", "Level 2", "Level 2", ""}, eachUnit(a, blockOf))
	assert.Equal(t, 6, a.Session().Result().Works[1][0].Start)
	assert.NotContains(t, a.HTML(), "floors-check")

	a.Show("units")
	a.Type("order-rule", "0")
	a.Show("overview")
	assert.Contains(t, a.HTML(), "in any order")
	a.Click("not-floors")
	assert.NotContains(t, a.HTML(), "floors-check")
}

func TestWhichNamesAreFloors(t *testing.T) {
	for names, want := range map[[2]string]bool{
		{"Floor 1", "Floor 2"}: true, {"EG", "1. OG"}: true, {"Planta baja", "Planta 1"}: true, {"Piętro 3", "4 piętro"}: true, {"L1", "L2"}: true,
		{"Plot 1", "Plot 2"}: false, {"Level 1 A", "Level 1 B"}: false, {"Woodstock 1", "Woodstock 2"}: false,
		{"Plot 1 (2 storey)", "Plot 2 (3 storey)"}: false,
	} {
		assert.Equal(t, want, state.LooseFloors(&model.Project{Units: []model.Unit{{Name: names[0]}, {Name: names[1]}}}), "%q", names)
	}
}

func TestTheExamplesRaiseNoQuestion(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	for _, example := range examples.All() {
		a.Open(example.Project())
		a.Show("overview")
		assert.NotRegexp(t, `id="(checks|missing)"`, a.HTML(), example.Title)
	}
}
