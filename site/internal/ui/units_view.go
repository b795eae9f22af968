package ui

import (
	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// UnitsView edits the units and their deadlines.
type UnitsView struct{}

// Build implements Component.
func (c UnitsView) Build(a *App) g.Node {
	p := a.Session.Project()
	lead, deadline := words.UnitsLead, words.Deadline
	if p.Terms.DeadlinesFollow == model.FollowPosition {
		lead += " " + words.UnitsByPosition
	}
	if p.Calendar == nil {
		deadline = words.DeadlineInDays
	}
	return Card{
		Title: words.Units, Lead: lead,
		Actions: Button{ID: "add-unit", Label: words.AddUnit, Icon: "plus", OnClick: func() {
			if a.edit(words.EditAdd, (*state.Draft).AddUnit) {
				last := len(a.Session.Project().Units) - 1
				a.reveal("units", last)
				a.Command("focus", indexedID("unit-name", last))
			}
		}}.Build(a),
		Body: EditList{
			ID: "units", Headings: []string{words.Name, deadline, words.LatePenalty}, Rows: len(p.Units),
			Row: func(u int) []g.Node { return c.row(a, u) },
		}.Build(a),
	}.Build(a)
}

func (UnitsView) row(a *App, u int) []g.Node {
	p, row := a.Session.Project(), a.unitName(u)
	unit := &p.Units[u]

	name := rowField(indexedID("unit-name", u), words.Name, row)
	name.Text, name.Commit = unit.Name, editing(a, words.Name, func(d *state.Draft, text string) { d.Units[u].Name = text })

	deadline := DayField{
		Field: rowField(indexedID("deadline", u), words.Deadline, row), Day: unit.Deadline, IsFinish: true,
		Set: editing(a, words.Deadline, func(d *state.Draft, day *int) { d.Units[u].Deadline = day }),
	}
	deadline.Placeholder = words.NoDeadline

	penalty := NumberField{
		Field: rowField(indexedID("late-penalty", u), words.LatePenalty, row), Rule: entry.Money, Value: unit.LatePenaltyPerDay,
		Set: editing(a, words.LatePenalty, func(d *state.Draft, v float64) { d.Units[u].LatePenaltyPerDay = v }),
	}
	penalty.Unit = p.Currency

	actions := RowActions{List: "units", Name: row, Index: u, Count: len(p.Units), Arrange: (*state.Draft).ArrangeUnits}
	return []g.Node{name.Build(a), deadline.Build(a), penalty.Build(a), actions.Build(a)}
}
