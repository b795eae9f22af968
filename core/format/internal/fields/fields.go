// Package fields holds one table for each part of a project, with a row for each field that is stored.
// The project file, its JSON Schema and the workbook all follow these tables, so a new field of the model needs one row.
package fields

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"crewflow/core/model"
)

const (
	// Newest is the latest version of the stored forms.
	Newest = 3
	// Any stands for the version of a field that changes no figure and binds no solver.
	// It raises no version and is read in each, since an older release loses nothing that matters by passing over it.
	Any = 0
)

// Presence says when a project file holds a field.
type Presence uint8

// The kinds of presence.
const (
	// Optional is left out when it has its zero value.
	Optional Presence = iota
	// Shown is always written, and may be left out.
	Shown
	// Required must be given.
	Required
)

// Field is one row of a table.
type Field struct {
	// Since is the version that brought the field, or Any. It is 1 for one that came with its owner.
	Since int
	// Name is the key in the project file.
	Name string
	*Value
	// Heading names its column or row in the workbook, and Sheet the sheet of a list or an object that has its own.
	// Saved workbooks hold both, so neither may change. An object without a sheet has its fields among its owner's,
	// with its heading, if any, before theirs. Any other field that has neither is laid out by hand.
	Heading, Sheet string
	Help           string
	// Type is that of the value. A pointer may be absent, and a slice or an array is a list.
	Type reflect.Type
	// MinItems and MaxItems bound a list; a MaxItems of 0 sets no bound.
	MinItems, MaxItems int

	presence Presence
	only     condition
	implied  condition
	goName   string
	index    []int
	get      func(owner reflect.Value) reflect.Value
	set      func(owner, value reflect.Value)
}

// condition is a test of a field's owner.
type condition func(owner reflect.Value) bool

func when[T any](test func(*T) bool) condition {
	return func(owner reflect.Value) bool { return test(pointerTo[T](owner)) }
}

func pointerTo[T any](value reflect.Value) *T {
	pointer, _ := reflect.TypeAssert[*T](value.Addr())
	return pointer
}

// row describes the model's field of the same name.
func row(since int, name string, value *Value, heading, help string) *Field {
	goName := strings.ToUpper(name[:1]) + name[1:]
	return &Field{Since: since, Name: name, Value: value, Heading: heading, Help: help, goName: goName}
}

// list describes a list of objects that has a sheet of its own.
func list(since int, name string, of *Table, sheet string, most int, help string) *Field {
	return row(since, name, object(of), "", help).onSheet(sheet).items(0, most)
}

// from names the model's field, where that has another name.
func (f *Field) from(goName string) *Field {
	f.goName = goName
	return f
}

func (f *Field) required() *Field { return f.present(Required, nil) }

func (f *Field) shown() *Field { return f.present(Shown, nil) }

// present sets the presence, which holds only under the condition if there is one.
func (f *Field) present(presence Presence, only condition) *Field {
	f.presence, f.only = presence, only
	return f
}

func (f *Field) onSheet(name string) *Field {
	f.Sheet = name
	return f
}

func (f *Field) items(least, most int) *Field {
	f.MinItems, f.MaxItems = least, most
	return f
}

// impliedIf marks a field that, under the condition, says only what older versions take for granted.
// It then raises no version, and it is read in each.
func (f *Field) impliedIf(implied condition) *Field {
	f.implied = implied
	return f
}

// via stores a value that the model keeps in another form.
func via[T, V any](f *Field, get func(*T) V, set func(*T, V)) *Field {
	f.Type = reflect.TypeFor[V]()
	f.get = func(owner reflect.Value) reflect.Value { return reflect.ValueOf(new(get(pointerTo[T](owner)))).Elem() }
	f.set = func(owner, value reflect.Value) { set(pointerTo[T](owner), *pointerTo[V](value)) }
	return f
}

// Get returns the field's value in an addressable owner.
func (f *Field) Get(owner reflect.Value) reflect.Value {
	if f.get != nil {
		return f.get(owner)
	}
	if len(f.index) == 1 {
		return owner.Field(f.index[0]) // the page saves on every edit, and this is much the quicker
	}
	return owner.FieldByIndex(f.index)
}

// Edit lets change set the field's value.
func (f *Field) Edit(owner reflect.Value, change func(value reflect.Value)) {
	value := f.Get(owner)
	change(value)
	if f.set != nil {
		f.set(owner, value)
	}
}

// Presence returns when a file holds the field, given the owner's fields that come before it.
func (f *Field) Presence(owner reflect.Value) Presence {
	if f.only != nil && !f.only(owner) {
		return Optional
	}
	return f.presence
}

// AlwaysRequired reports whether the field must be given whatever the others hold.
func (f *Field) AlwaysRequired() bool { return f.presence == Required && f.only == nil }

// ReadIn reports whether the field counts in a file of a version.
func (f *Field) ReadIn(version int) bool { return f.Since <= version || f.implied != nil }

// Within returns the version that holds for what lies within the field. What raises no version is kept whole.
func (f *Field) Within(version int) int {
	if f.Since == Any {
		return Newest
	}
	return version
}

// IsList reports whether the field holds a list.
func (f *Field) IsList() bool { return IsList(Pointee(f.Type)) }

// IsList reports whether values of a type are stored as lists.
func IsList(t reflect.Type) bool { return t.Kind() == reflect.Slice || t.Kind() == reflect.Array }

// Pointee returns the type behind a pointer, and any other as it is.
func Pointee(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Pointer {
		return t.Elem()
	}
	return t
}

// Unset reports whether a value says nothing: it is zero, or an empty list.
func Unset(value reflect.Value) bool {
	if value.Kind() == reflect.Slice {
		return value.Len() == 0
	}
	return value.IsZero()
}

// Fill returns the value behind a pointer, which it makes if need be, and any other as it is.
func Fill(value reflect.Value) reflect.Value {
	if value.Kind() != reflect.Pointer {
		return value
	}
	if value.IsNil() {
		value.Set(reflect.New(value.Type().Elem()))
	}
	return value.Elem()
}

// Table lists the stored fields of one of the model's types, in the order in which they are written.
type Table struct {
	// Noun is what one of them is called in messages and in the schema, such as "site work".
	Noun, Help string
	Type       reflect.Type
	Fields     []*Field
	// Locate, if set, notes the number of one of them in the place of a fault.
	Locate func(at *model.Place, number int)
	// rules holds what the schema says of several fields together, as members of a JSON object.
	rules string
	// newest is the latest version among its fields, and theirs.
	newest int
}

func table[T any](noun, help string, rows ...*Field) *Table {
	return newTable(reflect.TypeFor[T](), noun, help, rows)
}

// newTable is apart from table so that it is compiled once.
func newTable(owner reflect.Type, noun, help string, rows []*Field) *Table {
	t := &Table{Noun: noun, Help: help, Type: owner, Fields: rows}
	for _, f := range rows {
		t.newest = max(t.newest, f.newest())
		if f.get != nil {
			continue
		}
		found, exists := owner.FieldByName(f.goName)
		if !exists {
			panic(fmt.Sprintf("%s has no field %s", owner, f.goName))
		}
		f.Type, f.index = found.Type, found.Index
	}
	return t
}

func (f *Field) newest() int {
	if f.Of == nil || f.Since == Any {
		return f.Since
	}
	return max(f.Since, f.Of.newest)
}

// without returns the table for another use of the same type, which has no need of some fields.
func (t *Table) without(noun string, names ...string) *Table {
	part := *t
	part.Noun = noun
	part.Fields = slices.DeleteFunc(slices.Clone(t.Fields), func(f *Field) bool { return slices.Contains(names, f.Name) })
	return &part
}

func (t *Table) located(locate func(at *model.Place, number int)) *Table {
	t.Locate = locate
	return t
}

func (t *Table) ruled(rules string) *Table {
	t.rules = rules
	return t
}

// Field returns the row of a name, which must exist.
func (t *Table) Field(name string) *Field {
	for _, f := range t.Fields {
		if f.Name == name {
			return f
		}
	}
	panic(fmt.Sprintf("a %s has no field %s", t.Noun, name))
}
