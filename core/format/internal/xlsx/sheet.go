package xlsx

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
)

const (
	maxColumns = 16_384
	// daysFrom1900To1904 separates the two date systems of spreadsheets.
	daysFrom1900To1904 = 1462
	// lastSerial is 31 December 9999.
	lastSerial = 2_958_465
)

// Read returns a whole sheet. A merged cell's value is repeated down its first column.
func (b *Book) Read(tab Tab) (*grid.Sheet, error) { return b.Peek(tab, math.MaxInt) }

// Peek returns up to most rows that are not blank.
func (b *Book) Peek(tab Tab, most int) (*grid.Sheet, error) {
	r := sheetReader{Book: b, sheet: &grid.Sheet{Name: tab.Name, Hidden: tab.Hidden}}
	err := b.stream(tab.part, func(d *xml.Decoder) error { return r.read(d, most) })
	if err != nil {
		return nil, fmt.Errorf("sheet %.40q: %w", tab.Name, damaged(err))
	}
	return r.sheet, nil
}

type sheetReader struct {
	*Book
	sheet *grid.Sheet
	row   grid.Row
	// column is that of the cell last read.
	column int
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
			case "row":
				err = r.startRow(t)
			case "c":
				err = r.readCell(d, t)
				depth--
			case "mergeCell":
				err = r.merge(attribute(t, "ref"))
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

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (r *sheetReader) startRow(start xml.StartElement) error {
	number := r.row.Number + 1
	if text := attribute(start, "r"); text != "" {
		if number, _ = strconv.Atoi(text); number <= r.row.Number {
			return fmt.Errorf("row %.20s is out of order", text)
		}
	}
	hidden, _ := strconv.ParseBool(attribute(start, "hidden"))
	r.row, r.column = grid.Row{Number: number, Hidden: hidden, Cells: r.row.Cells[:0]}, -1
	return nil
}

// address splits "B7" into column 1 and row 7.
func address(text string) (column, row int) {
	letters := strings.TrimRight(text, "0123456789")
	row, _ = strconv.Atoi(text[len(letters):])
	return grid.ColumnOf(letters), row
}

func (r *sheetReader) readCell(d *xml.Decoder, start xml.StartElement) error {
	if r.column++; attribute(start, "r") != "" {
		r.column, _ = address(attribute(start, "r"))
	}
	if r.column < 0 || r.column >= maxColumns {
		return fmt.Errorf("row %d has a cell outside the sheet", r.row.Number)
	}
	content, err := readContent(d)
	if err != nil {
		return err
	}
	style, _ := strconv.Atoi(attribute(start, "s"))
	cell, err := r.cell(content, attribute(start, "t"), style)
	if err != nil || cell.Blank() {
		return err
	}
	return r.put(&r.row, r.column, cell)
}

func (r *sheetReader) put(row *grid.Row, column int, cell grid.Cell) error {
	added := max(0, column+1-len(row.Cells))
	if r.room -= max(1, added); r.room < 0 {
		return grid.ErrTooManyCells
	}
	row.Cells = append(row.Cells, make([]grid.Cell, added)...)
	row.Cells[column] = cell
	return nil
}

// content is what a cell or a shared string holds.
type content struct {
	text, formula        string
	hasValue, hasFormula bool
}

// readContent reads to the end of the element just opened.
func readContent(d *xml.Decoder) (c content, err error) {
	var text []byte
	inside, phonetic := "", false
	for depth := 1; depth > 0; {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) {
			return c, io.ErrUnexpectedEOF
		} else if err != nil {
			return c, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			depth, inside = depth+1, t.Name.Local
			phonetic = phonetic || inside == "rPh"
			c.hasValue, c.hasFormula = c.hasValue || inside == "v", c.hasFormula || inside == "f"
		case xml.EndElement:
			depth, inside = depth-1, ""
			phonetic = phonetic && t.Name.Local != "rPh"
		case xml.CharData:
			if inside == "f" {
				c.formula = string(t)
			} else if inside == "v" || inside == "t" && !phonetic {
				text = append(text, t...)
			}
		}
	}
	c.text = string(text)
	return c, nil
}

func (r *sheetReader) cell(c content, kind string, style int) (grid.Cell, error) {
	switch {
	case c.text == "" && c.hasFormula && (kind != "str" || !c.hasValue):
		return grid.Cell{Text: "=" + c.formula, Kind: grid.Broken}, nil
	case c.text == "":
		return grid.Cell{}, nil
	}
	switch kind {
	case "s":
		index, err := strconv.Atoi(strings.TrimSpace(c.text))
		if err != nil || index < 0 || index >= len(r.shared) {
			return grid.Cell{}, fmt.Errorf("row %d refers to a text that is missing", r.row.Number)
		}
		return grid.TextCell(r.shared[index]), nil
	case "e":
		return grid.Cell{Text: c.text, Kind: grid.Broken}, nil
	case "b":
		if c.text == "0" {
			return grid.TextCell("FALSE"), nil
		}
		return grid.TextCell("TRUE"), nil
	case "d":
		if date, err := model.ParseDate(c.text[:min(len(c.text), len("2027-03-01"))]); err == nil {
			return grid.DateCell(date), nil
		}
	case "", "n":
		if value, err := strconv.ParseFloat(strings.TrimSpace(c.text), 64); err == nil && math.Abs(value) <= math.MaxFloat64 {
			return r.number(value, style), nil
		}
	}
	return grid.TextCell(tidy(c.text)), nil
}

func (r *sheetReader) number(value float64, style int) grid.Cell {
	cell := grid.NumberCell(value)
	switch {
	case style < 0 || style >= len(r.kinds):
	case r.kinds[style] == grid.Percent:
		cell.Text, cell.Kind = strconv.FormatFloat(value*100, 'g', 12, 64)+"%", grid.Percent
	case r.kinds[style] == grid.Date && value >= 0 && value <= lastSerial:
		if r.from1904 {
			value += daysFrom1900To1904
		}
		return grid.DateCell(notation.FromSerial(value))
	}
	return cell
}

// merge repeats a value downwards only: across columns it would turn a title into a row of data.
func (r *sheetReader) merge(area string) error {
	from, to, _ := strings.Cut(area, ":")
	column, top := address(from)
	_, bottom := address(to)
	rows := r.sheet.Rows
	first, found := slices.BinarySearchFunc(rows, top, func(row grid.Row, number int) int { return row.Number - number })
	if !found || rows[first].At(column).Blank() {
		return nil
	}
	cell := rows[first].At(column)
	cell.Merged = true
	for i := first + 1; i < len(rows) && rows[i].Number <= bottom; i++ {
		if err := r.put(&rows[i], column, cell); err != nil {
			return err
		}
	}
	return nil
}
