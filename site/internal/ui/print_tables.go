package ui

import (
	"slices"
	"strconv"
	"unicode/utf8"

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
func (c PrintedTable) Build(*App) g.Node {
	row := Table{Columns: c.Columns}.row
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

// blocks cuts a narrow table of units into titled pieces that stand side by side.
// CSS columns would do it too, but they drop the head of a short column, and not every browser prints them.
func (c PrintedTable) blocks(a *App) g.Node {
	const lettersInLine, linesOnPage = 20, 36 // long names wrap, and a piece must still fit a page
	longest := 0
	for _, unit := range a.Session.Project().Units {
		longest = max(longest, utf8.RuneCountInString(unit.Name))
	}
	most := min(max(1, linesOnPage/(1+longest/lettersInLine)), blockRows)
	blocks := make(g.Group, (len(c.Rows)+most-1)/most)
	for i := range blocks {
		piece := c
		piece.Title = words.PrintPageOf(c.Title, i+1, len(blocks))
		piece.Rows = c.Rows[i*len(c.Rows)/len(blocks) : (i+1)*len(c.Rows)/len(blocks)]
		if i+1 < len(blocks) {
			piece.Total = nil
		}
		blocks[i] = printBlock(piece.Build(a))
	}
	return blocks
}

func printBlock(table g.Node) g.Node { return h.Div(h.Class("print-block"), table) }

// PrintedCrews tells when and where each crew is needed. It shows no money, so that it can hang in the site office.
type PrintedCrews struct{}

// Build implements Component.
func (PrintedCrews) Build(a *App) g.Node {
	result := a.Session.Result()
	table := PrintedTable{
		Title:   words.CallCrews,
		Columns: headings(2, words.Trade, words.PrintFirstIn, words.CallOn, words.LastDay, words.PrintWorked, words.DaysIdle),
	}
	for t, trade := range result.Trades {
		row := texts("", words.None, words.None, words.None, a.countOrNone(trade.Days()-trade.DaysIdle), a.countOrNone(trade.DaysIdle))
		row[0] = h.Span(h.Class("print-named"), tradeSwatch(t), g.Text(a.tradeName(t)))
		if first := slices.IndexFunc(result.Plan.Order, func(u int) bool { return !result.Works[u][t].Absent() }); first >= 0 {
			row[1] = g.Text(a.unitName(result.Plan.Order[first]))
			row[2], row[3] = h.Strong(g.Text(a.StartDay(trade.Start))), g.Text(a.FinishDay(trade.Finish))
		}
		table.Rows = append(table.Rows, row)
	}
	return h.Section(h.Class("print-crews"), table.Build(a))
}

// PrintedBids lists the chosen bids trade by trade, as they are signed.
type PrintedBids struct{}

// Build implements Component.
func (PrintedBids) Build(a *App) g.Node {
	project, result := a.Session.Project(), a.Session.Result()
	var tables g.Group
	for t := range project.Trades {
		table := PrintedTable{
			Title:   a.tradeName(t),
			Sign:    tradeSwatch(t),
			Columns: headings(2, words.Unit, words.Bid, words.Start, words.Finish, words.DaysColumn, words.Cost),
		}
		days, cost := 0, 0.0
		for _, u := range result.Plan.Order {
			if work := result.Works[u][t]; !work.Absent() {
				days, cost = days+work.Days(), cost+work.Cost
				table.Rows = append(table.Rows, texts(a.unitName(u), a.chosenBid(u, t),
					a.StartDay(work.Start), a.FinishDay(work.Finish), a.Locale.Int(work.Days()), a.Money(work.Cost)))
			}
		}
		if days > 0 {
			table.Total = texts(words.PrintTotal, "", "", "", a.Locale.Int(days), a.Money(cost))
			tables = append(tables, table.blocks(a))
		}
	}
	return h.Section(h.Class("print-bids"), printHeading(a, words.PrintBids(a.Money(result.Breakdown.DirectCost.Amount()))), h.Div(tables))
}
