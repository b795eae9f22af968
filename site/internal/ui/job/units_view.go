package job

import (
	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// unitsView edits the units and their deadlines.
type unitsView struct{}

func (c unitsView) Build(f *Feature) g.Node {
	p := f.session.Project()
	lead, deadline := words.UnitsLead, words.Deadline
	if p.Terms.DeadlinesFollow == model.FollowPosition {
		lead += " " + words.UnitsByPosition
	}
	if p.Calendar == nil {
		deadline = words.DeadlineInDays
	}
	return kit.Card{
		Title: words.Units, Lead: lead,
		Actions: kit.Button{ID: "add-unit", Label: words.AddUnit, Icon: "plus", OnClick: func() {
			if f.edit(words.EditAdd, func(d *state.Draft) { d.AddUnits(1, "") }) {
				last := len(f.session.Project().Units) - 1
				f.page.Reveal("units", last)
				f.page.Command("focus", kit.IndexedID("unit-name", last))
			}
		}}.Build(f.page),
		Body: kit.EditList{
			ID: "units", Headings: []string{words.Name, deadline, words.LatePenalty}, Rows: len(p.Units),
			Row: func(u int) []g.Node { return c.row(f, u) },
		}.Build(f.page),
	}.Build(f.page)
}

func (unitsView) row(f *Feature, u int) []g.Node {
	p, row := f.session.Project(), f.show.UnitName(u)
	unit := &p.Units[u]

	name := kit.RowField(kit.IndexedID("unit-name", u), words.Name, row)
	name.Text, name.Commit = unit.Name, state.Setter(f.session, words.Name, func(d *state.Draft, text string) { d.Units[u].Name = text })

	deadline := present.DayField{
		Field: kit.RowField(kit.IndexedID("deadline", u), words.Deadline, row), Day: unit.Deadline, IsFinish: true,
		Set: state.Setter(f.session, words.Deadline, func(d *state.Draft, day *int) { d.Units[u].Deadline = day }),
	}
	deadline.Placeholder = words.NoDeadline

	penalty := kit.NumberField{
		Field: kit.RowField(kit.IndexedID("late-penalty", u), words.LatePenalty, row), Rule: entry.Money, Value: unit.LatePenaltyPerDay,
		Set: state.Setter(f.session, words.LatePenalty, func(d *state.Draft, v float64) { d.Units[u].LatePenaltyPerDay = v }),
	}
	penalty.Unit = p.Currency

	actions := rowActions{List: "units", Name: row, Index: u, Count: len(p.Units), Arrange: (*state.Draft).ArrangeUnits}
	return []g.Node{name.Build(f.page), deadline.Build(f.page, f.show), penalty.Build(f.page), actions.Build(f)}
}
