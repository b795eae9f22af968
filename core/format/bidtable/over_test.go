package bidtable_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/model"
)

func TestAloneATableTakesNewTermsAndSaysSo(t *testing.T) {
	report := bidtable.Read([]byte(swap("Cost;", "Cost (zł);")), intake.Options{Name: "Estate"})
	p := requireProject(t, report)
	assert.Equal(t, "Estate", p.Name)
	assert.Equal(t, "PLN", p.Currency)
	assert.Equal(t, model.DefaultTerms(), p.Terms)
	assert.Contains(t, report.Notes[0], "takes a new project's")
}

func signedProject() *model.Project {
	p := cleanProject()
	p.Name, p.Currency, p.Terms = "Estate", "GBP", model.DefaultTerms()
	p.Terms.Pricing, p.Trades[0].Continuous = model.Fixed, true
	p.Units[1].PinnedPosition, p.Units[0].Works[0].PinnedMode = new(0), new(1)
	p.Plan = &model.Plan{Order: []int{1, 0}, Modes: [][]int{{1, 0}, {0, 0}}, Arrivals: []int{0, 20}}
	p.Scenarios = []model.Scenario{{Name: "Kept", Plan: p.Plan.Clone()}}
	return p
}

func TestNewBidsKeepWhatTheTableDoesNotSay(t *testing.T) {
	old := signedProject()
	text := "Unit;Trade;Mode;Days;Cost\nHouse 1;Walls;B;8;17000\nHouse 1;Walls;A;12;12950.5\nHouse 1;Roof;A;5;8000\nHouse 2;Walls;A;14;1300000\nHouse 2;Roof;A;6;8500"
	report := bidtable.Read([]byte(text), intake.Options{Over: old})

	// Bid B has moved to the front; its pin and the plans follow it.
	want := signedProject()
	walls := &want.Units[0].Works[0]
	walls.Modes, walls.PinnedMode = []model.Mode{{Name: "B", Days: 8, Cost: 17000}, walls.Modes[0]}, new(0)
	want.Plan.Modes[0][0], want.Scenarios[0].Plan.Modes[0][0] = 0, 0
	assert.Equal(t, want, requireProject(t, report))
	assert.Contains(t, fmt.Sprint(report.Notes), "price, lag after, deadline, late penalty per day, idle cost per day")
	assert.Equal(t, signedProject(), old, "the open project is not touched")
}

func TestWhatNoLongerFitsIsNamed(t *testing.T) {
	report := bidtable.Read([]byte(swap("House 2", "House 3", ";B;9;", ";C;7;")), intake.Options{Over: signedProject()})
	p := requireProject(t, report)
	assert.Equal(t, &model.Plan{Order: []int{0, 1}, Modes: [][]int{{0, 0}, {0, 0}}, Arrivals: []int{0, 20}}, p.Plan)
	assert.Nil(t, p.Units[0].Works[0].PinnedMode)
	for _, note := range []string{`does not have them: "House 2"`, `removed: the bid for "Walls" in "House 1"`, "now takes the first bid"} {
		assert.Contains(t, strings.Join(report.Notes, "\n"), note)
	}
}

func TestFixedPricingNeedsEachPrice(t *testing.T) {
	faults := bidtable.Read([]byte(swap(";9500;", ";;")), intake.Options{Over: signedProject()}).Faults
	require.Len(t, faults, 1)
	assert.EqualError(t, faults[0], "row 6, column F (Price): the project has fixed pricing, so this work needs a price")
}
