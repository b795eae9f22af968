package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// Welcome says what to do next while the plan is still the starting plan.
type Welcome struct{}

// Build implements Component.
func (Welcome) Build(a *App) g.Node {
	return Card{ID: "welcome", Title: words.Welcome, Body: g.Group{
		h.P(g.Text(words.WelcomeText)),
		h.H3(g.Text(words.YourOwnJob)),
		h.Div(h.Class("row"),
			Button{Label: words.NewProject, Icon: "plus", OnClick: a.showNewProject}.Build(a),
			Button{ID: "welcome-import", Label: words.ImportBids, Icon: "upload", OnClick: a.showImport}.Build(a),
			Button{Label: words.Help, Icon: "help", OnClick: func() { a.showFromTop(helpView) }}.Build(a),
		),
		h.H3(g.Text(words.Examples)),
		ExampleList{ID: "welcome-example"}.Build(a),
	}}.Build(a)
}
