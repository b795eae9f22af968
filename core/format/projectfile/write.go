package projectfile

import (
	"encoding/json"
	"math"
	"reflect"
	"strconv"
	"strings"

	"crewflow/core/format/internal/fields"
	"crewflow/core/model"
)

// Write returns the file of a valid project. It has a line for each trade and
// unit, so that changes show well in version control. Encode also checks its size.
func Write(p *model.Project) []byte {
	w := writer{out: make([]byte, 0, 1024+160*len(p.Units)*len(p.Trades)), version: VersionOf(p)}
	w.raw("{\n \"version\": " + strconv.Itoa(w.version))
	project := fields.Root(p)
	for _, f := range fields.Project.Fields {
		value := f.Get(project)
		if !w.holds(f, project, value) {
			continue
		}
		w.key(",\n ", f)
		if f.Of != nil && f.IsList() {
			w.list(f, reflect.Indirect(value), "[\n  ", ",\n  ", "\n ]")
		} else {
			w.value(f, value)
		}
	}
	w.raw("\n}\n")
	return w.out
}

// WritePlan returns a plan as the JSON object that files and results hold.
func WritePlan(plan model.Plan) []byte {
	w := writer{version: fields.Newest}
	w.object(fields.Plan, reflect.ValueOf(&plan).Elem())
	return w.out
}

type writer struct {
	out     []byte
	version int
}

func (w *writer) raw(text string) { w.out = append(w.out, text...) }

func (w *writer) key(before string, f *fields.Field) {
	w.out = append(append(w.out, before...), '"')
	w.out = append(append(w.out, f.Name...), `": `...)
}

// holds reports whether the file is to hold a field.
func (w *writer) holds(f *fields.Field, owner, value reflect.Value) bool {
	return f.Since <= w.version && (!fields.Unset(value) || f.Presence(owner) != fields.Optional)
}

func (w *writer) object(t *fields.Table, owner reflect.Value) {
	w.raw("{")
	separator := ""
	for _, f := range t.Fields {
		if value := f.Get(owner); w.holds(f, owner, value) {
			w.key(separator, f)
			w.value(f, value)
			separator = ", "
		}
	}
	w.raw("}")
}

func (w *writer) list(f *fields.Field, list reflect.Value, open, separator, end string) {
	w.raw(open)
	for i := range list.Len() {
		if i > 0 {
			w.raw(separator)
		}
		w.value(f, list.Index(i))
	}
	w.raw(end)
}

func (w *writer) value(f *fields.Field, value reflect.Value) {
	switch value = reflect.Indirect(value); {
	case value.Kind() == reflect.Slice, value.Kind() == reflect.Array:
		w.list(f, value, "[", ", ", "]")
	case f.Kind == fields.Object:
		version := w.version
		w.version = f.Within(version)
		w.object(f.Of, value)
		w.version = version
	case f.Kind == fields.Text:
		w.text(value.String())
	case f.Kind == fields.Word:
		w.text(f.Word(value))
	case f.Kind == fields.Date:
		w.text(model.Date(value.Int()).String())
	case f.Kind == fields.Flag:
		w.out = strconv.AppendBool(w.out, value.Bool())
	default:
		w.number(f.Figure(value))
	}
}

// text escapes "<" too, so the file is safe inside a script element.
func (w *writer) text(value string) {
	if !strings.ContainsFunc(value, needsCare) {
		w.out = append(append(append(w.out, '"'), value...), '"')
		return
	}
	quoted, _ := json.Marshal(value) // a string always marshals
	w.out = append(w.out, quoted...)
}

func needsCare(r rune) bool {
	return r < ' ' || r > '~' || r == '"' || r == '\\' || r == '<' || r == '>' || r == '&'
}

func (w *writer) number(value float64) {
	if whole := int64(value); value == float64(whole) {
		w.out = strconv.AppendInt(w.out, whole, 10)
		return
	}
	format := byte('f')
	if math.Abs(value) < 1e-6 {
		format = 'e' // rather than hundreds of zeros
	}
	w.out = strconv.AppendFloat(w.out, value, format, -1, 64)
}
