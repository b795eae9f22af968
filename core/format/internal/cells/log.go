// Package cells reads values from cells, and logs each fault and doubt with its place.
package cells

import (
	"fmt"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// maxRemarks bounds the faults, the notes and the open questions kept for one file.
const maxRemarks = 1000

// Log builds the report on one file.
type Log struct {
	Report  intake.Report
	Answers map[string]string
	// dropped counts the faults past maxRemarks.
	dropped int
	open    int
}

// Ref is a cell and its place.
type Ref struct {
	grid.Cell
	Sheet, Heading string
	// Row counts from 1 and Column from 0.
	Row, Column int
}

// Place names the cell in words.
func (r Ref) Place() string {
	place := fmt.Sprintf("row %d, column %s", r.Row, grid.Letter(r.Column))
	if r.Sheet != "" {
		return fmt.Sprintf("sheet %.40q, %s", r.Sheet, place)
	}
	return place
}

// Add logs a fault.
func (l *Log) Add(fault intake.Fault) {
	if len(l.Report.Faults) == maxRemarks {
		l.dropped++
		return
	}
	l.Report.Faults = append(l.Report.Faults, fault)
}

// Failf logs a fault in a cell.
func (l *Log) Failf(at Ref, format string, args ...any) {
	fault := intake.Fault{Sheet: at.Sheet, Row: at.Row, Heading: at.Heading, Content: at.Text, Cause: fmt.Sprintf(format, args...)}
	if at.Column >= 0 {
		fault.Column = grid.Letter(at.Column)
	}
	l.Add(fault)
}

// Refuse logs a fault in the file as a whole and returns the report.
func (l *Log) Refuse(err error) *intake.Report {
	l.Add(intake.Fault{Cause: err.Error()})
	return l.Close(nil)
}

// Notef logs something that the user should know, once.
func (l *Log) Notef(format string, args ...any) {
	if len(l.Report.Notes) == maxRemarks {
		return
	}
	if note := fmt.Sprintf(format, args...); !slices.Contains(l.Report.Notes, note) {
		l.Report.Notes = append(l.Report.Notes, note)
	}
}

// Ask logs a question and returns its answer, or "" when it has none among the choices.
// A question that comes with its Answer set keeps that one unless the user gave another.
func (l *Log) Ask(q intake.Question) string {
	for _, choice := range q.Choices {
		if strings.EqualFold(choice.Value, l.Answers[q.Key]) {
			q.Answer = choice.Value
		}
	}
	if q.Answer == "" {
		l.open++
	}
	asked := func(other intake.Question) bool { return other.Key == q.Key }
	room := len(l.Report.Questions) < maxRemarks || q.Answer == "" && l.open <= maxRemarks
	if room && !slices.ContainsFunc(l.Report.Questions, asked) {
		l.Report.Questions = append(l.Report.Questions, q)
	}
	return q.Answer
}

// Clean reports whether there is neither a fault nor an open question.
func (l *Log) Clean() bool { return len(l.Report.Faults) == 0 && l.open == 0 }

// Close returns the report, with the project if all is well.
func (l *Log) Close(p *model.Project) *intake.Report {
	if l.Clean() && p != nil {
		faults, _ := p.Validate().(model.Faults) //nolint:errorlint // Validate returns Faults or nil
		for _, fault := range faults {
			l.Add(intake.Fault{Cause: fault.Error()})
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
		l.Report.Faults = append(l.Report.Faults, intake.Fault{Cause: fmt.Sprintf("and %d more faults", l.dropped)})
	}
	return &l.Report
}

// Some joins the first few items, and counts the rest.
func Some[T any](items []T) string {
	const shown = 6
	var parts []string
	for _, item := range items[:min(len(items), shown)] {
		parts = append(parts, fmt.Sprint(item))
	}
	if len(items) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(parts, ", "), len(items)-shown)
	}
	return strings.Join(parts, ", ")
}

// Rows names some rows, as in "row 4" or "rows 4, 9".
func Rows(numbers []int) string {
	if len(numbers) == 1 {
		return "row " + Some(numbers)
	}
	return "rows " + Some(numbers)
}
