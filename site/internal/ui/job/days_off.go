package job

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// daysOffList is the days on which one firm does not work, in a job with a calendar.
func (f *Feature) daysOffList() siteList {
	all := f.session.Project().Calendar.DaysOff
	return siteList{
		ID: "days-off", Count: len(all), Open: f.openDaysOff,
		Describe: func(i int) (string, []string) {
			off := all[i]
			return f.teamName(off.Trade), []string{words.Between(f.page.Locale.Date(off.From), f.page.Locale.Date(off.To))}
		},
	}
}

// teamName names a lead with the trades that share its gangs, and any other trade alone.
func (f *Feature) teamName(trade int) string {
	if p := f.session.Project(); p.Lead(trade) == trade {
		return listOf(p.Team(trade), f.show.TradeName)
	}
	return f.show.TradeName(trade)
}

// daysOffForm edits a firm's days off.
type daysOffForm struct {
	slot[model.DaysOff]
	dateRange
}

func (f *Feature) openDaysOff(index int) {
	all := f.session.Project().Calendar.DaysOff
	c := &daysOffForm{slot: slotIn(all, index, model.DaysOff{})}
	if index < len(all) {
		c.From, c.To = new(c.Value.From), new(c.Value.To)
	}
	remove := func(d *state.Draft) { d.Calendar.DaysOff = slices.Delete(d.Calendar.DaysOff, index, index+1) }
	f.openItem(&itemDialog{Title: words.T("A firm’s days off"), Form: c, Delete: ifStored(index, len(all), remove)})
}

func (c *daysOffForm) Build(f *Feature) g.Node {
	trades := toggled(f.session.Project().Leads(), c.Value.Trade, true)
	names := kit.ListNames(len(trades), func(i int) string { return f.teamName(trades[i]) })
	field := kit.Field{ID: "item-trade", Label: words.T("The firm that does")}
	return g.Group{
		selectField(f, field, names, slices.Index(trades, c.Value.Trade), func(i int) { c.Value.Trade = trades[i] }),
		c.dateRange.Build(f),
	}
}

func (c *daysOffForm) Save(d *state.Draft) {
	c.Value.From, c.Value.To = *c.From, c.last()
	c.putIn(&d.Calendar.DaysOff)
}

// weathers are none, and the working days lost in each month of a mild and of a hard northern year. They are assumptions.
var weathers = [][12]int{{}, {2, 2, 1, 0, 0, 0, 0, 0, 0, 1, 1, 2}, {5, 4, 3, 1, 1, 0, 0, 0, 1, 2, 3, 4}}

func hasOutdoors(p *model.Project) bool {
	return slices.ContainsFunc(p.Trades, func(t model.Trade) bool { return t.Outdoor })
}

func hasWeather(p *model.Project) bool { return p.Calendar != nil && p.Calendar.Weather != [12]int{} }

func (f *Feature) setWeather(preset int) {
	f.edit(words.EditOf(words.T("Weather")), func(d *state.Draft) {
		giveCalendar(d)
		d.Calendar.Weather = weathers[preset]
	})
}

// weatherOffer asks about the weather where trades are marked as outdoors.
func weatherOffer(f *Feature) g.Node {
	if p := f.session.Project(); !hasOutdoors(p) || hasWeather(p) {
		return nil
	}
	return f.question("weather-offer", kit.Notice{
		Text: words.T("Outdoor trades lose no days yet. Allow for a mild or a hard winter? Both are assumptions, which you can change under Terms."),
	},
		kit.Button{ID: "mild-winter", Label: words.T("Mild"), OnClick: func() { f.setWeather(1) }},
		kit.Button{ID: "hard-winter", Label: words.T("Hard"), OnClick: func() { f.setWeather(2) }},
	)
}

// weatherForm edits the days lost in each month, in a job with a calendar.
func weatherForm(f *Feature) g.Node {
	p, label := f.session.Project(), words.T("Weather")
	if !hasOutdoors(p) && !hasWeather(p) {
		return nil
	}
	var months g.Group
	for month, lost := range p.Calendar.Weather {
		months = append(months, kit.NumberField{
			Field: kit.Field{ID: "weather-month-" + strconv.Itoa(month+1), Label: f.page.Locale.Months[month]},
			Rule:  entry.Rule{Most: 31, Whole: true}, Value: float64(lost),
			Set: editingCalendar(f, label, func(c *model.Calendar, days float64) { c.Weather[month] = int(days) }),
		}.Build(f.page))
	}
	help := words.T("Mild and hard are assumptions for a northern winter; type your own figures over them. The days are an allowance spread over each month, not a forecast.")
	if !hasOutdoors(p) {
		help = words.T("No trade is marked as outdoors, so none loses these days.")
	}
	return h.FieldSet(h.Legend(g.Text(words.T("Working days that outdoor trades lose to weather"))), h.Div(h.Class("stack"),
		h.Div(kit.Segmented{
			ID: "weather", Label: label, Options: []string{words.T("None"), words.T("Mild"), words.T("Hard")},
			Selected: slices.Index(weathers, p.Calendar.Weather), OnChange: f.setWeather,
		}.Build(f.page)),
		g.If(hasWeather(p), h.Div(h.Class("months"), months)),
		h.P(h.Class("help"), g.Text(help)),
	))
}
