package ui

import (
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// start asks when work starts, where deadlines may have been refused for want of a calendar.
func (d *PreviewDialog) start(a *App) g.Node {
	if d.report.Whole || !d.asNew && a.Session.Project().Calendar != nil || d.answers[intake.Start] == "" && !d.refusesDeadlines() {
		return nil
	}
	field := DateField{
		Field: Field{ID: "import-start", Label: words.StartDate},
		Set:   func(date model.Date) error { d.answer(a, intake.Start, date.String()); return nil },
		Clear: func() error { d.answer(a, intake.Start, ""); return nil },
	}
	if date, err := model.ParseDate(d.answers[intake.Start]); err == nil {
		field.Date = &date
	}
	return importPart("import-calendar", words.Calendar, muted(words.ImportStartHelp), fields(field.Build(a)))
}

func (d *PreviewDialog) refusesDeadlines() bool {
	layout := d.report.Layout
	if layout == nil {
		return false
	}
	column := columnOf(layout, intake.Deadline)
	return column >= 0 && slices.ContainsFunc(d.report.Faults, func(f intake.Fault) bool { return f.Column == layout.Columns[column].Letter })
}
