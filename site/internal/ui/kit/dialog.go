package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// Dialog is the frame of a modal dialog. A component that builds one is shown with OpenDialog.
type Dialog struct {
	Title         string
	Body, Actions g.Node
	Wide          bool
	// OnDismiss, when given, follows a closing by the corner button or by Escape.
	OnDismiss func()
}

// OpenDialog shows a dialog in place of any other. Pass a pointer when it has state of its own.
func (p *Page) OpenDialog(dialog Component) { p.dialog = dialog }

// CloseDialog closes the open dialog, if any.
func (p *Page) CloseDialog() { p.dialog = nil }

// Build implements Component.
func (c Dialog) Build(p *Page) g.Node {
	class := "dialog"
	if c.Wide {
		class += " wide"
	}
	dismiss := func() {
		if p.CloseDialog(); c.OnDismiss != nil {
			c.OnDismiss()
		}
	}
	return h.Dialog(h.ID("dialog"), h.Class(class), h.Aria("labelledby", "dialog-title"),
		p.On("close", func(*Event) { dismiss() }),
		h.Div(h.Class("dialog-head"),
			h.H2(h.ID("dialog-title"), g.Text(c.Title)),
			Button{ID: "dialog-close", Label: words.T("Close"), Icon: "close", Kind: Quiet, IconOnly: true, OnClick: dismiss}.Build(p),
		),
		h.Div(h.Class("dialog-body stack"), c.Body),
		g.If(c.Actions != nil, h.Div(h.Class("dialog-actions"), c.Actions)),
		Notices{}.Build(p), // outside a modal dialog they could be neither pressed nor heard
	)
}

// Dialog returns the open dialog, or nil.
func (p *Page) Dialog() Component { return p.dialog }
