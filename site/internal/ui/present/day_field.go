package present

import (
	"errors"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// MomentField is a Field for one of the project's days: a date when it has a calendar, and otherwise a number.
// The date that is typed is the one that is kept.
type MomentField struct {
	kit.Field
	At model.Moment
	// Edit makes a change to the project, as state.Session.Editor does.
	Edit func(change func(*model.Project)) error
}

// Build draws the field.
func (c MomentField) Build(page *kit.Page, f *Figures) g.Node {
	p := f.source.Project()
	setDay := func(day *int) error { return c.Edit(func(p *model.Project) { p.SetDay(c.At, day) }) }
	if p.Calendar == nil {
		return dayNumber(c.Field, optional(p.DayAt(c.At)), setDay).Build(page)
	}
	return f.dateField(c.Field, optional(p.DateAt(c.At)), setDay, func(date model.Date) error {
		if c.At.Field == model.UnitDeadline && date < p.Calendar.Start {
			return f.beforeStart()
		}
		return c.Edit(func(p *model.Project) { p.SetDate(c.At, date) })
	}).Build(page)
}

// DayField is a MomentField for a day that the project does not hold, such as one in a dialog.
type DayField struct {
	kit.Field
	// Day is nil when there is none, and Set gets nil when the field is emptied.
	Day *int
	Set func(*int) error
	// IsFinish means that the date is the last one allowed, rather than the first.
	IsFinish bool
	// Typed holds the date as it was typed, which may be no working day.
	Typed *model.Date
}

// Build draws the field.
func (c DayField) Build(page *kit.Page, f *Figures) g.Node {
	timeline := f.Timeline()
	if timeline == nil {
		return dayNumber(c.Field, c.Day, c.Set).Build(page)
	}
	toDate, toDay := timeline.Date, timeline.Day
	if c.IsFinish {
		toDate, toDay = timeline.LastDate, timeline.Finish
	}
	var shown *model.Date
	if c.Day != nil && *c.Typed != 0 && toDay(*c.Typed) == *c.Day {
		shown = new(*c.Typed)
	} else if c.Day != nil {
		shown = new(toDate(*c.Day))
	}
	return f.dateField(c.Field, shown, c.Set, func(date model.Date) error {
		if date < f.source.Project().Calendar.Start {
			return f.beforeStart()
		}
		*c.Typed = date
		return c.Set(new(toDay(date)))
	}).Build(page)
}

func optional[T any](value T, given bool) *T {
	if !given {
		return nil
	}
	return &value
}

func dayNumber(field kit.Field, day *int, set func(*int) error) kit.NumberField {
	number := kit.NumberField{Field: field, Rule: entry.Day, Empty: day == nil, Clear: func() error { return set(nil) }}
	number.Set = func(day float64) error { return set(new(int(day))) }
	if day != nil {
		number.Value = float64(*day)
	}
	return number
}

func (f *Figures) dateField(field kit.Field, date *model.Date, setDay func(*int) error, set func(model.Date) error) kit.DateField {
	field.ID += "-date" // an entry refused as a number must not come back as a date
	return kit.DateField{Field: field, Date: date, Clear: func() error { return setDay(nil) }, Set: func(date model.Date) error {
		if f.source.Project().Calendar == nil {
			return errors.New(words.T("Type a whole number."))
		}
		return set(date)
	}}
}

func (f *Figures) beforeStart() error {
	return errors.New(words.BeforeStart(f.locale.Date(f.source.Project().Calendar.Start)))
}
