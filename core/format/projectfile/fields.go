package projectfile

import (
	"cmp"
	"math"
	"strconv"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// maxRemarks bounds the faults and the warnings kept for one file.
const maxRemarks = 1000

type remark struct {
	at    model.Place
	cause phrase.Phrase
}

// reader gathers remarks; they get their names once the whole project is read.
type reader struct {
	faults, warnings []remark
	warned           map[string]bool
	version          int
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

func (o object) fail(field string, cause phrase.Phrase) {
	if len(o.faults) < maxRemarks {
		o.at.Field = field
		o.faults = append(o.faults, remark{o.at, cause})
	}
}

// within reads n with read when it is an object, then warns of the fields that were not asked for.
func (r *reader) within(n *node, at model.Place, what string, read func(object)) {
	o := object{r, n, at}
	if n == nil || !o.is(n, what, kindObject) {
		return
	}
	read(o)
	for i := range n.children {
		if child := &n.children[i]; !child.read {
			o.warnOnce(what+child.key, phrase.New("unknown field %.60q is ignored", child.key))
		}
	}
}

func (o object) warnOnce(key string, cause phrase.Phrase) {
	if len(o.warnings) >= maxRemarks || o.warned[key] {
		return
	}
	if o.warned == nil {
		o.warned = map[string]bool{}
	}
	o.warned[key] = true
	o.warnings = append(o.warnings, remark{o.at, cause})
}

// version2 reads the fields that version 2 added to a value. A version 1 file keeps its meaning, so there they only get a warning.
func version2[T any](o object, into *T, read func(object, *T)) {
	if o.version >= 2 {
		read(o, into)
		return
	}
	var unread []*node
	for i := range o.node.children {
		if child := &o.node.children[i]; !child.read {
			unread = append(unread, child)
		}
	}
	if unread == nil {
		return
	}
	read(object{new(reader), o.node, o.at}, new(T))
	for _, child := range unread {
		if child.read {
			o.warnOnce(child.key, phrase.New(`field %q is ignored, as the file says "version": 1; change that to 2`, child.key))
		}
	}
}

func (o object) is(n *node, name string, want kind) bool { return o.isA(n, name, want, nil) }

// isA is is for a value that has a better description than its kind.
func (o object) isA(n *node, name string, want kind, wanted *phrase.Phrase) bool {
	if n.kind != want {
		o.fail(name, phrase.New("%s must be %s, not %s", name, *cmp.Or(wanted, new(want.describe())), n.describe()))
	}
	return n.kind == want
}

// field returns nil when the field is left out or null.
func (o object) field(name string, needed need) *node {
	var found *node
	for i := range o.node.children {
		if child := &o.node.children[i]; child.key == name {
			if found != nil {
				o.fail(name, phrase.New("%s is given twice", name))
			}
			child.read, found = true, child
		}
	}
	if found == nil || found.kind == kindNull {
		if needed {
			o.fail(name, phrase.New("%s is missing", name))
		}
		return nil
	}
	return found
}

func (o object) text(name string, needed need) string {
	if n := o.field(name, needed); n != nil && o.is(n, name, kindText) {
		return n.text
	}
	return ""
}

func (o object) flag(name string) bool {
	n := o.field(name, optional)
	return n != nil && o.is(n, name, kindBool) && n.text == "true"
}

func (o object) list(name string, needed need) []node {
	if n := o.field(name, needed); n != nil && o.is(n, name, kindList) {
		return n.children
	}
	return nil
}

func (o object) asNumber(n *node, name string) *float64 {
	if n == nil || !o.is(n, name, kindNumber) {
		return nil
	}
	value, err := strconv.ParseFloat(n.text, 64)
	if err != nil {
		o.fail(name, phrase.New("%s is too large: %s", name, n.describe()))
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
		o.fail(name, phrase.New("%s must be a whole number, not %s", name, n.describe()))
		return nil
	}
	// Anything clamped is far past its limit, which validation then names.
	return new(int(max(-1e9, min(1e9, *value))))
}

func (o object) asDate(n *node, name string) model.Date {
	if n == nil || !o.isA(n, name, kindText, new(phrase.New("a date"))) {
		return 0
	}
	date, err := model.ParseDate(n.text)
	if err != nil {
		o.fail(name, phrase.New("%s: %s", name, err))
	}
	return date
}

func (o object) number(name string, needed need) float64 {
	return orZero(o.asNumber(o.field(name, needed), name))
}

func (o object) optionalNumber(name string) *float64 {
	return o.asNumber(o.field(name, optional), name)
}

func (o object) whole(name string, needed need) int {
	return orZero(o.asWhole(o.field(name, needed), name))
}

// atLeast reads an optional whole number for which the model takes 0 as the default.
func (o object) atLeast(name string, least int) int {
	value := o.asWhole(o.field(name, optional), name)
	if value != nil && *value < least {
		o.fail(name, phrase.New("%s must be at least %s", name, phrase.Number(least)))
	}
	return orZero(value)
}

// choice reads an optional word, of which the model takes "" for the default.
func (o object) choice(name, byDefault string) string {
	if word := o.text(name, optional); word != byDefault {
		return word
	}
	return ""
}

// child reads an optional object within this one.
func (o object) child(name string, read func(object)) {
	o.within(o.field(name, optional), o.at, name, read)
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
