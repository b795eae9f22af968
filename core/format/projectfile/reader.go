package projectfile

import (
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/fields"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// maxRemarks bounds the faults and the warnings kept for one file.
const maxRemarks = 1000

type remark struct {
	at    model.Place
	cause phrase.Phrase
}

// reader fills values from nodes by the tables of fields. Its remarks get their names once the whole project is read.
type reader struct {
	faults, warnings []remark
	warned           map[string]bool
	version          int
}

func (r *reader) fail(at model.Place, field string, cause phrase.Phrase) {
	if len(r.faults) < maxRemarks {
		at.Field = field
		r.faults = append(r.faults, remark{at, cause})
	}
}

func (r *reader) err(p *model.Project) error {
	if len(r.faults) == 0 {
		return nil
	}
	faults := make(model.Faults, len(r.faults))
	for i, fault := range r.faults {
		faults[i] = p.FaultOf(fault.at, fault.cause)
	}
	return faults
}

func (r *reader) warnOnce(at model.Place, key string, cause phrase.Phrase) {
	if len(r.warnings) >= maxRemarks || r.warned[key] {
		return
	}
	if r.warned == nil {
		r.warned = map[string]bool{}
	}
	r.warned[key] = true
	r.warnings = append(r.warnings, remark{at, cause})
}

// is reports whether a node is of a kind, and fails if it is not.
func (r *reader) is(n *node, at model.Place, name string, want kind) bool {
	if n.kind != want {
		r.mistyped(n, at, name, want.describe())
	}
	return n.kind == want
}

func (r *reader) mistyped(n *node, at model.Place, name string, wanted phrase.Phrase) {
	r.fail(at, name, phrase.New("%s must be %s, not %s", name, wanted, n.describe()))
}

// member returns an object's field, or nil when that is left out or null.
func (r *reader) member(object []node, at model.Place, name string, presence fields.Presence) *node {
	var found *node
	for i := range object {
		child := &object[i]
		if string(child.key) != name {
			continue
		}
		if found != nil {
			r.fail(at, name, phrase.New("%s is given twice", name))
		}
		child.read, found = true, child
	}
	if found != nil && found.kind != kindNull {
		return found
	}
	if presence == fields.Required {
		r.fail(at, name, phrase.New("%s is missing", name))
	}
	return nil
}

// object reads each field of a table, then warns of any other.
func (r *reader) object(object []node, at model.Place, t *fields.Table, owner reflect.Value) {
	for _, f := range t.Fields {
		switch n := r.member(object, at, f.Name, f.Presence(owner)); {
		case n == nil:
		case !f.ReadIn(r.version):
			// A file keeps the meaning that the release of its version gives it.
			r.warnOnce(at, f.Name, phrase.New(`field %q is ignored, as the file says "version": %d; change that to %d`,
				f.Name, r.version, f.Since))
		default:
			f.Edit(owner, func(value reflect.Value) { r.field(n, at, f, value) })
		}
	}
	for i := range object {
		if child := &object[i]; !child.read {
			r.warnOnce(at, t.Noun+" "+string(child.key), phrase.New("unknown field %.60q is ignored", string(child.key)))
		}
	}
}

func (r *reader) field(n *node, at model.Place, f *fields.Field, value reflect.Value) {
	if at == (model.Place{}) && f.Of != nil && !f.IsList() {
		at.Section = f.Name
	}
	before := len(r.faults)
	version := r.version
	r.version = f.Within(version)
	r.value(n, at, f.Name, f, fields.Fill(value))
	r.version = version
	// The model takes 0 for a default here, so validation could not tell that it was given.
	takenForDefault := value.CanInt() && f.Kind != fields.Index && f.Least > 0 && !f.AlwaysRequired()
	if takenForDefault && len(r.faults) == before && f.Figure(value) < f.Least {
		r.fail(at, f.Name, phrase.New("%s must be at least %s", f.Name, phrase.Number(f.Least)))
	}
}

// value reads a field's value, or an item of its list, which faults call by name.
func (r *reader) value(n *node, at model.Place, name string, f *fields.Field, value reflect.Value) {
	switch {
	case fields.IsList(value.Type()):
		if r.is(n, at, name, kindList) {
			r.list(n.children(), at, f, value)
		}
	case f.Kind == fields.Object:
		if r.is(n, at, name, kindObject) {
			r.object(n.children(), at, f.Of, value)
		}
	case f.Kind == fields.Text:
		if r.is(n, at, name, kindText) {
			value.SetString(n.text())
		}
	case f.Kind == fields.Flag:
		if r.is(n, at, name, kindBool) {
			value.SetBool(string(n.raw) == "true")
		}
	case f.Kind == fields.Word:
		if r.is(n, at, name, kindText) {
			r.word(n.text(), at, f, value)
		}
	case f.Kind == fields.Date:
		r.date(n, at, name, value)
	case r.is(n, at, name, kindNumber):
		r.number(n, at, f, value)
	}
}

func (r *reader) list(items []node, at model.Place, f *fields.Field, list reflect.Value) {
	switch {
	case list.Kind() == reflect.Array && len(items) != list.Len():
		r.fail(at, f.Name, phrase.New("%s must list %d values, not %d", f.Name, list.Len(), len(items)))
		return
	case f.Of != nil && f.MaxItems > 0 && len(items) > f.MaxItems:
		// Validation would say the same, but only once all of them were in memory.
		r.fail(at, f.Name, phrase.New("there are %s %s; the limit is %s", phrase.Number(len(items)), f.Name, phrase.Number(f.MaxItems)))
		return
	case list.Kind() == reflect.Slice && len(items) > 0:
		list.Set(reflect.MakeSlice(list.Type(), len(items), len(items)))
	}
	name := f.Name
	if f.Of != nil {
		name = "a " + f.Of.Noun
	}
	for i := range items {
		r.value(&items[i], placeOfItem(at, f, list, i+1), name, f, list.Index(i))
	}
}

func placeOfItem(at model.Place, f *fields.Field, list reflect.Value, number int) model.Place {
	switch {
	case list.Type().Elem().Kind() == reflect.Slice:
		at.Unit = number // a grid has a row for each unit
	case f.Of == nil:
	case f.Of.Locate != nil:
		f.Of.Locate(&at, number)
	case at.Trade == 0:
		at.Section, at.Item = strings.TrimPrefix(at.Section+"."+f.Name, "."), number
	}
	return at
}

// word leaves a wrong word to validation, where the model can hold one.
func (r *reader) word(word string, at model.Place, f *fields.Field, value reflect.Value) {
	if value.Kind() == reflect.Bool && word != "" && !slices.Contains(f.Words, word) {
		r.fail(at, f.Name, phrase.New("%s must be %q or %q, not %.40q", f.Name, f.Words[0], f.Words[1], word))
	}
	f.SetWord(value, word)
}

func (r *reader) date(n *node, at model.Place, name string, value reflect.Value) {
	if n.kind != kindText {
		r.mistyped(n, at, name, phrase.New("a date"))
		return
	}
	date, err := model.ParseDate(n.text())
	if err != nil {
		r.fail(at, name, phrase.New("%s: %s", name, err))
	}
	value.SetInt(int64(date))
}

func (r *reader) number(n *node, at model.Place, f *fields.Field, value reflect.Value) {
	switch figure, err := strconv.ParseFloat(string(n.raw), 64); {
	case err != nil:
		r.fail(at, f.Name, phrase.New("%s is too large: %s", f.Name, n.describe()))
	case value.CanInt() && figure != math.Trunc(figure):
		r.fail(at, f.Name, phrase.New("%s must be a whole number, not %s", f.Name, n.describe()))
	default:
		f.SetFigure(value, figure)
	}
}
