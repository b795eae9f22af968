package kit

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Segmented is a row of buttons of which one is chosen. Their ids are ID-0, ID-1 and so on.
type Segmented struct {
	ID, Label string
	Options   []string
	Selected  int
	OnChange  func(index int)
}

// Build implements Component.
func (c Segmented) Build(p *Page) g.Node {
	buttons := make(g.Group, len(c.Options))
	for i, text := range c.Options {
		buttons[i] = h.Button(h.Type("button"), g.If(c.ID != "", h.ID(c.ID+"-"+strconv.Itoa(i))),
			AriaBool("pressed", i == c.Selected), p.OnClick(func() { c.OnChange(i) }), g.Text(text))
	}
	return h.Div(h.Class("segmented"), h.Role("group"), h.Aria("label", c.Label), buttons)
}
