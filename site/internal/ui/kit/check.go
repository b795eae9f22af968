package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Check is a labelled tick box or, when Group is given, one of a group of radio buttons.
type Check struct {
	ID, Label, Help string
	// Name, when given, is a fuller label for those who cannot see what the box stands beside.
	Name, Group string
	Checked     bool
	// Aside is shown at the far end of the label.
	Aside    g.Node
	OnChange func(checked bool)
}

// Build implements Component.
func (c Check) Build(p *Page) g.Node {
	class, kind := "check", h.Type("checkbox")
	if c.Group != "" {
		class, kind = "check choice", g.Group{h.Type("radio"), h.Name(c.Group)}
	}
	return h.Label(h.Class(class),
		h.Input(kind, optionalID(c.ID), g.If(c.Checked, h.Checked()), g.If(c.Name != "", h.Aria("label", c.Name)),
			p.On("change", func(e *Event) { c.OnChange(e.Checked) })),
		h.Span(h.Class("check-text"), g.Text(c.Label), g.If(c.Help != "", h.Span(h.Class("help"), g.Text(c.Help)))),
		c.Aside,
	)
}
