package risk

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// outlookChart draws the spread of profit, or the plan's cash curve or flowline with its band.
type outlookChart struct{}

// drawingKey is all that a drawing depends on.
type drawingKey struct {
	outlook *solve.Outlook
	project *model.Project
	title   string
	width   int
	dark    bool
}

const (
	profitChart = iota
	cashChart
	flowChart
)

func (c outlookChart) build(f *Feature, o *solve.Outlook) g.Node {
	names := []string{words.T("Spread of profit"), words.T("Cash flow"), words.T("Flowline")}
	kind, chooser := flowChart, g.Node(nil)
	if !f.show.HideMoney {
		kind, chooser = f.chart, h.Div(kit.Segmented{ID: "risk-chart", Label: words.T("Chart"), Options: names, Selected: f.chart, OnChange: func(i int) { f.chart = i }}.Build(f.page))
	}
	options := f.chartOptions(names[kind], []int{280, 420, 480}[kind])
	key := drawingKey{o, f.session.Project(), options.Title, options.Width, options.Dark}
	return g.Group{chooser, h.Div(h.Class("risk-drawing"), f.page.Keep("risk-drawing", key, func() g.Node { return g.Raw(c.draw(f, o, kind, options)) }))}
}

func (outlookChart) draw(f *Feature, o *solve.Outlook, kind int, options chart.Options) string {
	options.Words.Band = words.T("Four runs in five")
	switch kind {
	case profitChart:
		return (&chart.ProfitSpread{
			Profits: o.Profits, Planned: o.Planned.Profit, Mean: o.Profit.Mean, Likely: chart.Range{Low: o.Profit.P10, High: o.Profit.P90},
			Currency: f.session.Project().Currency, ShareLabel: words.T("Share of the runs (%%)"), LikelyLabel: options.Words.Band,
			PlannedLabel: words.T("If all goes to plan"), MeanLabel: words.T("On average"), LossLabel: words.T("Loss"),
		}).SVG(options)
	case cashChart:
		for _, balance := range o.Balances {
			options.Bands.Balances = append(options.Bands.Balances, chart.Range{Low: balance.P10, High: balance.P90})
		}
		return chart.New(chart.CashFlow, f.show.NamedProject(), o.Planned, options).SVG()
	default:
		options.Focus = chart.Focus{On: chart.KeyStages}
		for _, unit := range o.Units {
			options.Bands.Finishes = append(options.Bands.Finishes, chart.Range{Low: unit.Finish.P10, High: unit.Finish.P90})
		}
		return chart.New(chart.Flowline, f.show.NamedProject(), o.Planned, options).SVG()
	}
}
