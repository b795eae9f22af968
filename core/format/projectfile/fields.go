package projectfile

import (
	"fmt"
	"math"
	"strconv"

	"crewflow/core/model"
)

// maxRemarks bounds the faults and the warnings kept for one file.
const maxRemarks = 1000

type remark struct {
	at    model.Place
	cause string
}

// reader gathers remarks; they get their names once the whole project is read.
type reader struct {
	faults, warnings []remark
	warned           map[string]bool
}

// object reads the fields of one JSON object.
type object struct {
	*reader
	node *node
	at   model.Place
}

type need bool

const (
	required need = true
	optional need = false
)

func (o object) fail(field, cause string) {
	if len(o.faults) < maxRemarks {
		o.at.Field = field
		o.faults = append(o.faults, remark{o.at, cause})
	}
}

// within reads n with read when it is an object, then warns of the fields that were not asked for.
func (r *reader) within(n *node, at model.Place, what string, read func(object)) {
	o := object{r, n, at}
	if n == nil || !o.is(n, what, kindObject, "an object") {
		return
	}
	read(o)
	for i := range n.children {
		child := &n.children[i]
		if child.read || len(r.warnings) >= maxRemarks || r.warned[what+child.key] {
			continue
		}
		if r.warned == nil {
			r.warned = map[string]bool{}
		}
		r.warned[what+child.key] = true
		r.warnings = append(r.warnings, remark{at, fmt.Sprintf("unknown field %.60q is ignored", child.key)})
	}
}

func (o object) is(n *node, name string, want kind, wanted string) bool {
	if n.kind != want {
		o.fail(name, fmt.Sprintf("%s must be %s, not %s", name, wanted, n.describe()))
	}
	return n.kind == want
}

// field returns nil when the field is left out or null.
func (o object) field(name string, needed need) *node {
	var found *node
	for i := range o.node.children {
		if child := &o.node.children[i]; child.key == name {
			if found != nil {
				o.fail(name, name+" is given twice")
			}
			child.read, found = true, child
		}
	}
	if found == nil || found.kind == kindNull {
		if needed {
			o.fail(name, name+" is missing")
		}
		return nil
	}
	return found
}

func (o object) text(name string, needed need) string {
	if n := o.field(name, needed); n != nil && o.is(n, name, kindText, "text") {
		return n.text
	}
	return ""
}

func (o object) flag(name string) bool {
	n := o.field(name, optional)
	return n != nil && o.is(n, name, kindBool, "true or false") && n.text == "true"
}

func (o object) list(name string, needed need) []node {
	if n := o.field(name, needed); n != nil && o.is(n, name, kindList, "a list") {
		return n.children
	}
	return nil
}

func (o object) asNumber(n *node, name string) *float64 {
	if n == nil || !o.is(n, name, kindNumber, "a number") {
		return nil
	}
	value, err := strconv.ParseFloat(n.text, 64)
	if err != nil {
		o.fail(name, fmt.Sprintf("%s is too large: %s", name, n.describe()))
		return nil
	}
	return &value
}

func (o object) asWhole(n *node, name string) *int {
	value := o.asNumber(n, name)
	if value == nil {
		return nil
	}
	if *value != math.Trunc(*value) {
		o.fail(name, fmt.Sprintf("%s must be a whole number, not %s", name, n.describe()))
		return nil
	}
	// Anything clamped is far past its limit, which validation then names.
	return new(int(max(-1e9, min(1e9, *value))))
}

func (o object) asDate(n *node, name string) model.Date {
	if n == nil || !o.is(n, name, kindText, "a date") {
		return 0
	}
	date, err := model.ParseDate(n.text)
	if err != nil {
		o.fail(name, name+": "+err.Error())
	}
	return date
}

func (o object) number(name string, needed need) float64 {
	return orZero(o.asNumber(o.field(name, needed), name))
}

func (o object) whole(name string, needed need) int {
	return orZero(o.asWhole(o.field(name, needed), name))
}

// index reads an optional number that counts from 1 in the file.
func (o object) index(name string) *int {
	value := o.asWhole(o.field(name, optional), name)
	if value != nil {
		*value--
	}
	return value
}

func (o object) wholes(nodes []node, name string, shift int) []int {
	var values []int
	for i := range nodes {
		values = append(values, orZero(o.asWhole(&nodes[i], name))+shift)
	}
	return values
}

func orZero[T int | float64](value *T) T {
	if value == nil {
		return 0
	}
	return *value
}
