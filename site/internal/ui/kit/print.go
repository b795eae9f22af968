package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Sheet is something to put on paper.
type Sheet struct {
	// Paper is a class of 90-print.css that fixes the size of the paper; empty leaves the choice to the browser.
	Paper string
	// Build is called once. What it returns must have no handlers.
	Build func() g.Node
}

type printed struct {
	Sheet
	edition any
}

// Print closes any dialog and has the browser print a sheet.
func (p *Page) Print(sheet Sheet) {
	p.sheet = &printed{Sheet: sheet}
	p.CloseDialog()
	p.Command("print", "")
}

// Offer gives the sheet for the browser's own Print command, unless there still is one.
func (p *Page) Offer(sheet Sheet) {
	if p.sheet == nil {
		p.sheet = &printed{Sheet: sheet}
	}
}

// PrintSheet is what goes on paper. It is empty until there is something to print, so it costs an edit nothing.
type PrintSheet struct {
	// Edition, which must be comparable, is everything on which a sheet may depend. The sheet stays until
	// that changes, since some browsers go on laying it out after they have said that printing is over.
	Edition any
}

// Build implements Component.
func (c PrintSheet) Build(p *Page) g.Node {
	if p.sheet != nil && p.sheet.edition != nil && p.sheet.edition != c.Edition {
		p.sheet = nil
	}
	if p.sheet == nil {
		return h.Div(h.ID("print-sheet"))
	}
	p.sheet.edition = c.Edition
	return h.Div(h.ID("print-sheet"), g.If(p.sheet.Paper != "", h.Class(p.sheet.Paper)), p.Keep("print-content", p.sheet, p.sheet.Build))
}
