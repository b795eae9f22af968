package model_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// street has a unit for each label of a block, and two trades for which Ash and Birch bid.
func street(blocks ...string) *model.Project {
	p := &model.Project{Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "First fix"}, {Name: "Second fix"}}}
	for u, block := range blocks {
		work := model.Work{Modes: []model.Mode{{Name: "Ash", Days: 1}, {Name: "Birch", Days: 1}}}
		p.Units = append(p.Units, model.Unit{Name: fmt.Sprint("No. ", u+1), Block: block, Works: []model.Work{work.Clone(), work.Clone()}})
	}
	return p
}

func TestARepairGathersBlocksSortsPhasesAndFitsBlocksAroundPins(t *testing.T) {
	p := street("A", "", "A", "", "")
	p.Units[1].Phase = 2
	assert.Equal(t, []int{0, 2, 3, 4, 1}, p.ObeyRules(p.StartingPlan()).Order)
	assert.Len(t, p.Departures(p.StartingPlan()), 2)
	p.Units[4].PinnedPosition = new(1) // only a single house fits before it
	assert.Equal(t, []int{3, 4, 0, 2, 1}, p.ObeyRules(p.StartingPlan()).Order)
}

func TestARepairedPlanDepartsFromNothing(t *testing.T) {
	for seed := range uint64(1000) {
		p := sample.Running(seed, smallSite)
		require.NoError(t, p.Conflicts(*p.Plan), "seed %d", seed)
		repaired := p.ObeyRules(*p.Plan)
		require.Empty(t, p.Departures(repaired), "seed %d", seed)
		require.Equal(t, repaired, p.ObeyRules(repaired), "seed %d", seed)
	}
}

func TestAnOrderBindsTheTeamUntilItsFirmWithdraws(t *testing.T) {
	p := street("", "")
	p.Trades[0].OrderedFrom, p.Trades[1].SameCrewsAs = "Birch", 1
	plan := p.ObeyRules(p.StartingPlan())
	assert.Equal(t, [][]int{{1, 1}, {1, 1}}, plan.Modes)
	p.Withdrawn, p.Progress = []string{"Birch"}, &model.Progress{StatusDay: 1}
	p.Units[0].Works[0].Actual, p.Units[1].Works[0].PinnedMode = &model.Actual{Mode: 1, Finish: 1}, new(1)
	assert.Equal(t, [][]int{{1, 0}, {0, 0}}, p.ObeyRules(plan).Modes)
}

func TestConflictsAreNamed(t *testing.T) {
	for want, change := range map[string]func(*model.Project){
		`unit "No. 2": it is in phase 2 and unit "No. 1" in phase 1, but block "A" goes up in one phase`: func(p *model.Project) { p.Units[1].Phase = 2 },
		`unit "No. 3": its pin to position 2 leaves no room for a block to stand together`:               func(p *model.Project) { p.Units[2].PinnedPosition = new(1) },
		`unit "No. 3": it is pinned to position 1, but its phase, 2, takes positions 3 to 3`: func(p *model.Project) {
			p.Units[2].Phase, p.Units[2].PinnedPosition = 2, new(0)
		},
		`unit "No. 3": the order is fixed, but a pin, a block or a phase needs it at position 1`: func(p *model.Project) {
			p.KeepOrder, p.Units[2].PinnedPosition = true, new(0)
		},
		`trade "First fix": no bidder can take the whole package: "Ash" has no bid for trade "Second fix" in unit "No. 1"`: func(p *model.Project) {
			p.Trades[0].OrderedFrom, p.Trades[1].SameCrewsAs, p.Units[0].Works[1].Modes[0].Name = "Ash", 1, "Cedar"
		},
		`trade "Second fix": every bidder for unit "No. 1" has withdrawn`: func(p *model.Project) {
			p.Withdrawn, p.Units[0].Works[1].Modes[0].Name = []string{"Birch"}, "Birch"
		},
		`trade "First fix": the pinned number of crews, 3, is outside the trade's 1 to 2`: func(p *model.Project) {
			p.Trades[0].PinnedCrews, p.Trades[0].MaxCrews = 3, 2
		},
	} {
		p := street("A", "A", "")
		change(p)
		require.NoError(t, p.Validate())
		assert.EqualError(t, p.Conflicts(p.StartingPlan()), want)
	}
}

func TestFaultsOfASiteNameTheirPlaceAndCause(t *testing.T) {
	for want, change := range map[string]func(*model.Project){
		`trade "Second fix": it shares the crews of trade "First fix", so neither can be continuous`: func(p *model.Project) {
			p.Trades[0].Continuous, p.Trades[1].SameCrewsAs = true, 1
		},
		`trade "Second fix": maxCrews belongs to trade "First fix", whose firm and crews it shares`: func(p *model.Project) {
			p.Trades[1].SameCrewsAs, p.Trades[1].MaxCrews = 1, 2
		},
		`tie 1: in its own block or a later one, trade "First fix" can follow only an earlier trade, and trade "Second fix" is not one`: func(p *model.Project) {
			p.Ties = []model.Tie{{After: 1}}
		},
		`plant "Crane": trades names trade 3, but trades are numbered from 1 to 2`: func(p *model.Project) {
			p.Plant = []model.Plant{{Name: "Crane", Trades: []int{2}, WorksAtOnce: 1}}
		},
		`site work "Road": days must be at least 1`: func(p *model.Project) { p.SiteWorks = []model.SiteWork{{Name: "Road"}} },
		`variation "Less", unit "No. 1", trade "First fix": the work's variations take the cost of "Ash" below 0`: func(p *model.Project) {
			p.Variations = []model.Variation{{Name: "Less", Cost: -1}}
		},
		`sales: sales needs fixed pricing, since cost-plus pays costs as they arise`: func(p *model.Project) { p.Sales = &model.Sales{EveryDays: 1} },
		`there are 501 ties; the limit is 500`:                                       func(p *model.Project) { p.Ties = make([]model.Tie, 501) },
	} {
		p := street("")
		change(p)
		assert.EqualError(t, p.Validate(), want)
	}
}
