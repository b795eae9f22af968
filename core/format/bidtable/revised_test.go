package bidtable_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/bidtable"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/intake"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// startedProject has House 1's walls built by B, and a roof that starts 2 days after the walls do.
func startedProject() *model.Project {
	p := signedProject()
	p.Units[1].PinnedPosition, p.Units[0].Type = nil, "Alder"
	p.Progress = &model.Progress{StatusDay: 10, Baseline: &model.Baseline{Duration: 40}}
	p.Units[0].Works[0].Actual = &model.Actual{Mode: 1, Finish: 9}
	p.Units[0].Works[0].Baseline = &model.Booking{Finish: 9, Bidder: "B", Cost: 16190}
	p.Trades[1].After, p.Trades[1].MaxCrews = model.Follow(model.Link{StartStart: true, Lag: 2}), 3
	p.Plan.Crews = []int{1, 2}
	return p
}

func TestRevisedBidsKeepProgressAndListTheirChanges(t *testing.T) {
	// A new first trade; the roof before the walls; B first and dearer; A gone from House 1; C new in House 2.
	report := bidtable.Read([]byte(`Unit;Trade;Mode;Days;Cost;Price
House 1;Site;F;1;100;150
House 1;Roof;A;5;8000;9000
House 1;Walls;B;9;17000;15000
House 2;Roof;C;4;8800;9500
House 2;Roof;A;6;8500;9500
House 2;Walls;A;14;1300000;1400000`), intake.Options{Over: startedProject()})
	p := requireProject(t, report)

	assert.Equal(t, []string{"Site", "Walls", "Roof"}, []string{p.Trades[0].Name, p.Trades[1].Name, p.Trades[2].Name})
	assert.Equal(t, []model.Link{{Trade: 1, StartStart: true, Lag: 2}}, p.Links(2))
	walls := p.Units[0].Works[1]
	assert.Equal(t, &model.Actual{Finish: 9, Cost: new(16190.0)}, walls.Actual, "built by B, now the first bid, at the old cost")
	assert.Equal(t, startedProject().Units[0].Works[0].Baseline, walls.Baseline)
	assert.Equal(t, startedProject().Progress, p.Progress)
	assert.Equal(t, "Alder", p.Units[0].Type)
	assert.Equal(t, &model.Plan{Order: []int{1, 0}, Modes: [][]int{{0, 0, 0}, {model.NoMode, 0, 1}}, Arrivals: []int{0, 0, 20}, Crews: []int{1, 1, 2}}, p.Plan)
	assert.Equal(t, `["Site" is new. "Walls" in "House 1": "A" is gone (12 d for 12,950.5). `+
		`"Walls" in "House 1": "B" was 9 d for 16,190, now 9 d for 17,000. "Roof" in "House 2": "C" is new (4 d for 8,800).]`, fmt.Sprint(report.Changes))
}

func TestATableOfTheOpenWorksLosesNoRecord(t *testing.T) {
	old := startedProject()
	for _, rows := range []string{"House 2;Walls;A;14;1300000\nHouse 2;Roof;A;6;8500", "House 1;Roof;A;5;8000\nHouse 2;Roof;A;6;8500"} {
		report := bidtable.Read([]byte("Unit;Trade;Mode;Days;Cost\n"+rows), intake.Options{Over: old})
		assert.Equal(t, old, requireProject(t, report))
		assert.Empty(t, report.Changes)
	}
}

func TestTheSameBidsInAnotherOrderChangeNoFigure(t *testing.T) {
	for seed := range uint64(60) {
		old := sample.Started(seed, sample.Size{Units: 5, Trades: 4, Modes: 3})
		for _, unit := range old.Units {
			for _, w := range unit.Works {
				for k := range w.Modes {
					w.Modes[k].Name = fmt.Sprint("Firm ", k)
				}
			}
		}
		turned := old.Clone()
		turned.Plan, turned.Scenarios = nil, nil
		for _, unit := range turned.Units {
			for _, w := range unit.Works {
				slices.Reverse(w.Modes)
			}
		}
		report := bidtable.Read(csvfile.Bids(turned, csvfile.Options{}), intake.Options{Over: old})
		p := requireProject(t, report)
		require.Empty(t, report.Changes, "seed %d", seed)
		want, err := evaluate.Plan(old, old.StartingPlan())
		require.NoError(t, err)
		got, err := evaluate.Plan(p, p.StartingPlan())
		require.NoError(t, err)
		require.Equal(t, want.Breakdown, got.Breakdown, "seed %d", seed)
	}
}

func TestAStandInStaysOneThroughCSV(t *testing.T) {
	priced, waiting := withCalendar(), withCalendar()
	waiting.Plan = nil
	waiting.Units[0].Works[0].Modes = []model.Mode{{Days: 5, Cost: 900, Unpriced: true}}
	file := csvfile.Bids(waiting, csvfile.Options{})
	bids := func(over *model.Project) []model.Mode {
		return requireProject(t, bidtable.Read(file, intake.Options{Over: over})).Units[0].Works[0].Modes
	}
	assert.Equal(t, []model.Mode{{Days: 5, Unpriced: true}}, bids(nil))
	assert.Equal(t, waiting.Units[0].Works[0].Modes, bids(waiting))
	assert.Equal(t, priced.Units[0].Works[0].Modes, bids(priced))
}
