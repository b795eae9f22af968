package ui

import (
	"errors"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Field is a labelled line of text. An entry that Commit refuses stays in the field, marked with the cause.
type Field struct {
	ID, Label, Help, Unit, Placeholder string
	Text                               string
	// HideLabel keeps the label for screen readers alone.
	HideLabel bool
	// Attributes go on the input.
	Attributes g.Node
	Commit     func(text string) error
	// OnEnter, when given, follows a good entry that ends with Enter.
	OnEnter func()
}

// wrongEntry is text that a field refused.
type wrongEntry struct {
	text, cause string
	// retry is set when the text is wrong only beside some other value.
	retry func(string) error
	// label and view say where the field is. A field in a dialog has no label here.
	label string
	view  viewID
}

// wrongEntries returns the refused entries by field. They last for one epoch of the session.
func (a *App) wrongEntries() map[string]wrongEntry {
	w := &a.workspace
	if w.wrong == nil || w.wrongEpoch != a.Session.Epoch() {
		w.wrong, w.wrongEpoch = map[string]wrongEntry{}, a.Session.Epoch()
	}
	return w.wrong
}

// forgetEntries drops what the given fields refused, as when their dialog opens afresh.
func (a *App) forgetEntries(ids ...string) {
	for _, id := range ids {
		delete(a.wrongEntries(), id)
	}
}

// entriesRight reports whether none of the given fields holds a refused entry, and otherwise goes to the first that does.
func (a *App) entriesRight(ids ...string) bool {
	for _, id := range ids {
		if _, wrong := a.wrongEntries()[id]; wrong {
			a.Command("focus", id)
			return false
		}
	}
	return true
}

func (a *App) enter(id, text string, commit func(string) error) bool {
	if err := commit(text); err != nil {
		if _, clash := errors.AsType[model.Faults](err); !clash {
			commit = nil
		}
		wrong := a.wrongEntries()[id]
		wrong.text, wrong.cause, wrong.retry = text, entry.Cause(err), commit
		a.wrongEntries()[id] = wrong
		return false
	}
	a.forgetEntries(id)
	return true
}

// placeEntry notes where a refused entry stands, so that other views can point to it.
func (a *App) placeEntry(id, label string) {
	wrong := a.wrongEntries()[id]
	wrong.label, wrong.view = label, a.workspace.view
	a.wrongEntries()[id] = wrong
}

// retryEntries gives refused entries another try, since one may have been wrong only beside the value just changed.
func (a *App) retryEntries() {
	wrong := a.wrongEntries()
	for _, id := range slices.Sorted(maps.Keys(wrong)) {
		if retry := wrong[id].retry; retry != nil {
			a.enter(id, wrong[id].text, retry)
		}
	}
}

// Build implements Component.
func (c Field) Build(a *App) g.Node {
	class, describedBy := "input", ""
	wrong, isWrong := a.wrongEntries()[c.ID]
	if isWrong {
		class, describedBy, c.Text = "input invalid", c.ID+"-error ", wrong.text
	}
	if c.Unit != "" {
		describedBy += c.ID + "-unit "
	}
	if c.Help != "" {
		describedBy += c.ID + "-help"
	}
	var onEnter g.Node
	if c.OnEnter != nil {
		onEnter = a.On("keydown", func(e *Event) {
			if e.Key == "Enter" && a.enter(c.ID, e.Value, c.Commit) {
				e.PreventDefault()
				c.OnEnter()
			}
		})
	}
	return h.Div(h.Class("field"),
		fieldLabel(c.ID, c.Label, c.HideLabel),
		h.Div(h.Class(class),
			h.Input(h.ID(c.ID), h.Value(c.Text), h.AutoComplete("off"), c.Attributes, onEnter,
				g.If(c.Placeholder != "", h.Placeholder(c.Placeholder)),
				g.If(describedBy != "", h.Aria("describedby", describedBy)),
				g.If(isWrong, ariaBool("invalid", true)),
				a.On("change", func(e *Event) {
					if a.enter(c.ID, e.Value, c.Commit) {
						a.retryEntries()
					} else if a.dialog == nil {
						a.placeEntry(c.ID, c.Label)
					}
				}),
			),
			g.If(c.Unit != "", h.Span(h.ID(c.ID+"-unit"), h.Class("unit"), g.Text(c.Unit))),
		),
		g.If(isWrong, fieldError(c.ID, wrong.cause)),
		fieldHelp(c.ID, c.Help),
	)
}

func fieldError(id, cause string) g.Node {
	return h.P(h.ID(id+"-error"), h.Class("error"), h.Role("alert"), g.Text(cause))
}

// editing returns a Commit that makes one edit of the project, named after the field.
func editing[T any](a *App, label string, set func(d *state.Draft, value T)) func(T) error {
	return func(value T) error {
		return a.Session.Edit(words.EditOf(label), func(d *state.Draft) error {
			set(d, value)
			return nil
		})
	}
}

// storing returns a Commit that only keeps the value.
func storing[T any](into *T) func(T) error {
	return func(value T) error {
		*into = value
		return nil
	}
}

// edit makes a change that has no field to be marked in; a refusal becomes a notice.
func (a *App) edit(label string, change func(*state.Draft)) bool {
	return a.accepted(a.Session.Edit(label, func(d *state.Draft) error {
		change(d)
		return nil
	}))
}

func (a *App) accepted(err error) bool {
	if err != nil {
		a.Notify(Notice{Key: "failure", Kind: Failure, Text: words.EditRefused, Details: []string{entry.Cause(err)}})
	} else {
		a.Dismiss("failure")
	}
	return err == nil
}

// mark marks a field for a cause that shows only when its form is sent. The next good entry anywhere clears the mark.
func (a *App) mark(id, text, cause string) {
	a.wrongEntries()[id] = wrongEntry{text: text, cause: cause, retry: func(string) error { return nil }}
}
