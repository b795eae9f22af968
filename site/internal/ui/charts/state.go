package charts

import (
	"slices"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// convergenceKind stands beside core/chart's kinds, which are all drawn from a result.
const convergenceKind chart.Kind = "convergence"

type chartChoice struct {
	kind        chart.Kind
	name, about string
}

func chartChoices() []chartChoice {
	return []chartChoice{
		{chart.Flowline, words.T("Flowline"), words.T("Each line is a gang moving through the plots. The steeper, the faster.")},
		{chart.GanttByUnit, words.T("Gantt by plot"), words.T("What happens on each plot. A critical work cannot take a day longer without moving the end.")},
		{chart.GanttByTrade, words.T("Gantt by trade"), words.T("Where each gang works, and when it stands waiting.")},
		{chart.CashFlow, words.T("Cash flow"), words.T("Your balance at the end of each billing period, and the money that moved in it, discounted if you set a rate.")},
		{convergenceKind, words.T("The search"), words.T("The profit of the best plan as the latest search went on.")},
	}
}

// offered returns the charts to choose from. Those about money come last, so an index means the same in any list.
func (p *Panel) offered() []chartChoice {
	choices := chartChoices()
	switch {
	case p.show.HideMoney:
		return choices[:choiceOf(chart.CashFlow)]
	case p.Advanced || p.Compact || p.view.chosen().kind == convergenceKind:
		return choices
	}
	return choices[:choiceOf(convergenceKind)]
}

func choiceOf(kind chart.Kind) int {
	return slices.IndexFunc(chartChoices(), func(c chartChoice) bool { return c.kind == kind })
}

func (c chartChoice) showsWorks() bool { return c.kind != chart.CashFlow && c.kind != convergenceKind }

// viewState is how the user is looking at the charts. None of it is stored or undone.
type viewState struct {
	choice  int
	asTable bool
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
}

// chartKey is everything on which the drawing depends.
type chartKey struct {
	project                *model.Project
	result                 *evaluate.Result
	choice, width, samples int
	lastSample             chart.Sample
	compact, dark, noMoney bool
	window                 chart.Window
	language               string
}

// Show chooses a chart by the name of its kind, and reports whether there is one.
func (p *Panel) Show(kind string) bool {
	choice := choiceOf(chart.Kind(kind))
	if choice >= 0 {
		p.view.choose(choice)
	}
	return choice >= 0
}

func (s *viewState) chosen() chartChoice { return chartChoices()[s.choice] }

func (s *viewState) choose(choice int) {
	if choice != s.choice {
		s.choice, s.window = choice, chart.Window{}
		s.deselect()
	}
}

func (s *viewState) deselect() { s.selected, s.held = nil, false }

func (s *viewState) zoomed() bool { return s.window != chart.Window{} }

func (p *Panel) chartWidth() int {
	if p.view.width == 0 {
		return min(p.page.Width()-64, 1100)
	}
	return p.view.width
}

// currentChart returns the chart on show, laid out again only when something that it depends on has changed.
func (p *Panel) currentChart() *chart.Chart {
	s := &p.view
	if id := p.source.ID(); id != s.project {
		s.project, s.window = id, chart.Window{}
		s.deselect()
	}
	key := chartKey{
		project: p.source.Project(), result: p.source.Result(),
		choice: s.choice, width: p.chartWidth(), compact: p.Compact, dark: s.dark, noMoney: p.show.HideMoney, window: s.window,
		language: words.Current().Code,
	}
	if s.chosen().kind == convergenceKind {
		if samples := p.searchSamples(); len(samples) > 0 {
			key.samples, key.lastSample = len(samples), samples[len(samples)-1]
		}
	}
	if key != s.key {
		options := chart.Options{Width: key.width, Height: p.chartHeight(), Dark: s.dark, Window: s.window}
		s.key, s.laidOut = key, p.layOutChart(s.chosen(), options)
	}
	if s.selected != nil && !s.laidOut.Has(*s.selected) {
		s.deselect()
	}
	return s.laidOut
}

func (p *Panel) chartHeight() int {
	const namedRow, axes = 15, 80
	s, width := &p.view, p.chartWidth()
	switch kind := s.chosen().kind; {
	case p.Compact:
		return min(max(width/2, 340), 400)
	case kind == convergenceKind:
		return 360
	case kind == chart.GanttByTrade:
		return max(560, len(p.source.Project().Trades)*namedRow+axes)
	case kind == chart.GanttByUnit:
		return min(max(width*3/4, 480), 640)
	default:
		return min(max(width*2/3, 400), 520)
	}
}

// layOutChart adds the title and the user's words and formats to the options.
func (p *Panel) layOutChart(choice chartChoice, options chart.Options) *chart.Chart {
	project := p.source.Project()
	options.Title = words.ChartTitle(choice.name, present.ProjectName(project.Name))
	options = p.Options(options)
	if choice.kind == convergenceKind {
		return chart.NewConvergence(p.searchSamples(), project.Currency, options)
	}
	return chart.New(choice.kind, p.show.NamedProject(), p.source.Result(), options)
}

// searchSamples returns the course of the latest search, up to now if it still runs.
func (p *Panel) searchSamples() []chart.Sample {
	var samples []chart.Sample
	for _, point := range p.source.Trace() {
		samples = append(samples, chart.Sample{Seconds: point.Elapsed.Seconds(), Profit: point.Profit})
	}
	if search := p.source.Search(); search != nil && len(samples) > 0 {
		if last, now := samples[len(samples)-1], search.Progress.Elapsed.Seconds(); now > last.Seconds {
			samples = append(samples, chart.Sample{Seconds: now, Profit: last.Profit})
		}
	}
	return samples
}

// downloadChart saves what is on show, in light colours and at a size that suits a document.
func (p *Panel) downloadChart() {
	choice := p.view.chosen()
	options := chart.Options{Width: 1200, Height: 720, Window: p.view.window, Standalone: true}
	p.page.Download(p.show.FileName("-"+string(choice.kind)+".svg"), "image/svg+xml", []byte(p.layOutChart(choice, options).SVG()))
}
