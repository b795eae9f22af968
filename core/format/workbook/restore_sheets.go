package workbook

import (
	"reflect"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// readOwnSheet reads one of the project's lists, or an object that has a sheet. Deleting the sheet of an object,
// such as the baseline, takes that away; a list's must be there, since it could hold what changes the profit.
func (r *restorer) readOwnSheet(c column) {
	sheet := r.sheet(c.Sheet)
	if len(sheet.Rows) == 0 && (c.extra() || !c.IsList()) {
		return
	}
	read := reflect.New(fields.Pointee(c.Type)).Elem()
	switch {
	case !c.IsList():
		list := newTermSheet(sheet, r.Log, columnsOf(c.Of, r.version))
		r.readColumns(list.Values, list.columns, read, list.find)
	case c.Of == nil:
		r.readValues(c, sheet, read)
	default:
		r.readObjects(c, sheet, read)
	}
	switch project := fields.Root(r.project); {
	case c.IsList() && read.Len() == 0:
	case c.owner(project).IsValid():
		c.edit(project, func(value reflect.Value) { value.Set(read) })
	default:
		needed := newColumn(c.within[0].Of.Fields[0], c.within).Heading
		r.Add(intake.Fault{Sheet: c.Sheet, Reason: phrase.New("this sheet needs a %q on the Terms sheet", needed)})
	}
}

// readValues reads a sheet of one column.
func (r *restorer) readValues(c column, sheet *grid.Sheet, list reflect.Value) {
	l, ok := newListSheet(sheet, r.Log, []column{c}, c.Heading)
	for _, row := range l.rows {
		switch at := l.at(row, c.Heading); {
		case !ok || at.Blank():
		case at.Struck:
			r.Fail(at, errStruck)
		default:
			item := reflect.New(c.Type.Elem()).Elem()
			r.readSingle(l.Values, c, at, item)
			list.Set(reflect.Append(list, item))
		}
	}
}

// readObjects reads a list in the order of its numbers.
func (r *restorer) readObjects(c column, sheet *grid.Sheet, list reflect.Value) {
	l, ok := newListSheet(sheet, r.Log, columnsOf(c.Of, r.version), headNumber)
	if !ok {
		return
	}
	filled := slices.DeleteFunc(l.rows, l.isBlank)
	rows := make([]*grid.Row, len(filled))
	for place, i := range l.ranked(filled, headNumber) {
		rows[place] = filled[i]
	}
	if name := l.columns[0]; name.Subject == fields.AboutSiteWork {
		r.know(name.Subject, l.distinctLabels(rows, name.Heading))
	}
	list.Set(reflect.MakeSlice(list.Type(), len(rows), len(rows)))
	for i, row := range rows {
		r.readRow(l, row, list.Index(i))
	}
}

func (r *restorer) readRow(l *listSheet, row *grid.Row, subject reflect.Value) {
	r.readColumns(l.Values, l.columns, subject, func(c column) (cells.Ref, bool) {
		at := l.at(row, c.Heading)
		return at, at.Column >= 0
	})
}
