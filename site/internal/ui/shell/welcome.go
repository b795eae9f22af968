package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/plan"
	"crewflow/site/internal/words"
)

// welcomeState remembers whether the open project is an example, which is dear to find out.
type welcomeState struct {
	name                   string
	known, example, estate bool
}

// welcome says what Crewflow does and how to start, to someone who is looking at an example.
func (a *App) welcome() g.Node {
	if name := a.session.Project().Name; !a.visit.known || a.visit.name != name {
		a.visit = welcomeState{name, true, examples.Named(name), name == examples.VillageName}
	}
	if !a.visit.example {
		return nil
	}
	return h.Section(h.ID("welcome"), h.Class("card welcome"),
		h.Div(
			h.H2(g.Text(words.T("From your bids to the plan that earns the most"))),
			h.P(g.Text(words.T("Crewflow plans a job of many similar houses, blocks or floors: which firm to sign for each trade, how many gangs, in what order to build and when to call them. Then it helps you run the site, week by week."))),
			h.P(h.Class("muted"), g.Text(words.T("This is an example. Press Optimise to see it work."))),
		),
		h.Div(h.Class("welcome-actions"),
			kit.Button{ID: "welcome-import", Label: words.T("Import your bid tab"), Icon: "upload", OnClick: a.files.Import}.Build(a.page),
			kit.Button{ID: "welcome-new", Label: words.T("Type in a new job"), Icon: "plus", OnClick: a.job.NewProject}.Build(a.page),
			g.If(!a.visit.estate, kit.Button{ID: "welcome-estate", Label: words.T("See a housing estate"), Icon: "helmet", OnClick: func() {
				if a.page.Accepted(a.session.AddExample(examples.Village())) {
					a.page.ShowFromTop(plan.OverviewID)
				}
			}}.Build(a.page)),
		),
	)
}
