package job

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// Only the rows near the view are in the document, so a repaint costs the same at any size.
const (
	rowsAbove = 6
	rowsBelow = 28
)

var fieldClasses = [...]string{grid.Price: "price", grid.Lag: "lag", grid.Days: "days", grid.Cost: "cost", grid.Name: "name"}

func fieldTitle(field grid.Field) string {
	return [...]string{grid.Price: words.T("Price"), grid.Lag: words.T("Lag"), grid.Days: words.T("Days"), grid.Cost: words.T("Cost"), grid.Name: words.T("Firm")}[field]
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
	return h.Div(h.ID("grid"), h.Class("grid"), g.If(f.show.HideMoney, h.Data("no-money", "")), h.Data("top", strconv.Itoa(top)), f.page.On("grid", f.gridEvent),
		h.Div(h.Class("grid-sheet"), h.Role("grid"), h.Aria("label", words.T("Bids")), kit.AriaBool("multiselectable", true),
			h.Aria("rowcount", strconv.Itoa(s.Rows()+1)), kit.Vars("--rows", strconv.Itoa(s.Rows()), "--digits", strconv.Itoa(s.MoneyWidth())),
			c.head(f), rows,
		),
		c.editor(f),
	)
}

func (c bidGrid) head(f *Feature) g.Node {
	cells := g.Group{h.Div(h.Class("work"), h.Role("columnheader"), h.Span(g.Text(words.T("Work"))))}
	for i, column := range c.Sheet.Columns() {
		title := fieldTitle(column.Field)
		if column.Field == grid.Price || column.Field == grid.Cost {
			title = words.WithUnit(title, f.session.Project().Currency)
		}
		cells = append(cells, h.Div(h.Class(fieldClasses[column.Field]), h.Role("columnheader"), h.Data("column", strconv.Itoa(i)), h.Span(g.Text(title))))
	}
	return h.Div(h.ID("grid-head"), h.Class("grid-row grid-head"), h.Role("row"), h.Aria("rowindex", "1"), cells)
}

func (c bidGrid) row(f *Feature, row int) g.Node {
	class, cells := "grid-row", c.figures
	if c.Sheet.Row(row).Heading() {
		class, cells = "grid-row firms", c.firms
	}
	index := strconv.Itoa(row)
	return kit.Piece("div", kit.IndexedID("grid-row", row), h.Class(class), h.Role("row"), h.Aria("rowindex", strconv.Itoa(row+2)),
		h.Data("row", index), kit.Vars("--row", index), cells(f, row))
}

func (c bidGrid) cell(point grid.Point, class string, more g.Node) g.Node {
	s, cell := c.Sheet, c.Sheet.At(point)
	if pending, ok := s.Pending(cell); ok {
		class += " " + pendingClass(pending)
	}
	class, column := fieldClasses[cell.Field]+class, strconv.Itoa(point.Column)
	if more == nil && point.Row != s.Active.Row && !s.Selected(point) {
		// Hundreds of cells are this plain, and nodes for their attributes would take most of a frame's building.
		return g.Group{g.Raw(`<div class="` + class + `" role="gridcell" data-column="` + column + `">`), g.Text(s.Text(cell)), g.Raw("</div>")}
	}
	return h.Div(h.Class(class), h.Role("gridcell"), h.Data("column", column),
		g.If(s.Selected(point), kit.AriaBool("selected", true)),
		g.If(point.Row == s.Active.Row && cell == s.At(s.Active), g.Attr("data-active")),
		more, g.Text(s.Text(cell)),
	)
}

// firms is a trade's heading, with a firm's name over each pair of columns.
func (c bidGrid) firms(f *Feature, row int) g.Group {
	cells := g.Group{h.Div(h.Class("work"), h.Role("rowheader"), f.show.TradeLabel(c.Sheet.Row(row).Trade))}
	for i, column := range c.Sheet.Columns() {
		switch {
		case !column.OfBid():
			cells = append(cells, h.Div(h.Class(fieldClasses[column.Field]), h.Role("gridcell"), h.Data("column", strconv.Itoa(i))))
		case column.Field == grid.Days:
			cells = append(cells, c.cell(grid.Point{Row: row, Column: i}, "", g.Group{
				h.Data("hint", words.T("Firm %d", column.Firm+1)), g.If(!f.show.HideMoney, h.Aria("colspan", "2")),
			}))
		}
	}
	return cells
}

func (c bidGrid) figures(f *Feature, row int) g.Group {
	s, work := c.Sheet, c.Sheet.Row(row)
	units, differing := s.Units(work)
	var chosen, pinned [model.MaxModes]bool
	for _, u := range units {
		if bid := f.session.Result().Works[u][work.Trade].Mode; bid >= 0 {
			chosen[bid] = true
		}
		if pin := f.session.Project().Units[u].Works[work.Trade].PinnedMode; pin != nil {
			pinned[*pin] = true
		}
	}
	note, tone := f.session.Project().Units[work.Unit].Type, ""
	switch {
	case len(differing) > 0:
		note, tone = words.N(len(differing), "%d plot differs", "%d plots differ", len(differing)), "differs"
	case work.OfType:
		note = plotCount(len(units))
	case s.Differs(work):
		note, tone = words.T("differs from %s", note), "differs"
	}
	cells := g.Group{h.Div(h.Class("work"), h.Role("rowheader"), h.Span(g.Text(f.rowName(work))), g.If(note != "", h.Small(h.Class(tone), g.Text(note))))}
	for i, column := range s.Columns() {
		cell, class := grid.Cell{Work: work, Column: column}, ""
		bid := s.Bid(cell)
		if s.Placeholder(cell) {
			class = " placeholder"
		}
		if bid >= 0 && chosen[bid] && !s.Placeholder(grid.Cell{Work: work, Column: grid.Column{Field: grid.Cost, Firm: column.Firm}}) {
			class += " chosen"
		}
		cells = append(cells, c.cell(grid.Point{Row: row, Column: i}, class, g.If(column.Field == grid.Days && bid >= 0 && pinned[bid], kit.Icon("pin"))))
	}
	return cells
}

// rowName names the house type or the unit of a row.
func (f *Feature) rowName(work grid.Work) string {
	if work.OfType {
		return f.session.Project().Units[work.Unit].Type
	}
	return f.show.UnitName(work.Unit)
}

// label says what the active cell holds, for those who cannot see its row and column.
func (c bidGrid) label(f *Feature, cell grid.Cell) string {
	firm, trade := words.T("Firm %d", cell.Firm+1), f.show.TradeName(cell.Trade)
	if cell.Heading() {
		return words.Of(firm, trade)
	}
	label := fieldTitle(cell.Field)
	if cell.OfBid() {
		firm = cmp.Or(c.Sheet.Text(grid.Cell{Work: grid.Work{Unit: grid.All, Trade: cell.Trade}, Column: grid.Column{Field: grid.Name, Firm: cell.Firm}}), firm)
		units, _ := c.Sheet.Units(cell.Work)
		if bid := c.Sheet.Bid(cell); bid >= 0 && bid == f.session.Result().Works[units[0]][cell.Trade].Mode {
			firm = words.T("%s (in the plan)", firm)
		}
		label = firm + ", " + label
	}
	return words.Of(label, words.WorkName(f.rowName(cell.Work), trade))
}

func pendingClass(pending grid.Pending) string {
	if pending.Waiting {
		return "waiting"
	}
	return "wrong"
}

func (c bidGrid) editor(f *Feature) g.Node {
	cell := c.Sheet.At(c.Sheet.Active)
	class, describedBy := fieldClasses[cell.Field], "grid-keys"
	pending, isPending := c.Sheet.Pending(cell)
	if isPending {
		class, describedBy = class+" "+pendingClass(pending), "cell-error"
	}
	return h.Div(h.ID("grid-editor"), h.Class("grid-editor "+class), kit.Vars(),
		h.Input(h.ID("cell"), h.Value(c.Sheet.Text(cell)), h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("enterkeyhint", "next"),
			h.Aria("label", c.label(f, cell)), h.Aria("describedby", describedBy),
			g.If(cell.Heading(), h.Placeholder(words.T("Name of the firm"))),
			g.If(isPending && !pending.Waiting, kit.AriaBool("invalid", true)),
			g.If(cell.Field != grid.Name && cell.Field != grid.Lag, kit.InputMode(entry.Money)),
		),
		g.If(isPending, kit.FieldError("cell", pending.Cause)),
	)
}
