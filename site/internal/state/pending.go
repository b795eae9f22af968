package state

import "maps"

// pending holds, by key, what was entered and is not yet part of the project. It is stored and undone with the project.
type pending map[string]string

// Pending returns what is kept under a key, or "".
func (s *Session) Pending(key string) string { return s.current.pending[key] }

// SetPending keeps text under a key, as one step of the history. Empty text clears the key.
func (s *Session) SetPending(label, key, text string) error {
	return s.Change(label, func(d *Draft) { d.SetPending(key, text) })
}

// SetPending is Session.SetPending as part of a larger edit.
func (d *Draft) SetPending(key, text string) {
	changed := pending{key: text}
	for other, kept := range d.pending {
		if other != key {
			changed[other] = kept
		}
	}
	maps.DeleteFunc(changed, func(_, text string) bool { return text == "" })
	d.pending = changed
}
