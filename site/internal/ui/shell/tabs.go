package shell

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const helpID = "help"

func (a *App) views() []kit.View {
	help := kit.View{ID: helpID, Label: words.Help, Content: kit.With(a, helpView{})}
	return slices.Concat(a.viewsOf(choose), a.viewsOf(run), a.viewsOf(setUp), []kit.View{help})
}

// view returns the view on show.
func (a *App) view() kit.View {
	views := a.views()
	return views[max(0, slices.IndexFunc(views, func(v kit.View) bool { return v.ID == a.page.View() }))]
}

// tabs switches between the views.
type tabs struct{}

func (tabs) Build(a *App) g.Node {
	return h.Nav(h.Class("tabs"), h.Aria("label", words.Views), g.Map(a.views(), func(view kit.View) g.Node {
		return h.Button(h.Type("button"), h.ID("tab-"+view.ID),
			g.If(view.ID == a.page.View(), h.Aria("current", "page")),
			a.page.OnClick(func() {
				a.page.Show(view.ID)
				a.page.Command("top", "if-hidden")
			}), g.Text(view.Label))
	}))
}
