package workbook

import (
	"reflect"
	"slices"
	"strings"

	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/tables"
)

// column is a field as a sheet sees it from the subject of a row: a work's "Started" is the start of its record.
// On a sheet of labelled values it is a row, and a field with a sheet of its own is found in the same way.
type column struct {
	*fields.Field
	// Heading and Sheet are the field's, after the headings of the objects on the way to it.
	Heading, Sheet string
	// within lists the objects on the way to the field, outermost first.
	within []*fields.Field
}

func newColumn(f *fields.Field, within []*fields.Field) column {
	c := column{f, f.Heading, f.Sheet, within}
	for _, outer := range slices.Backward(within) {
		c.Heading, c.Sheet = prefixed(outer.Heading, c.Heading), prefixed(outer.Heading, c.Sheet)
	}
	return c
}

func prefixed(prefix, heading string) string {
	if prefix == "" || heading == "" {
		return heading
	}
	return prefix + " " + strings.ToLower(heading)
}

// flatten returns a table's fields that count in a version, with those of an object in its place.
func flatten(t *fields.Table, version int, within ...*fields.Field) (all []column) {
	for _, f := range t.Fields {
		switch {
		case f.Since > version:
		case f.Of != nil && !f.IsList() && f.Sheet == "":
			all = append(all, flatten(f.Of, f.Within(version), append(slices.Clip(within), f)...)...)
		default:
			all = append(all, newColumn(f, within))
		}
	}
	return all
}

// columnsOf returns the fields of a table that stand in one row.
func columnsOf(t *fields.Table, version int) []column {
	return slices.DeleteFunc(flatten(t, version), func(c column) bool { return c.Heading == "" || c.Sheet != "" })
}

// sheetsOf returns the fields of a table that have a sheet of their own.
func sheetsOf(t *fields.Table, version int) []column {
	return slices.DeleteFunc(flatten(t, version), func(c column) bool { return c.Sheet == "" })
}

// extra reports whether the field raises no version. A workbook then has it only when it is used.
func (c column) extra() bool {
	return c.Since == fields.Any || slices.ContainsFunc(c.within, func(f *fields.Field) bool { return f.Since == fields.Any })
}

// owner returns the object that has the field, or no value if that is absent.
func (c column) owner(subject reflect.Value) reflect.Value {
	for _, f := range c.within {
		if subject.IsValid() {
			subject = reflect.Indirect(f.Get(subject))
		}
	}
	return subject
}

// value returns the field's value, or no value if its owner is absent.
func (c column) value(subject reflect.Value) reflect.Value {
	owner := c.owner(subject)
	if !owner.IsValid() {
		return owner
	}
	return c.Get(owner)
}

func (c column) isSet(subject reflect.Value) bool {
	value := c.value(subject)
	return value.IsValid() && !fields.Unset(value)
}

// edit lets change set the value, and makes the objects on the way to it.
func (c column) edit(subject reflect.Value, change func(value reflect.Value)) {
	if len(c.within) == 0 {
		c.Edit(subject, func(value reflect.Value) { change(fields.Fill(value)) })
		return
	}
	rest := column{Field: c.Field, within: c.within[1:]}
	c.within[0].Edit(subject, func(inner reflect.Value) { rest.edit(fields.Fill(inner), change) })
}

// holdsNames reports whether the cells are no evidence of how a sheet writes numbers and dates.
func (c column) holdsNames() bool { return c.format() == tables.Text }

func (c column) format() tables.Format {
	switch {
	case c.Subject != "", c.IsList() && c.Sheet == "":
		return tables.Text
	case c.Kind == fields.Flag, c.Ticked:
		return tables.Mark
	case c.Kind == fields.Money:
		return tables.Money
	case c.Kind == fields.Whole, c.Kind == fields.Index:
		return tables.Whole
	default:
		// A day has no number format, so that a date typed in its place shows as one.
		return tables.Plain
	}
}

func subjectOf[T any](value *T) reflect.Value { return reflect.ValueOf(value).Elem() }

// itemsOf returns the items of a list, which may be absent.
func itemsOf(list reflect.Value) []reflect.Value {
	list = reflect.Indirect(list)
	if !list.IsValid() {
		return nil
	}
	items := make([]reflect.Value, list.Len())
	for i := range items {
		items[i] = list.Index(i)
	}
	return items
}
