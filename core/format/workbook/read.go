package workbook

import (
	"fmt"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
)

// Read returns what it understood of a workbook. One that Write made, edited or not,
// gives the whole project; any other gives the bid table on one of its sheets.
func Read(data []byte, options intake.Options) *intake.Report {
	log := &cells.Log{Answers: options.Answers}
	book, err := open(data)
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
	tab, err := chooseTab(book, log)
	if err != nil {
		return log.Refuse(err)
	}
	sheet, err := book.Read(tab)
	if err != nil {
		return log.Refuse(err)
	}
	report := bids.Import(sheet, log, options)
	if report.Layout == nil {
		report.Layout = &intake.Layout{Sheet: tab.Name}
	}
	for _, tab := range book.Tabs {
		report.Layout.Sheets = append(report.Layout.Sheets, tab.Name)
	}
	return report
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

// chooseTab finds the sheet with the bid table, and asks if several that are in view have one.
func chooseTab(book *grid.Book, log *cells.Log) (grid.Tab, error) {
	if name := log.Answers[intake.Sheet]; name != "" {
		if i := findTab(book, name); i >= 0 {
			return book.Tabs[i], nil
		}
		return grid.Tab{}, fmt.Errorf("the workbook has no sheet %.40q", name)
	}
	best, bestScore := book.Tabs[0], 0
	q := intake.Question{Key: intake.Sheet, Text: "Several sheets hold a bid table, and one is read. Which?"}
	for _, tab := range book.Tabs {
		opening, err := book.Peek(tab, bids.HeaderDepth)
		if err != nil {
			return tab, err
		}
		likeness := bids.Likeness(opening)
		if likeness >= bids.Complete && !tab.Hidden {
			q.Choices = append(q.Choices, intake.Choice{Value: tab.Name, Label: tab.Name})
			likeness += bids.Complete
		}
		if score := likeness*(bids.HeaderDepth+1) + len(opening.Rows); score > bestScore {
			best, bestScore = tab, score
		}
	}
	if len(q.Choices) > 1 {
		log.Ask(q)
	} else if len(book.Tabs) > 1 {
		log.Notef("The bids were read from the sheet %.40q.", best.Name)
	}
	return best, nil
}
