//go:build js && wasm

package browser

import (
	"encoding/json"

	"crewflow/site"
)

// store is localStorage. It is reached through host.js, because in a sandboxed frame merely naming it throws.
type store struct{ script script }

func (s store) Get(key string) (string, error) { return s.script.text("stored", key) }

func (s store) Set(key, value string) error {
	fitted, err := s.script.yes("store", key, value)
	if err == nil && !fitted {
		return site.ErrStoreFull
	}
	return err
}

func (s store) Remove(key string) error {
	_, err := s.script.Call("forget", key)
	return err
}

func (s store) Keys() ([]string, error) {
	list, err := s.script.text("storedKeys")
	if err != nil {
		return nil, err
	}
	var keys []string
	err = json.Unmarshal([]byte(list), &keys)
	return keys, err
}
