// Package numfmt says what a spreadsheet's number format makes of a number: its kind, its scale and the words beside it.
package numfmt

import (
	"math"
	"strconv"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
)

// lastSerial is 31 December 9999.
const lastSerial = 2_958_465

// Format shows a number by its first section that admits it. An empty one shows it plainly.
type Format []Section

// Section is one way to show a number.
type Section struct {
	When Condition
	// Kind is Percent or Date for such a section; any other shows a number.
	Kind          grid.Kind
	Text          string
	Shift, Places int8
}

// Condition compares a number with a limit. The zero value admits all.
type Condition struct {
	below, equal, above bool
	limit               float64
}

// ParseCondition reads a comparison such as ">=1000".
func ParseCondition(text string) (Condition, bool) {
	number := strings.TrimLeft(text, "<>=!")
	sign := strings.Replace(text[:len(text)-len(number)], "!=", "<>", 1)
	limit, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	has := func(mark string) bool { return strings.Contains(sign, mark) }
	return Condition{has("<"), has("="), has(">"), limit}, err == nil && sign != ""
}

func (c Condition) admits(value float64) bool {
	return c == Condition{} || c.below && value < c.limit || c.equal && value == c.limit || c.above && value > c.limit
}

// Cell returns the cell that holds a number under the format.
func (f Format) Cell(value float64, from1904 bool) grid.Cell {
	cell := grid.NumberCell(value)
	cell.From1904 = from1904
	for _, section := range f {
		if !section.When.admits(value) {
			continue
		}
		switch {
		case section.Kind == grid.Percent:
			return grid.Cell{Text: strconv.FormatFloat(value*100, 'g', 12, 64) + "%", Value: value, Kind: grid.Percent}
		case section.Kind == grid.Date && value >= 0 && cell.Serial() <= lastSerial:
			return grid.DateCell(notation.FromSerial(cell.Serial()))
		}
		cell.Format, cell.Shift = section.Text, section.Shift
		if value != math.Trunc(value) {
			cell.Places = section.Places
		}
		break
	}
	return cell
}

// Literal tidies the text around a number, and drops what only gives its sign or pads it.
func Literal(text string) string {
	text = strings.Join(strings.Fields(grid.Tidy(text)), " ")
	if strings.Count(text, "(") > 0 && strings.HasSuffix(text, ")") && strings.Index(text, "(") == strings.LastIndex(text, "(") {
		if before, inside, _ := strings.Cut(text[:len(text)-1], "("); strings.TrimSpace(before) == "" || strings.TrimSpace(inside) == "" {
			text = before + inside
		}
	}
	return strings.Trim(text, " -+−–—,.")
}
