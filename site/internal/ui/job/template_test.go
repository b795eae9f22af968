package job_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/uitest"
)

// The places of the offers in the new project's list. The open project comes first of the user's own.
const (
	ownTrades    = "0"
	masonryHouse = "1"
	concrete     = "3"
	openProject  = "4"
)

func TestANewProjectFromABuiltInTemplate(t *testing.T) {
	a := uitest.New(t)
	a.Click("welcome-new")
	a.Type("template", concrete)
	assert.Contains(t, a.HTML(), `value="Floor"`)
	assert.NotContains(t, a.HTML(), "new-trades")
	a.Type("template", ownTrades)
	assert.Contains(t, a.HTML(), "new-trades")
	a.Type("new-units-1", "6")
	a.Type("template", masonryHouse)
	assert.Contains(t, a.HTML(), "are assumptions")
	a.Type("new-sum", "1000000")
	a.Click("create-project")

	p := a.Session().Project()
	assert.Equal(t, []any{6, "Plot 1", 22, 13, 4}, []any{len(p.Units), p.Units[0].Name, len(p.Trades), len(p.Leads()), len(p.Ties)})
	assert.Equal(t, []any{true, model.BeforeReceipts, false}, []any{p.Overtaking, p.Terms.DebtMeasured, p.PredatesIDs()})
	assert.InDelta(t, 1e6, a.Session().Result().Breakdown.Income.Amount(), 0.005)
}

func TestANewProjectLikeAnOwnJob(t *testing.T) {
	a := uitest.New(t)
	tower := examples.Tower()
	a.Open(tower)
	a.Show("overview")
	a.Click("welcome-new")
	a.Type("template", openProject)
	a.Type("new-sum", "1000000")
	a.Click("create-project")

	p := a.Session().Project()
	assert.Equal(t, []any{tower.Ties, tower.Leads(), tower.Links(4), true}, []any{p.Ties, p.Leads(), p.Links(4), p.KeepOrder})
	zoneB := slices.IndexFunc(p.Units, func(u model.Unit) bool { return u.Type == "Zone B" })
	require.Positive(t, zoneB)
	assert.True(t, p.Units[zoneB].Works[0].Absent(), "the frame stands in zone A")
	planned := model.Mode{Days: tower.Units[6].Works[5].Modes[1].Days, Cost: 1000, Standard: true, Unpriced: true}
	assert.Equal(t, planned, p.Units[0].Works[5].Modes[0], "the planned cladder's days on a typical floor")
	assert.Zero(t, p.Trades[0].CrewCost)
}

func TestAJobOfPlotsAloneTakesATemplate(t *testing.T) {
	a := uitest.New(t)
	plots := state.Outline{Units: 3, UnitName: "Plot", Trades: []string{"Build"}, Pricing: model.Fixed}.Project()
	plots.Units[0].CompletionPayment, plots.Units[0].Works[0].Price = new(300_000.0), nil
	plots.Units[1].Works[0].Price = new(200_000.01)
	plots.Units[1].Block, plots.Units[2].Block = "Semis", "Semis"
	a.Open(plots)
	a.Show("overview")
	a.Click("step-days")
	a.Click("use-template")
	a.Click("save-item")
	a.Click("use-template")
	a.Type("template", "1")
	a.Click("save-item")

	p := a.Session().Project()
	assert.Equal(t, "Timber frame", p.Trades[3].Name)
	assert.Equal(t, []any{300_000.0, 200_000.01, "Semis"}, []any{state.PlotPrice(&p.Units[0]), state.PlotPrice(&p.Units[1]), p.Units[2].Block})
	assert.Equal(t, 5, a.Session().Result().Works[2][3].Days())

	a.Type("standard-4", "6")
	assert.NotContains(t, a.HTML(), "use-template", "days of the user's own are not to be replaced")
	for range 3 {
		a.Session().Undo()
	}
	assert.Len(t, a.Session().Project().Trades, 1)
}

func TestQuotesTakeTheirOrderAndDaysFromATemplate(t *testing.T) {
	a := uitest.New(t)
	trades := []string{"Plumbing 2nd fix", "Roofing", "Solar", "Plumber first fix", "Trusses", "Joists", "Footings"}
	firms := []string{"Ash", "Birk", "Cole", "Ash", "Dunn", "Eke", "Fry"}
	p := state.Outline{Units: 1, Trades: trades, Pricing: model.CostPlus}.Project()
	for k, firm := range firms {
		p.Units[0].Works[k].Modes = []model.Mode{{Name: firm, Days: 5, Cost: 900, Standard: true}}
	}
	a.Open(p)
	a.Show("overview")
	assert.Contains(t, a.HTML(), "A guess: days or prices are missing")
	assert.Contains(t, a.HTML(), "step-order")
	a.Click("days-template")
	assert.Contains(t, a.HTML(), "Left out, with their days: Foundations, Drains and slab")
	a.Type("template-stage-7", "1")
	a.Click("save-item")

	p = a.Session().Project()
	var names, bidders []string
	var starts []int
	for k, trade := range p.Trades {
		names, bidders = append(names, trade.Name), append(bidders, p.Units[0].Works[k].Modes[0].Name)
		starts = append(starts, a.Session().Result().Works[0][k].Start)
	}
	assert.Equal(t, []string{"Footings", "Joists", "Trusses", "Roofing", "Solar", "Plumber first fix", "Plumbing 2nd fix"}, names)
	assert.Equal(t, []string{"Fry", "Eke", "Dunn", "Birk", "Cole", "Ash", "Ash"}, bidders)
	// The lags of stages that are left out stay: 2 days for the slab to cure, and 7 for the plaster to dry.
	assert.Equal(t, []int{0, 4 + 2, 6 + 2, 8 + 3, 11 + 4, 15 + 5, 20 + 3 + 7}, starts)
	assert.Equal(t, []int{0, 1, 2, 3, 4, 5}, p.Leads(), "the plumber returns, but the trusses are another firm's")
	assert.Equal(t, 4, p.Trades[2].MaxCrews)
	assert.Equal(t, []int{4}, state.CoverageOf(p).NoDays)

	a.Session().Undo()
	require.NoError(t, a.Session().Change("", func(d *state.Draft) { d.SetLead(3, 0) }))
	a.Click("days-template")
	a.Click("save-item")
	assert.Len(t, a.Session().Project().Leads(), 6, "a team that the user made survives the change of its lead")
}

func TestAssumedDaysDoNotHideTheNextSteps(t *testing.T) {
	a := uitest.New(t)
	p := state.Outline{Units: 1, Trades: []string{"Roofing"}, Pricing: model.Fixed}.Project()
	p.Units[0].CompletionPayment, p.Units[0].Works[0] = new(300_000.0), model.Work{Modes: []model.Mode{{Days: 5, Cost: 900, Standard: true}}}
	a.Open(p)
	a.Show("overview")
	assert.NotContains(t, a.HTML(), "next-steps")
	a.Click("days-template")
	a.Click("save-item")
	for _, step := range []string{"step-assumed", "step-overheads", "step-land"} {
		assert.Contains(t, a.HTML(), step)
	}
}
