package layout

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// The names of a line, as indices.
const (
	Unit = iota
	Trade
	Bidder
	// place leads the name of a unit, as a phase does where each numbers its plots from 1.
	place
	nowhere
)

// Line is one row of a block under one view: a bid, or something that is no bid.
type Line struct {
	*grid.Row
	View *View
	// Names are blank where the row leaves them to the one above.
	Names [3]string
	// Place leads the unit's name.
	Place string
	// Section numbers the run of rows under one heading.
	Section int
	// Days is the line that has the days, where they stand in a table of their own.
	Days *Line
	// section heads the line, and outer, if not blank, heads that section.
	section, outer *cells.Ref
}

// At returns the line's cell in a column, which is blank for nil.
func (l *Line) At(c *Column) cells.Ref {
	if c == nil {
		return l.View.Cell(l.Row, -1)
	}
	if c.earlier != nil && l.Row.At(c.Index).Blank() {
		c = c.earlier
	}
	return l.View.Cell(l.Row, c.Index)
}

// Of returns the line's cell for a role.
func (l *Line) Of(role heading.Role) cells.Ref { return l.At(l.View.Of[role]) }

// NameColumn returns the column of one of the line's names, or nil if the name comes from a heading.
func (v *View) NameColumn(name int) *Column {
	return [...]*Column{cmp.Or(v.Of[heading.Unit], v.Of[heading.Type]), v.Of[heading.Trade], v.Of[heading.Mode]}[name]
}

// unfold makes the lines, and gives them the names that their columns lack.
func (f *finder) unfold(table *Table, blocks []*Block) bool {
	section := 0
	for _, b := range blocks {
		current, outer := &b.caption, &cells.Ref{}
		section++
		lead := make([]string, len(b.Columns))
		for i := range b.body {
			row := &b.body[i]
			if b.header.main != nil && sameTexts(row, b.header.main) {
				continue
			}
			if b.tellsOfBidders(row) {
				b.header.facts = append(b.header.facts, row)
				continue
			}
			at, ok := b.lone(b.withoutAsides(row))
			if !ok {
				at, ok = b.summedSection(b.body[i:])
			}
			if ok && !f.Exact && b.opensSection(at, b.body[i+1:]) {
				if current != &b.caption && current.Row == b.body[i-1].Number {
					outer = current
				}
				current, section = &at, section+1
				table.Asides = append(table.Asides, at)
				continue
			}
			for _, v := range b.views {
				table.Lines = append(table.Lines, v.line(row, lead, current, outer, section))
			}
			if len(table.Lines) > grid.MaxCells {
				f.log.Add(intake.Fault{Sheet: b.Sheet.Name, Reason: phrase.Of(grid.ErrTooManyCells)})
				return false
			}
		}
	}
	table.ByType = table.Views[0].Of[heading.Unit] == nil && table.Views[0].Of[heading.Type] != nil
	return f.nameLines(table)
}

func (v *View) line(row *grid.Row, lead []string, section, outer *cells.Ref, number int) Line {
	l := Line{Row: row, View: v, section: section, outer: outer, Section: number}
	for name := range l.Names {
		l.Names[name] = l.At(v.NameColumn(name)).Name()
	}
	for _, c := range v.Blocks {
		if text := row.At(c.Index).Text; text != "" && !grid.IsDitto(text) && !grid.MentionsTotal(text) {
			lead[c.Index] = text
		}
		l.Place = strings.TrimSpace(l.Place + " " + lead[c.Index])
	}
	return l
}

// tellsOfBidders reports whether a row under bidders side by side has words about each, and no figure.
func (b *Block) tellsOfBidders(row *grid.Row) bool {
	if b.firmsAcross {
		text := row.At(b.Aside(row).Column).Text
		h := heading.Read(text)
		return h.Role >= heading.Status && h.Label == "" || vocabulary.LabelOf(text).Mentions(vocabulary.Fact)
	}
	return len(b.views) > 1 && len(b.header.facts) < mostChoices && !slices.ContainsFunc(b.Columns, func(c *Column) bool { return perBid(c) && isFigure(row.At(c.Index)) }) && isFact(row, b.header.main)
}

// opensSection reports whether a lone text heads the rows below it. In a column of names that those rows
// leave blank it is no section but their name, and is filled down like any other.
func (b *Block) opensSection(at cells.Ref, below []grid.Row) bool {
	next := slices.IndexFunc(below[:min(len(below), 4)], func(row grid.Row) bool { return row.Filled() > 1 })
	if next < 0 || at.Column < len(b.Columns) && perBid(b.Columns[at.Column]) && b.has(heading.Unit, heading.Type) && b.has(heading.Trade) && Lacks(at.Cell) {
		return false
	}
	named := slices.ContainsFunc(b.views, func(v *View) bool {
		return slices.ContainsFunc([]int{Unit, Trade}, func(name int) bool { return v.NameColumn(name) != nil && v.NameColumn(name).Index == at.Column })
	})
	sentence := len(strings.Fields(at.Text)) > 6 || strings.HasPrefix(at.Text, "*") || grid.IsTotal(at.Text)
	return !sentence && (!named || !below[next].At(at.Column).Blank())
}

// withoutAsides blanks the numbering and the notes of a row that has no figure of a bid.
func (b *Block) withoutAsides(row *grid.Row) *grid.Row {
	if row.Filled() > 3 || slices.ContainsFunc(b.Columns, func(c *Column) bool { return perBid(c) && !row.At(c.Index).Blank() }) {
		return row
	}
	bare := &grid.Row{Number: row.Number, Cells: slices.Clone(row.Cells)}
	for index := range bare.Cells {
		if bare.Filled() > 1 && (b.Columns[index].Role >= heading.Status || b.Columns[index].Role == heading.Sequence) {
			bare.Cells[index] = grid.Cell{}
		}
	}
	return bare
}

// summedSection returns the name in a row that has only a name and a cost, if the table
// needs sections and the name is a plot's or a trade's, or the cost is the sum of the rows below.
func (b *Block) summedSection(rows []grid.Row) (cells.Ref, bool) {
	v := b.views[0]
	if v.NameColumn(Unit) != nil && v.NameColumn(Trade) != nil || len(v.Costs) != 1 || v.Of[heading.Days] == nil || rows[0].Filled() > 3 {
		return cells.Ref{}, false
	}
	at := b.Cell(&rows[0], b.Aside(&rows[0]).Column)
	if !rows[0].At(v.Of[heading.Days].Index).Blank() {
		// A pivot table sums the days too, and has plots and trades in one column.
		trades := v.NameColumn(Trade)
		return at, trades != nil && trades.Index == at.Column && heading.Read(at.Text).Role == heading.Unit && sumsRows(rows, v.Costs[0])
	}
	if rows[0].Filled() != 2 {
		return at, false
	}
	total, summed := Estimate(rows[0].At(v.Costs[0].Index))
	if !summed || isFigure(at.Cell) || vocabulary.LabelOf(at.Text).Mentions(vocabulary.Total, vocabulary.Extra) {
		return at, false
	}
	for _, row := range rows[1:] {
		if row.At(v.Of[heading.Days].Index).Blank() {
			break
		}
		cost, _ := Estimate(row.At(v.Costs[0].Index))
		total -= cost
	}
	return at, Near(0, total) || v.NameColumn(Trade) == nil && isTrade(at.Text) || v.NameColumn(Unit) == nil && heading.Read(at.Text).Role == heading.Unit
}

// sumsRows reports whether the first row's figure is the sum of some that follow it.
func sumsRows(rows []grid.Row, c *Column) bool {
	left, _ := Estimate(rows[0].At(c.Index))
	for i := 1; i < min(len(rows), sampleRows) && left > 0; i++ {
		cost, _ := Estimate(rows[i].At(c.Index))
		if left -= cost; Near(0, left) {
			return true
		}
	}
	return false
}
