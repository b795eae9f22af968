package charts

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// Build implements kit.Component.
func (p *Panel) Build(*kit.Page) g.Node {
	s := &p.view
	if s.chosen().money && p.show.HideMoney {
		s.choose(chart.Flowline)
	}
	class, empty := "chart-panel card", s.kind == convergenceKind && len(p.source.Trace()) == 0
	if p.Compact {
		class = "chart-panel compact"
	}
	shown := p.currentChart()
	var body g.Node
	switch {
	case empty:
		body = h.P(h.Class("chart-empty muted"), g.Text(words.T("Press Optimise to watch the search improve the plan.")))
	case s.asTable:
		body = chartTable{}.Build(p)
	default:
		body = g.Group{p.stage(shown), p.foot()}
	}
	return h.Section(h.ID("chart"), h.Class(class), h.Aria("label", words.T("Charts")),
		h.Data("kind", string(s.kind)), h.Data("offered", strings.Join(kindsOf(p.offered()), " ")),
		g.If(!p.Compact, h.H2(h.Class("visually-hidden"), g.Text(words.T("Charts")))),
		p.bar(shown, empty),
		h.Div(h.ID("chart-body"), body),
	)
}

func (p *Panel) bar(shown *chart.Chart, empty bool) g.Node {
	s := &p.view
	tool := func(b kit.Button) g.Node {
		b.IconOnly, b.Kind, b.Disabled = true, kit.Quiet, b.Disabled || empty
		return b.Build(p.page)
	}
	noOut := s.asTable || !s.zoomed()
	noIn := s.asTable || !p.leadsElsewhere(shown.ZoomMiddle(zoomStep))
	return h.Div(h.Class("chart-bar"), p.chooser().Build(p.page), g.Iff(!s.asTable, p.focusChooser),
		h.Div(h.Class("chart-tools"),
			tool(kit.Button{ID: "chart-zoom-out", Label: words.T("Zoom out"), Icon: "zoom-out", Disabled: noOut, OnClick: func() { p.zoomChart(1 / zoomStep) }}),
			tool(kit.Button{ID: "chart-zoom-in", Label: words.T("Zoom in"), Icon: "zoom-in", Disabled: noIn, OnClick: func() { p.zoomChart(zoomStep) }}),
			tool(kit.Button{ID: "chart-as-table", Label: words.T("Show as a table"), Icon: "table", Pressed: new(s.asTable), OnClick: func() { s.asTable = !s.asTable }}),
			tool(kit.Button{ID: "chart-download", Label: words.T("Download as SVG"), Icon: "download", OnClick: p.downloadChart}),
		),
	)
}

// chooser is a row of buttons where their names have room, and otherwise a list.
func (p *Panel) chooser() kit.Component {
	const roomForName, mostButtons = 150, 5
	offered := p.offered()
	var names []string
	for _, choice := range offered {
		names = append(names, choice.Name)
	}
	selected := slices.IndexFunc(offered, func(c Choice) bool { return c.Kind == p.view.kind })
	choose := func(i int) { p.view.choose(offered[i].Kind) }
	if len(names) > mostButtons || p.chartWidth() < len(names)*roomForName {
		return kit.Select{ID: "chart-kind", Label: words.T("Chart"), HideLabel: true, Options: names, Selected: selected, OnChange: choose}
	}
	return kit.Segmented{ID: "chart-kind", Label: words.T("Chart"), Options: names, Selected: selected, OnChange: choose}
}

// stage holds the drawing, the mark on the selection and its details.
func (p *Panel) stage(shown *chart.Chart) g.Node {
	s := &p.view
	var mark, card g.Node
	spoken := ""
	if s.selected != nil {
		details := p.describeItem(*s.selected)
		mark, card = g.Raw(shown.Highlight(*s.selected)), details.Build(p)
		if s.held {
			spoken = details.spoken()
		}
	}
	return h.Div(h.Class("chart-stage"),
		h.Div(h.ID("chart-surface"), h.TabIndex("0"), h.Role("application"),
			h.Aria("label", s.chosen().Name), h.Aria("describedby", "chart-keys"),
			g.If(s.zoomed(), h.Data("zoomed", "")),
			g.If(p.leadsElsewhere(p.panned(direction{down: -1})), h.Data("more-above", "")),
			g.If(p.leadsElsewhere(p.panned(direction{down: 1})), h.Data("more-below", "")),
			p.page.On("chart-gesture", p.onChartGesture), p.page.On("keydown", p.onChartKey),
			p.page.Keep("chart-drawing", s.key, func() g.Node { return g.Raw(shown.SVG()) }),
			h.Div(h.ID("chart-mark"), mark),
		),
		h.Div(h.ID("chart-spoken"), h.Class("visually-hidden"), h.Aria("live", "polite"), g.Text(spoken)),
		card,
	)
}

func (p *Panel) foot() g.Node {
	s := &p.view
	pan := func(id, label, iconName string, towards direction) g.Node {
		return kit.Button{
			ID: "chart-pan-" + id, Label: label, Icon: iconName, IconOnly: true,
			Disabled: !p.leadsElsewhere(p.panned(towards)), OnClick: func() { p.panChart(towards) },
		}.Build(p.page)
	}
	var pad g.Group
	if s.zoomed() {
		pad = g.Group{pan("left", words.T("Move to earlier"), "arrow-left", direction{right: -1}), pan("right", words.T("Move to later"), "arrow-right", direction{right: 1})}
		if s.chosen().hasRows() {
			pad = append(pad, pan("up", words.T("Move up"), "up", direction{down: -1}), pan("down", words.T("Move down"), "down", direction{down: 1}))
		}
		pad = append(pad, kit.Button{
			ID: "chart-fit", Label: words.T("Show all"), Icon: "fit", IconOnly: true, Heir: "chart-surface",
			OnClick: func() { s.window = chart.Window{} },
		}.Build(p.page))
	}
	return h.Div(h.Class("chart-foot"),
		h.P(h.Class("chart-hints muted"),
			g.If(!p.Compact, g.Text(s.chosen().about+" ")),
			g.If(!p.Compact && p.hidesTrades(), g.Text(words.T("Pick a trade or a plot’s name to see its gangs.")+" ")),
			h.Span(h.Class("for-touch"), g.Text(words.T("Tap for details. Pinch to zoom, then drag."))),
			h.Span(h.Class("for-mouse"), g.Text(words.T("Point for details. Hold Ctrl and scroll to zoom, then drag."))),
			h.Span(h.ID("chart-keys"), g.Text(words.T("Arrows step through the chart, and Enter changes a work’s bid. + and − zoom, Shift with arrows moves, 0 shows all."))),
		),
		h.Div(h.Class("chart-tools"), pad),
	)
}
