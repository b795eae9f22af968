package job

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// Only the rows near the view are in the document, so a repaint costs the same at any size.
const (
	rowsAbove = 8
	rowsBelow = 30
)

var fieldClasses = [...]string{grid.Price: "price", grid.Lag: "lag", grid.Days: "days", grid.Cost: "cost", grid.Name: "name"}

func fieldTitle(field grid.Field) string {
	return [...]string{grid.Price: words.Price, grid.Lag: words.Lag, grid.Days: words.DaysColumn, grid.Cost: words.Cost, grid.Name: words.Name}[field]
}

// bidGrid draws a sheet. Its one input lies over the active cell and never leaves the document,
// which keeps the focus, the caret and a tablet's keyboard through every move and scroll.
type bidGrid struct{ Sheet *grid.Sheet }

func (c bidGrid) Build(f *Feature) g.Node {
	s, top := c.Sheet, f.grid.top
	first := max(0, min(top, s.Rows()-1)-rowsAbove)
	end := min(s.Rows(), first+rowsAbove+rowsBelow)
	var rows g.Group
	if s.Active.Row < first {
		rows = append(rows, c.row(f, s.Active.Row))
	}
	for row := first; row < end; row++ {
		rows = append(rows, c.row(f, row))
	}
	if s.Active.Row >= end {
		rows = append(rows, c.row(f, s.Active.Row))
	}
	return h.Div(h.ID("grid"), h.Class("grid"), h.Data("top", strconv.Itoa(top)), f.page.On("grid", f.gridEvent),
		h.Div(h.Class("grid-sheet"), h.Role("grid"), h.Aria("label", words.Bids), kit.AriaBool("multiselectable", true),
			h.Aria("rowcount", strconv.Itoa(s.Rows()+1)), kit.Vars("--rows", strconv.Itoa(s.Rows())),
			c.head(f), rows,
		),
		c.editor(f),
	)
}

func (c bidGrid) head(f *Feature) g.Node {
	columns := c.Sheet.Columns()
	cells := g.Group{h.Div(h.Class("work"), h.Role("columnheader"), g.Text(words.Work))}
	for i, column := range columns {
		above, title := "", fieldTitle(column.Field)
		switch column.Field {
		case grid.Days:
			above = words.Numbered(words.Bid, column.Bid+1)
		case grid.Lag:
			above, title = title, words.DaysColumn
		case grid.Price:
			above, title = title, f.session.Project().Currency
		case grid.Cost:
			title = words.WithUnit(title, f.session.Project().Currency)
		}
		cells = append(cells, h.Div(h.Class(fieldClasses[column.Field]), h.Role("columnheader"), h.Data("column", strconv.Itoa(i)),
			h.Strong(g.Text(above)), h.Span(g.Text(title))))
	}
	return h.Div(h.ID("grid-head"), h.Class("grid-row grid-head"), h.Role("row"), h.Aria("rowindex", "1"), cells)
}

func (c bidGrid) row(f *Feature, row int) g.Node {
	s, work := c.Sheet, c.Sheet.Row(row)
	chosen := f.session.Result().Plan.Modes[work.Unit][work.Trade]
	pin := f.session.Project().Units[work.Unit].Works[work.Trade].PinnedMode
	class := "grid-row"
	if row == 0 || s.Row(row-1).Unit != work.Unit {
		class += " opens-unit"
	}
	cells := g.Group{h.Div(h.Class("work"), h.Role("rowheader"), h.Strong(g.Text(f.show.UnitName(work.Unit))), f.show.TradeLabel(work.Trade))}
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
			g.If(s.Selected(point), kit.AriaBool("selected", true)),
			g.If(point == s.Active, g.Attr("data-active")),
			g.If(column.Field == grid.Days && pin != nil && *pin == column.Bid, kit.Icon("pin")),
			g.Text(s.Text(cell)),
		))
	}
	index := strconv.Itoa(row)
	return h.Div(h.ID(kit.IndexedID("grid-row", row)), h.Class(class), h.Role("row"), h.Aria("rowindex", strconv.Itoa(row+2)),
		h.Data("row", index), kit.Vars("--row", index), cells)
}

func pendingClass(pending grid.Pending) string {
	if pending.Waiting {
		return "waiting"
	}
	return "wrong"
}

func (c bidGrid) editor(f *Feature) g.Node {
	cell := c.Sheet.At(c.Sheet.Active)
	label := fieldTitle(cell.Field)
	if cell.OfBid() {
		label = words.BidField(cell.Bid+1, label, f.session.Result().Plan.Modes[cell.Unit][cell.Trade] == cell.Bid)
	}
	class, describedBy := fieldClasses[cell.Field], "grid-keys"
	pending, isPending := c.Sheet.Pending(cell)
	if isPending {
		class, describedBy = class+" "+pendingClass(pending), "cell-error"
	}
	return h.Div(h.ID("grid-editor"), h.Class("grid-editor "+class), kit.Vars(),
		h.Input(h.ID("cell"), h.Value(c.Sheet.Text(cell)), h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("enterkeyhint", "next"),
			h.Aria("label", words.Of(label, f.show.WorkName(cell.Unit, cell.Trade))), h.Aria("describedby", describedBy),
			g.If(isPending && !pending.Waiting, kit.AriaBool("invalid", true)),
			g.If(cell.Field != grid.Name && cell.Field != grid.Lag, kit.InputMode(entry.Money)),
		),
		g.If(isPending, kit.FieldError("cell", pending.Cause)),
	)
}
