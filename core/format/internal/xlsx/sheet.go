package xlsx

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Nothing can be read in a row lower than leastHeight points, or a column narrower than leastWidth digits.
const leastHeight, leastWidth = 2, 0.5

type sheetReader struct {
	*book
	sheet *grid.Sheet
	row   grid.Row
	// column is that of the cell last read.
	column        int
	hiddenColumns []grid.Area
}

func (b *book) readSheet(sheet *grid.Sheet, part string, most int) (*grid.Sheet, error) {
	r := sheetReader{book: b, sheet: sheet}
	err := b.Stream(part, func(d *xml.Decoder) error { return r.read(d, most) })
	if err == nil {
		err = r.readNotes(b.relations(part))
	}
	if err == nil {
		err = sheet.Finish(r.hiddenColumns, &b.room)
	}
	if err != nil {
		return nil, phrase.New("sheet %.40q: %s", sheet.Name, archive.Damaged(err))
	}
	return sheet, nil
}

// read counts depth itself, since RawToken is much faster than Token and does not.
func (r *sheetReader) read(d *xml.Decoder, most int) error {
	for depth := 0; len(r.sheet.Rows) < most; {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		} else if err != nil {
			return err
		}
		switch t := token.(type) {
		case xml.StartElement:
			switch depth++; t.Name.Local {
			case "col":
				err = r.readColumns(t)
			case "row":
				err = r.startRow(t)
			case "c":
				err = r.readCell(d, t)
				depth--
			case "mergeCell":
				err = r.merge(archive.Attribute(t, "ref"))
			case "cfRule", "strike":
				r.sheet.StrikeRule = r.sheet.StrikeRule || r.strikes(t)
			}
		case xml.EndElement:
			if depth--; t.Name.Local == "row" && len(r.row.Cells) > 0 {
				row := r.row
				row.Cells, r.row.Cells = slices.Clone(row.Cells), row.Cells[:0]
				r.sheet.Rows = append(r.sheet.Rows, row)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// strikes looks at a rule of conditional formatting, or at the font that a rule of Excel 2010 holds within itself.
func (r *sheetReader) strikes(start xml.StartElement) bool {
	if start.Name.Local == "strike" {
		return isOn(archive.Attribute(start, "val"))
	}
	index, err := strconv.Atoi(archive.Attribute(start, "dxfId"))
	return err == nil && index >= 0 && index < len(r.ruleStrikes) && r.ruleStrikes[index]
}

// outOfView reports whether a row or a column is hidden, or too small to show anything.
func outOfView(start xml.StartElement, measure string, least float64) bool {
	if hidden := archive.Attribute(start, "hidden"); hidden != "" && isOn(hidden) {
		return true
	}
	size, err := strconv.ParseFloat(archive.Attribute(start, measure), 64)
	return err == nil && size < least
}

func (r *sheetReader) readColumns(start xml.StartElement) error {
	if !outOfView(start, "width", leastWidth) {
		return nil
	}
	first, _ := strconv.Atoi(archive.Attribute(start, "min"))
	last, _ := strconv.Atoi(archive.Attribute(start, "max"))
	r.hiddenColumns = append(r.hiddenColumns, grid.Area{Left: max(first, 1) - 1, Right: max(first, last, 0) - 1})
	return r.room.Take(1)
}

func (r *sheetReader) startRow(start xml.StartElement) error {
	number := r.row.Number + 1
	if text := archive.Attribute(start, "r"); text != "" {
		if number, _ = strconv.Atoi(text); number <= r.row.Number || number > math.MaxInt32 {
			return phrase.New("row %.20s is out of order", text)
		}
	}
	r.row, r.column = grid.Row{Number: number, Hidden: outOfView(start, "ht", leastHeight), Cells: r.row.Cells[:0]}, -1
	return nil
}

// address splits "B7" into column 1 and row 7.
func address(text string) (column, row int) {
	letters := strings.TrimRight(text, "0123456789")
	row, _ = strconv.Atoi(text[len(letters):])
	return grid.ColumnOf(letters), min(row, math.MaxInt32)
}

func (r *sheetReader) merge(ref string) error {
	var area grid.Area
	from, to, _ := strings.Cut(strings.ReplaceAll(ref, "$", ""), ":")
	area.Left, area.Top = address(from)
	area.Right, area.Bottom = address(to)
	if area.Left >= 0 && area.Top > 0 && area.Right >= area.Left && area.Bottom >= area.Top {
		r.sheet.Merges = append(r.sheet.Merges, area)
	}
	return r.room.Take(1)
}

func (r *sheetReader) readCell(d *xml.Decoder, start xml.StartElement) error {
	if r.column++; archive.Attribute(start, "r") != "" {
		r.column, _ = address(archive.Attribute(start, "r"))
	}
	if r.column < 0 || r.column >= grid.MaxColumns {
		return phrase.New("row %d has a cell outside the sheet", r.row.Number)
	}
	content, err := readContent(d)
	if err != nil {
		return err
	}
	var look style
	if index, _ := strconv.Atoi(archive.Attribute(start, "s")); index >= 0 && index < len(r.styles) {
		look = r.styles[index]
	}
	var cell grid.Cell
	switch kind := archive.Attribute(start, "t"); {
	case kind == "s" && content.text != "":
		index, err := strconv.Atoi(strings.TrimSpace(content.text))
		if err != nil || index < 0 || index >= len(r.shared) {
			return phrase.New("row %d refers to a text that is missing", r.row.Number)
		}
		cell = r.shared[index].cell(look)
	case kind == "inlineStr" && !content.hasFormula:
		content.text = tidy(content.text)
		cell = content.cell(look)
	default:
		cell = r.value(content, kind, look)
		cell.Strike(look.struck, false)
	}
	if cell.Blank() {
		return nil
	}
	cell.Formula = content.hasFormula
	return r.room.Put(&r.row, r.column, cell)
}

// value reads a cell that has no runs of text.
func (r *sheetReader) value(c content, kind string, look style) grid.Cell {
	switch {
	case c.text == "" && c.hasFormula && (kind != "str" || !c.hasValue):
		return grid.Cell{Text: "=" + c.formula, Kind: grid.Broken}
	case c.text == "":
		return grid.Cell{}
	}
	switch kind {
	case "e":
		return grid.Cell{Text: c.text, Kind: grid.Broken}
	case "b":
		if isOn(c.text) {
			return grid.TextCell("TRUE")
		}
		return grid.TextCell("FALSE")
	case "d":
		if date, err := model.ParseDate(c.text[:min(len(c.text), len("2027-03-01"))]); err == nil {
			return grid.DateCell(date)
		}
	case "", "n":
		value, err := strconv.ParseFloat(strings.TrimSpace(c.text), 64)
		if err == nil && value == 0 && c.hasFormula && r.uncalculated {
			return grid.Cell{Text: "=" + c.formula, Kind: grid.Broken, Placeholder: true}
		}
		if err == nil && math.Abs(value) <= math.MaxFloat64 {
			return look.format.Cell(value, r.from1904)
		}
	}
	return grid.TextCell(tidy(c.text))
}
