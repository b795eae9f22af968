package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// helpView is the manual. It is part of the program, so it is there offline.
type helpView struct{}

func (helpView) Build(a *App) g.Node {
	return h.Div(h.Class("columns"), g.Map(words.HelpTopics(), func(topic words.Topic) g.Node {
		return kit.Card{Title: topic.Title, Body: h.Dl(h.Class("glossary"), g.Map(topic.Entries, func(e words.Entry) g.Node {
			return h.Div(h.Dt(g.Text(e.Term)), h.Dd(g.Text(e.Text)))
		}))}.Build(a.page)
	}))
}
