package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// welcome says what to do next while the plan is still the starting plan.
func (a *App) welcome() g.Node {
	return kit.Card{ID: "welcome", Title: words.Welcome, Body: g.Group{
		h.P(g.Text(words.WelcomeText)),
		h.H3(g.Text(words.YourOwnJob)),
		h.Div(h.Class("row"),
			kit.Button{Label: words.NewProject, Icon: "plus", OnClick: a.job.NewProject}.Build(a.page),
			kit.Button{ID: "welcome-import", Label: words.ImportBids, Icon: "upload", OnClick: a.files.Import}.Build(a.page),
			kit.Button{Label: words.Help, Icon: "help", OnClick: func() { a.page.ShowFromTop(helpID) }}.Build(a.page),
		),
		h.H3(g.Text(words.Examples)),
		exampleList{ID: "welcome-example"}.Build(a),
	}}.Build(a.page)
}
