package xlsx

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
)

// richText is a text, and which kinds of run it has: those struck through or clear by a font
// of their own, and those that take the cell's.
type richText struct {
	text                     string
	struck, clear, inherited bool
	indent                   uint8
}

func (t richText) cell(s style) grid.Cell {
	cell := grid.Cell{Text: t.text, Indent: t.indent}
	cell.Strike(t.struck || t.inherited && s.struck, t.clear || t.inherited && !s.struck)
	return cell
}

// content is what a cell or a shared string holds.
type content struct {
	richText
	formula              string
	hasValue, hasFormula bool
}

// readContent reads to the end of the element just opened.
func readContent(d *xml.Decoder) (c content, err error) {
	var text []byte
	inside, phonetic, run := "", false, &c.inherited
	for depth := 1; depth > 0; {
		token, err := archive.Inside(d)
		if err != nil {
			return content{}, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			switch depth, inside = depth+1, t.Name.Local; inside {
			case "rPh":
				phonetic = true
			case "v":
				c.hasValue = true
			case "f":
				c.hasFormula = true
			case "r":
				run = &c.inherited
			case "rPr":
				run = &c.clear
			case "strike":
				if isOn(archive.Attribute(t, "val")) {
					run = &c.struck
				}
			}
		case xml.EndElement:
			depth, inside = depth-1, ""
			phonetic = phonetic && t.Name.Local != "rPh"
		case xml.CharData:
			if inside == "f" {
				c.formula = string(t)
			} else if inside == "v" || inside == "t" && !phonetic {
				text = append(text, t...)
				*run = *run || len(bytes.TrimSpace(t)) > 0
			}
		}
	}
	c.text = string(text)
	c.indent = grid.Indent(c.text)
	return c, nil
}

// eachText gives visit every element of a name, with its text.
func eachText(d *xml.Decoder, name string, visit func(xml.StartElement, richText) error) error {
	for {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == name {
			content, err := readContent(d)
			if err != nil {
				return err
			}
			content.text = tidy(content.text)
			if err := visit(start, content.richText); err != nil {
				return err
			}
		}
	}
}

func (b *book) readShared(d *xml.Decoder) error {
	return eachText(d, "si", func(_ xml.StartElement, text richText) error {
		if b.shared = append(b.shared, text); len(b.shared) > grid.MaxCells {
			return grid.ErrTooManyCells
		}
		return nil
	})
}

// tidy also undoes the _xHHHH_ in which workbooks store units of UTF-16: control characters, and at times the halves of an emoji.
func tidy(text string) string {
	const size = len("_x000D_")
	var plain strings.Builder
	for at := strings.Index(text, "_x"); at >= 0; at = strings.Index(text, "_x") {
		plain.WriteString(text[:at])
		var units []uint16
		for text = text[at:]; len(text) >= size && text[:2] == "_x" && text[size-1] == '_'; text = text[size:] {
			unit, err := strconv.ParseUint(text[2:size-1], 16, 16)
			if err != nil {
				break
			}
			units = append(units, uint16(unit))
		}
		if plain.WriteString(string(utf16.Decode(units))); units == nil {
			plain.WriteString("_x")
			text = text[2:]
		}
	}
	return grid.Tidy(plain.String() + text)
}
