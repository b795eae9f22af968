package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/words"
)

// Only the rows near the view are in the document, so a repaint costs the same at any size.
const (
	rowsAbove = 8
	rowsBelow = 30
)

var (
	fieldTitles  = [...]string{grid.Price: words.Price, grid.Lag: words.Lag, grid.Days: words.DaysColumn, grid.Cost: words.Cost, grid.Name: words.Name}
	fieldClasses = [...]string{grid.Price: "price", grid.Lag: "lag", grid.Days: "days", grid.Cost: "cost", grid.Name: "name"}
)

// BidGrid draws a sheet. Its one input lies over the active cell and never leaves the document,
// which keeps the focus, the caret and a tablet's keyboard through every move and scroll.
type BidGrid struct{ Sheet *grid.Sheet }

// Build implements Component.
func (c BidGrid) Build(a *App) g.Node {
	s, top := c.Sheet, a.workspace.grid.top
	first := max(0, min(top, s.Rows()-1)-rowsAbove)
	end := min(s.Rows(), first+rowsAbove+rowsBelow)
	var rows g.Group
	if s.Active.Row < first {
		rows = append(rows, c.row(a, s.Active.Row))
	}
	for row := first; row < end; row++ {
		rows = append(rows, c.row(a, row))
	}
	if s.Active.Row >= end {
		rows = append(rows, c.row(a, s.Active.Row))
	}
	return h.Div(h.ID("grid"), h.Class("grid"), h.Data("top", strconv.Itoa(top)), a.On("grid", a.gridEvent),
		h.Div(h.Class("grid-sheet"), h.Role("grid"), h.Aria("label", words.Bids), ariaBool("multiselectable", true),
			h.Aria("rowcount", strconv.Itoa(s.Rows()+1)), Vars("--rows", strconv.Itoa(s.Rows())),
			c.head(a), rows,
		),
		c.editor(a),
	)
}

func (c BidGrid) head(a *App) g.Node {
	columns := c.Sheet.Columns()
	cells := g.Group{h.Div(h.Class("work"), h.Role("columnheader"), g.Text(words.Work))}
	for i, column := range columns {
		above, title := "", fieldTitles[column.Field]
		switch column.Field {
		case grid.Days:
			above = words.Numbered(words.Bid, column.Bid+1)
		case grid.Lag:
			above, title = title, words.DaysColumn
		case grid.Price:
			above, title = title, a.Session.Project().Currency
		case grid.Cost:
			title = words.WithUnit(title, a.Session.Project().Currency)
		}
		cells = append(cells, h.Div(h.Class(fieldClasses[column.Field]), h.Role("columnheader"), h.Data("column", strconv.Itoa(i)),
			h.Strong(g.Text(above)), h.Span(g.Text(title))))
	}
	return h.Div(h.ID("grid-head"), h.Class("grid-row grid-head"), h.Role("row"), h.Aria("rowindex", "1"), cells)
}

func (c BidGrid) row(a *App, row int) g.Node {
	s, work := c.Sheet, c.Sheet.Row(row)
	chosen := a.Session.Result().Plan.Modes[work.Unit][work.Trade]
	pin := a.Session.Project().Units[work.Unit].Works[work.Trade].PinnedMode
	class := "grid-row"
	if row == 0 || s.Row(row-1).Unit != work.Unit {
		class += " opens-unit"
	}
	cells := g.Group{h.Div(h.Class("work"), h.Role("rowheader"), h.Strong(g.Text(a.unitName(work.Unit))), a.tradeLabel(work.Trade))}
	for i, column := range s.Columns() {
		point, cell := grid.Point{Row: row, Column: i}, grid.Cell{Work: work, Column: column}
		class := fieldClasses[column.Field]
		if column.OfBid() && column.Bid == chosen {
			class += " chosen"
		}
		if pending, ok := s.Pending(cell); ok {
			class += " " + pendingClass(pending)
		}
		cells = append(cells, h.Div(h.Class(class), h.Role("gridcell"), h.Data("column", strconv.Itoa(i)),
			g.If(s.Selected(point), ariaBool("selected", true)),
			g.If(point == s.Active, g.Attr("data-active")),
			g.If(column.Field == grid.Days && pin != nil && *pin == column.Bid, icon("pin")),
			g.Text(s.Text(cell)),
		))
	}
	index := strconv.Itoa(row)
	return h.Div(h.ID(indexedID("grid-row", row)), h.Class(class), h.Role("row"), h.Aria("rowindex", strconv.Itoa(row+2)),
		h.Data("row", index), Vars("--row", index), cells)
}

func pendingClass(pending grid.Pending) string {
	if pending.Waiting {
		return "waiting"
	}
	return "wrong"
}

func (c BidGrid) editor(a *App) g.Node {
	cell := c.Sheet.At(c.Sheet.Active)
	label := fieldTitles[cell.Field]
	if cell.OfBid() {
		label = words.BidField(cell.Bid+1, label, a.Session.Result().Plan.Modes[cell.Unit][cell.Trade] == cell.Bid)
	}
	class, describedBy := fieldClasses[cell.Field], "grid-keys"
	pending, isPending := c.Sheet.Pending(cell)
	if isPending {
		class, describedBy = class+" "+pendingClass(pending), "cell-error"
	}
	return h.Div(h.ID("grid-editor"), h.Class("grid-editor "+class), Vars(),
		h.Input(h.ID("cell"), h.Value(c.Sheet.Text(cell)), h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("enterkeyhint", "next"),
			h.Aria("label", words.Of(label, a.workName(cell.Unit, cell.Trade))), h.Aria("describedby", describedBy),
			g.If(isPending && !pending.Waiting, ariaBool("invalid", true)),
			g.If(cell.Field != grid.Name && cell.Field != grid.Lag, inputMode(entry.Money)),
		),
		g.If(isPending, fieldError("cell", pending.Cause)),
	)
}
