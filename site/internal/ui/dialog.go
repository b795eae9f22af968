package ui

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
}

// OpenDialog shows a dialog in place of any other. Pass a pointer when it has state of its own.
func (a *App) OpenDialog(dialog Component) { a.dialog = dialog }

// CloseDialog closes the open dialog, if any.
func (a *App) CloseDialog() { a.dialog = nil }

// Build implements Component.
func (c Dialog) Build(a *App) g.Node {
	class := "dialog"
	if c.Wide {
		class += " wide"
	}
	return h.Dialog(h.ID("dialog"), h.Class(class), h.Aria("labelledby", "dialog-title"),
		a.On("close", func(*Event) { a.CloseDialog() }),
		h.Div(h.Class("dialog-head"),
			h.H2(h.ID("dialog-title"), g.Text(c.Title)),
			Button{ID: "dialog-close", Label: words.Close, Icon: "close", Kind: Quiet, IconOnly: true, OnClick: a.CloseDialog}.Build(a),
		),
		h.Div(h.Class("dialog-body stack"), c.Body),
		g.If(c.Actions != nil, h.Div(h.Class("dialog-actions"), c.Actions)),
		Notices{}.Build(a), // outside a modal dialog they could be neither pressed nor heard
	)
}
