package files

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// printDialog asks for the paper and the parts to print.
type printDialog struct{ settings printSettings }

func (c *printDialog) Build(f *Feature) g.Node {
	var names []string
	for _, sheet := range papers() {
		names = append(names, sheet.name)
	}
	var parts g.Group
	nothing := true
	all := f.printParts()
	for _, part := range all {
		nothing = nothing && !c.settings.includes(part)
		parts = append(parts, kit.Check{
			ID: "print-" + part.id, Label: part.name, Help: part.help, Checked: c.settings.includes(part),
			OnChange: func(bool) { c.settings.toggle(all, part.id) },
		}.Build(f.page))
	}
	searching := kit.Notice{Kind: kit.Warning, Text: unfinishedPlan(), Action: words.T("Stop and keep this plan"), OnAction: f.session.Stop}
	return kit.Dialog{
		Title: words.T("Print"),
		Body: g.Group{
			g.If(f.searching(), searching.Build(f.page)),
			h.Div(h.Class("row"), h.Strong(g.Text(words.T("Paper"))), kit.Segmented{
				ID: "print-paper", Label: words.T("Paper"), Options: names, Selected: c.settings.paper,
				OnChange: func(paper int) { c.settings.paper = paper },
			}.Build(f.page)),
			h.FieldSet(h.Legend(g.Text(words.T("What to print"))), parts),
			kit.Muted(words.T("Pages are in landscape. For a PDF, choose “Save as PDF” as the printer.")),
		},
		Actions: g.Group{
			kit.Button{Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page),
			kit.Button{ID: "print-now", Label: words.T("Print"), Icon: "print", Kind: kit.Primary, Disabled: nothing, OnClick: func() {
				c.settings.fixed = true
				f.printing = c.settings
				f.page.Print(f.report())
			}}.Build(f.page),
		},
	}.Build(f.page)
}
