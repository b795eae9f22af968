package bids

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/layout"
	"crewflow/core/phrase"
)

// reason is why a row is told of in a note.
type reason int

const (
	asTotal reason = iota
	asExtra
	asRemark
	asEmpty
	asNoBid
	asWithdrawn
	inherited
	hiddenButRead
	tooShort
	roundedUp
	reasons
)

func (why reason) note(rows phrase.Phrase) phrase.Phrase {
	return [reasons]phrase.Phrase{
		asTotal:       phrase.New("Left out as totals: %s.", rows),
		asExtra:       phrase.New("Left out, as they are no bid for a work: %s.", rows),
		asRemark:      phrase.New("Left out, as they hold no bid: %s.", rows),
		asEmpty:       phrase.New("Left out, as they have neither days nor cost: %s.", rows),
		asNoBid:       phrase.New("Read as no bid: %s.", rows),
		asWithdrawn:   phrase.New("Left out as withdrawn: %s.", rows),
		inherited:     phrase.New("A blank unit or trade was taken from the row above: %s.", rows),
		hiddenButRead: phrase.New("Hidden in the sheet, and read all the same: %s.", rows),
		tooShort:      phrase.New("Fewer cells than the header has, so check that nothing is missing: %s.", rows),
		roundedUp:     phrase.New("Rounded up to whole working days: %s.", rows),
	}[why]
}

// tell lists a line's row in a note.
func (r *reader) tell(l *line, why reason) {
	r.left[why] = append(r.left[why], cells.Ref{Sheet: l.View.Sheet.Name, Row: l.Number})
	switch why {
	case asTotal, asExtra:
		r.MarkRow(l.View.Sheet.Name, l.Row, intake.MarkTotal)
	case asNoBid, asWithdrawn:
		for _, at := range l.ownCells() {
			r.Mark(at, intake.MarkNoBid)
		}
	default:
	}
}

func (r *reader) noteRows() {
	for why, rows := range r.left {
		if len(rows) > 0 {
			r.Note(reason(why).note(cells.RowsOf(rows)))
		}
	}
}

// timed returns the line that has the days.
func (l *line) timed() *layout.Line { return cmp.Or(l.Days, &l.Line) }

func (l *line) dayCells() (refs []cells.Ref) {
	timed := l.timed()
	for _, role := range [...]heading.Role{heading.Days, heading.Output, heading.Start, heading.Finish} {
		if timed.View.Of[role] != nil {
			refs = append(refs, timed.Of(role))
		}
	}
	return refs
}

func (l *line) costCells() (refs []cells.Ref) {
	for _, columns := range [][]*layout.Column{l.View.Costs, l.View.Discounts} {
		for _, c := range columns {
			refs = append(refs, l.At(c))
		}
	}
	return refs
}

// ownCells are those that belong to the bid alone.
func (l *line) ownCells() []cells.Ref {
	refs := append(l.costCells(), l.Of(heading.Mode))
	if !l.View.SharedDays {
		refs = append(refs, l.dayCells()...)
	}
	return refs
}

// seenCells are all that a reader looks at to know the bid: its own, its names, and its bidder's headings.
func (l *line) seenCells() []cells.Ref {
	refs := append(l.ownCells(), l.At(l.View.NameColumn(layout.Unit)), l.At(l.View.NameColumn(layout.Trade)))
	if l.View.SideBySide() {
		refs = append(refs, l.View.Heads()...)
	}
	return refs
}

// first returns the cell that stands for the line in a question.
func (l *line) first() cells.Ref {
	if len(l.View.Costs) > 0 {
		return l.At(l.View.Costs[0])
	}
	return append(l.dayCells(), l.At(nil))[0]
}

// quote returns the row's text and place.
func (l *line) quote() cells.Ref { return l.View.Aside(l.Row) }

func (l *line) usesQuantity() bool {
	return l.View.Of[heading.Output] != nil || slices.ContainsFunc(l.View.Costs, func(c *layout.Column) bool { return c.Measure.PerQuantity })
}

func filled(at cells.Ref) bool { return !cells.Empty(at.Cell) && strings.Trim(at.Text, "-:") != "" }

func (l *line) hasDays() bool { return l.days != 0 || slices.ContainsFunc(l.dayCells(), filled) }

// lines estimates the figures of each line.
func (r *reader) lines() []*line {
	all, lines := make([]line, len(r.layout.Lines)), make([]*line, len(r.layout.Lines))
	for i := range all {
		l := &all[i]
		l.Line, lines[i] = r.layout.Lines[i], l
		l.days, _ = layout.Estimate(l.Of(heading.Days).Cell)
		for _, c := range l.View.Costs {
			cost, _ := layout.Estimate(l.At(c).Cell)
			if quantity, given := layout.Estimate(l.Of(heading.Quantity).Cell); given && c.Measure.PerQuantity {
				cost *= quantity
			}
			l.cost += cost * math.Pow10(c.Measure.Power)
		}
		l.bid = l.cost != 0 || slices.ContainsFunc(l.costCells(), filled) || !l.View.SharedDays && l.hasDays()
		for n, name := range l.Names[:layout.Bidder] {
			if !r.Exact && grid.IsDitto(name) || strings.Trim(name, "-:") == "" && !l.bid && !r.exported {
				l.Names[n] = ""
			}
		}
	}
	return lines
}

// written returns the names that stand in the line's own cells, and not in a heading.
func (l *line) written() (names [3]string) {
	for n := range names {
		if l.View.NameColumn(n) != nil {
			names[n] = l.Names[n]
		}
	}
	return names
}

// unnamed reports whether the line leaves blank a name that its table has a column for.
func (l *line) unnamed(n int) bool { return l.Names[n] == "" && l.View.NameColumn(n) != nil }

func leaveOut() intake.Choice { return cells.Choice("leave", phrase.New("Leave out such rows")) }

func keepAsBids() intake.Choice { return cells.Choice("keep", phrase.New("Read such rows as bids")) }

// joinDays gives each cost its days, where those stand in a table of their own.
func (r *reader) joinDays(lines []*line) []*line {
	if r.daysOnly || !slices.ContainsFunc(r.layout.Views, daysApart) {
		return lines
	}
	key := func(l *line, bidder string) [4]string {
		return [4]string{grid.Key(l.Place), grid.Key(l.Names[layout.Unit]), grid.Key(l.Names[layout.Trade]), grid.Key(bidder)}
	}
	timed, used := map[[4]string]*line{}, map[*line]bool{}
	for _, l := range lines {
		if k := key(l, l.Names[layout.Bidder]); daysApart(l.View) && timed[k] == nil {
			timed[k] = l
		}
	}
	for _, l := range lines {
		if days := cmp.Or(timed[key(l, l.Names[layout.Bidder])], timed[key(l, "")]); days != nil && len(l.View.Costs) > 0 && !l.View.HasDays() {
			l.Days, l.days, used[days] = &days.Line, days.days, true
			// Days that are the bid's own and have no cost are a slip, not a work left out.
			l.bid = l.bid || days.days > 0 && days.Names[layout.Bidder] == l.Names[layout.Bidder] && l.first().Blank()
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool { return used[l] })
}

// checkWidths finds rows of a text file whose cells have slipped: "1,200" or a stray quote in a CSV.
func (r *reader) checkWidths(lines []*line) {
	for len(lines) > 0 && lines[0].View.Sheet.Separator != 0 {
		block := lines[0].View.Block
		end := slices.IndexFunc(lines, func(l *line) bool { return l.View.Block != block })
		if end < 0 {
			end = len(lines)
		}
		r.checkBlock(block, lines[:end])
		lines = lines[end:]
	}
}

func (r *reader) checkBlock(block *layout.Block, lines []*line) {
	width := block.Width
	// Some programs end every row but the header with a separator.
	if width == 0 || !slices.ContainsFunc(lines, func(l *line) bool { return len(l.Cells) != width+1 || !l.Row.At(width).Blank() }) {
		width = len(lines[0].Cells)
	}
	separator := string(block.Sheet.Separator)
	for i, l := range lines {
		if i > 0 && l.Row == lines[i-1].Row {
			continue
		}
		if len(l.Cells) > width && (separator == "," || slices.ContainsFunc(l.Cells[width:], func(c grid.Cell) bool { return !c.Blank() })) {
			r.Fail(block.Cell(l.Row, len(l.Cells)-1), phrase.New("the row has %d cells and the header %d; put quotes around any value that holds %q", len(l.Cells), width, separator))
		} else if len(l.Cells) < width && l.bid {
			r.tell(l, tooShort)
		}
		for column, cell := range l.Cells {
			if strings.Contains(cell.Text, "\n") && strings.Count(cell.Text, separator) >= max(3, width-1) {
				r.Fail(block.Cell(l.Row, column), phrase.New("a quotation mark here takes in the rows after it"))
			}
		}
	}
}
