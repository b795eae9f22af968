package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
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

// Build implements Component.
func (c Field) Build(p *Page) g.Node {
	class, describedBy := "input", ""
	wrong, isWrong := p.wrongEntries()[c.ID]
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
		onEnter = p.On("keydown", func(e *Event) {
			if e.Key == "Enter" && p.enter(c.ID, e.Value, c.Commit) {
				e.PreventDefault()
				c.OnEnter()
			}
		})
	}
	return h.Div(h.Class("field"),
		FieldLabel(c.ID, c.Label, c.HideLabel),
		h.Div(h.Class(class),
			h.Input(h.ID(c.ID), h.Value(c.Text), h.AutoComplete("off"), c.Attributes, onEnter,
				g.If(c.Placeholder != "", h.Placeholder(c.Placeholder)),
				g.If(describedBy != "", h.Aria("describedby", describedBy)),
				g.If(isWrong, AriaBool("invalid", true)),
				p.On("change", func(e *Event) {
					if p.enter(c.ID, e.Value, c.Commit) {
						p.retryEntries()
					} else if p.dialog == nil {
						p.placeEntry(c.ID, c.Label)
					}
				}),
			),
			g.If(c.Unit != "", h.Span(h.ID(c.ID+"-unit"), h.Class("unit"), g.Text(c.Unit))),
		),
		g.If(isWrong, FieldError(c.ID, wrong.cause)),
		FieldHelp(c.ID, c.Help),
	)
}

// FieldError says why the entry in the field with the given id was refused.
func FieldError(id, cause string) g.Node {
	return h.P(h.ID(id+"-error"), h.Class("error"), h.Role("alert"), g.Text(cause))
}

// Storing returns a Commit that only keeps the value.
func Storing[T any](into *T) func(T) error {
	return func(value T) error {
		*into = value
		return nil
	}
}

// Accepted shows why a change was refused, and reports whether it was made.
func (p *Page) Accepted(err error) bool {
	if err != nil {
		p.Notify(Notice{Key: "failure", Kind: Failure, Text: words.T("That change cannot be made."), Details: []string{entry.Cause(err)}})
	} else {
		p.Dismiss("failure")
	}
	return err == nil
}
