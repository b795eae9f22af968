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
	excel := kit.Button{ID: "template-xlsx", Label: words.T("Excel example"), Icon: "download", OnClick: func() {
		f.download("template-xlsx", words.T("crewflow-bids")+".xlsx", workbookType, sheets.Export{Format: sheets.WorkbookTemplate})
	}}
	csv := kit.Button{ID: "template-csv", Label: words.T("CSV example"), Icon: "download", OnClick: func() {
		f.download("template-csv", words.T("crewflow-bids")+".csv", csvType, sheets.Export{Format: sheets.TemplateCSV})
	}}
	return kit.Dialog{Title: words.T("Import"), Body: g.Group{
		h.Div(h.Class("drop-zone"),
			kit.Button{ID: "import-choose", Label: words.T("Choose files"), Icon: "folder", Kind: kit.Primary, OnClick: f.Pick}.Build(f.page),
			h.P(h.Class("help"), g.Text(words.T("Quotes, your programme or a plot schedule, together or one at a time: Excel (.xlsx), OpenDocument (.ods), CSV or Microsoft Project XML. Or a Crewflow file. You can also drop files or a folder anywhere on the page."))),
		),
		h.Div(h.Class("field"),
			kit.FieldLabel("import-text", words.T("Or paste cells from a spreadsheet"), false),
			h.Textarea(h.ID("import-text"), h.Rows("3"), g.Attr("spellcheck", "false"), h.Aria("describedby", "import-text-help"),
				f.page.On("input", func(e *kit.Event) { d.typed = e.Value }), g.Text(d.typed)),
			kit.FieldHelp("import-text", words.T("Paste the table as you keep it, with its headings. Nothing changes until you have seen a preview.")),
		),
		g.If(strings.TrimSpace(d.typed) != "", kit.Button{ID: "import-typed", Label: words.T("Preview"), OnClick: func() { f.importText(d.typed) }}.Build(f.page)),
		h.Div(h.Class("import-part"), h.H3(g.Text(words.T("Or fill in an example sheet"))), h.Div(h.Class("row"), f.whileMaking(excel), f.whileMaking(csv))),
	}}.Build(f.page)
}
