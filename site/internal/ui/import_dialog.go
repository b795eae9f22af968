package ui

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/csvfile"
	"crewflow/site/internal/words"
)

// ImportDialog offers the ways to bring bids in.
type ImportDialog struct{ typed string }

// Build implements Component.
func (d *ImportDialog) Build(a *App) g.Node {
	excel := Button{ID: "template-xlsx", Label: words.TemplateExcel, Icon: "download", OnClick: func() {
		a.prepareDownload("template-xlsx", words.TemplateName+".xlsx", workbookType, a.sheets().Template)
	}}
	csv := Button{ID: "template-csv", Label: words.TemplateCSV, Icon: "download", OnClick: func() {
		a.Host.Download(words.TemplateName+".csv", csvType, csvfile.Template(a.csvOptions()))
	}}
	return Dialog{Title: words.ImportTitle, Body: g.Group{
		h.Div(h.Class("drop-zone"),
			Button{ID: "import-choose", Label: words.ImportChoose, Icon: "folder", Kind: Primary, OnClick: a.pickFile}.Build(a),
			h.P(h.Class("help"), g.Text(words.ImportKinds)),
		),
		h.Div(h.Class("field"),
			fieldLabel("import-text", words.ImportPaste, false),
			h.Textarea(h.ID("import-text"), h.Rows("3"), g.Attr("spellcheck", "false"), h.Aria("describedby", "import-text-help"),
				a.On("input", func(e *Event) { d.typed = e.Value }), g.Text(d.typed)),
			fieldHelp("import-text", words.ImportPasteHelp),
		),
		g.If(strings.TrimSpace(d.typed) != "", Button{ID: "import-typed", Label: words.ImportPreview, OnClick: func() { a.importText(d.typed) }}.Build(a)),
		h.Div(h.Class("import-part"), h.H3(g.Text(words.ImportTemplate)), h.Div(h.Class("row"), a.whileMaking(excel), csv.Build(a))),
	}}.Build(a)
}
