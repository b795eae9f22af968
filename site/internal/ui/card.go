package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Card is a titled section of a view.
type Card struct {
	ID, Title string
	// Lead is a line of explanation under the title.
	Lead    string
	Actions g.Node
	Body    g.Node
}

// Build implements Component.
func (c Card) Build(*App) g.Node {
	return h.Section(h.Class("card"), optionalID(c.ID),
		h.Div(h.Class("card-head"),
			h.Div(h.Class("card-title"), h.H2(g.Text(c.Title)), g.If(c.Lead != "", muted(c.Lead))),
			g.If(c.Actions != nil, h.Div(h.Class("row"), c.Actions)),
		),
		c.Body,
	)
}

func muted(text string) g.Node { return h.P(h.Class("muted"), g.Text(text)) }

// badge is a short status; tone is "good", "bad", "warn", "accent" or "".
func badge(tone, iconName, text string) g.Node {
	return h.Span(h.Class("badge "+tone), icon(iconName), g.Text(text))
}

func unseen(text string) g.Node { return h.Span(h.Class("visually-hidden"), g.Text(text)) }
