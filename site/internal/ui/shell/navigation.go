package shell

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/progress"
	"crewflow/site/internal/words"
)

const helpID = "help"

// stage is what people come to do. Each has the tabs of its features, in the order in which they were added.
type stage int

const (
	setUp stage = iota
	choose
	run
	stages
)

func (s stage) describe() (id, label, icon string) {
	switch s {
	case setUp:
		return "stage-set-up", words.T("Set up the job"), "table"
	case choose:
		return "stage-choose", words.T("Choose a plan"), "flowline"
	}
	return "stage-run", words.T("Run the site"), "helmet"
}

// offers reports whether one of fileActions belongs to the stage: a job is brought in, and a plan sent out.
func (s stage) offers(action string) bool {
	return s == run || (s == setUp) == (action == "import")
}

// navigation remembers where the user has been. Help belongs to no stage, and leaves it as it was.
type navigation struct {
	features [stages][]feature
	stage    stage
	lastView [stages]string
	// project is the id of the one last shown.
	project string
}

func (a *App) add(to stage, f feature) { a.nav.features[to] = append(a.nav.features[to], f) }

func (n *navigation) views(s stage) (views []kit.View) {
	for _, f := range n.features[s] {
		views = append(views, f.Views()...)
	}
	return views
}

// locate returns the view on show, and turns to its stage. A view that has gone gives way to the first of the stage.
func (a *App) locate() kit.View {
	a.greet()
	if a.page.View() == helpID {
		return kit.View{ID: helpID, Content: kit.With(a, helpView{})}
	}
	for s := range stages {
		for _, view := range a.nav.views(s) {
			if view.ID == a.page.View() {
				a.nav.stage, a.nav.lastView[s] = s, view.ID
				return view
			}
		}
	}
	first := a.nav.views(a.nav.stage)[0]
	a.page.Show(first.ID)
	return first
}

// greet opens a started job on its weekly update.
func (a *App) greet() {
	if a.nav.project == a.session.ID() {
		return
	}
	if a.nav.project = a.session.ID(); a.session.Project().Progress != nil {
		dialog := a.page.Dialog()
		a.page.ShowFromTop(progress.UpdateID)
		a.page.OpenDialog(dialog)
	}
}

func (a *App) stageBar() g.Node {
	var buttons g.Group
	for s := range stages {
		var ids []string
		for _, view := range a.nav.views(s) {
			ids = append(ids, view.ID)
		}
		if len(ids) == 0 {
			continue
		}
		id, label, icon := s.describe()
		buttons = append(buttons, h.Button(h.Type("button"), h.ID(id), h.Data("views", strings.Join(ids, " ")),
			g.If(s == a.nav.stage, h.Aria("current", "step")),
			a.page.OnClick(func() {
				a.nav.stage = s
				a.page.ShowFromTop(cmp.Or(a.nav.lastView[s], ids[0]))
			}),
			kit.Icon(icon), h.Span(g.Text(label))))
	}
	return h.Nav(h.Class("stages"), h.Aria("label", words.T("What to do")), buttons)
}

// tabBar has the views of the stage and, where there is room, the ways in and out.
func (a *App) tabBar() g.Node {
	tabs := g.Map(a.nav.views(a.nav.stage), func(view kit.View) g.Node {
		return h.Button(h.Type("button"), h.ID("tab-"+view.ID),
			g.If(view.ID == a.page.View(), h.Aria("current", "page")),
			a.page.OnClick(func() {
				a.page.Show(view.ID)
				a.page.Command("top", "if-hidden")
			}), g.Text(view.Label))
	})
	return h.Div(h.Class("tab-bar"),
		h.Nav(h.Class("tabs"), h.Aria("label", words.T("Views")), tabs),
		h.Div(h.Class("file-actions"), g.Map(fileActions(a), func(action kit.Button) g.Node {
			if !a.nav.stage.offers(action.ID) {
				return nil
			}
			action.Kind, action.Hint = kit.Quiet, action.Label
			return action.Build(a.page)
		})),
	)
}
