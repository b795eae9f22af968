package state

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/core/modeltest"
)

func openRig(t *testing.T, p *model.Project) *rig {
	r := newRig(t, nil)
	require.NoError(t, r.Add(p))
	return r
}

func TestAnEditOfAnyFieldIsKeptAndUndone(t *testing.T) {
	for _, change := range modeltest.Changes() {
		if !change.Valid {
			continue
		}
		change.Project.FollowProgramme()
		r := openRig(t, modeltest.Full())
		require.Equal(t, modeltest.Full(), r.Snapshot())
		r.change(func(d *Draft) { d.Project, d.Start = change.Project.Clone(), change.Project.ComparedWith.Clone() })
		assert.Equal(t, change.Project, r.Snapshot(), change.Path)
		r.Undo()
		assert.Equal(t, modeltest.Full(), r.Snapshot(), change.Path)
		r.Redo()
		assert.Equal(t, change.Project, r.Snapshot(), change.Path)
	}
}

// Each pair of edits goes there and back, so whatever either drops is missed.
func TestRearrangingDropsNoField(t *testing.T) {
	full := func() *model.Project {
		p := modeltest.Full()
		p.Plan, p.ComparedWith = new(p.ObeyRules(*p.Plan)), new(p.ObeyRules(*p.ComparedWith))
		p.Trades[0].After = model.Links{}   // the same as following nothing
		p.CalendarAside, p.Dates = nil, nil // no job has two calendars
		p.SetDate(model.Moment{Field: model.WorkHold, Unit: 1, Trade: 1}, 20883)
		return p
	}
	for name, steps := range map[string][2]func(*Draft){
		"units moved":   {func(d *Draft) { d.ArrangeUnits(Moved(3, 0, 2)) }, func(d *Draft) { d.ArrangeUnits(Moved(3, 2, 0)) }},
		"unit copied":   {func(d *Draft) { d.ArrangeUnits(Doubled(3, 0)) }, func(d *Draft) { d.ArrangeUnits(Without(4, 1)) }},
		"trade copied":  {func(d *Draft) { d.ArrangeTrades(Doubled(3, 0)) }, func(d *Draft) { d.ArrangeTrades(Without(4, 1)) }},
		"trade added":   {(*Draft).AddTrade, func(d *Draft) { d.ArrangeTrades(Without(4, 3)) }},
		"bids moved":    {func(d *Draft) { d.ArrangeBids(0, 0, Moved(3, 1, 0)) }, func(d *Draft) { d.ArrangeBids(0, 0, Moved(3, 0, 1)) }},
		"start changed": {func(d *Draft) { d.SetCalendar(model.WeekdayCalendar(20_800)) }, func(d *Draft) { d.SetCalendar(full().Calendar) }},
	} {
		r := openRig(t, full())
		r.change(steps[0])
		assert.NotEqual(t, full(), r.Snapshot(), name)
		if name == "units moved" || name == "bids moved" {
			assert.InDelta(t, openRig(t, full()).Result().Breakdown.DirectCost.Amount(), r.Result().Breakdown.DirectCost.Amount(), 0, name)
		}
		r.change(steps[1])
		assert.Equal(t, full(), r.Snapshot(), name)
	}
}
