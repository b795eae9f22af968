package ui

import (
	"cmp"
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

const longestHoliday = 366

// holidayEntry is the run of days off that is being typed.
type holidayEntry struct{ from, to *model.Date }

// hiddenCalendar is the calendar that was last switched off.
type hiddenCalendar struct {
	project  string
	calendar *model.Calendar
}

// CalendarForm edits the calendar.
type CalendarForm struct{}

// Build implements Component.
func (c CalendarForm) Build(a *App) g.Node {
	calendar := a.Session.Project().Calendar
	body := g.Group{Check{
		ID: "use-calendar", Label: words.UseCalendar, Help: words.UseCalendarHelp, Checked: calendar != nil,
		OnChange: func(on bool) { c.use(a, on) },
	}.Build(a)}
	if calendar != nil {
		body = append(body,
			fields(DateField{
				Field: Field{ID: "start-date", Label: words.StartDate}, Date: &calendar.Start,
				Set: editingCalendar(a, words.StartDate, func(c *model.Calendar, start model.Date) { c.Start = start }),
			}.Build(a)),
			c.workdays(a, calendar),
			h.FieldSet(h.Legend(g.Text(words.Holidays)), h.Div(h.Class("stack"), c.holidays(a, calendar), c.newHoliday(a))),
			MovedDeadlines{}.Build(a),
		)
	}
	return Card{Title: words.Calendar, Body: body}.Build(a)
}

// use switches the calendar on or off. One that was switched off comes back with its start and holidays.
func (CalendarForm) use(a *App, on bool) {
	hidden := &a.workspace.hiddenCalendar
	a.rememberDeadlines()
	a.edit(words.EditOf(words.Calendar), func(d *state.Draft) {
		switch {
		case !on:
			*hidden, d.Calendar = hiddenCalendar{a.Session.ID(), d.Calendar}, nil
		case hidden.project == a.Session.ID() && hidden.calendar != nil:
			d.Calendar = hidden.calendar
		default:
			today := model.DateOf(time.Now())
			d.Calendar = &model.Calendar{Start: today + model.Date(8-today.Weekday()), Workdays: []int{1, 2, 3, 4, 5}}
		}
	})
}

func editingCalendar[T any](a *App, label string, set func(*model.Calendar, T)) func(T) error {
	return editing(a, label, func(d *state.Draft, value T) {
		if d.Calendar != nil {
			a.rememberDeadlines()
			set(d.Calendar, value)
		}
	})
}

func (CalendarForm) workdays(a *App, calendar *model.Calendar) g.Node {
	toggle := editingCalendar(a, words.Workdays, func(c *model.Calendar, day int) {
		if slices.Contains(c.Workdays, day) {
			c.Workdays = slices.DeleteFunc(c.Workdays, func(d int) bool { return d == day })
		} else {
			c.Workdays = slices.Sorted(slices.Values(append(c.Workdays, day)))
		}
	})
	var days g.Group
	for i, name := range a.Locale.Weekdays {
		days = append(days, Button{
			ID: indexedID("workday", i), Label: name, Pressed: new(slices.Contains(calendar.Workdays, i+1)),
			OnClick: func() { a.accepted(toggle(i + 1)) },
		}.Build(a))
	}
	return h.FieldSet(h.Legend(g.Text(words.Workdays)), h.Div(h.Class("weekdays"), days))
}

// holidays lists the days off, with consecutive ones as one run.
func (CalendarForm) holidays(a *App, calendar *model.Calendar) g.Node {
	dates := slices.Compact(slices.Sorted(slices.Values(calendar.Holidays)))
	if len(dates) == 0 {
		return muted(words.NoHolidays)
	}
	var runs [][2]model.Date
	for i, date := range dates {
		if i == 0 || date != dates[i-1]+1 {
			runs = append(runs, [2]model.Date{date, date})
		}
		runs[len(runs)-1][1] = date
	}
	remove := editingCalendar(a, words.Holidays, func(c *model.Calendar, run [2]model.Date) {
		c.Holidays = slices.DeleteFunc(c.Holidays, func(d model.Date) bool { return d >= run[0] && d <= run[1] })
	})
	pager := Pager{ID: "holidays", Total: len(runs)}
	first, end := pager.Span(a)
	return g.Group{h.Ul(h.ID("holidays"), h.Class("chips"), g.Map(runs[first:end], func(run [2]model.Date) g.Node {
		text := a.Locale.Date(run[0])
		if run[1] != run[0] {
			text = words.Between(text, a.Locale.Date(run[1]))
		}
		return h.Li(g.Text(text), Button{
			Label: words.Of(words.Delete, text), Icon: "close", Kind: Quiet, IconOnly: true, Heir: "add-holiday",
			OnClick: func() { a.accepted(remove(run)) },
		}.Build(a))
	})), pager.Build(a)}
}

func (c CalendarForm) newHoliday(a *App) g.Node {
	typed := &a.workspace.holiday
	field := func(id, label, help string, date **model.Date) g.Node {
		return DateField{
			Field: Field{ID: id, Label: label, Help: help}, Date: *date,
			Set:   func(d model.Date) error { return storing(date)(&d) },
			Clear: func() error { return storing(date)(nil) },
		}.Build(a)
	}
	return h.Div(h.Class("new-holiday"),
		field("holiday-from", words.HolidayFrom, "", &typed.from),
		field("holiday-to", words.HolidayTo, words.HolidayToHelp, &typed.to),
		Button{ID: "add-holiday", Label: words.AddHolidays, Icon: "plus", OnClick: func() { c.addHoliday(a, typed) }}.Build(a),
	)
}

func (CalendarForm) addHoliday(a *App, typed *holidayEntry) {
	last := cmp.Or(typed.to, typed.from)
	if typed.from == nil {
		a.mark("holiday-from", "", words.NeedDate)
	} else if *last < *typed.from || *last > *typed.from+longestHoliday {
		a.mark("holiday-to", last.String(), words.HolidayOrder)
	}
	if !a.entriesRight("holiday-from", "holiday-to") {
		return
	}
	if a.accepted(editingCalendar(a, words.Holidays, func(c *model.Calendar, first model.Date) {
		for date := first; date <= *last; date++ {
			c.Holidays = append(c.Holidays, date)
		}
		slices.Sort(c.Holidays)
		c.Holidays = slices.Compact(c.Holidays)
	})(*typed.from)) {
		*typed = holidayEntry{}
	}
}
