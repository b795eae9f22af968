package cells

import (
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
)

// The bounds of a preview, which crosses to the page on every reading.
const (
	previewRows    = 400
	previewAllRows = 2000
	previewColumns = 60
	previewLetters = 80
)

type rowKey struct {
	sheet string
	row   int
}

// Show adds a sheet to the report's preview, with no cell marked yet.
func (l *Log) Show(sheet *grid.Sheet) {
	if l.marks == nil {
		l.marks = map[rowKey][]intake.Mark{}
	}
	count := min(len(sheet.Rows), previewRows, previewAllRows-len(l.marks))
	shown := intake.PreviewSheet{Name: sheet.Name, More: len(sheet.Rows) - count}
	for _, row := range sheet.Rows[:count] {
		texts := make([]string, min(len(row.Cells), previewColumns))
		for column := range texts {
			cell := row.Cells[column]
			if cell.Merged {
				continue
			}
			if texts[column] = cell.Name(); len(cell.Text) > previewLetters {
				letters := []rune(cell.Text)
				texts[column] = string(letters[:min(len(letters), previewLetters)])
			} else if cell.Format != "" && cell.Shift == 0 {
				texts[column] += " " + cell.Format
			}
		}
		l.lastShown = max(l.lastShown, row.Number)
		marks := make([]intake.Mark, len(texts))
		l.marks[rowKey{sheet.Name, row.Number}] = marks
		shown.Rows = append(shown.Rows, intake.PreviewRow{Number: row.Number, Cells: texts, Marks: marks})
	}
	l.Report.Preview = append(l.Report.Preview, shown)
}

// Mark says how a cell was read. A doubt stays.
func (l *Log) Mark(at Ref, mark intake.Mark) {
	if at.Row > l.lastShown {
		return
	}
	if marks := l.marks[rowKey{at.Sheet, at.Row}]; at.Column >= 0 && at.Column < len(marks) && marks[at.Column] != intake.MarkDoubt {
		marks[at.Column] = mark
	}
}

// MarkRow marks every filled cell of a row.
func (l *Log) MarkRow(sheet string, row *grid.Row, mark intake.Mark) {
	for column, cell := range row.Cells {
		if !cell.Blank() {
			l.Mark(Ref{Sheet: sheet, Row: row.Number, Column: column}, mark)
		}
	}
}
