package grid

import (
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// formulaStarts are the characters that make a spreadsheet read text as a formula.
const formulaStarts = "=+-@"

// Type enters text in the active cell.
func (s *Sheet) Type(text string) { s.enter(words.EditBid, map[Cell]string{s.At(s.Active): text}) }

// Revert drops what is pending in the active cell.
func (s *Sheet) Revert() { delete(s.pending, s.At(s.Active)) }

// Clear empties the selected cells. A bid whose days and cost are both empty is deleted.
func (s *Sheet) Clear() {
	first, last := s.Selection()
	s.enterRange(words.EditClear, first, last, func(Point) string { return "" })
}

// FillDown copies the selection's first row to its other rows or, when it has only one, from the row above.
func (s *Sheet) FillDown() {
	first, last := s.Selection()
	if first.Row < last.Row {
		first.Row++
	}
	if first.Row > 0 {
		s.enterRange(words.EditFill, first, last, func(p Point) string { return s.Text(s.At(Point{first.Row - 1, p.Column})) })
	}
}

// Copy returns the selection as a spreadsheet pastes it.
func (s *Sheet) Copy() string {
	first, last := s.Selection()
	var lines []string
	for row := first.Row; row <= last.Row; row++ {
		var cells []string
		for column := first.Column; column <= last.Column; column++ {
			cell := s.At(Point{row, column})
			text := s.text(cell, s.locale.Plain)
			if _, pending := s.pending[cell]; pending || cell.Field == Name {
				text = protect(text)
			}
			cells = append(cells, text)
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
	if (last.Row-first.Row+1)%len(block) != 0 {
		last.Row = first.Row + len(block) - 1
	}
	if (last.Column-first.Column+1)%width != 0 {
		last.Column = first.Column + width - 1
	}
	s.columns = s.layout(model.MaxModes)
	s.Active, s.Corner = first, s.clamp(last)
	fitted := s.Corner == last
	s.enterRange(words.EditPaste, first, s.Corner, func(p Point) string {
		cells := block[(p.Row-first.Row)%len(block)]
		if i := (p.Column - first.Column) % width; i < len(cells) {
			return unprotect(cells[i])
		}
		return ""
	})
	return fitted
}

func (s *Sheet) enterRange(label string, first, last Point, text func(Point) string) {
	texts := map[Cell]string{}
	for row := first.Row; row <= last.Row; row++ {
		for column := first.Column; column <= last.Column; column++ {
			texts[s.At(Point{row, column})] = text(Point{row, column})
		}
	}
	s.enter(label, texts)
}
