package files

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// markOrder is that of the key.
var markOrder = []intake.Mark{
	intake.MarkHeading, intake.MarkUnit, intake.MarkTrade, intake.MarkBidder, intake.MarkDays, intake.MarkCost, intake.MarkOther,
	intake.MarkTotal, intake.MarkNoBid, intake.MarkDoubt, "",
}

func markNames() map[intake.Mark]string {
	return map[intake.Mark]string{
		intake.MarkHeading: words.T("Heading"), intake.MarkUnit: words.T("Plot"), intake.MarkTrade: words.T("Trade"), intake.MarkBidder: words.T("Bidder"),
		intake.MarkDays: words.T("Days"), intake.MarkCost: words.T("Cost"), intake.MarkOther: words.T("Also read"),
		intake.MarkTotal: words.T("Total, left out"), intake.MarkNoBid: words.T("No bid"), intake.MarkDoubt: words.T("In doubt"), "": words.T("Not read"),
	}
}

func markClass(mark intake.Mark) string { return "as-" + cmp.Or(string(mark), "unread") }

// cells shows the sheet as the user knows it, with each cell marked by how it was read.
func (d *previewDialog) cells(f *Feature) g.Node {
	sheets := d.report.Preview
	if len(sheets) == 0 || d.report.Whole {
		return nil
	}
	d.sheet = min(d.sheet, len(sheets)-1)
	sheet, names := &sheets[d.sheet], markNames()
	width, used := 0, map[intake.Mark]bool{}
	for _, row := range sheet.Rows {
		for column, text := range row.Cells {
			if text != "" {
				width, used[row.Marks[column]] = max(width, column+1), true
			}
		}
	}
	key := g.Map(slices.DeleteFunc(slices.Clone(markOrder), func(mark intake.Mark) bool { return !used[mark] }), func(mark intake.Mark) g.Node {
		return h.Li(h.Class(markClass(mark)), g.Text(names[mark]))
	})
	pager := kit.Pager{ID: previewSheetID, Total: len(sheet.Rows), Size: 15}
	first, end := pager.Span(f.page)
	letters := g.Group{h.Td()}
	for column := range width {
		letters = append(letters, h.Th(h.Scope("col"), g.Text(letter(column))))
	}
	title := words.T("How your table was read")
	return importPart("import-cells-part", title,
		g.If(len(sheets) > 1, kit.Fields(kit.Select{
			ID: "import-cells-sheet", Label: words.T("Sheet shown"), Selected: d.sheet, Options: kit.ListNames(len(sheets), func(i int) string { return sheets[i].Name }),
			OnChange: func(i int) { d.sheet = i; f.page.Reveal(previewSheetID, 0) },
		}.Build(f.page))),
		h.Ul(h.Class("import-key"), key),
		h.Div(h.Class("table-wrap"), h.Role("group"), h.Aria("label", title), h.TabIndex("0"),
			h.Table(h.ID(previewSheetID), h.Class("import-sheet"), h.THead(h.Tr(letters)),
				h.TBody(g.Map(sheet.Rows[first:end], func(row intake.PreviewRow) g.Node { return sheetRow(row, width, names) })))),
		pager.Build(f.page),
		g.If(sheet.More > 0, kit.Muted(words.N(sheet.More, "%d more row was read and is not shown.", "%d more rows were read and are not shown.", sheet.More))),
	)
}

func sheetRow(row intake.PreviewRow, width int, names map[intake.Mark]string) g.Node {
	cells := g.Group{h.Th(h.Scope("row"), g.Text(strconv.Itoa(row.Number)))}
	for column := 0; column < width; column++ {
		if column >= len(row.Cells) || row.Cells[column] == "" && row.Marks[column] != intake.MarkDoubt {
			cells = append(cells, h.Td())
			continue
		}
		mark := row.Marks[column]
		class := markClass(mark)
		if isFigure(row.Cells[column]) && mark != intake.MarkUnit {
			class += " num"
		}
		cells = append(cells, h.Td(h.Class(class), h.Title(names[mark]), g.Text(row.Cells[column]), h.Span(h.Class("visually-hidden"), g.Text(" ("+names[mark]+")"))))
	}
	return h.Tr(cells)
}

// letter names one of the first 702 columns as a spreadsheet does.
func letter(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return letter(column/26-1) + letter(column%26)
}

// bidders gives the figures to check against the quotes.
func (d *previewDialog) bidders(f *Feature) g.Node {
	bidders := d.report.Bidders
	if d.report.Project == nil || len(bidders) == 0 {
		return nil
	}
	title := words.T("Check these against the quotes")
	return importPart("import-bidders-part", title, kit.Table{
		ID: previewBiddersID, Label: title, Rows: len(bidders), PageSize: 10,
		Columns: kit.Headings(1, words.T("Bidder"), words.T("Bids"), words.T("Total, %s", d.report.Project.Currency)),
		Row: func(i int) []g.Node {
			return kit.Texts(cmp.Or(bidders[i].Name, words.T("Bids with no name")), f.page.Locale.Int(bidders[i].Bids), f.show.Cents(bidders[i].Total))
		},
	}.Build(f.page), g.If(len(d.covered) > 0, kit.Check{
		ID: "import-packages", Label: words.T("One firm for the whole trade"), Checked: d.packages, OnChange: func(on bool) { d.packages = on },
		Help: words.T("Wherever a firm has bid for all of a trade. Without this, each plot may go to another firm."),
	}.Build(f.page)))
}

// changes lists what revised bids change in the open project.
func (d *previewDialog) changes(f *Feature) g.Node {
	if d.asNew || d.report.Whole || d.report.Project == nil {
		return nil
	}
	changes := d.report.Changes
	if len(changes) == 0 && !d.report.Project.Equal(d.basis) {
		return nil // what is added is listed above
	}
	pager := kit.Pager{ID: previewChangesID, Total: len(changes), Size: 10}
	first, end := pager.Span(f.page)
	var items g.Group
	for _, change := range changes[first:end] {
		items = append(items, h.Li(g.Text(words.Say(change))))
	}
	return importPart(previewChangesID, words.T("What changes"),
		g.If(len(changes) == 0, kit.Muted(words.T("Nothing: the project already has these bids."))),
		g.If(len(changes) > 0, h.Ul(h.Class("import-changes"), items)), pager.Build(f.page))
}
