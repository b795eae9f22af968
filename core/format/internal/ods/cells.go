package ods

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/numfmt"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// maxNesting bounds the spans within spans of one cell.
const maxNesting = 100

// readCells reads to the end of the row just opened.
func (r *reader) readCells(d *xml.Decoder, row *grid.Row, rowStyle string) error {
	for column := 0; ; {
		token, err := archive.Inside(d)
		if err != nil {
			return err
		}
		switch start := token.(type) {
		case xml.EndElement:
			return nil
		case xml.StartElement:
			if start.Name.Local != "table-cell" && start.Name.Local != "covered-table-cell" {
				err = archive.Skip(d)
			} else {
				repeats := count(start, "number-columns-repeated")
				err = r.readCell(d, start, row, rowStyle, column, repeats)
				column += repeats
			}
			if err != nil {
				return err
			}
		}
	}
}

func (r *reader) readCell(d *xml.Decoder, start xml.StartElement, row *grid.Row, rowStyle string, first, repeats int) error {
	text, err := r.readText(d)
	if err != nil {
		return err
	}
	if text.comment != "" {
		r.sheet.Comment(grid.Place{Row: row.Number, Column: first}, text.comment)
	}
	r.addBox(text.box, row.Number, first)
	across, down := count(start, "number-columns-spanned"), count(start, "number-rows-spanned")
	if (across > 1 || down > 1) && first < grid.MaxColumns {
		r.sheet.Merges = append(r.sheet.Merges, grid.Area{Top: row.Number, Bottom: row.Number + down - 1, Left: first, Right: first + across - 1})
		if err := r.room.Take(1); err != nil {
			return err
		}
	}
	value, ownStyle := stored(start, text), archive.Attribute(start, "style-name")
	formula := archive.Attribute(start, "formula") != ""
	for column := first; column < first+repeats && !value.Blank(); column++ {
		if column >= grid.MaxColumns {
			return phrase.New("row %d has a cell outside the sheet", row.Number)
		}
		name := cmp.Or(ownStyle, rowStyle, r.columnStyle(column))
		look := r.look(name)
		for _, rule := range r.named[styleKey{"table-cell", name}].rules {
			r.sheet.StrikeRule = r.sheet.StrikeRule || r.look(rule).struck
		}
		cell := value
		if value.Kind == grid.Number {
			cell = look.format.Cell(value.Value, r.from1904)
		}
		cell.Formula = formula
		inherited := text.inherited || text.text == ""
		cell.Strike(text.struck || inherited && look.struck, text.clear || inherited && !look.struck)
		if err := r.room.Put(row, column, cell); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) columnStyle(column int) string {
	i, _ := slices.BinarySearchFunc(r.columns, column+1, func(run columnRun, end int) int { return run.end - end })
	if i == len(r.columns) {
		return ""
	}
	return r.columns[i].style
}

// stored returns a cell's value, before any style.
func stored(start xml.StartElement, text richText) grid.Cell {
	shown := text.text
	kind, formula := archive.Attribute(start, "value-type"), archive.Attribute(start, "formula")
	// LibreOffice marks an error in a second value-type, and older programs by its text alone.
	failed := slices.ContainsFunc(start.Attr, func(a xml.Attr) bool { return a.Name.Local == "value-type" && a.Value == "error" }) ||
		formula != "" && (grid.IsError(shown) || strings.HasPrefix(shown, "Err:") || shown == "#NUM!" || shown == "#NULL!")
	if prefix, rest, found := strings.Cut(formula, ":="); found && !strings.Contains(prefix, "=") {
		formula = "=" + rest
	}
	switch {
	case failed:
		return grid.Cell{Text: cmp.Or(shown, formula, "#VALUE!"), Kind: grid.Broken}
	case kind == "float", kind == "currency", kind == "percentage":
		value, err := strconv.ParseFloat(strings.TrimSpace(archive.Attribute(start, "value")), 64)
		switch {
		case err == nil && value == 0 && formula != "" && text.paragraphs == 0:
			return grid.Cell{Text: formula, Kind: grid.Broken, Placeholder: true}
		case err != nil || !(math.Abs(value) <= math.MaxFloat64):
		case kind == "percentage":
			return numfmt.Format{{Kind: grid.Percent}}.Cell(value, false)
		default:
			return grid.NumberCell(value)
		}
	case kind == "date":
		// A time or a zone may follow the day.
		written := strings.TrimSpace(archive.Attribute(start, "date-value"))
		if date, err := model.ParseDate(written[:min(len(written), len("2027-03-01"))]); err == nil {
			return grid.DateCell(date)
		}
		return grid.TextCell(cmp.Or(shown, written))
	case kind == "time":
		return grid.TextCell(cmp.Or(shown, archive.Attribute(start, "time-value")))
	case kind == "boolean":
		return grid.TextCell(strings.ToUpper(archive.Attribute(start, "boolean-value")))
	case kind == "string":
		return grid.TextCell(cmp.Or(grid.Tidy(archive.Attribute(start, "string-value")), shown))
	}
	// LibreOffice stores a formula whose result is "" with no type and an empty paragraph.
	if formula != "" && text.paragraphs == 0 {
		return grid.Cell{Text: formula, Kind: grid.Broken}
	}
	return grid.TextCell(shown)
}

// richText is a text, and which kinds of span it has: those struck through or clear by a style
// of their own, and those that take the cell's.
type richText struct {
	text, comment, box       string
	struck, clear, inherited bool
	// paragraphs is above 0 even for a formula whose result is empty.
	paragraphs int
}

// readText reads to the end of the cell just opened. Comments and drawings are no part of its text.
func (r *reader) readText(d *xml.Decoder) (rich richText, err error) {
	var text []byte
	for spans := []*bool{&rich.inherited}; len(spans) > 0; {
		token, err := archive.Inside(d)
		if err != nil {
			return richText{}, err
		}
		span := spans[len(spans)-1]
		switch t := token.(type) {
		case xml.StartElement:
			name := t.Name.Local
			if name == "ruby-text" { // a guide to how the text is spoken
				if err := archive.Skip(d); err != nil {
					return richText{}, err
				}
				continue
			}
			if name == "annotation" || len(spans) == 1 && name != "p" && name != "h" {
				aside := &rich.box
				if name == "annotation" {
					aside = &rich.comment
				}
				if *aside, err = readAside(d); err != nil {
					return richText{}, err
				}
				continue
			}
			if len(spans) > maxNesting {
				return richText{}, phrase.New("a text in it is nested too deeply")
			}
			switch name {
			case "p", "h", "line-break":
				text = append(text, '\n')
				rich.paragraphs++
			case "tab":
				text = append(text, '\t')
			case "s":
				if err := r.room.Take(count(t, "c") / 8); err != nil {
					return richText{}, err
				}
				text = append(text, strings.Repeat(" ", count(t, "c"))...)
			case "span":
				if s := r.named[styleKey{"text", archive.Attribute(t, "style-name")}]; s.strike == "none" {
					span = &rich.clear
				} else if s.strike != "" {
					span = &rich.struck
				}
			}
			spans = append(spans, span)
		case xml.EndElement:
			spans = spans[:len(spans)-1]
		case xml.CharData:
			if len(spans) > 1 {
				text = append(text, t...)
				*span = *span || len(bytes.TrimSpace(t)) > 0
			}
		}
	}
	rich.text = grid.Tidy(string(text))
	return rich, nil
}

// readAside reads to the end of a drawing or a comment, and returns its paragraphs.
func readAside(d *xml.Decoder) (string, error) {
	var text []byte
	err := archive.Walk(d, func(token xml.Token) {
		if t, ok := token.(xml.StartElement); ok && t.Name.Local == "p" {
			text = append(text, '\n')
		} else if t, ok := token.(xml.CharData); ok && text != nil { // a comment's author and date come first
			text = append(text, t...)
		}
	})
	return grid.Tidy(string(text)), err
}

func (r *reader) addBox(text string, row, column int) {
	if text != "" {
		r.sheet.Boxes = append(r.sheet.Boxes, grid.Covered{Cell: grid.TextCell(text), Row: row, Column: column})
	}
}
