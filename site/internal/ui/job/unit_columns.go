package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// unitColumn is one of the things that can be said of every unit.
type unitColumn int

const (
	nameColumn unitColumn = iota
	typeColumn
	releaseColumn
	deadlineColumn
	penaltyColumn
	saleColumn
)

func (c unitColumn) holdsDays() bool { return c == releaseColumn || c == deadlineColumn }

// moment locates a unit's day in a column that holds days.
func (c unitColumn) moment(unit int) model.Moment {
	if c == releaseColumn {
		return model.Moment{Field: model.UnitHold, Unit: unit}
	}
	return model.Moment{Field: model.UnitDeadline, Unit: unit}
}

func (c unitColumn) holdsMoney() bool { return c == penaltyColumn || c == saleColumn }

// unitColumns returns the columns that make sense for the job. Unless all are wanted, those that no unit uses yet are left out.
func (f *Feature) unitColumns(all bool) []unitColumn {
	p := f.session.Project()
	used := func(has func(model.Unit) bool) bool { return slices.ContainsFunc(p.Units, has) }
	var columns []unitColumn
	for column, shown := range [...]bool{
		nameColumn:     true,
		typeColumn:     all || used(func(u model.Unit) bool { return u.Type != "" }),
		releaseColumn:  all || used(func(u model.Unit) bool { return u.NotBefore > 0 }),
		deadlineColumn: true,
		penaltyColumn:  !f.show.HideMoney && (all || used(func(u model.Unit) bool { return u.Deadline != nil || u.LatePenaltyPerDay > 0 })),
		saleColumn:     !f.show.HideMoney && (f.staged() || used(func(u model.Unit) bool { return state.Sold(&u) })),
	} {
		if shown {
			columns = append(columns, unitColumn(column))
		}
	}
	return columns
}

func (f *Feature) columnName(column unitColumn) string {
	name := [...]string{words.T("Name"), words.T("House type"), words.T("Released on"), words.T("Deadline"), words.T("Penalty a day late"), words.T("Sale price")}[column]
	if column.holdsDays() && f.session.Project().Calendar == nil {
		return words.WithUnit(name, words.T("day number"))
	}
	return name
}

// columnTitle adds the currency, for a field that does not show it.
func (f *Feature) columnTitle(column unitColumn) string {
	if column.holdsMoney() {
		return words.WithUnit(f.columnName(column), f.session.Project().Currency)
	}
	return f.columnName(column)
}

// unitField is a unit's control in a column. In a row of the list it has no label of its own; in a dialog its id is apart from the list's.
func (f *Feature) unitField(column unitColumn, u int, inRow bool) g.Node {
	unit := &f.session.Project().Units[u]
	id := kit.IndexedID([...]string{"unit-name", "unit-type", "release", "deadline", "late-penalty", "sale-price"}[column], u)
	field := kit.RowField(id, f.columnTitle(column), f.show.UnitName(u))
	if !inRow {
		field = kit.Field{ID: "one-" + id, Label: f.columnName(column)}
	}
	switch column {
	case nameColumn:
		field.Text, field.Commit = unit.Name, state.Setter(f.session, words.T("Name"), func(d *state.Draft, text string) { d.Units[u].Name = text })
		return field.Build(f.page)
	case typeColumn:
		return f.typeSelect(field, u)
	case releaseColumn:
		return f.dayField(field, column.moment(u))
	case deadlineColumn:
		field.Placeholder = words.T("none")
		return f.dayField(field, column.moment(u))
	case penaltyColumn:
		return f.money(field, unit.LatePenaltyPerDay, func(d *state.Draft, v float64) { d.Units[u].LatePenaltyPerDay = v })
	}
	if !state.Sold(unit) && !f.staged() { // its works have prices of their own
		return g.If(inRow, h.Span(h.Class("cell"), g.Text(f.page.Locale.Exact(state.PlotPrice(unit), 2))))
	}
	return f.money(field, state.PlotPrice(unit), func(d *state.Draft, v float64) { d.SetPlotPrice(u, v) })
}
