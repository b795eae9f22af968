package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// Headings returns so many columns of text, followed by columns of numbers.
func Headings(text int, titles ...string) []Column {
	columns := make([]Column, len(titles))
	for i, title := range titles {
		columns[i] = Column{Title: title, Numeric: i >= text}
	}
	return columns
}

const defaultPageSize = 25

// Column heads a column of a Table.
type Column struct {
	Title   string
	Numeric bool
	// Content, when given, is shown in place of the title.
	Content g.Node
}

// Table shows rows a page at a time, so that a repaint costs the same however long the table is.
// The first cell of each row heads it.
type Table struct {
	// ID must be unique; the page on show is remembered under it.
	ID, Label, Class string
	Columns          []Column
	Rows             int
	Row              func(index int) []g.Node
	// RowID, when given, makes each row a Piece.
	RowID func(index int) string
	// Footer, when given, is a last row on every page.
	Footer []g.Node
	// PageSize is the number of rows a page; zero means 25.
	PageSize int
}

// Build implements Component.
func (c Table) Build(p *Page) g.Node {
	pager := Pager{ID: c.ID, Total: c.Rows, Size: c.PageSize}
	first, end := pager.Span(p)
	rows := make(g.Group, 0, end-first)
	for i := first; i < end; i++ {
		if cells := c.cells(c.Row(i)); c.RowID != nil {
			rows = append(rows, Piece("tr", c.RowID(i), cells))
		} else {
			rows = append(rows, h.Tr(cells))
		}
	}
	return g.Group{
		h.Div(h.Class("table-wrap"), h.Role("group"), h.Aria("label", c.Label), h.TabIndex("0"),
			h.Table(h.ID(c.ID), h.Class("table "+c.Class),
				h.THead(h.Tr(g.Map(c.Columns, func(column Column) g.Node {
					return h.Th(h.Scope("col"), g.If(column.Numeric, h.Class("num")),
						column.Content, g.If(column.Content == nil, g.Text(column.Title)))
				}))),
				h.TBody(rows),
				g.If(c.Footer != nil, h.TFoot(h.Tr(c.cells(c.Footer)))),
			),
		),
		pager.Build(p),
	}
}

func (c Table) cells(cells []g.Node) g.Node {
	row := make(g.Group, len(cells))
	for i, cell := range cells {
		align := g.If(c.Columns[i].Numeric, h.Class("num"))
		if i == 0 {
			row[i] = h.Th(h.Scope("row"), align, cell)
		} else {
			row[i] = h.Td(align, cell)
		}
	}
	return row
}

// Texts makes a row of plain text.
func Texts(cells ...string) []g.Node { return g.Map(cells, g.Text) }

// Pager steps through a long list. It shows nothing when one page holds it all.
type Pager struct {
	ID          string
	Total, Size int
}

func (c Pager) size() int {
	if c.Size == 0 {
		return defaultPageSize
	}
	return c.Size
}

// Span returns the items on the current page, from first up to and not including end.
func (c Pager) Span(p *Page) (first, end int) {
	first = min(p.pages[c.ID], max(0, c.Total-1)) / c.size() * c.size()
	return first, min(c.Total, first+c.size())
}

// Reveal turns a pager to the page that holds an item.
func (p *Page) Reveal(pager string, item int) {
	if p.pages == nil {
		p.pages = map[string]int{}
	}
	p.pages[pager] = item
}

// Build implements Component.
func (c Pager) Build(p *Page) g.Node {
	if c.Total <= c.size() {
		return nil
	}
	first, end := c.Span(p)
	var pages []string
	for from := 0; from < c.Total; from += c.size() {
		pages = append(pages, words.Range(p.Locale.Int(from+1), p.Locale.Int(min(c.Total, from+c.size())), p.Locale.Int(c.Total)))
	}
	return h.Div(h.Class("pager"),
		Button{Label: words.T("Previous"), Icon: "left", IconOnly: true, Disabled: first == 0, OnClick: func() { p.Reveal(c.ID, first-1) }}.Build(p),
		Select{
			ID: c.ID + "-page", Label: words.T("Rows shown"), HideLabel: true, Options: pages, Selected: first / c.size(),
			OnChange: func(page int) { p.Reveal(c.ID, page*c.size()) },
		}.Build(p),
		Button{Label: words.T("Next"), Icon: "right", IconOnly: true, Disabled: end == c.Total, OnClick: func() { p.Reveal(c.ID, end) }}.Build(p),
	)
}
