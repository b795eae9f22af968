package files

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// importDialog offers the ways to bring bids in.
type importDialog struct{ typed string }

func (d *importDialog) Build(f *Feature) g.Node {
	excel := kit.Button{ID: "template-xlsx", Label: words.TemplateExcel, Icon: "download", OnClick: func() {
		f.download("template-xlsx", words.TemplateName+".xlsx", workbookType, sheets.Export{Format: sheets.WorkbookTemplate})
	}}
	csv := kit.Button{ID: "template-csv", Label: words.TemplateCSV, Icon: "download", OnClick: func() {
		f.download("template-csv", words.TemplateName+".csv", csvType, sheets.Export{Format: sheets.TemplateCSV})
	}}
	return kit.Dialog{Title: words.ImportTitle, Body: g.Group{
		h.Div(h.Class("drop-zone"),
			kit.Button{ID: "import-choose", Label: words.ImportChoose, Icon: "folder", Kind: kit.Primary, OnClick: f.Pick}.Build(f.page),
			h.P(h.Class("help"), g.Text(words.ImportKinds)),
		),
		h.Div(h.Class("field"),
			kit.FieldLabel("import-text", words.ImportPaste, false),
			h.Textarea(h.ID("import-text"), h.Rows("3"), g.Attr("spellcheck", "false"), h.Aria("describedby", "import-text-help"),
				f.page.On("input", func(e *kit.Event) { d.typed = e.Value }), g.Text(d.typed)),
			kit.FieldHelp("import-text", words.ImportPasteHelp),
		),
		g.If(strings.TrimSpace(d.typed) != "", kit.Button{ID: "import-typed", Label: words.ImportPreview, OnClick: func() { f.importText(d.typed) }}.Build(f.page)),
		h.Div(h.Class("import-part"), h.H3(g.Text(words.ImportTemplate)), h.Div(h.Class("row"), f.whileMaking(excel), f.whileMaking(csv))),
	}}.Build(f.page)
}
