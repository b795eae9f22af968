// Package cells reads values from cells, and logs each fault and doubt with its place.
package cells

import (
	"fmt"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// maxRemarks bounds the faults, the notes and the open questions kept for one file.
const maxRemarks = 1000

// Log builds the report on one file.
type Log struct {
	Report  intake.Report
	Answers map[string]string
	// AcceptLikely is that of intake.Options.
	AcceptLikely bool
	// prefix opens the keys of a Part.
	prefix string
	// dropped counts the faults past maxRemarks.
	dropped int
	open    int
	// answered holds the answer to each question asked, which is empty while it is open.
	answered map[string]string
	// lastShown is the highest number of a row that has marks.
	lastShown int
	marks     map[rowKey][]intake.Mark
}

// Ref is a cell and its place.
type Ref struct {
	grid.Cell
	Sheet, Heading string
	// Row counts from 1 and Column from 0.
	Row, Column int
}

// Place names the cell in words.
func (r Ref) Place() phrase.Phrase {
	if r.Sheet != "" {
		return phrase.New("sheet %.40q, row %d, column %s", r.Sheet, r.Row, grid.Letter(r.Column))
	}
	return phrase.New("row %d, column %s", r.Row, grid.Letter(r.Column))
}

// Tell quotes the cell with its place.
func (r Ref) Tell() phrase.Phrase { return phrase.New("%.60q (%s)", r.Text, r.Place()) }

func (r Ref) String() string { return r.Tell().String() }

// Add logs a fault, which needs its Cause or its Reason.
func (l *Log) Add(fault intake.Fault) {
	if len(l.Report.Faults) == maxRemarks {
		l.dropped++
		return
	}
	if fault.Cause == "" {
		fault.Cause = fault.Reason.String()
	} else if fault.Reason.Code == "" {
		fault.Reason = phrase.Text(fault.Cause)
	}
	if !slices.Contains(l.Report.Faults, fault) {
		l.Report.Faults = append(l.Report.Faults, fault)
	}
}

// Fail logs a fault in a cell.
func (l *Log) Fail(at Ref, reason phrase.Phrase) {
	fault := intake.Fault{Sheet: at.Sheet, Row: at.Row, Heading: at.Heading, Content: at.Text, Reason: reason}
	if at.Column >= 0 {
		fault.Column = grid.Letter(at.Column)
	}
	l.Add(fault)
	l.Mark(at, intake.MarkDoubt)
}

// Refuse logs a fault in the file as a whole and returns the report.
func (l *Log) Refuse(err error) *intake.Report {
	l.Add(intake.Fault{Reason: phrase.Of(err)})
	return l.Close(nil)
}

// Note logs something that the user should know, once.
func (l *Log) Note(note phrase.Phrase) {
	if len(l.Report.Notes) < maxRemarks && !slices.Contains(l.Report.Remarks, note) {
		l.Report.Notes, l.Report.Remarks = append(l.Report.Notes, note.String()), append(l.Report.Remarks, note)
	}
}

// Clean reports whether there is neither a fault nor an open question.
func (l *Log) Clean() bool { return len(l.Report.Faults) == 0 && l.open == 0 }

// Close returns the report, with the project if all is well.
func (l *Log) Close(p *model.Project) *intake.Report {
	if l.Clean() && p != nil {
		faults, _ := p.Validate().(model.Faults) //nolint:errorlint // Validate returns Faults or nil
		for _, fault := range faults {
			l.Add(intake.Fault{Reason: phrase.Of(fault)})
		}
	}
	if l.Clean() {
		l.Report.Project = p
	}
	slices.SortStableFunc(l.Report.Faults, func(a, b intake.Fault) int {
		if a.Sheet != b.Sheet {
			return strings.Compare(a.Sheet, b.Sheet)
		}
		return a.Row - b.Row
	})
	if l.dropped > 0 {
		more := phrase.New("and %d more faults", l.dropped)
		l.Report.Faults = append(l.Report.Faults, intake.Fault{Cause: more.String(), Reason: more})
	}
	return &l.Report
}

// Some joins the first few items, and counts the rest.
func Some[T any](items []T) phrase.Phrase {
	const shown = 6
	var parts []phrase.Phrase
	for _, item := range items[:min(len(items), shown)] {
		parts = append(parts, phrase.New("%v", item))
	}
	if len(items) > shown {
		return phrase.New("%s and %d more", phrase.Join(", ", parts...), len(items)-shown)
	}
	return phrase.Join(", ", parts...)
}

// Quoted is Some for names.
func Quoted(names []string) phrase.Phrase {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = fmt.Sprintf("%.40q", name)
	}
	return Some(quoted)
}

// Rows names some rows, as in "row 4" or "rows 4, 9".
func Rows(numbers []int) phrase.Phrase {
	if len(numbers) == 1 {
		return phrase.New("row %d", numbers[0])
	}
	return phrase.New("rows %s", Some(numbers))
}

// RowsOf names the rows of some cells, sheet by sheet if they are on several.
func RowsOf(refs []Ref) phrase.Phrase {
	var sheets []string
	numbers := map[string][]int{}
	for _, at := range refs {
		if numbers[at.Sheet] == nil {
			sheets = append(sheets, at.Sheet)
		}
		numbers[at.Sheet] = append(numbers[at.Sheet], at.Row)
	}
	var parts []phrase.Phrase
	for _, sheet := range sheets {
		slices.Sort(numbers[sheet])
		rows := Rows(slices.Compact(numbers[sheet]))
		if len(sheets) == 1 {
			return rows
		}
		parts = append(parts, phrase.New("%s of sheet %.40q", rows, sheet))
	}
	return Some(parts)
}

// WorkName names what a trade does in a unit.
func WorkName(unit, trade string) phrase.Phrase { return phrase.New("%.40q in %.40q", trade, unit) }
