package ods

import (
	"cmp"
	"encoding/xml"
	"math"
	"strconv"
	"strings"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/numfmt"
)

// maxParents bounds a chain of styles, which may be a loop, and maxCases the cases of a number style.
const maxParents, maxCases = 16, 8

type styles struct {
	named   map[styleKey]style
	numbers map[string]numberStyle
	looks   map[string]look
}

func newStyles() styles {
	return styles{map[styleKey]style{}, map[string]numberStyle{}, map[string]look{}}
}

type styleKey struct{ family, name string }

// style holds what is set in the style itself; the rest comes from its parent.
type style struct {
	parent, number, strike string
	// outOfView is that of a sheet, a row or a column.
	outOfView bool
	// rules name the styles that conditional formatting may apply.
	rules []string
}

// numberStyle shows a number by the first of its cases that admits it, or else by its own section.
type numberStyle struct {
	own   numfmt.Section
	cases []numberCase
}

type numberCase struct {
	when  numfmt.Condition
	style string
}

// look is what of a cell's style bears on its meaning.
type look struct {
	format numfmt.Format
	struck bool
}

func (s styles) look(name string) look {
	if l, known := s.looks[name]; known {
		return l
	}
	var number, strike string
	for at, steps := cmp.Or(name, "Default"), 0; at != "" && steps < maxParents; steps++ {
		own := s.named[styleKey{"table-cell", at}]
		number, strike, at = cmp.Or(number, own.number), cmp.Or(strike, own.strike), own.parent
	}
	l := look{struck: strike != "" && strike != "none"}
	for _, c := range s.numbers[number].cases {
		section := s.numbers[c.style].own
		section.When = c.when
		l.format = append(l.format, section)
	}
	l.format = append(l.format, s.numbers[number].own)
	s.looks[name] = l
	return l
}

func (s styles) readStyle(d *xml.Decoder, start xml.StartElement) error {
	own := style{parent: archive.Attribute(start, "parent-style-name"), number: archive.Attribute(start, "data-style-name")}
	err := archive.Walk(d, func(token xml.Token) {
		t, _ := token.(xml.StartElement)
		switch t.Name.Local {
		case "text-properties":
			own.strike = cmp.Or(archive.Attribute(t, "text-line-through-style"), archive.Attribute(t, "text-line-through-type"))
		case "map":
			if len(own.rules) < maxCases {
				own.rules = append(own.rules, archive.Attribute(t, "apply-style-name"))
			}
		case "table-properties":
			own.outOfView = archive.Attribute(t, "display") == "false"
		case "table-row-properties":
			own.outOfView = isSliver(archive.Attribute(t, "row-height"))
		case "table-column-properties":
			own.outOfView = isSliver(archive.Attribute(t, "column-width"))
		}
	})
	s.named[styleKey{archive.Attribute(start, "family"), archive.Attribute(start, "name")}] = own
	return err
}

var pointsIn = map[string]float64{"in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "pt": 1, "pc": 12, "px": 0.75}

// isSliver reports whether a length such as "0.01cm" is under two points, in which nothing can be read.
func isSliver(length string) bool {
	number := strings.TrimRight(length, "cimnptx")
	size, err := strconv.ParseFloat(number, 64)
	points, known := pointsIn[length[len(number):]]
	return err == nil && known && size*points < 2
}

func (s styles) readNumberStyle(d *xml.Decoder, start xml.StartElement) error {
	var n numberStyle
	var literal []byte
	inside := ""
	err := archive.Walk(d, func(token xml.Token) {
		switch t := token.(type) {
		case xml.StartElement:
			switch inside = t.Name.Local; inside {
			case "number":
				literal = append(literal, ' ')
				places, _ := strconv.ParseUint(archive.Attribute(t, "decimal-places"), 10, 4)
				n.own.Places = int8(places)
				if factor, _ := strconv.ParseFloat(archive.Attribute(t, "display-factor"), 64); factor > 1 && factor <= 1e15 {
					n.own.Shift = int8(math.Round(math.Log10(factor)))
				}
			case "map":
				when, ok := numfmt.ParseCondition(strings.TrimPrefix(archive.Attribute(t, "condition"), "value()"))
				if ok && len(n.cases) < maxCases {
					n.cases = append(n.cases, numberCase{when, archive.Attribute(t, "apply-style-name")})
				}
			}
		case xml.EndElement:
			inside = ""
		case xml.CharData:
			if inside == "text" || inside == "currency-symbol" || inside == "embedded-text" {
				literal = append(literal, t...)
			}
		}
	})
	if n.own.Text = numfmt.Literal(string(literal)); start.Name.Local == "percentage-style" {
		n.own.Kind = grid.Percent
	}
	s.numbers[archive.Attribute(start, "name")] = n
	return err
}
