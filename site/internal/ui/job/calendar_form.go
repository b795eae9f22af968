package job

import (
	"errors"
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// calendarForm edits the calendar.
type calendarForm struct{}

func (c calendarForm) Build(f *Feature) g.Node {
	calendar := f.session.Project().Calendar
	body := g.Group{kit.Check{
		ID: "use-calendar", Label: words.T("Show dates"),
		Help: words.T("Deadlines, releases and recorded work keep their dates when you change the start or the days off."), Checked: calendar != nil,
		OnChange: func(on bool) { c.use(f, on) },
	}.Build(f.page)}
	if calendar != nil {
		body = append(body,
			kit.Fields(kit.DateField{
				Field: kit.Field{ID: "start-date", Label: words.T("Work starts on")}, Date: &calendar.Start,
				Set: editingCalendar(f, words.T("Work starts on"), func(c *model.Calendar, start model.Date) { c.Start = start }),
			}.Build(f.page)),
			c.workdays(f, calendar),
			h.FieldSet(h.Legend(g.Text(words.T("Holidays"))),
				h.Div(h.Class("stack"), c.holidays(f, calendar), f.daysOffList().rows(f), c.additions(f, calendar))),
			weatherForm(f),
		)
	}
	return kit.Card{Title: words.T("Calendar"), Body: body}.Build(f.page)
}

// use switches the calendar on or off.
func (calendarForm) use(f *Feature, on bool) {
	p := f.session.Project()
	if !on && p.Terms.Billing == model.CalendarMonths {
		f.page.Accepted(errors.New(words.T("Billing by calendar month needs dates. Choose billing by working days first.")))
		return
	}
	if !on && p.Calendar != nil && (hasWeather(p) || len(p.Calendar.DaysOff) > 0) {
		f.page.Notify(kit.Notice{Kind: kit.Warning, Text: words.T("Weather and the firms’ days off count only while dates are shown.")})
	}
	f.edit(words.EditOf(words.T("Calendar")), func(d *state.Draft) {
		if on {
			giveCalendar(d)
		} else {
			d.SetCalendar(nil)
		}
	})
}

// giveCalendar gives dates to a project that has none. A calendar that was switched off comes back with its start and holidays.
func giveCalendar(d *state.Draft) {
	switch {
	case d.Calendar != nil:
	case d.CalendarAside != nil:
		d.SetCalendar(d.CalendarAside.Clone())
	default:
		d.SetCalendar(model.WeekdayCalendar(nextMonday()))
	}
}

func nextMonday() model.Date {
	today := model.DateOf(time.Now())
	return today + model.Date(8-today.Weekday())
}

func editingCalendar[T any](f *Feature, label string, set func(*model.Calendar, T)) func(T) error {
	return state.Setter(f.session, label, func(d *state.Draft, value T) {
		if d.Calendar != nil {
			set(d.Calendar, value)
			d.SetCalendar(d.Calendar)
		}
	})
}

func (calendarForm) workdays(f *Feature, calendar *model.Calendar) g.Node {
	toggle := editingCalendar(f, words.T("Working days"), func(c *model.Calendar, day int) {
		if slices.Contains(c.Workdays, day) {
			c.Workdays = slices.DeleteFunc(c.Workdays, func(d int) bool { return d == day })
		} else {
			c.Workdays = slices.Sorted(slices.Values(append(c.Workdays, day)))
		}
	})
	var days g.Group
	for i, name := range f.page.Locale.Weekdays {
		days = append(days, kit.Button{
			ID: kit.IndexedID("workday", i), Label: name, Pressed: new(slices.Contains(calendar.Workdays, i+1)),
			OnClick: func() { f.page.Accepted(toggle(i + 1)) },
		}.Build(f.page))
	}
	return h.FieldSet(h.Legend(g.Text(words.T("Working days"))), h.Div(h.Class("weekdays"), days))
}

// holidays lists the days off, with consecutive ones as one run.
func (calendarForm) holidays(f *Feature, calendar *model.Calendar) g.Node {
	dates := slices.Compact(slices.Sorted(slices.Values(calendar.Holidays)))
	if len(dates) == 0 {
		return nil
	}
	var runs [][2]model.Date
	for i, date := range dates {
		if i == 0 || date != dates[i-1]+1 {
			runs = append(runs, [2]model.Date{date, date})
		}
		runs[len(runs)-1][1] = date
	}
	remove := editingCalendar(f, words.T("Holidays"), func(c *model.Calendar, run [2]model.Date) {
		c.Holidays = slices.DeleteFunc(c.Holidays, func(d model.Date) bool { return d >= run[0] && d <= run[1] })
	})
	pager := kit.Pager{ID: "holidays", Total: len(runs), Size: 10}
	first, end := pager.Span(f.page)
	return g.Group{h.Ul(h.ID("holidays"), h.Class("chips"), g.Map(runs[first:end], func(run [2]model.Date) g.Node {
		text := f.page.Locale.Date(run[0])
		if run[1] != run[0] {
			text = words.Between(text, f.page.Locale.Date(run[1]))
		}
		return h.Li(g.Text(text), kit.Button{
			Label: words.Of(words.T("Delete"), text), Icon: "close", Kind: kit.Quiet, IconOnly: true, Heir: "add-holiday",
			OnClick: func() { f.page.Accepted(remove(run)) },
		}.Build(f.page))
	})), pager.Build(f.page)}
}

func (calendarForm) additions(f *Feature, calendar *model.Calendar) g.Node {
	add := func(id, label string, open func()) g.Node {
		return kit.Button{ID: id, Label: label, Icon: "plus", OnClick: open}.Build(f.page)
	}
	return h.Div(h.Class("row"),
		add("public-holidays", words.T("Public holidays"), f.showPublicHolidays),
		add("add-holiday", words.T("Shutdown"), f.openShutdown),
		add("add-days-off", words.T("A firm’s days off"), func() { f.openDaysOff(len(calendar.DaysOff)) }),
	)
}
