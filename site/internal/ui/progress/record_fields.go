package progress

import (
	"errors"

	g "maragu.dev/gomponents"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

var recordFields = []string{
	"record-start", "record-start-date", "record-finish", "record-finish-date", "record-hold", "record-hold-date",
	"record-left", "record-gang", "record-cost",
}

func (c *recordDialog) fields(f *Feature) g.Node {
	if c.state == evaluate.Open {
		return kit.Fields(c.holdField(f))
	}
	a, w := &c.actual, c.work
	fields := g.Group{c.dayField(f, "record-start", words.T("Started"), &a.Start, &c.typed.Start)}
	if c.state == evaluate.Done {
		fields = append(fields, c.dayField(f, "record-finish", words.T("Finished"), &a.Finish, &c.typed.Finish))
	} else {
		fields = append(fields, countField(f, "record-left", words.T("Days left"), &a.RemainingDays, 0, model.MaxDays))
	}
	if !w.OnSite() {
		firm := kit.Select{
			ID: "record-firm", Label: words.T("Firm"), Selected: a.Mode, OnChange: func(mode int) { a.Mode = mode },
			Options: kit.ListNames(len(w.In(c.project).Modes), func(mode int) string { return f.bidName(w, mode) }),
		}
		fields = append(fields, firm.Build(f.page), countField(f, "record-gang", words.T("Gang"), &a.Crew, 1, model.MaxCrews))
	}
	if !f.show.HideMoney {
		fields = append(fields, c.costField(f))
	}
	return kit.Fields(fields)
}

func (c *recordDialog) holdField(f *Feature) g.Node {
	hold := present.DayField{
		Field: kit.Field{
			ID: "record-hold", Label: words.T("Hold until"), Help: words.T("It will not start before this day. Leave it empty for no hold."),
		},
		Typed: &c.typed.Hold,
		Set: func(day *int) error {
			c.hold = 0
			if day != nil {
				c.hold = *day
			}
			return nil
		},
	}
	if c.hold > 0 {
		hold.Day = &c.hold
	}
	return hold.Build(f.page, f.show)
}

// dayField edits the date where there is a calendar, and otherwise the day.
func (c *recordDialog) dayField(f *Feature, id, label string, day *int, date *model.Date) g.Node {
	calendar := c.project.Calendar
	if calendar == nil {
		return kit.NumberField{Field: kit.Field{ID: id, Label: label}, Rule: entry.Day, Value: float64(*day), Set: func(n float64) error {
			*day = int(n)
			return nil
		}}.Build(f.page)
	}
	return kit.DateField{Field: kit.Field{ID: id + "-date", Label: label}, Date: date, Set: func(typed model.Date) error {
		if typed < calendar.Start {
			return errors.New(words.BeforeStart(f.page.Locale.Date(calendar.Start)))
		}
		*date = typed
		return nil
	}}.Build(f.page)
}

// countField shows a value counted from another number than 0.
func countField(f *Feature, id, label string, value *int, from, most int) g.Node {
	return kit.NumberField{
		Field: kit.Field{ID: id, Label: label}, Rule: entry.Count(most), Value: float64(*value + from),
		Set: func(n float64) error {
			*value = int(n) - from
			return nil
		},
	}.Build(f.page)
}

func (c *recordDialog) costField(f *Feature) g.Node {
	a := &c.actual
	field := kit.NumberField{
		Field: kit.Field{
			ID: "record-cost", Label: words.T("Cost"), Unit: c.project.Currency,
			Placeholder: f.show.Cents(c.work.In(c.project).Modes[a.Mode].Cost), Help: words.T("Leave it empty if it is as bid."),
		},
		Rule: entry.Money, Empty: a.Cost == nil,
		Set:   func(cost float64) error { return kit.Storing(&a.Cost)(&cost) },
		Clear: func() error { return kit.Storing(&a.Cost)(nil) },
	}
	if len(variationsIn(c.project, c.work)) > 0 {
		field.Help = words.T("Without its variations, which are added to it. Leave it empty if it is as bid.")
	}
	if a.Cost != nil {
		field.Value = *a.Cost
	}
	return field.Build(f.page)
}
