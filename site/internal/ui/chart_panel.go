package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/words"
)

// ChartPanel shows the plan as charts.
type ChartPanel struct {
	// Compact is for the embedded view: no card, a lower chart, and nothing that edits the plan.
	Compact bool
}

// Build implements Component.
func (c ChartPanel) Build(a *App) g.Node {
	s := &a.charts
	s.compact = c.Compact
	class, empty := "chart-panel card", s.chosen().kind == convergenceKind && len(a.Session.Trace()) == 0
	if c.Compact {
		class = "chart-panel compact"
	}
	shown := a.currentChart()
	var body g.Node
	switch {
	case empty:
		body = h.P(h.Class("chart-empty muted"), g.Text(words.NoSearchYet))
	case s.asTable:
		body = ChartTable{}.Build(a)
	default:
		body = g.Group{c.stage(a, shown), c.foot(a)}
	}
	return h.Section(h.ID("chart"), h.Class(class), h.Aria("label", words.Charts), h.Data("kind", string(s.chosen().kind)),
		g.If(!c.Compact, h.H2(h.Class("visually-hidden"), g.Text(words.Charts))),
		c.bar(a, shown, empty),
		h.Div(h.ID("chart-body"), body),
	)
}

func (ChartPanel) bar(a *App, shown *chart.Chart, empty bool) g.Node {
	const roomForAllNames = 640
	s := &a.charts
	names := make([]string, len(chartChoices))
	for i, choice := range chartChoices {
		names[i] = choice.name
	}
	var chooser Component = Segmented{ID: "chart-kind", Label: words.ChartChoice, Options: names, Selected: s.choice, OnChange: s.choose}
	if width := a.chartWidth(); width < roomForAllNames || s.compact && width < 3*roomForAllNames/2 {
		chooser = Select{ID: "chart-kind", Label: words.ChartChoice, HideLabel: true, Options: names, Selected: s.choice, OnChange: s.choose}
	}
	tool := func(b Button) g.Node {
		b.IconOnly, b.Kind, b.Disabled = true, Quiet, b.Disabled || empty
		return b.Build(a)
	}
	noOut := s.asTable || !s.zoomed()
	noIn := s.asTable || !a.leadsElsewhere(shown.ZoomMiddle(zoomStep))
	return h.Div(h.Class("chart-bar"), chooser.Build(a),
		g.If(!s.compact, h.P(h.Class("chart-about muted"), g.Text(s.chosen().about))),
		h.Div(h.Class("chart-tools"),
			tool(Button{ID: "chart-zoom-out", Label: words.ZoomOut, Icon: "zoom-out", Disabled: noOut, OnClick: func() { a.zoomChart(1 / zoomStep) }}),
			tool(Button{ID: "chart-zoom-in", Label: words.ZoomIn, Icon: "zoom-in", Disabled: noIn, OnClick: func() { a.zoomChart(zoomStep) }}),
			tool(Button{ID: "chart-fit", Label: words.ZoomToFit, Icon: "fit", Disabled: noOut, OnClick: func() { s.window = chart.Window{} }}),
			tool(Button{ID: "chart-as-table", Label: words.ChartAsTable, Icon: "table", Pressed: new(s.asTable), OnClick: func() { s.asTable = !s.asTable }}),
			tool(Button{ID: "chart-download", Label: words.ChartDownload, Icon: "download", OnClick: a.downloadChart}),
		),
	)
}

// stage holds the drawing, the mark on the selection and its details.
func (ChartPanel) stage(a *App, shown *chart.Chart) g.Node {
	s := &a.charts
	var mark, card g.Node
	spoken := ""
	if s.selected != nil {
		details := a.describeItem(*s.selected)
		mark, card = g.Raw(shown.Highlight(*s.selected)), details.Build(a)
		if s.held {
			spoken = details.spoken()
		}
	}
	return h.Div(h.Class("chart-stage"),
		h.Div(h.ID("chart-surface"), h.TabIndex("0"), h.Role("application"),
			h.Aria("label", s.chosen().name), h.Aria("describedby", "chart-keys"),
			g.If(s.zoomed(), h.Data("zoomed", "")),
			g.If(a.leadsElsewhere(a.panned(direction{down: -1})), h.Data("more-above", "")),
			g.If(a.leadsElsewhere(a.panned(direction{down: 1})), h.Data("more-below", "")),
			a.On("chart-gesture", a.onChartGesture), a.On("keydown", a.onChartKey),
			a.Keep("chart-drawing", s.key, func() g.Node { return g.Raw(shown.SVG()) }),
			h.Div(h.ID("chart-mark"), mark),
		),
		h.Div(h.ID("chart-spoken"), h.Class("visually-hidden"), h.Aria("live", "polite"), g.Text(spoken)),
		card,
	)
}

func (ChartPanel) foot(a *App) g.Node {
	s := &a.charts
	pan := func(id, label, iconName string, towards direction) g.Node {
		return Button{
			ID: "chart-pan-" + id, Label: label, Icon: iconName, IconOnly: true,
			Disabled: !a.leadsElsewhere(a.panned(towards)), OnClick: func() { a.panChart(towards) },
		}.Build(a)
	}
	var pad g.Group
	if s.zoomed() {
		pad = g.Group{pan("left", words.PanEarlier, "arrow-left", direction{right: -1}), pan("right", words.PanLater, "arrow-right", direction{right: 1})}
		if s.chosen().showsWorks() {
			pad = append(pad, pan("up", words.PanUp, "up", direction{down: -1}), pan("down", words.PanDown, "down", direction{down: 1}))
		}
	}
	return h.Div(h.Class("chart-foot"),
		h.P(h.Class("chart-hints muted"),
			h.Span(h.Class("for-touch"), g.Text(words.ChartTouchHint)),
			h.Span(h.Class("for-mouse"), g.Text(words.ChartMouseHint)),
			h.Span(h.ID("chart-keys"), g.Text(words.ChartKeysHint)),
		),
		h.Div(h.Class("chart-tools"), pad),
	)
}

// tradeSwatch marks a trade with the colour and the number that it has in the charts.
func tradeSwatch(trade int) g.Node {
	light, onLight := chart.TradeColour(trade, false)
	dark, onDark := chart.TradeColour(trade, true)
	return h.Span(h.Class("trade-swatch"), h.Aria("hidden", "true"), h.Data("number", strconv.Itoa(trade+1)),
		Vars("--light", light, "--on-light", onLight, "--dark", dark, "--on-dark", onDark))
}
