package files

import (
	g "maragu.dev/gomponents"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// start asks when work starts, where deadlines may have been refused for want of a calendar.
func (d *previewDialog) start(f *Feature) g.Node {
	if d.report.Whole || !d.asNew && f.session.Project().Calendar != nil || d.answers[intake.Start] == "" && !d.report.NeedsStart {
		return nil
	}
	field := kit.DateField{
		Field: kit.Field{ID: "import-start", Label: words.T("Work starts on")},
		Set:   func(date model.Date) error { d.answer(f, intake.Start, date.String()); return nil },
		Clear: func() error { d.answer(f, intake.Start, ""); return nil },
	}
	if date, err := model.ParseDate(d.answers[intake.Start]); err == nil {
		field.Date = &date
	}
	return importPart("import-calendar", words.T("Calendar"), kit.Muted(words.T("Dates need a start. Set working days and holidays under Terms afterwards.")), kit.Fields(field.Build(f.page)))
}
