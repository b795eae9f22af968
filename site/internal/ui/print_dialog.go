package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// PrintDialog asks for the paper and the parts to print.
type PrintDialog struct{ settings printSettings }

// Build implements Component.
func (c *PrintDialog) Build(a *App) g.Node {
	var names []string
	for _, sheet := range papers {
		names = append(names, sheet.name)
	}
	var parts g.Group
	nothing := true
	for i, part := range printParts {
		nothing = nothing && !c.settings.includes(i)
		parts = append(parts, Check{
			ID: "print-part-" + strconv.Itoa(i), Label: part.name, Help: part.help, Checked: c.settings.includes(i),
			OnChange: func(wanted bool) {
				if c.settings.leftOut |= 1 << i; wanted {
					c.settings.leftOut &^= 1 << i
				}
			},
		}.Build(a))
	}
	return Dialog{
		Title: words.MenuPrint,
		Body: g.Group{
			h.Div(h.Class("row"), h.Strong(g.Text(words.PrintPaper)), Segmented{
				ID: "print-paper", Label: words.PrintPaper, Options: names, Selected: c.settings.paper,
				OnChange: func(paper int) { c.settings.paper = paper },
			}.Build(a)),
			h.FieldSet(h.Legend(g.Text(words.PrintParts)), parts),
			muted(words.PrintHelp),
		},
		Actions: g.Group{
			Button{Label: words.Cancel, OnClick: a.CloseDialog}.Build(a),
			Button{ID: "print-now", Label: words.MenuPrint, Icon: "print", Kind: Primary, Disabled: nothing, OnClick: func() {
				c.settings.fixed = true
				a.charts.print.settings = c.settings
				a.preparePrint()
				a.CloseDialog()
				a.Command("print", "")
			}}.Build(a),
		},
	}.Build(a)
}
