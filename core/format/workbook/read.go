package workbook

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/spreadsheet"
)

// Read returns what it understood of a workbook. One that Write made, edited or not,
// gives the whole project; any other gives the bid table on its sheets.
func Read(data []byte, options intake.Options) *intake.Report {
	log := &cells.Log{Answers: options.Answers, AcceptLikely: options.AcceptLikely}
	book, err := spreadsheet.Open(data)
	if err != nil {
		return log.Refuse(err)
	}
	if options.Answers[intake.Sheet] == "" {
		terms, err := readNamed(book, sheetTerms)
		if err != nil {
			return log.Refuse(err)
		}
		if slices.ContainsFunc(terms.Rows, func(row grid.Row) bool { return row.At(0).Text == termVersion }) {
			return restore(book, terms, log)
		}
	}
	sheets := make([]*grid.Sheet, len(book.Tabs))
	for i, tab := range book.Tabs {
		if sheets[i], err = readTable(book, tab, options.Answers[intake.Sheet]); err != nil {
			return log.Refuse(err)
		}
	}
	return bids.Import(sheets, log, options)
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

func findTab(book *grid.Book, name string) int {
	return slices.IndexFunc(book.Tabs, func(tab grid.Tab) bool { return grid.Key(tab.Name) == grid.Key(name) })
}

// readNamed returns a sheet without rows if the workbook has none of that name.
func readNamed(book *grid.Book, name string) (*grid.Sheet, error) {
	if i := findTab(book, name); i >= 0 {
		return book.Read(book.Tabs[i])
	}
	return &grid.Sheet{Name: name}, nil
}
