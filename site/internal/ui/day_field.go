package ui

import (
	"errors"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/words"
)

// DayField is a Field for a working day: a date when the project has a calendar, and otherwise a number.
type DayField struct {
	Field
	// Day is nil when there is none, and Set gets nil when the field is emptied.
	Day *int
	Set func(*int) error
	// IsFinish means that the date is the last one allowed, rather than the first.
	IsFinish bool
}

// Build implements Component.
func (c DayField) Build(a *App) g.Node {
	empty := func() error { return c.Set(nil) }
	timeline := a.timeline()
	if timeline == nil {
		number := NumberField{Field: c.Field, Rule: entry.Day, Empty: c.Day == nil, Clear: empty}
		number.Set = func(day float64) error { return c.Set(new(int(day))) }
		if c.Day != nil {
			number.Value = float64(*c.Day)
		}
		return number.Build(a)
	}
	toDate, toDay := (*model.Timeline).Date, (*model.Timeline).Day
	if c.IsFinish {
		toDate, toDay = (*model.Timeline).LastDate, (*model.Timeline).Finish
	}
	field := DateField{Field: c.Field, Clear: empty, Set: func(date model.Date) error {
		calendar := a.Session.Project().Calendar
		if calendar == nil {
			return errors.New(words.NeedWholeNumber)
		}
		if date < calendar.Start {
			return errors.New(words.BeforeStart(a.Locale.Date(calendar.Start)))
		}
		return c.Set(new(toDay(a.timeline(), date)))
	}}
	field.ID += "-date" // an entry refused as a number must not come back as a date
	if c.Day != nil {
		field.Date = new(toDate(timeline, *c.Day))
	}
	return field.Build(a)
}

// DateField is a Field for a date, in the browser's own picker.
type DateField struct {
	Field
	Date *model.Date
	Set  func(model.Date) error
	// Clear, when given, lets the field be emptied.
	Clear func() error
}

// Build implements Component.
func (c DateField) Build(a *App) g.Node {
	if c.Date != nil {
		c.Text = c.Date.String()
	}
	c.Attributes = g.Group{h.Type("date"), h.Min("1900-01-01"), h.Max("2999-12-31")}
	c.Commit = func(text string) error {
		if text == "" && c.Clear != nil {
			return c.Clear()
		}
		date, err := model.ParseDate(text)
		if year := date.Time().Year(); err != nil || year < 1900 || year > 2999 {
			return errors.New(words.NeedDate)
		}
		return c.Set(date)
	}
	return c.Field.Build(a)
}
