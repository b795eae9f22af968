package kit

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// ButtonKind says how much a button stands out.
type ButtonKind string

// The kinds of button besides the ordinary one.
const (
	Primary ButtonKind = "primary"
	Quiet   ButtonKind = "quiet"
	Danger  ButtonKind = "danger"
)

// Button is a push button.
type Button struct {
	ID, Label, Icon string
	// Name, when given, is a fuller label for those who cannot see what the button stands beside.
	Name string
	// Hint, when given, is the tooltip.
	Hint     string
	Kind     ButtonKind
	Class    string
	IconOnly bool
	// Disabled leaves the button focusable, so that the focus survives its last use.
	Disabled bool
	// Pressed, when set, makes it a toggle.
	Pressed *bool
	// Heir is the id of the element that takes the focus when this button goes.
	Heir    string
	OnClick func()
}

// Build implements Component.
func (c Button) Build(p *Page) g.Node {
	class := "button " + string(c.Kind) + " " + c.Class
	if c.IconOnly {
		class += " icon-only"
		c.Name = cmp.Or(c.Name, c.Label)
	}
	var pressed g.Node
	if c.Pressed != nil {
		pressed = AriaBool("pressed", *c.Pressed)
	}
	return h.Button(h.Type("button"), h.Class(class), optionalID(c.ID), pressed,
		g.If(c.Name != "", h.Aria("label", c.Name)),
		g.If(c.Hint+c.Name != "", h.Title(cmp.Or(c.Hint, c.Name))),
		g.If(c.Heir != "", h.Data("heir", c.Heir)),
		g.If(c.Disabled, AriaBool("disabled", true)),
		p.OnClick(func() {
			if !c.Disabled {
				c.OnClick()
			}
		}),
		Icon(c.Icon),
		g.If(!c.IconOnly, h.Span(h.Class("label"), g.Text(c.Label))),
	)
}

func optionalID(id string) g.Node { return g.If(id != "", h.ID(id)) }

// AriaBool is an ARIA attribute that is true or false.
func AriaBool(name string, value bool) g.Node {
	if value {
		return h.Aria(name, "true")
	}
	return h.Aria(name, "false")
}
