package ui

import (
	"slices"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// convergenceKind stands beside core/chart's kinds, which are all drawn from a result.
const convergenceKind chart.Kind = "convergence"

type chartChoice struct {
	kind        chart.Kind
	name, about string
}

var chartChoices = []chartChoice{
	{chart.Flowline, words.ChartFlowline, words.AboutFlowline},
	{chart.GanttByUnit, words.ChartByUnit, words.AboutByUnit},
	{chart.GanttByTrade, words.ChartByTrade, words.AboutByTrade},
	{chart.CashFlow, words.ChartCashFlow, words.AboutCashFlow},
	{convergenceKind, words.ChartConvergence, words.AboutConvergence},
}

func (c chartChoice) showsWorks() bool { return c.kind != chart.CashFlow && c.kind != convergenceKind }

// chartState is how the user is looking at the charts. None of it is stored or undone.
type chartState struct {
	choice  int
	asTable bool
	compact bool
	// width is measured by the page's script; zero until then.
	width int
	dark  bool

	// project is the one to which the window and the selection belong.
	project  string
	window   chart.Window
	selected *chart.Item
	// held is true when a tap, a click or a key chose the selection; then the pointer no longer moves it.
	held bool

	key     chartKey
	laidOut *chart.Chart

	print printState
}

// chartKey is everything on which the drawing depends.
type chartKey struct {
	project                *model.Project
	result                 *evaluate.Result
	choice, width, samples int
	lastSample             chart.Sample
	compact, dark          bool
	window                 chart.Window
}

func (a *App) startCharts() {
	a.Listen("chart-width", func(width string) { a.charts.width = atoi(width) })
	a.Listen("prepare-print", func(string) { a.preparePrint() })
	a.Listen("chart-theme", func(theme string) { a.charts.dark = theme == "dark" })
}

// showChart chooses a chart by the name of its kind, and reports whether there is one.
func (a *App) showChart(kind string) bool {
	choice := slices.IndexFunc(chartChoices, func(c chartChoice) bool { return string(c.kind) == kind })
	if choice >= 0 {
		a.charts.choose(choice)
	}
	return choice >= 0
}

func (s *chartState) chosen() chartChoice { return chartChoices[s.choice] }

func (s *chartState) choose(choice int) {
	if choice != s.choice {
		s.choice, s.window = choice, chart.Window{}
		s.deselect()
	}
}

func (s *chartState) deselect() { s.selected, s.held = nil, false }

func (s *chartState) zoomed() bool { return s.window != chart.Window{} }

func (a *App) chartWidth() int {
	if a.charts.width == 0 {
		return min(a.Width()-64, 1100)
	}
	return a.charts.width
}

// currentChart returns the chart on show, laid out again only when something that it depends on has changed.
func (a *App) currentChart() *chart.Chart {
	s := &a.charts
	if id := a.Session.ID(); id != s.project {
		s.project, s.window = id, chart.Window{}
		s.deselect()
	}
	key := chartKey{
		project: a.Session.Project(), result: a.Session.Result(),
		choice: s.choice, width: a.chartWidth(), compact: s.compact, dark: s.dark, window: s.window,
	}
	if s.chosen().kind == convergenceKind {
		if samples := a.searchSamples(); len(samples) > 0 {
			key.samples, key.lastSample = len(samples), samples[len(samples)-1]
		}
	}
	if key != s.key {
		options := chart.Options{Width: key.width, Height: a.chartHeight(), Dark: s.dark, Window: s.window}
		s.key, s.laidOut = key, a.layOutChart(s.chosen(), options)
	}
	if s.selected != nil && !s.laidOut.Has(*s.selected) {
		s.deselect()
	}
	return s.laidOut
}

func (a *App) chartHeight() int {
	const namedRow, axes = 15, 80
	s, width := &a.charts, a.chartWidth()
	switch kind := s.chosen().kind; {
	case s.compact:
		return min(max(width/2, 340), 400)
	case kind == convergenceKind:
		return 360
	case kind == chart.GanttByTrade:
		return max(560, len(a.Session.Project().Trades)*namedRow+axes)
	case kind == chart.GanttByUnit:
		return min(max(width*3/4, 480), 640)
	default:
		return min(max(width*2/3, 400), 520)
	}
}

// layOutChart adds the title and the user's words and formats to the options.
func (a *App) layOutChart(choice chartChoice, options chart.Options) *chart.Chart {
	project := a.Session.Project()
	options.Title = words.ChartTitle(choice.name, projectName(project.Name))
	options.Words = words.InCharts()
	options.Words.Number, options.Words.Money, options.Words.DayMonth = a.Locale.Number, a.RoundMoney, a.Locale.ShortDate
	options.Words.Finish = a.FinishDay
	options.Words.Month = func(date model.Date) string { return a.Locale.Months[date.Time().Month()-1] }
	if choice.kind == convergenceKind {
		return chart.NewConvergence(a.searchSamples(), project.Currency, options)
	}
	return chart.New(choice.kind, a.namedProject(), a.Session.Result(), options)
}

// namedProject returns the project with the page's stand-ins for empty names. It shares the bids.
func (a *App) namedProject() *model.Project {
	project := *a.Session.Project()
	project.Units, project.Trades = slices.Clone(project.Units), slices.Clone(project.Trades)
	for u := range project.Units {
		project.Units[u].Name = a.unitName(u)
	}
	for t := range project.Trades {
		project.Trades[t].Name = a.tradeName(t)
	}
	return &project
}

// searchSamples returns the course of the latest search, up to now if it still runs.
func (a *App) searchSamples() []chart.Sample {
	var samples []chart.Sample
	for _, point := range a.Session.Trace() {
		samples = append(samples, chart.Sample{Seconds: point.Elapsed.Seconds(), Profit: point.Profit})
	}
	if search := a.Session.Search(); search != nil && len(samples) > 0 {
		if last, now := samples[len(samples)-1], search.Progress.Elapsed.Seconds(); now > last.Seconds {
			samples = append(samples, chart.Sample{Seconds: now, Profit: last.Profit})
		}
	}
	return samples
}

// downloadChart saves what is on show, in light colours and at a size that suits a document.
func (a *App) downloadChart() {
	choice := a.charts.chosen()
	options := chart.Options{Width: 1200, Height: 720, Window: a.charts.window, Standalone: true}
	a.Host.Download(a.fileName("-"+string(choice.kind)+".svg"), "image/svg+xml", []byte(a.layOutChart(choice, options).SVG()))
}
