package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// HelpView is the manual. It is part of the program, so it is there offline.
type HelpView struct{}

// Build implements Component.
func (HelpView) Build(a *App) g.Node {
	return h.Div(h.Class("columns"), g.Map(words.HelpTopics(), func(topic words.Topic) g.Node {
		return Card{Title: topic.Title, Body: h.Dl(h.Class("glossary"), g.Map(topic.Entries, func(e words.Entry) g.Node {
			return h.Div(h.Dt(g.Text(e.Term)), h.Dd(g.Text(e.Text)))
		}))}.Build(a)
	}))
}
