package kit

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// blockRows is the most rows in a table that is never split. Two such tables fit above each other on A4.
const blockRows = 13

// PrintedTable shows all its rows. The title is part of the head, which browsers repeat on each page.
type PrintedTable struct {
	Title string
	// Sign, when given, stands before the title.
	Sign    g.Node
	Columns []Column
	Rows    [][]g.Node
	// Total, when given, is the last row. It is no tfoot, which would repeat under a part of the rows.
	Total []g.Node
}

// Build implements Component.
func (c PrintedTable) Build(*Page) g.Node {
	row := func(cells []g.Node) g.Node { return h.Tr(Table{Columns: c.Columns}.cells(cells)) }
	var total g.Node
	if c.Total != nil {
		total = h.TBody(h.Class("print-total"), row(c.Total))
	}
	return h.Table(g.If(len(c.Rows) <= blockRows, h.Class("print-whole")),
		h.THead(
			h.Tr(h.Th(h.Class("print-title"), h.ColSpan(strconv.Itoa(len(c.Columns))),
				h.Span(h.Class("print-named"), c.Sign, g.Text(c.Title)))),
			h.Tr(g.Map(c.Columns, func(column Column) g.Node {
				return h.Th(h.Scope("col"), g.If(column.Numeric, h.Class("num")), g.Text(column.Title))
			})),
		),
		h.TBody(g.Map(c.Rows, row)),
		total,
	)
}

// PrintBlock holds a table that may stand beside others.
func PrintBlock(table g.Node) g.Node { return h.Div(h.Class("print-block"), table) }

// Blocks cuts a narrow table into titled pieces that stand side by side. longest is the most letters in a row's heading.
// CSS columns would do it too, but they drop the head of a short column, and not every browser prints them.
func (c PrintedTable) Blocks(longest int) g.Node {
	const lettersInLine, linesOnPage = 20, 36 // long names wrap, and a piece must still fit a page
	most := min(max(1, linesOnPage/(1+longest/lettersInLine)), blockRows)
	blocks := make(g.Group, (len(c.Rows)+most-1)/most)
	for i := range blocks {
		piece := c
		piece.Title = words.PrintPageOf(c.Title, i+1, len(blocks))
		piece.Rows = c.Rows[i*len(c.Rows)/len(blocks) : (i+1)*len(c.Rows)/len(blocks)]
		if i+1 < len(blocks) {
			piece.Total = nil
		}
		blocks[i] = PrintBlock(piece.Build(nil))
	}
	return blocks
}
