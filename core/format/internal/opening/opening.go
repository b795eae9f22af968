// Package opening turns the bytes of a text file or a workbook into the sheets that may hold tables.
package opening

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/delimited"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/layout"
	"crewflow/core/model"
)

// Text returns the sheet of a CSV or TSV file or of pasted cells, whatever its encoding and separator.
func Text(data []byte, log *cells.Log) ([]*grid.Sheet, error) {
	if len(data) > model.MaxFileBytes {
		return nil, intake.ErrTooLarge
	}
	text, err := delimited.Decode(data, log)
	if err != nil {
		return nil, err
	}
	separator, text := delimited.Declared(text)
	if separator == 0 {
		separator = likeliestSeparator(text)
	}
	sheet, err := delimited.Split(text, separator, grid.MaxCells)
	return []*grid.Sheet{&sheet}, err
}

// likeliestSeparator takes the one that shows the best header or, failing that, the most rows wide enough for a bid, or else for a name and a figure.
func likeliestSeparator(text string) (best byte) {
	bestScore := -1
	for _, separator := range []byte(delimited.Separators) {
		// The rows before a fault still count; the real split reports it.
		sheet, _ := delimited.Split(text, separator, layout.HeaderDepth)
		score := 0
		if likeness := layout.Likeness(&sheet); likeness >= layout.Likely {
			score = likeness * (layout.HeaderDepth*layout.HeaderDepth + 1)
		}
		for _, row := range sheet.Rows {
			score += []int{0, 0, 1, layout.HeaderDepth}[min(row.Filled(), 3)]
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// Sheets returns a workbook's sheets, of which the user may have asked for one.
func Sheets(book *grid.Book, wanted string) (sheets []*grid.Sheet, err error) {
	sheets = make([]*grid.Sheet, len(book.Tabs))
	for i, tab := range book.Tabs {
		if sheets[i], err = readTable(book, tab, wanted); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

// readTable reads a whole sheet only if it opens like a table or was asked for: a workbook may hold much else.
func readTable(book *grid.Book, tab grid.Tab, wanted string) (*grid.Sheet, error) {
	if len(book.Tabs) == 1 || grid.Key(tab.Name) == grid.Key(wanted) {
		return book.Read(tab)
	}
	opening, err := book.Peek(tab, layout.HeaderDepth)
	if err != nil || len(opening.Rows) < layout.HeaderDepth {
		return opening, err
	}
	if layout.Likeness(opening) < layout.Likely/2 {
		return &grid.Sheet{Name: tab.Name, Hidden: true, Rows: opening.Rows[:1]}, nil
	}
	return book.Read(tab)
}

// Crewflow's own workbook is known by this row of this sheet.
const (
	TermsSheet  = "Terms"
	VersionTerm = "Crewflow workbook version"
)

// Terms returns the sheet of terms in a workbook that Crewflow wrote, and nil for any other.
func Terms(book *grid.Book) (*grid.Sheet, error) {
	at := slices.IndexFunc(book.Tabs, func(tab grid.Tab) bool { return grid.Key(tab.Name) == grid.Key(TermsSheet) })
	if at < 0 {
		return nil, nil
	}
	terms, err := book.Read(book.Tabs[at])
	if err != nil || !slices.ContainsFunc(terms.Rows, func(row grid.Row) bool { return row.At(0).Text == VersionTerm }) {
		return nil, err
	}
	return terms, nil
}
