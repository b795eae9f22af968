package grid

import (
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// formulaStarts are the characters that make a spreadsheet read text as a formula.
const formulaStarts = "=+-@"

// Type enters text in the active cell.
func (s *Sheet) Type(text string) {
	s.enter(words.T("the change to a bid"), map[Cell]string{s.At(s.Active): text})
}

// Revert drops what is pending in the active cell.
func (s *Sheet) Revert() {
	// It leaves the project alone, so it cannot fail.
	_ = s.change(words.T("the change to a bid"), func(_ *state.Draft, _ []firms, pending map[Cell]Pending) { delete(pending, s.At(s.Active)) })
}

// span returns the rows from first to last. It passes over headings unless it starts on one, so that a block of figures leaves the firms alone.
func (s *Sheet) span(first, last int) []int {
	var rows []int
	for row := first; row <= last; row++ {
		if s.Row(first).Heading() || !s.Row(row).Heading() {
			rows = append(rows, row)
		}
	}
	return rows
}

// holdsText reports whether a point is a cell of its own when a range is copied or entered. A firm's name stands over its days.
func (s *Sheet) holdsText(p Point, first, last Point) bool {
	return !s.Row(p.Row).Heading() || s.columns[p.Column].Field == Days || first == last
}

// Clear empties the selected cells. A bid whose days and cost are both empty is deleted.
func (s *Sheet) Clear() {
	first, last := s.Selection()
	s.enterRange(words.T("clearing cells"), first, last, func(int, int) string { return "" })
}

// FillDown copies each trade's first selected row of figures to its other selected rows or, when the selection has only one row,
// from the row above. No figure crosses into another trade, and a stand-in is not passed on as a real figure.
func (s *Sheet) FillDown() {
	first, last := s.Selection()
	if first.Row == last.Row {
		first.Row = max(0, first.Row-1)
	}
	texts, from := map[Cell]string{}, -1
	for row := first.Row; row <= last.Row; row++ {
		switch {
		case s.Row(row).Heading():
			from = -1
		case from < 0:
			from = row
		default:
			for column := first.Column; column <= last.Column; column++ {
				if source := s.At(Point{from, column}); !s.Placeholder(source) {
					texts[s.At(Point{row, column})] = s.Text(source)
				}
			}
		}
	}
	s.enter(words.T("filling down"), texts)
}

// Copy returns the selection as a spreadsheet pastes it.
func (s *Sheet) Copy() string {
	first, last := s.Selection()
	var lines []string
	for _, row := range s.span(first.Row, last.Row) {
		cells := make([]string, last.Column-first.Column+1)
		for i := range cells {
			if point := (Point{row, first.Column + i}); s.holdsText(point, first, last) {
				cell := s.At(point)
				cells[i] = s.text(cell, s.locale.Plain)
				if _, pending := s.pending[cell]; pending || cell.Field == Name {
					cells[i] = protect(cells[i])
				}
			}
		}
		lines = append(lines, strings.Join(cells, "\t"))
	}
	return strings.Join(lines, "\n")
}

func protect(text string) string {
	text = strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r < ' ' }), " ")
	if text != "" && strings.ContainsAny(text[:1], formulaStarts+`"`) {
		return "'" + text
	}
	return text
}

func unprotect(text string) string {
	if len(text) >= 2 && text[0] == '\'' && strings.ContainsAny(text[1:2], formulaStarts+`"`) {
		return text[1:]
	}
	if len(text) >= 2 && text[0] == '"' && text[len(text)-1] == '"' {
		return strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)
	}
	return text
}

// Paste enters cells copied from a spreadsheet, from the selection's first cell on, adding bids as needed.
// A selection that is a multiple of the block is filled with it. Paste reports whether everything fitted.
func (s *Sheet) Paste(text string) bool {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	var block [][]string
	width := 0
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		cells := strings.Split(line, "\t")
		block, width = append(block, cells), max(width, len(cells))
	}
	first, last := s.Selection()
	fitted := true
	if len(s.span(first.Row, last.Row))%len(block) != 0 {
		rows := s.span(first.Row, s.Rows()-1)
		last.Row, fitted = rows[min(len(rows), len(block))-1], len(rows) >= len(block)
	}
	if (last.Column-first.Column+1)%width != 0 {
		last.Column = first.Column + width - 1
	}
	s.columns = s.layout(model.MaxModes)
	s.Active, s.Corner = first, s.clamp(last)
	fitted = fitted && s.Corner == last
	s.enterRange(words.T("pasting"), first, s.Corner, func(row, column int) string {
		if cells := block[row%len(block)]; column%width < len(cells) {
			return unprotect(cells[column%width])
		}
		return ""
	})
	return fitted
}

// enterRange gives text each cell's place within the range.
func (s *Sheet) enterRange(label string, first, last Point, text func(row, column int) string) {
	texts := map[Cell]string{}
	for i, row := range s.span(first.Row, last.Row) {
		for column := first.Column; column <= last.Column; column++ {
			if point := (Point{row, column}); s.holdsText(point, first, last) {
				texts[s.At(point)] = text(i, column-first.Column)
			}
		}
	}
	s.enter(label, texts)
}
