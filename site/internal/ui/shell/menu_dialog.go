package shell

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// menuDialog holds all that the top bar has no room for.
type menuDialog struct{}

func (menuDialog) Build(a *App) g.Node {
	items := slices.Concat([]kit.Button{
		{ID: "new", Label: words.T("New project"), Icon: "plus", OnClick: a.job.NewProject},
		{ID: "projects", Label: words.T("Projects"), Icon: "table", OnClick: a.showProjects},
		{ID: "open", Label: words.T("Open a file"), Icon: "folder", OnClick: a.files.Pick},
		{ID: "save", Label: words.T("Save file"), Icon: "save", OnClick: a.files.Save},
	}, fileActions(a), []kit.Button{
		{ID: "help", Label: words.T("Help"), Icon: "help", OnClick: func() { a.page.ShowFromTop(helpID) }},
	})
	themes := []string{"", "light", "dark"}
	return kit.Dialog{Title: words.T("Menu"), Body: g.Group{
		h.Div(h.Class("menu"), g.Map(items, func(item kit.Button) g.Node {
			act := item.OnClick
			item.ID, item.OnClick = "menu-"+item.ID, func() {
				a.page.CloseDialog()
				act()
			}
			return item.Build(a.page)
		})),
		a.hideMoneySwitch(),
		h.Div(h.Class("field"), h.H3(g.Text(words.T("Theme"))), kit.Segmented{
			ID: "theme", Label: words.T("Theme"), Options: []string{words.T("As the device"), words.T("Light"), words.T("Dark")},
			Selected: slices.Index(themes, a.theme), OnChange: func(i int) { a.setTheme(themes[i]) },
		}.Build(a.page)),
		a.languageChoice(),
	}}.Build(a.page)
}
