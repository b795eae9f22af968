package layout

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
)

// HeaderDepth is how many rows that are not blank are searched for the first header.
const HeaderDepth = 100

// coreWeight makes a column that every table needs count for more than all the optional ones.
const coreWeight = 100

// mostHeadings bounds the cells of a row that are read as headings.
const mostHeadings = 4000

// Likeness says how much a sheet's opening looks like a bid table; below Likely it has no header.
func Likeness(sheet *grid.Sheet) (best int) {
	for i := range sheet.Rows[:min(len(sheet.Rows), HeaderDepth)] {
		best = max(best, score(sheet.Rows, i))
	}
	return best
}

// Likely is the least Likeness of a row that is surely a header.
const Likely = 2 * coreWeight

func title(cell grid.Cell) string { return strings.Join(strings.Fields(cell.Name()), " ") }

// adjoins reports whether a row lies right under the one before it.
func adjoins(rows []grid.Row, i int) bool {
	return i > 0 && i < len(rows) && rows[i-1].Number+1 == rows[i].Number
}

// score says how much a row looks like a header. One of two rows has some of its headings in the upper.
func score(rows []grid.Row, i int) (total int) {
	stacked := adjoins(rows, i) && rows[i-1].Filled() > 1 && !slices.ContainsFunc(rows[i-1].Cells, isFigure)
	width := len(rows[i].Cells)
	if stacked {
		width = max(width, len(rows[i-1].Cells))
	}
	var found [heading.Roles]bool
	for index := range min(width, mostHeadings) {
		cell := rows[i].At(index)
		if cell.Blank() && stacked {
			cell = rows[i-1].At(index)
		}
		if cell.Kind != grid.Text || cell.Blank() || isFigure(cell) {
			continue
		}
		switch h := heading.Read(title(cell)); {
		case h.Role == 0, found[h.Role], h.Role >= heading.Revised, h.Rank == heading.Guess && h.Role != heading.Days && h.Role != heading.Cost:
		case h.Role.Names(), h.Role == heading.Days, h.Role == heading.Cost, h.Role == heading.Count:
			found[h.Role], total = true, total+coreWeight
		default:
			found[h.Role], total = true, total+1
		}
	}
	return total
}

// header is the rows that head a block: the main one, and those above and below it that add to it.
type header struct {
	main, lower, units *grid.Row
	// upper is nearest first.
	upper []*grid.Row
	// facts are rows, above or below the bids, that tell of each bidder side by side: its phone, say, or its status.
	facts []*grid.Row
}

// repeats reports whether a row of headings says the same thing twice, as it does for groups that stand side by side.
func repeats(row *grid.Row) bool {
	seen := map[string]bool{}
	var order []heading.Role
	for _, cell := range row.Cells[:min(len(row.Cells), mostHeadings)] {
		key, h := grid.Key(cell.Text), heading.Read(title(cell))
		if seen[key] && key != "" && (h.Role != 0 || !isFigure(cell)) {
			return true
		}
		if seen[key] = true; kindOf(h) != 0 {
			order = append(order, kindOf(h))
		}
	}
	// Each group may have units of its own, as in Days, Price (£), Weeks, Price (£k).
	return len(order) >= 4 && order[0] != order[1] && slices.Equal(order[2:], order[:len(order)-2])
}

// kindOf returns Days or Cost for a heading that says no more than one of those, and else 0.
func kindOf(h heading.Heading) heading.Role {
	switch {
	case h.Label != "" || h.Revised:
	case h.Role == heading.Days:
		return heading.Days
	case h.Role == heading.Cost, h.Role == heading.Price:
		return heading.Cost
	}
	return 0
}

// headerAt gathers the header around a row, and returns the indices of its first row and of the one after its last.
func headerAt(rows []grid.Row, main, floor int) (h header, top, end int) {
	h.main, top, end = &rows[main], main, main+1
	for len(h.upper) < 2 && top > floor && adjoins(rows, top) {
		upper := &rows[top-1]
		if len(h.upper) == 0 && repeats(h.main) && isFact(upper, h.main) {
			h.facts, top = append(h.facts, upper), top-1
			continue
		}
		if isField(upper) && inPairs(upper) {
			break
		}
		nearest := h.main
		if len(h.upper) > 0 {
			nearest = h.upper[0]
		}
		labels := repeats(nearest) && (upper.Filled() > 1 || upper.At(0).Blank() && len(h.upper) == 0)
		if !labels && (top < main || strings.HasSuffix(upper.At(0).Text, ":") || upper.Filled() < 2 || slices.ContainsFunc(upper.Cells, isFigure)) {
			break
		}
		h.upper, top = append(h.upper, upper), top-1
	}
	for end < len(rows) && h.units == nil {
		next := &rows[end]
		switch continues, measures := h.continuedBy(next); {
		case measures:
			h.units = next
		case continues && h.lower == nil && adjoins(rows, end):
			h.lower = next
		default:
			return h, top, end
		}
		end++
	}
	return h, top, end
}

// isFact reports whether a row opens with a label such as "Phone" or "Status" before the first figures, and has its values over those.
func isFact(row, main *grid.Row) bool {
	filled := func(cell grid.Cell) bool { return !cell.Blank() }
	figures := slices.IndexFunc(main.Cells, func(cell grid.Cell) bool { return perBid(&Column{Heading: heading.Read(title(cell))}) })
	first := slices.IndexFunc(row.Cells, filled)
	if first < 0 || first >= figures || figures >= len(row.Cells) || slices.ContainsFunc(row.Cells[first+1:figures], filled) || !slices.ContainsFunc(row.Cells[figures:], filled) {
		return false
	}
	label, h := vocabulary.LabelOf(row.Cells[first].Text), heading.Read(title(row.Cells[first]))
	return label.Mentions(vocabulary.Fact) || h.Role == heading.Status || h.Role == heading.Note
}

// continuedBy reports whether a row goes on with the header, and whether it holds nothing but units.
func (h *header) continuedBy(row *grid.Row) (continues, measures bool) {
	var units, labels int
	for index, cell := range row.Cells {
		above := h.main.At(index)
		if cell.Blank() || cell.Text == above.Text {
			continue
		}
		m, role := notation.MeasureOf(cell.Text), heading.Read(title(above)).Role
		switch {
		case role.Names() && m.Unknown != "", role.Names() && m.PerPlot, isFigure(cell) && m.Power == 0, isFigure(cell) && m.Unknown != "", Lacks(cell) && m.Unknown != "":
			return false, false
		case m.Unknown == "" && heading.Read(cell.Text).Label == "":
			units++
		default:
			labels++
		}
	}
	return labels+units > 1, labels == 0 && units > 0
}

// spread gives each blank cell of a row of labels the one that it stands under: the last to its left, or
// the next to its right where labels stand over the last column of their groups.
func spread(sheet *grid.Sheet, row *grid.Row, columns []*Column) []string {
	labels := make([]string, len(columns))
	for index := range labels {
		labels[index] = title(row.At(index))
	}
	merged := false
	for _, area := range sheet.Merges {
		for index := area.Left + 1; area.Top == row.Number && index <= min(area.Right, len(labels)-1); index++ {
			labels[index], merged = labels[area.Left], true
		}
	}
	count, kinds := map[string]int{}, map[heading.Role]int{}
	for _, c := range columns {
		count[grid.Key(c.Title)]++
		kinds[kindOf(c.Heading)]++
	}
	paired := kinds[heading.Days] > 1 && kinds[heading.Days] == kinds[heading.Cost]
	grouped := func(c *Column) bool {
		return c.Title == "" || count[grid.Key(c.Title)] > 1 || paired && kindOf(c.Heading) != 0
	}
	first := slices.IndexFunc(columns, func(c *Column) bool { return c.Title != "" && grouped(c) })
	if first >= 0 && !merged && !slices.ContainsFunc(labels[:first+1], func(label string) bool { return label != "" && heading.Read(label).Rank == heading.Guess }) {
		// Each group opens with the same heading, and has its label somewhere above it.
		starts := with(columns, func(c *Column) bool { return grid.Key(c.Title) == grid.Key(columns[first].Title) })
		for i, start := range starts {
			end := len(labels)
			if i+1 < len(starts) {
				end = starts[i+1].Index
			}
			if at := slices.IndexFunc(labels[start.Index:end], func(label string) bool { return label != "" }); at > 0 {
				labels[start.Index] = labels[start.Index+at]
			}
		}
	}
	for index := 1; index < len(labels); index++ {
		c := columns[index]
		if labels[index] == "" && (grouped(c) || !merged && grouped(columns[index-1]) && c.Role < heading.Status && !c.Role.Names() && c.Role.Field() == "") {
			labels[index] = labels[index-1]
		}
	}
	return labels
}

// columns reads the headings.
func (h *header) columns(sheet *grid.Sheet) []*Column {
	width := len(h.main.Cells)
	for _, row := range append(slices.Clone(h.upper), h.lower) {
		if row != nil {
			width = max(width, len(row.Cells))
		}
	}
	read := heading.Read
	if slices.ContainsFunc(h.main.Cells, func(c grid.Cell) bool { return strings.HasSuffix(c.Text, " B") || strings.HasPrefix(c.Text, "B ") }) {
		read = heading.Lettered
	}
	columns := make([]*Column, width)
	for index := range columns {
		c := &Column{Index: index, Title: title(h.main.At(index)), Row: h.main.Number}
		if c.Title == "" && len(h.upper) > 0 && (h.lower == nil || h.lower.At(index).Blank()) {
			c.Title, c.Row = title(h.upper[0].At(index)), h.upper[0].Number
		}
		if c.Title == "" && len(h.upper) > 1 {
			c.Title, c.Row = title(h.upper[1].At(index)), h.upper[1].Number
		}
		if c.Title == "" && h.lower != nil && !h.lower.At(index).Blank() && index > 0 && !columns[index-1].Role.Names() {
			c.Title = columns[index-1].Title
		}
		if index < mostHeadings {
			c.Heading = read(c.Title)
		}
		c.across[2], columns[index] = c.Label, c
	}
	for level, row := range h.upper {
		h.readUpper(sheet, row, level, columns)
	}
	for _, c := range columns {
		if h.lower != nil {
			c.add(title(h.lower.At(c.Index)), 3)
		}
		if h.units != nil && h.units.At(c.Index).Text != c.Title {
			c.add(title(h.units.At(c.Index)), 3)
		}
	}
	return columns
}

func (h *header) readUpper(sheet *grid.Sheet, row *grid.Row, level int, columns []*Column) {
	if repeats(h.main) {
		for index, label := range spread(sheet, row, columns) {
			columns[index].add(label, 1-level)
		}
		return
	}
	// Over headings that are all different, the row may as well be a title: only what is wholly understood counts.
	for _, c := range columns {
		text := title(row.At(c.Index))
		if over := heading.Read(text); over.Label == "" && c.Role >= heading.Price && (over.Rank == heading.Guess || over.Role > c.Role && over.Role < heading.Revised) {
			c.add(text, 1)
		}
	}
}

// add reads the text above or below a column's heading.
func (c *Column) add(text string, level int) {
	if text == "" || text == c.Title {
		return
	}
	other, m := heading.Read(text), notation.MeasureOf(text)
	switch understood := other.Label == "" && !other.Role.Names() && other.Measure.Unknown == ""; {
	case c.Role.Names() && c.Rank > heading.Guess && c.Role != heading.Mode:
	case m.Unknown == "" && other.Label == "" && c.Role != 0 && c.Rank > heading.Guess && !isTrade(c.Title):
		c.Measure = m.Over(c.Measure)
		if level == 3 {
			c.Title += " " + text
		}
	case level == 3 && isTrade(text):
		c.across[level] = text
	case understood && c.Label == "" && !isTrade(c.Title):
		rank, measure := max(c.Rank, other.Rank), c.Measure
		if c.Heading = heading.Read(text + " " + c.Title); level == 3 {
			c.Heading, c.Title = heading.Read(c.Title+" "+text), strings.TrimSpace(c.Title+" "+text)
		}
		c.Rank, c.Measure = min(rank, heading.Synonym), c.Measure.Over(measure)
	case understood && (c.Role == 0 || c.Role.Names() || isTrade(c.Title)):
		// The row says what the figures are, and the heading whose.
		other.Rank, other.Label = heading.Guess, c.Title
		c.across[2], c.Heading = c.Title, other
	default:
		c.across[level] = cmp.Or(c.across[level], text)
	}
}
