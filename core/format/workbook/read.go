package workbook

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/assemble"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/opening"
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
		terms, err := opening.Terms(book)
		if err != nil {
			return log.Refuse(err)
		}
		if terms != nil {
			return restore(book, terms, log)
		}
	}
	sheets, err := opening.Sheets(book, options.Answers[intake.Sheet])
	if err != nil {
		return log.Refuse(err)
	}
	return assemble.Import(sheets, log, options)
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
