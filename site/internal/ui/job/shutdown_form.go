package job

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// dateRange is a run of days off that is being typed.
type dateRange struct{ From, To *model.Date }

func (r *dateRange) last() model.Date { return *cmp.Or(r.To, r.From) }

func (r *dateRange) Build(f *Feature) g.Node {
	return kit.Fields(
		dateField(f, kit.Field{ID: "item-from", Label: words.T("First day off")}, &r.From),
		dateField(f, kit.Field{ID: "item-to", Label: words.T("Last day off"), Help: words.T("Leave empty for a single day.")}, &r.To),
	)
}

func (r *dateRange) Check(f *Feature) {
	const longest = 366
	f.require("item-from", r.From != nil, needDate())
	if r.From != nil && (r.last() < *r.From || r.last() > *r.From+longest) {
		f.page.Mark("item-to", r.last().String(), words.T("Must be within a year after the first day off."))
	}
}

// shutdownForm adds days on which the whole site is closed.
type shutdownForm struct {
	dateRange
	Yearly   bool
	LastYear int
}

func (f *Feature) openShutdown() {
	f.openItem(&itemDialog{Title: words.T("Shutdown"), Form: &shutdownForm{LastYear: f.lastYear()}})
}

func (c *shutdownForm) Build(f *Feature) g.Node {
	return g.Group{c.dateRange.Build(f), kit.Check{
		ID: "item-yearly", Label: words.T("Every year until %s", strconv.Itoa(c.LastYear)), Checked: c.Yearly,
		OnChange: func(on bool) { c.Yearly = on },
	}.Build(f.page)}
}

func (c *shutdownForm) Save(d *state.Draft) {
	years := 0
	if c.Yearly {
		years = max(0, c.LastYear-c.From.Time().Year())
	}
	var dates []model.Date
	for year := range years + 1 {
		later := func(date model.Date) model.Date { return model.DateOf(date.Time().AddDate(year, 0, 0)) }
		for date := later(*c.From); date <= later(c.last()); date++ {
			dates = append(dates, date)
		}
	}
	addHolidays(d.Calendar, dates)
	d.SetCalendar(d.Calendar)
}
