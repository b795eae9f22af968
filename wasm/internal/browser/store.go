//go:build js && wasm

package browser

import (
	"encoding/json"

	"crewflow/site"
)

// store is the object that site/assets/store calls crewflowStore.
type store struct{ script script }

func (s store) Get(key string) (string, error) { return s.script.text("get", key) }

func (s store) Set(key, value string) error {
	_, err := s.script.Call("set", key, value)
	return err
}

func (s store) Remove(key string) error { return s.Set(key, "") }

func (s store) Keys() ([]string, error) {
	list, err := s.script.text("keys")
	if err != nil {
		return nil, err
	}
	var keys []string
	err = json.Unmarshal([]byte(list), &keys)
	return keys, err
}

func (s store) Saving() site.Saving {
	switch refusal, err := s.script.text("refusal"); {
	case refusal == "full":
		return site.StoreFull
	case refusal != "" || err != nil:
		return site.StoreBlocked
	}
	return site.Saved
}

func (s store) AtRisk() bool {
	atRisk, err := s.script.yes("atRisk")
	return atRisk || err != nil
}
