package workbook

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
)

// addColumns adds a table's fields to a sheet that has a row for each subject.
func (w *writer) addColumns(t *tables.Table, of *fields.Table, subjects []reflect.Value) {
	for _, c := range columnsOf(of, w.Version) {
		if !c.extra() || slices.ContainsFunc(subjects, c.isSet) {
			t.Add(c.Heading, c.format(), func(row int) grid.Cell { return w.cell(c, subjects[row], row) })
		}
	}
}

// addRows adds the fields of one subject to a sheet of labelled values.
func (w *writer) addRows(l *list, of *fields.Table, subject reflect.Value) {
	for _, c := range columnsOf(of, w.Version) {
		format := c.format()
		if format == tables.Mark || format == tables.Text {
			format = tables.Plain // in line with the other values
		}
		if !c.extra() || c.isSet(subject) {
			l.add(c.Heading, w.cell(c, subject, 0), format, c.Help)
		}
	}
}

// cell returns a subject's cell in a column. The subject's index picks its label, where the column holds its name.
func (w *writer) cell(c column, subject reflect.Value, index int) grid.Cell {
	value := c.value(subject)
	switch {
	case !value.IsValid(), value.Kind() == reflect.Pointer && value.IsNil():
		return grid.Cell{}
	case c.Kind == fields.Text && w.distinct[c.Subject] != nil:
		return grid.TextCell(w.distinct[c.Subject][index])
	case standIns[c.Field] != nil && value.Bool():
		bid, _ := reflect.TypeAssert[model.Mode](subject)
		return standInTick(c.Field, bid)
	case w.isTyped(c, value):
		return grid.DateCell(w.typed[dayIn(reflect.Indirect(value))])
	case fields.Unset(value) && zeroMeansNone(c, c.Presence(c.owner(subject))):
		return grid.Cell{}
	case c.IsList():
		return w.listCell(c, itemsOf(value))
	default:
		return w.single(c, reflect.Indirect(value))
	}
}

func (w *writer) isTyped(c column, value reflect.Value) bool {
	if c.Kind != fields.Day && c.Kind != fields.Finish {
		return false
	}
	_, typed := w.typed[dayIn(reflect.Indirect(value))]
	return typed
}

// zeroMeansNone reports whether a field's zero value stands for "not given", and so is no figure to show.
func zeroMeansNone(c column, presence fields.Presence) bool {
	switch {
	case presence != fields.Optional:
		return false
	case c.Kind == fields.Day, c.Kind == fields.Finish, c.Kind == fields.Date:
		return true
	default:
		return c.Least > 0 || c.IsList() || c.Since == fields.Any
	}
}

func (w *writer) listCell(c column, items []reflect.Value) grid.Cell {
	if len(items) == 0 {
		return grid.TextCell("none")
	}
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = w.single(c, item).Text
	}
	if c.Kind == fields.Weekday {
		return grid.TextCell(strings.Join(texts, ", "))
	}
	if text := joinItems(texts); len(text) <= maxChunk || c.Kind != fields.Index {
		return grid.TextCell(text)
	}
	for i, item := range items {
		texts[i] = numberedLabel(int(item.Int()))
	}
	return grid.TextCell(joinItems(texts))
}

// numberedLabel stands for a label in a list that would not fit a cell. No label has two spaces in a row.
func numberedLabel(index int) string { return headNumber + "  " + strconv.Itoa(index+1) }

func (w *writer) single(c column, value reflect.Value) grid.Cell {
	switch {
	case c.format() == tables.Mark:
		return tables.Tick(!value.IsZero())
	case c.Kind == fields.Text:
		return grid.TextCell(w.shared[c.Subject][value.String()])
	case c.Kind == fields.Word:
		return grid.TextCell(c.Word(value))
	case c.Subject != "":
		return grid.TextCell(w.distinct[c.Subject][int(c.Figure(value))-1])
	case c.Kind == fields.Day:
		return w.Arrival(int(value.Int()))
	case c.Kind == fields.Finish:
		return w.Deadline(new(int(value.Int())))
	case c.Kind == fields.Date:
		return grid.DateCell(model.Date(value.Int()))
	case c.Kind == fields.Weekday:
		return grid.TextCell(weekdays[value.Int()-1])
	default:
		return grid.NumberCell(c.Figure(value))
	}
}

// numbered returns a sheet with a row for each subject, whose number gives its place.
func (w *writer) numbered(name string, of *fields.Table, subjects []reflect.Value) *tables.Table {
	t := tables.New(name, len(subjects))
	t.Add(headNumber, tables.Whole, func(row int) grid.Cell { return grid.NumberCell(row + 1) })
	w.addColumns(t, of, subjects)
	return t
}

// ownSheets returns the sheets of the project's lists, and of its objects that have one.
func (w *writer) ownSheets() (sheets []sheet) {
	project := fields.Root(w.Project)
	for _, c := range sheetsOf(fields.Project, w.Version) {
		switch value := c.value(project); {
		case !c.isSet(project) && (c.extra() || !c.IsList()):
		case !c.IsList():
			l := newList(c.Sheet, "Figure", "Value", "Note")
			w.addRows(l, c.Of, reflect.Indirect(value))
			sheets = append(sheets, l.sheet)
		case c.Of == nil:
			items := itemsOf(value)
			t := tables.New(c.Sheet, len(items))
			t.Add(c.Heading, c.format(), func(row int) grid.Cell { return w.single(c, items[row]) })
			sheets = append(sheets, sheet{Table: t})
		default:
			sheets = append(sheets, sheet{Table: w.numbered(c.Sheet, c.Of, itemsOf(value))})
		}
	}
	return sheets
}
