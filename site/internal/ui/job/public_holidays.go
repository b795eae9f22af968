package job

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// holidaysDialog adds a region's public holidays to the calendar.
type holidaysDialog struct {
	Query   sheets.HolidayQuery
	Found   sheets.Holidays
	Loading bool
	Replace bool
}

// lastYear returns the year up to which yearly days off are entered: well past the plan's end, which may yet move.
func (f *Feature) lastYear() int {
	const least, most, lastAllowed = 3, 30, 2999
	first := f.session.Project().Calendar.Start.Time().Year()
	end := f.show.Timeline().LastDate(f.session.Result().Duration).Time().Year()
	return min(max(end+1, first+least), first+most, lastAllowed)
}

func (f *Feature) showPublicHolidays() {
	end, _ := model.ParseDate(strconv.Itoa(f.lastYear()) + "-12-31")
	c := &holidaysDialog{Query: sheets.HolidayQuery{From: f.session.Project().Calendar.Start, To: end}}
	f.openDialog(c)
	c.load(f)
}

func (c *holidaysDialog) load(f *Feature) {
	query, client := c.Query, f.links.Sheets()
	c.Loading, c.Found.Days = true, nil
	f.page.Go(func() func() {
		found, err := client.Holidays(query)
		return func() {
			if c.Query != query {
				return
			}
			c.Loading = false
			if err != nil {
				f.page.Fail(words.T("The public holidays could not be loaded."), err)
				return
			}
			c.Found = found
		}
	})
}

func (c *holidaysDialog) Build(f *Feature) g.Node {
	calendar := f.session.Project().Calendar
	if calendar == nil {
		return f.gone()
	}
	regions := c.Found.Regions
	choice := kit.Select{
		ID: "holiday-region", Label: words.T("Country and region"),
		Options: slices.Concat([]string{words.None}, regions), Selected: slices.Index(regions, c.Query.Region) + 1,
		OnChange: func(i int) {
			c.Query.Region = slices.Concat([]string{""}, regions)[i]
			c.load(f)
		},
	}
	return kit.Dialog{
		Title: words.T("Public holidays"),
		Body: g.Group{
			g.If(regions != nil, choice.Build(f.page)),
			g.If(c.Loading, kit.Muted(words.T("Loading…"))),
			c.preview(f),
			g.If(len(calendar.Holidays) > 0, kit.Check{
				ID: "replace-holidays", Label: words.T("Remove the holidays that the calendar has"), Checked: c.Replace,
				OnChange: func(on bool) { c.Replace = on },
			}.Build(f.page)),
		},
		Actions: g.Group{
			kit.Button{Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page),
			kit.Button{
				ID: "add-public-holidays", Label: words.T("Add"), Kind: kit.Primary, Disabled: len(c.Found.Days) == 0,
				OnClick: func() { c.apply(f) },
			}.Build(f.page),
		},
	}.Build(f.page)
}

// preview lists the first twelve months, so that the user can see what is missing.
func (c *holidaysDialog) preview(f *Feature) g.Node {
	var lines g.Group
	for _, day := range c.Found.Days {
		if day.Date < c.Query.From+365 {
			lines = append(lines, h.Li(g.Text(words.Of(f.page.Locale.Date(day.Date), day.Name))))
		}
	}
	return g.If(lines != nil, g.Group{
		h.Ul(h.ID("holiday-preview"), h.Class("fill-preview"), lines),
		kit.Muted(words.T("And so on until the end of %s. Add local holidays and your own shutdowns in the calendar.",
			strconv.Itoa(c.Query.To.Time().Year()))),
	})
}

func (c *holidaysDialog) apply(f *Feature) {
	var dates []model.Date
	for _, day := range c.Found.Days {
		dates = append(dates, day.Date)
	}
	add := editingCalendar(f, words.T("Holidays"), func(calendar *model.Calendar, dates []model.Date) {
		if c.Replace {
			calendar.Holidays = nil
		}
		addHolidays(calendar, dates)
	})
	if f.page.Accepted(add(dates)) {
		f.page.CloseDialog()
	}
}

func addHolidays(calendar *model.Calendar, dates []model.Date) {
	calendar.Holidays = slices.Compact(slices.Sorted(slices.Values(slices.Concat(calendar.Holidays, dates))))
}
