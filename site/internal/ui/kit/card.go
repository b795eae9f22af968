package kit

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
func (c Card) Build(*Page) g.Node {
	return h.Section(h.Class("card"), optionalID(c.ID),
		h.Div(h.Class("card-head"),
			h.Div(h.Class("card-title"), h.H2(g.Text(c.Title)), g.If(c.Lead != "", Muted(c.Lead))),
			g.If(c.Actions != nil, h.Div(h.Class("row"), c.Actions)),
		),
		c.Body,
	)
}

// Muted is a paragraph of lesser weight.
func Muted(text string) g.Node { return h.P(h.Class("muted"), g.Text(text)) }

// Badge is a short status; tone is "good", "bad", "warn", "accent" or "".
func Badge(tone, iconName, text string) g.Node {
	return h.Span(h.Class("badge "+tone), Icon(iconName), g.Text(text))
}

// Unseen is text for screen readers alone.
func Unseen(text string) g.Node { return h.Span(h.Class("visually-hidden"), g.Text(text)) }
