package solve

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// fill gives every part of a value something other than its zero, and fails on a field that JSON would not see.
func fill(t *testing.T, v reflect.Value) {
	switch {
	case v.Kind() == reflect.Struct:
		for field, value := range v.Fields() {
			require.True(t, field.IsExported(), "%s.%s", v.Type(), field.Name)
			fill(t, value)
		}
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(t, v.Elem())
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(t, v.Index(0))
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.Kind() == reflect.String:
		v.SetString("text")
	default:
		v.Set(reflect.ValueOf(7).Convert(v.Type()))
	}
}

// The project itself travels as its file, whose own test fills every field.
func TestTheProtocolDropsNoField(t *testing.T) {
	for _, kind := range []reflect.Type{reflect.TypeFor[request](), reflect.TypeFor[reply]()} {
		sent, received := reflect.New(kind), reflect.New(kind)
		fill(t, sent.Elem())
		data, err := json.Marshal(sent.Interface())
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(data, received.Interface()))
		assert.Equal(t, sent.Interface(), received.Interface())
	}
}
