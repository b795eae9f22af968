package present

import (
	"errors"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// DayField is a Field for a working day: a date when the project has a calendar, and otherwise a number.
type DayField struct {
	kit.Field
	// Day is nil when there is none, and Set gets nil when the field is emptied.
	Day *int
	Set func(*int) error
	// IsFinish means that the date is the last one allowed, rather than the first.
	IsFinish bool
}

// Build draws the field.
func (c DayField) Build(page *kit.Page, f *Figures) g.Node {
	empty := func() error { return c.Set(nil) }
	timeline := f.Timeline()
	if timeline == nil {
		number := kit.NumberField{Field: c.Field, Rule: entry.Day, Empty: c.Day == nil, Clear: empty}
		number.Set = func(day float64) error { return c.Set(new(int(day))) }
		if c.Day != nil {
			number.Value = float64(*c.Day)
		}
		return number.Build(page)
	}
	toDate, toDay := (*model.Timeline).Date, (*model.Timeline).Day
	if c.IsFinish {
		toDate, toDay = (*model.Timeline).LastDate, (*model.Timeline).Finish
	}
	field := kit.DateField{Field: c.Field, Clear: empty, Set: func(date model.Date) error {
		calendar := f.source.Project().Calendar
		if calendar == nil {
			return errors.New(words.T("Type a whole number."))
		}
		if date < calendar.Start {
			return errors.New(words.BeforeStart(f.locale.Date(calendar.Start)))
		}
		return c.Set(new(toDay(f.Timeline(), date)))
	}}
	field.ID += "-date" // an entry refused as a number must not come back as a date
	if c.Day != nil {
		field.Date = new(toDate(timeline, *c.Day))
	}
	return field.Build(page)
}
