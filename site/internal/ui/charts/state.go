package charts

import (
	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// viewState is how the user is looking at the charts. None of it is stored or undone.
type viewState struct {
	kind    chart.Kind
	asTable bool
	// width is measured by the page's script; zero until then.
	width int
	dark  bool

	// project is the one to which the window, the focus and the selection belong.
	project  string
	window   chart.Window
	focus    chart.Focus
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
	kind                   chart.Kind
	focus                  chart.Focus
	width, samples         int
	lastSample             chart.Sample
	compact, dark, noMoney bool
	window                 chart.Window
	language               string
}

// Show chooses a chart by the name of its kind, and reports whether there is one.
func (p *Panel) Show(kind string) bool {
	choice, known := choiceOf(chart.Kind(kind))
	if known {
		p.view.choose(choice.Kind)
	}
	return known
}

func (s *viewState) chosen() Choice {
	choice, _ := choiceOf(s.kind)
	return choice
}

func (s *viewState) choose(kind chart.Kind) {
	if kind != s.kind {
		s.kind, s.window, s.focus = kind, chart.Window{}, restingFocus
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
		s.project, s.window, s.focus = id, chart.Window{}, restingFocus
		s.deselect()
	}
	if s.focus.Narrow() && s.key.result != p.source.Result() && !p.subjects().has(s.focus) {
		s.focus = restingFocus
	}
	key := chartKey{
		project: p.source.Project(), result: p.source.Result(),
		kind: s.kind, focus: s.focus, width: p.chartWidth(), window: s.window,
		compact: p.Compact, dark: s.dark, noMoney: p.show.HideMoney, language: words.Current().Code,
	}
	if s.kind == convergenceKind {
		if samples := p.searchSamples(); len(samples) > 0 {
			key.samples, key.lastSample = len(samples), samples[len(samples)-1]
		}
	}
	if key != s.key {
		options := chart.Options{Width: key.width, Height: p.chartHeight(), Dark: s.dark, Window: s.window, Focus: s.focus}
		s.key, s.laidOut = key, p.layOutChart(s.chosen(), options)
	}
	if s.selected != nil && !s.laidOut.Has(*s.selected) {
		s.deselect()
	}
	return s.laidOut
}

// chartHeight gives a whole site's rows the room to be named, as far as a screen has it.
func (p *Panel) chartHeight() int {
	const namedRow, axes, tallest = 15, 150, 800
	project, width := p.source.Project(), p.chartWidth()
	if p.Compact {
		return min(max(width/2, 340), 400)
	}
	usual := min(max(width*2/3, 400), 520)
	switch p.view.kind {
	case convergenceKind:
		return 360
	case chart.GanttByTrade:
		return max(560, len(project.Trades)*namedRow+axes)
	case chart.Resources:
		return max(usual, min((len(project.Leads())+len(project.Plant))*38+axes, tallest))
	case chart.Takt, chart.GanttByUnit:
		return max(usual, min(len(project.Units)*namedRow+axes, tallest))
	case chart.Flowline:
		return max(usual, min(len(project.Units)*namedRow+axes, width*9/10, 660))
	}
	return usual
}

// layOutChart adds the title and the user's words and formats to the options.
func (p *Panel) layOutChart(choice Choice, options chart.Options) *chart.Chart {
	project := p.source.Project()
	options.Title = words.ChartTitle(choice.Name, present.ProjectName(project.Name))
	options = p.Options(options)
	if choice.Kind == convergenceKind {
		return chart.NewConvergence(p.searchSamples(), project.Currency, options)
	}
	return chart.New(choice.Kind, p.show.NamedProject(), p.source.Result(), options)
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
	options := chart.Options{Width: 1200, Height: 720, Window: p.view.window, Focus: p.view.focus, Standalone: true}
	p.page.Download(p.show.FileName("-"+string(choice.Kind)+".svg"), "image/svg+xml", []byte(p.layOutChart(choice, options).SVG()))
}
