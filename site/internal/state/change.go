package state

import (
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// Change is Edit for a change that cannot itself fail.
func (s *Session) Change(label string, change func(*Draft)) error {
	return s.Edit(label, func(d *Draft) error {
		change(d)
		return nil
	})
}

// Setter returns a function that makes one edit of the project, named after the field that calls it.
func Setter[T any](s *Session, field string, set func(d *Draft, value T)) func(T) error {
	return func(value T) error { return s.Change(words.EditOf(field), func(d *Draft) { set(d, value) }) }
}

// Editor returns a function that makes a change to the project as one edit, named after the field that calls it.
func (s *Session) Editor(field string) func(change func(*model.Project)) error {
	return Setter(s, field, func(d *Draft, change func(*model.Project)) { change(d.Project) })
}
