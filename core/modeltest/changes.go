package modeltest

import (
	"reflect"

	"crewflow/core/model"
)

// Change is a project that differs from another in one field.
type Change struct {
	// Path names the field, such as "Units.Works.Actual.Cost".
	Path    string
	Project *model.Project
	// Valid is false for a field that has no other value unless others change with it.
	Valid bool
}

// Changes returns a change to Full for each field of the model.
func Changes() []Change { return ChangesTo(Full) }

// ChangesTo returns a change for each field that is within reach in a project, which is made anew for each.
func ChangesTo(project func() *model.Project) []Change {
	var changes []Change
	index := map[string]int{}
	for i, field := range leaves(reflect.ValueOf(project()).Elem(), "") {
		for way := range ways {
			at, tried := index[field.path]
			if tried && changes[at].Valid {
				break
			}
			p := project()
			if !alter(leaves(reflect.ValueOf(p).Elem(), "")[i].value, way) {
				continue
			}
			if change := (Change{field.path[1:], p, p.Validate() == nil}); !tried {
				index[field.path], changes = len(changes), append(changes, change)
			} else if change.Valid {
				changes[at] = change
			}
		}
	}
	return changes
}

type leaf struct {
	path  string
	value reflect.Value
}

// leaves lists the values that alter can change. A list of numbers counts as one, and so does an empty list.
func leaves(v reflect.Value, path string) (found []leaf) {
	switch {
	case v.Kind() == reflect.Pointer && !v.IsNil():
		return leaves(v.Elem(), path)
	case v.Kind() == reflect.Slice && v.Len() > 0 && v.Type().Elem().Kind() != reflect.Int:
		for i := range v.Len() {
			found = append(found, leaves(v.Index(i), path)...)
		}
	case v.Kind() == reflect.Struct && v.Type() != reflect.TypeFor[model.Links]():
		for field, value := range v.Fields() {
			found = append(found, leaves(value, path+"."+field.Name)...)
		}
	default:
		found = []leaf{{path, v}}
	}
	return found
}

const ways = 2

// alter changes a value in one of the ways, and reports whether it could.
func alter(v reflect.Value, way int) bool {
	step := 1 - 2*way
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
	case reflect.Bool:
		v.SetBool(!v.Bool())
	case reflect.Int:
		v.SetInt(v.Int() + int64(step))
	case reflect.Float64:
		v.SetFloat(v.Float() + float64(step))
	case reflect.String:
		if way == 1 && v.Len() == 0 {
			return false
		}
		v.SetString([ways]string{v.String() + " too", ""}[way])
	case reflect.Array:
		return alter(v.Index(v.Len()-1), way)
	case reflect.Slice:
		if v.Len() == 0 {
			v.Set(reflect.MakeSlice(v.Type(), 1, 1))
			return true
		}
		if v.Len() < 2 || way == 1 && v.Index(0).Equal(v.Index(1)) {
			return false
		}
		if way == 0 {
			return alter(v.Index(v.Len()/2), 0)
		}
		reflect.Swapper(v.Interface())(0, 1)
	default:
		links := v.Interface().(model.Links)
		v.Set(reflect.ValueOf(model.Follow(append(links.List(), model.Link{Lag: 9})...)))
	}
	return true
}
