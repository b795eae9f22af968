package ui

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// MenuDialog holds all that the top bar has no room for.
type MenuDialog struct{}

// Build implements Component.
func (MenuDialog) Build(a *App) g.Node {
	items := slices.Concat([]Button{
		{ID: "new", Label: words.NewProject, Icon: "plus", OnClick: a.showNewProject},
		{ID: "projects", Label: words.Projects, Icon: "table", OnClick: a.showProjects},
		{ID: "open", Label: words.OpenFile, Icon: "folder", OnClick: a.pickFile},
		{ID: "save", Label: words.SaveFile, Icon: "save", OnClick: a.saveFile},
	}, fileActions(a), []Button{
		{ID: "help", Label: words.Help, Icon: "help", OnClick: func() { a.showFromTop(helpView) }},
	})
	themes := []string{"", "light", "dark"}
	return Dialog{Title: words.Menu, Body: g.Group{
		h.Div(h.Class("menu"), g.Map(items, func(item Button) g.Node {
			act := item.OnClick
			item.ID, item.OnClick = "menu-"+item.ID, func() {
				a.CloseDialog()
				act()
			}
			return item.Build(a)
		})),
		h.Div(h.Class("field"), h.H3(g.Text(words.Theme)), Segmented{
			ID: "theme", Label: words.Theme, Options: []string{words.ThemeAuto, words.ThemeLight, words.ThemeDark},
			Selected: slices.Index(themes, a.workspace.theme), OnChange: func(i int) { a.setTheme(themes[i]) },
		}.Build(a)),
	}}.Build(a)
}
