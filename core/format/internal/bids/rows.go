package bids

import (
	"math"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
)

// line is a row of the table that says something about the project.
type line struct {
	*grid.Row
	// names are those of the unit and the trade; one left blank is filled in from above.
	names [2]string
	// bid is false for a row with neither days nor cost: a heading, or a work that the unit lacks.
	bid bool
}

var nameFields = [2]intake.Field{intake.Unit, intake.Trade}

// sums follows the running totals of cost, to know a totals row that has no label.
type sums struct {
	all, block    float64
	works, inside int
}

// match needs two works: among the bids for one, a cost may well be the sum of the others.
func (s *sums) match(cost float64) bool {
	return s.works > 1 && math.Abs(cost-s.all) < 0.51 || s.inside > 1 && math.Abs(cost-s.block) < 0.51
}

// lines returns the rows of the body but for totals, repeated headers and remarks.
func (r *reader) lines() []line {
	lines := make([]line, 0, len(r.body))
	var totals, hidden []int
	var running [2]sums // under each decimal mark, which is not yet settled
	var last [2]string
	for i := range r.body {
		row := &r.body[i]
		days, cost := r.at(row, intake.Days), r.at(row, intake.Cost)
		l := line{Row: row, bid: !cells.Empty(days.Cell) || !cells.Empty(cost.Cell)}
		if l.bid && r.header.Number > 0 && grid.Key(days.Text) == grid.Key(days.Heading) && grid.Key(cost.Text) == grid.Key(cost.Heading) {
			continue
		}
		for n, field := range nameFields {
			if text := r.at(row, field).Text; r.Exact || !grid.IsDitto(text) {
				l.names[n] = text
			}
		}
		amount, _ := notation.Number(cost.Text)
		if cost.Kind == grid.Number {
			amount.Value = [2]float64{cost.Value, cost.Value}
		}
		if r.isTotal(&l, running[0].match(amount.Value[0]) || running[1].match(amount.Value[1])) {
			totals = append(totals, row.Number)
			continue
		}
		for c := range running {
			s := &running[c]
			if l.names[0] != "" && l.names[0] != last[0] {
				s.block, s.inside = 0, 0
			}
			if l.names[0] != "" && l.names[0] != last[0] || l.names[1] != "" && l.names[1] != last[1] {
				s.works, s.inside = s.works+1, s.inside+1
			}
			s.all, s.block = s.all+amount.Value[c], s.block+amount.Value[c]
		}
		for n, name := range l.names {
			if name != "" {
				last[n] = name
			}
		}
		if row.Hidden {
			hidden = append(hidden, row.Number)
		}
		lines = append(lines, l)
	}
	r.noteRows("Left out as totals: %s.", totals)
	r.noteRows("Hidden in the sheet, and read all the same: %s.", hidden)
	return lines
}

func (r *reader) noteRows(format string, numbers []int) {
	if len(numbers) > 0 {
		r.Notef(format, cells.Rows(numbers))
	}
}

func (r *reader) isTotal(l *line, isSum bool) bool {
	unit, trade, mode := l.names[0], l.names[1], r.at(l.Row, intake.Mode).Text
	noDays := r.at(l.Row, intake.Days).Blank()
	switch {
	case unit != "" && trade != "" && r.Exact:
		return false
	case trade != "":
		return grid.IsTotal(trade) || (isSum || noDays) && (grid.MentionsTotal(trade) || grid.IsTotal(unit)) || isSum && grid.MentionsTotal(unit) || grid.IsTotal(mode) && (isSum || noDays)
	case unit != "":
		return grid.IsTotal(unit) || grid.IsTotal(mode) || l.bid && (mode == "" || isSum) && grid.MentionsTotal(unit)
	}
	return isSum && mode == "" || slices.ContainsFunc(l.Cells, func(cell grid.Cell) bool { return grid.IsTotal(cell.Text) })
}

// checkWidths finds rows of a text file whose cells have slipped: "1,200" or a stray quote in a CSV.
func (r *reader) checkWidths(lines []line) {
	width := len(r.header.Cells)
	if r.sheet.Separator == 0 || len(lines) == 0 {
		return
	}
	// Some programs end every row but the header with a separator.
	if width == 0 || !slices.ContainsFunc(lines, func(l line) bool { return len(l.Cells) != width+1 || !l.At(width).Blank() }) {
		width = len(lines[0].Cells)
	}
	separator := string(r.sheet.Separator)
	var short []int
	for _, l := range lines {
		if len(l.Cells) > width && (separator == "," || slices.ContainsFunc(l.Cells[width:], func(c grid.Cell) bool { return !c.Blank() })) {
			r.Failf(r.Cell(l.Row, len(l.Cells)-1), "the row has %d cells and the header %d; put quotes around any value that holds %q", len(l.Cells), width, separator)
		} else if len(l.Cells) < width && l.bid {
			short = append(short, l.Number)
		}
		for column, cell := range l.Cells {
			if strings.Contains(cell.Text, "\n") && strings.Count(cell.Text, separator) >= max(3, width-1) {
				r.Failf(r.Cell(l.Row, column), "a quotation mark here takes in the rows after it")
			}
		}
	}
	r.noteRows("Fewer cells than the header has, so check that nothing is missing: %s.", short)
}
