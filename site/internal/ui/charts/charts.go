// Package charts is the chart panel: the choice of chart, zooming, the details of an item and the data as a table.
package charts

import (
	"crewflow/core/chart"
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// Source is what the charts are drawn from.
type Source interface {
	present.Source
	// ID changes when another project is opened.
	ID() string
	Search() *state.Task
	Trace() []state.TracePoint
}

// Panel shows the plan as charts. There is one in the page, since its script knows it by id.
type Panel struct {
	// Compact is for the embedded view: no card and a lower chart.
	Compact bool
	// Advanced also offers the Gantt charts, and that of how the search went.
	Advanced bool
	// ChangeBid, when set, is offered in the details of a work.
	ChangeBid func(unit, trade int)

	page   *kit.Page
	source Source
	show   *present.Figures
	view   viewState
}

// New returns a panel that shows the flowline.
func New(page *kit.Page, source Source, show *present.Figures) *Panel {
	p := &Panel{page: page, source: source, show: show, view: viewState{kind: chart.Flowline}}
	page.Listen("chart-width", func(width string) { p.view.width = kit.Atoi(width) })
	page.Listen("chart-theme", func(theme string) { p.view.dark = theme == "dark" })
	return p
}

// LayOut draws the plan on show outside the panel, as for paper. The chart on show keeps what it brings out.
func (p *Panel) LayOut(kind chart.Kind, options chart.Options) *chart.Chart {
	choice, _ := choiceOf(kind)
	options.Focus = restingFocus
	if kind == p.view.kind && p.view.project == p.source.ID() {
		options.Focus = p.view.focus
	}
	return p.layOutChart(choice, options)
}

// Options adds the user's words and formats to a chart's options.
func (p *Panel) Options(options chart.Options) chart.Options {
	options.Words = words.InCharts()
	options.Words.Number, options.Words.Money, options.Words.DayMonth = p.page.Locale.Number, p.show.RoundMoney, p.page.Locale.ShortDate
	options.Words.Finish = p.show.FinishDay
	options.Words.Month = func(date model.Date) string { return p.page.Locale.Months[date.Time().Month()-1] }
	return options
}

// Dark reports whether the page is in dark colours.
func (p *Panel) Dark() bool { return p.view.dark }
