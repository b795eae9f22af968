// Package grid holds cells as text files and sheets give them, before they have a meaning.
package grid

import (
	"slices"
	"strconv"
	"strings"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// MaxCells bounds the memory that a file can take; a project within the limits needs fewer.
const MaxCells = 5_000_000

// ErrTooManyCells refuses a file past MaxCells.
var ErrTooManyCells = error(phrase.New("the file is past the limit of 5,000,000 cells"))

// Kind is the type that a sheet gives a cell. Every cell of a text file is Text.
type Kind uint8

// The kinds of cell.
const (
	Text Kind = iota
	Number
	// Percent is a number shown as a percentage: 12 % has the Value 0.12.
	Percent
	// Date has a model.Date for its Value.
	Date
	// Broken is an error, or a formula with no stored value.
	Broken
)

// Cell is one cell. Text is set for every kind, and is empty only when the cell is blank.
type Cell struct {
	Text string
	// Format is the literal text that a number format shows beside the number, such as "weeks" or "€".
	Format string
	// Value is the number as stored, whatever the format makes of it.
	Value float64
	Kind  Kind
	// Shift is the power of ten by which the format divides the number for show: 3 for thousands.
	Shift int8
	// Places is how many decimals the format shows, of a number that is not whole.
	Places int8
	// Merged marks the copy of a value that is merged down from a row above.
	Merged bool
	// Struck is set if any of the cell is struck through, and PartlyStruck as well if some of it is not.
	Struck, PartlyStruck bool
	// Formula marks the result of a formula.
	Formula bool
	// Placeholder marks a Broken formula whose stored 0 was never calculated.
	Placeholder bool
	// From1904 marks a Number in a workbook that counts its dates from 1904.
	From1904 bool
	// Indent counts the spaces before the text, by which a programme shows its outline.
	Indent uint8
}

// Serial returns the cell's number as a spreadsheet's date in the usual system, which counts from 1900.
func (c Cell) Serial() float64 {
	const daysFrom1900To1904 = 1462
	if c.From1904 {
		return c.Value + daysFrom1900To1904
	}
	return c.Value
}

// TextCell returns a cell that holds text.
func TextCell(text string) Cell { return Cell{Text: text} }

// NumberCell returns a cell that holds a number.
func NumberCell[T int | float64](value T) Cell {
	return Cell{Text: strconv.FormatFloat(float64(value), 'f', -1, 64), Value: float64(value), Kind: Number}
}

// OptionalCell returns a cell that holds a number, or a blank one.
func OptionalCell[T int | float64](value *T) Cell {
	if value == nil {
		return Cell{}
	}
	return NumberCell(*value)
}

// DateCell returns a cell that holds a date.
func DateCell(date model.Date) Cell {
	return Cell{Text: date.String(), Value: float64(date), Kind: Date}
}

// Name returns the cell as a name, in which a number keeps the zeros that its format shows: flat 1.10 is not flat 1.1.
func (c Cell) Name() string {
	if _, fraction, found := strings.Cut(c.Text, "."); found && c.Kind == Number {
		return c.Text + strings.Repeat("0", max(0, int(c.Places)-len(fraction)))
	}
	return c.Text
}

// Blank reports whether the cell holds nothing.
func (c Cell) Blank() bool { return c.Text == "" }

// Row is a row that is not blank.
type Row struct {
	// Number counts from 1, blank rows included.
	Number int
	Cells  []Cell
	// Hidden is also set for a row of no height.
	Hidden bool
}

// At returns the cell in a column, counted from 0. Any column that the row lacks is blank.
func (r *Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Filled counts the cells that are not blank.
func (r *Row) Filled() int {
	filled := 0
	for _, cell := range r.Cells {
		if !cell.Blank() {
			filled++
		}
	}
	return filled
}

// Sheet is a sheet of a workbook, or a text file.
type Sheet struct {
	Name   string
	Hidden bool
	// Separator is that of a text file, and 0 for a workbook.
	Separator byte
	Rows      []Row
	// HiddenColumns lists, in rising order, the columns that are hidden or have no width.
	HiddenColumns []int
	Merges        []Area
	// Covered lists the values that a merge hides, and that differ from the one in view.
	Covered []Covered
	// Comments holds the notes that are pinned to cells.
	Comments map[Place]string
	// Boxes are the texts that float over the cells, each at the cell under its corner.
	Boxes []Covered
	// StrikeRule is set if conditional formatting can strike cells through. Which cells it does is not stored.
	StrikeRule bool
}

// Place is that of a cell. Rows count from 1 and columns from 0.
type Place struct{ Row, Column int }

// Comment pins a note to a cell.
func (s *Sheet) Comment(at Place, text string) {
	if s.Comments == nil {
		s.Comments = map[Place]string{}
	}
	s.Comments[at] = Tidy(text)
}

// ColumnHidden reports whether a column, counted from 0, is out of view.
func (s *Sheet) ColumnHidden(column int) bool {
	_, found := slices.BinarySearch(s.HiddenColumns, column)
	return found
}

// Area is a block of cells, ends included. Rows count from 1 and columns from 0.
type Area struct{ Top, Bottom, Left, Right int }

// Covered is a value outside the rows, and its place.
type Covered struct {
	Cell
	Row, Column int
}

// Letter names a column, counted from 0, as spreadsheets do.
func Letter(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return Letter(column/26-1) + Letter(column%26)
}

// ColumnOf is the inverse of Letter, in either letter case. It returns -1 for anything else.
func ColumnOf(letters string) int {
	if len(letters) > 3 {
		return -1
	}
	number := 0
	for _, letter := range strings.ToUpper(letters) {
		if letter < 'A' || letter > 'Z' {
			return -1
		}
		number = number*26 + int(letter-'A') + 1
	}
	return number - 1
}
