package kit

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Select is a labelled drop-down list.
type Select struct {
	ID, Label, Help string
	// HideLabel keeps the label for screen readers alone.
	HideLabel bool
	Options   []string
	Selected  int
	OnChange  func(index int)
}

// Build implements Component.
func (c Select) Build(p *Page) g.Node {
	options := make(g.Group, len(c.Options))
	for i, text := range c.Options {
		options[i] = h.Option(h.Value(strconv.Itoa(i)), g.If(i == c.Selected, h.Selected()), g.Text(text))
	}
	return h.Div(h.Class("field"),
		FieldLabel(c.ID, c.Label, c.HideLabel),
		h.Div(h.Class("select"),
			h.Select(h.ID(c.ID), g.If(c.Help != "", h.Aria("describedby", c.ID+"-help")),
				p.On("change", func(e *Event) { c.OnChange(Atoi(e.Value)) }), options),
			Icon("chevron"),
		),
		FieldHelp(c.ID, c.Help),
	)
}

// FieldLabel labels the control with the given id.
func FieldLabel(id, text string, hidden bool) g.Node {
	return h.Label(h.For(id), g.If(hidden, h.Class("visually-hidden")), g.Text(text))
}

// FieldHelp explains the control with the given id.
func FieldHelp(id, text string) g.Node {
	return g.If(text != "", h.P(h.ID(id+"-help"), h.Class("help"), g.Text(text)))
}
