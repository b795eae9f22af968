package state

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/solve"
	"crewflow/site/internal/examples"
)

func TestEditUndoRedo(t *testing.T) {
	r := newRig(t, nil)
	assert.InDelta(t, 93_712.63, r.Result().Profit, 0.005)
	r.setOverheads(730)
	assert.Empty(t, r.UndoLabel(), "an edit that changes nothing leaves no step")

	r.setOverheads(0)
	edited := r.Result().Profit
	assert.Less(t, edited, 93_000.0, "under cost-plus, overheads earn a margin")
	assert.Equal(t, edited, r.ComparedWith().Profit, "the starting plan is priced with today's terms")
	r.Undo()
	assert.InDelta(t, 93_712.63, r.Result().Profit, 0.005)
	r.Redo()
	assert.Equal(t, edited, r.Result().Profit)
	r.Undo()
	r.setOverheads(5)
	assert.Empty(t, r.RedoLabel())
}

func TestInvalidEditChangesNothing(t *testing.T) {
	r := newRig(t, nil)
	before := r.Project().Clone()
	err := r.Edit("terms", func(d *Draft) error {
		d.Units[0].Works[0].Modes[0].Cost = 1
		d.Terms.RetentionPercent, d.Terms.AdvancePercent = 60, 50
		return nil
	})
	require.ErrorContains(t, err, "retentionPercent plus advancePercent")
	assert.Equal(t, before, r.Project())
	assert.Empty(t, r.UndoLabel())
}

func TestHistoryIsBoundedAndSharesUnchangedWorks(t *testing.T) {
	r := newRig(t, nil)
	first := &r.Project().Units[0].Works[0]
	for i := range mostSteps + 5 {
		r.setOverheads(float64(i))
	}
	assert.Len(t, r.history.past, mostSteps)
	assert.Same(t, first, &r.Project().Units[0].Works[0])
}

func (r *rig) optimise() *fakeSearch {
	r.Optimise(r.Settings, nil)
	return <-r.searches
}

// find has a search report the plan with the given order.
func (r *rig) find(search *fakeSearch, order ...int) {
	plan := search.project.StartingPlan()
	plan.Order = order
	best, err := evaluate.Plan(search.project, plan)
	require.NoError(r.t, err)
	search.result = &solve.Result{Best: best, Status: solve.Optimal}
	search.options.OnProgress(solve.Progress{Best: best})
	(<-r.posted)()
}

func (r *rig) end(search *fakeSearch, err error) {
	search.end <- err
	(<-r.posted)()
}

var (
	fileOrder = []int{0, 1, 2, 3, 4}
	reversed  = []int{4, 3, 2, 1, 0}
	swapped   = []int{1, 0, 2, 3, 4}
)

func TestSearchIsOneStep(t *testing.T) {
	r := newRig(t, nil)
	search := r.optimise()
	r.find(search, swapped...)
	assert.Equal(t, swapped, r.order(), "the best so far is on show")
	r.find(search, reversed...)
	r.end(search, nil)
	assert.Nil(t, r.Search())
	assert.Equal(t, reversed, r.Project().Plan.Order)
	assert.Equal(t, fileOrder, r.ComparedWith().Plan.Order)
	assert.Len(t, r.Trace(), 4)

	r.Undo()
	assert.Equal(t, fileOrder, r.order())
	assert.Nil(t, r.Outcome())
	r.Redo()
	assert.Equal(t, solve.Optimal, r.Outcome().Status)
}

func TestProofSurvivesRenamingOnly(t *testing.T) {
	r := newRig(t, nil)
	search := r.optimise()
	r.find(search, reversed...)
	r.end(search, nil)
	r.change(func(d *Draft) { d.Name, d.Units[0].Name = "Job", "Block A" })
	assert.NotNil(t, r.Outcome())
	r.change(func(d *Draft) { d.Units[0].Works[0].Modes[0].Cost++ }) // a bid that the plan does not even use
	assert.Nil(t, r.Outcome())
}

func TestNoStaleResult(t *testing.T) {
	for name, c := range map[string]struct {
		interrupt func(*rig)
		order     []int
		overheads float64
	}{
		"stop":    {(*rig).Stop, swapped, 730},
		"edit":    {func(r *rig) { r.setOverheads(1) }, swapped, 1},
		"undo":    {(*rig).Undo, fileOrder, 730},
		"replace": {func(r *rig) { require.NoError(t, r.Replace("import", r.Project())) }, fileOrder, 730},
		"another project": {func(r *rig) {
			require.NoError(t, r.Add(Outline{Units: 1, Trades: []string{"Roof"}, Pricing: "fixed"}.Project()))
		}, []int{0}, 0},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, newStore())
			search := r.optimise()
			r.find(search, swapped...)
			c.interrupt(r)
			require.Error(t, search.ctx.Err())
			r.find(search, reversed...)
			r.end(search, nil)
			assert.Equal(t, c.order, r.order())
			assert.Equal(t, c.overheads, r.overheads())
			assert.Nil(t, r.Outcome())
		})
	}
}

func TestIdleEditLeavesTheSearchRunning(t *testing.T) {
	r := newRig(t, nil)
	search := r.optimise()
	r.find(search, swapped...)
	r.setOverheads(730)
	assert.NotNil(t, r.Search())
	r.end(search, nil)
}

func TestLostWorkerKeepsTheBestPlanButNoVerdict(t *testing.T) {
	r := newRig(t, nil)
	var reported error
	r.Optimise(r.Settings, func(_ *solve.Result, err error) { reported = err })
	search := <-r.searches
	r.find(search, swapped...)
	r.end(search, errors.New("worker lost"))
	require.EqualError(t, reported, "worker lost")
	assert.Equal(t, swapped, r.Project().Plan.Order)
	assert.Nil(t, r.Outcome())
}

func TestTrialsBecomeScenarios(t *testing.T) {
	r := newRig(t, nil)
	r.change(func(d *Draft) { d.Plan.Order = swapped })
	r.Try([]Trial{{Name: "A"}, {Name: "B"}, {Name: "A"}}, func(_ *solve.Result, err error) { t.Error(err) })
	for _, order := range [][]int{fileOrder, swapped, reversed} {
		search := <-r.searches
		assert.Equal(t, fileOrder, search.project.Plan.Order, "each starts from the starting plan")
		r.find(search, order...)
		assert.Equal(t, swapped, r.order())
		r.end(search, nil)
	}
	scenarios := r.Scenarios()
	require.Len(t, scenarios, 2)
	assert.Equal(t, reversed, scenarios[0].Result.Plan.Order)
	assert.Equal(t, "B", scenarios[1].Name)
}

func TestOfTheExamplesOnlyThePapersPlanIsAYardstick(t *testing.T) {
	for _, example := range examples.All() {
		assert.Equal(t, !example.Invented, openRig(t, example.Project()).Yardstick() != nil, example.Name)
	}
}
