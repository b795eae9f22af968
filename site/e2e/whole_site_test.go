package e2e

import (
	"flag"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
)

var uncut = flag.Bool("uncut", false, "enter the whole village and the whole tower, and not a few plots and trades of each")

func newPlanner(t *testing.T, job *model.Project, cut model.Rearrangement) planner {
	if !*uncut {
		_, err := job.Rearrange(cut)
		require.NoError(t, err)
	}
	return planner{open(t, desktop), job}
}

func TestAVillageFromAnEmptyProject(t *testing.T) {
	b := newPlanner(t, examples.Village(), model.Rearrangement{Units: []int{0, 2, 3, 4, 16, 17}, Trades: []int{0, 1, 3, 7, 9, 13, 21}})
	job, types := b.job, state.HouseTypes(b.job)
	b.create("#new-pricing-sales", types)
	b.showView("overview")
	b.waitText("#missing", "No prices yet")
	b.screenshot("village-empty")
	b.terms()
	b.showView("units")
	b.pasteColumn(typeColumn, func(u *model.Unit) string { return u.Type })
	b.bids(false)
	b.trades()

	b.showView("units")
	for _, block := range job.Blocks(job.StartingPlan().Order) {
		if len(block) > 1 {
			b.tickPlots(block)
			b.click("#make-block")
			b.waitGone("#selection")
		}
	}
	for _, phase := range state.Phases(job)[1:] {
		units := state.InPhase(job, phase)
		b.tickPlots([]int{units[0], units[len(units)-1]})
		if len(units) > 2 {
			b.click("#select-between")
		}
		b.form("#set-phase")
	}
	b.tickPlots(state.TypeNamed(job, "Terrace").Units)
	b.screenshot("village-selection")
	b.click("#set-paid")
	for trade, percent := range state.Stages(job) {
		if percent > 0 {
			b.fill(id("item-number", trade), figure(percent))
		}
	}
	b.screenshot("village-stages")
	b.save()
	b.deadlines()
	b.ties(job.Ties)
	b.site()

	b.showView("overview")
	b.screenshot("village-checks")
	b.form("#choose-sales", "#item-count", "0.795", "#item-from", b.date(job.Sales.Opens), "#item-days", figure(job.Sales.NoticeDays))
	b.finish()
}

func TestATowerFromAnEmptyProject(t *testing.T) {
	b := newPlanner(t, examples.Tower(), model.Rearrangement{
		Units: []int{6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17}, Trades: []int{0, 1, 3, 4, 5, 6},
	})
	zones := state.HouseTypes(b.job)
	for i := range zones {
		zones[i].Units = zones[i].Units[:1]
	}
	b.create("#new-pricing-fixed", zones)
	b.terms()
	b.showView("units")
	b.pasteInto("#unit-name-1", "Level 1 A\nLevel 1 B\nLevel 1 C")
	b.click("#fill-apply")
	b.bids(true)
	b.showView("units")
	b.tickPlots([]int{0})
	b.click("#select-all")
	b.form("#repeat-units", "#item-count", figure(len(b.job.Units)/len(zones)-1))
	b.ownBids()
	b.trades()
	b.deadlines()

	b.showView("overview")
	b.waitText("#floors-check", "Columns and core waiting for Pour")
	b.form("#choose-floor-tie", "#item-lag", figure(b.job.Ties[0].Lag))
	b.ties(b.job.Ties[1:])
	b.site()
	b.showView("units")
	b.click("#overtaking")
	b.finish()
}

func rulesOf(p *model.Project) model.Project {
	return model.Project{
		Trades: p.Trades, Ties: p.Ties, Plant: p.Plant, Hires: p.Hires, SiteWorks: p.SiteWorks, Payments: p.Payments, Sales: p.Sales,
		Calendar: p.Calendar, Overtaking: p.Overtaking, KeepOrder: p.KeepOrder,
	}
}

// finish holds what was entered to the job's own figures, and asks for a plan.
func (b planner) finish() {
	b.showView("overview")
	assert.Zero(b.t, b.count("#checks, #missing"))
	entered := b.projectOnPage(b.t.(*testing.T))
	want, err := evaluate.Plan(b.job, b.job.StartingPlan())
	require.NoError(b.t, err)
	got, err := evaluate.Plan(entered, want.Plan)
	require.NoError(b.t, err)
	assert.Equal(b.t, want.Breakdown, got.Breakdown)
	assert.Equal(b.t, want.PeakDebt, got.PeakDebt)
	assert.EqualExportedValues(b.t, rulesOf(b.job), rulesOf(entered))

	b.allow("1")
	b.searchToTheEnd()
	planned := b.projectOnPage(b.t.(*testing.T))
	assert.Empty(b.t, planned.Departures(*planned.Plan))
	assert.False(b.t, planned.SamePlan(planned.Plan, entered.Plan))
}

func TestTheSetUpOfAWholeSiteIsAccessibleAndFitsTheDevice(t *testing.T) {
	for _, s := range settings() {
		t.Run(s.name(), func(t *testing.T) {
			b := s.tour(t)
			b.click("#welcome-estate")
			b.views("site", "terms")
			b.dialog("days off", "#days-off-1")
			b.showView("site")
			b.dialog("a site work", "#site-work-2")
			b.dialog("sales", "#sales-1")
			b.showView("units")
			b.click("#select-unit-3")
			b.click("#select-unit-4")
			b.inspect("selected plots")
			b.dialog("stages", "#set-paid", "#paid-by-stage")
			b.views("trades")
			b.click("#trades-part-1")
			b.enter("#standard-1", "5")
			b.inspect("standard days")
			b.click("#trades-part-2")
			b.dialog("a tie", "#tie-1")
		})
	}
}
