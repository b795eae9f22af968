package fields

import (
	"reflect"
	"strconv"

	"crewflow/core/model"
)

// Root returns a project as the owner of the fields of Project.
func Root(p *model.Project) reflect.Value { return reflect.ValueOf(p).Elem() }

// Version returns the lowest version that holds a project.
func Version(p *model.Project) int { return Project.version(Root(p), 1) }

// version raises least to the version that a value needs: one of the table's type, a pointer to one, or a list of them.
func (t *Table) version(value reflect.Value, least int) int {
	value = reflect.Indirect(value)
	if IsList(value.Type()) {
		for i := 0; i < value.Len() && least < t.newest; i++ {
			least = t.version(value.Index(i), least)
		}
		return least
	}
	for _, f := range t.Fields {
		if f.newest() <= least {
			continue
		}
		held := f.Get(value)
		if Unset(held) || f.implied != nil && f.implied(value) {
			continue
		}
		least = max(least, f.Since)
		if f.Of != nil {
			least = f.Of.version(held, least)
		}
	}
	return least
}

// Visitor is given a single value, which it may change, and its path, such as "units.3.works.0.price".
// The path holds only during the call.
type Visitor func(f *Field, value reflect.Value, path []byte)

// Read visits each single value of a project. The visitor must leave them as they are.
func Read(p *model.Project, visit Visitor) { walker{visit, false}.object(Project, Root(p), nil) }

// Change visits each single value of a project, and keeps what the visitor sets.
func Change(p *model.Project, visit Visitor) { walker{visit, true}.object(Project, Root(p), nil) }

type walker struct {
	visit   Visitor
	changes bool
}

func (w walker) object(t *Table, owner reflect.Value, path []byte) {
	for _, f := range t.Fields {
		value := f.Get(owner)
		w.value(f, value, append(path, f.Name...))
		if w.changes && f.set != nil {
			f.set(owner, value)
		}
	}
}

func (w walker) value(f *Field, value reflect.Value, path []byte) {
	value = reflect.Indirect(value)
	switch {
	case !value.IsValid():
	case IsList(value.Type()):
		path = append(path, '.')
		for i := range value.Len() {
			w.value(f, value.Index(i), strconv.AppendInt(path, int64(i), 10))
		}
	case f.Of != nil:
		w.object(f.Of, value, append(path, '.'))
	default:
		w.visit(f, value, path)
	}
}
