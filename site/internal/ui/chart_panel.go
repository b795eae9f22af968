package ui

import g "maragu.dev/gomponents"

type chartState struct{}

func (a *App) startCharts() {}

// ChartPanel shows the plan as charts.
type ChartPanel struct{}

// Build implements Component.
func (ChartPanel) Build(*App) g.Node { return nil }

// tradeSwatch marks a trade with the colour that it has in the charts.
func tradeSwatch(int) g.Node { return nil }
