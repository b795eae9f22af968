package chart

import (
	"math"

	"crewflow/core/chart/internal/svg"
)

// newPlot returns a chart with numbers along the bottom, for a drawing that has no window and no items.
func newPlot(options Options, caption string, from, to float64, gutter func(*Chart) float64, keys func(*Chart) []key) *Chart {
	c := newChart(options)
	c.axis, c.window = timeAxis{caption: caption, finest: 1}, Window{From: from, To: to}
	c.frame = svg.Box{Right: float64(c.options.Width)}
	c.plot = svg.Box{Left: math.Ceil(gutter(c)), Top: captionHeight, Right: c.frame.Right - 1}
	c.legend = layOutLegend(keys(c), c.frame.Width())
	c.setPlotHeight(float64(c.options.Height) - captionHeight - c.axis.height())
	return c
}

// drawAlong adds the numbers along the bottom, which may be negative, and what lies below them.
func (c *Chart) drawAlong(canvas *svg.Canvas) {
	style := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.Middle}
	widest := max(style.Width(c.words.Number(c.window.From, 0)), style.Width(c.words.Number(c.window.To, 0)))
	step := roundStep(max(1, (widest+tickGap)/c.timeScale(), (c.window.To-c.window.From)/10))
	var grid svg.Path
	for n := int64(math.Ceil(c.window.From / step)); float64(n)*step <= c.window.To; n++ {
		x, label := c.x(float64(n)*step), c.words.Number(float64(n)*step, 0)
		grid.Down(crisp(x), c.plot.Top, c.plot.Bottom+4)
		if half := style.Width(label) / 2; x-half >= c.frame.Left && x+half <= c.frame.Right {
			canvas.Text(x, c.plot.Bottom+13, label, style)
		}
	}
	canvas.Draw(&grid, svg.Paint{Stroke: c.theme.grid, Width: 1})
	canvas.Draw(new(svg.Path).Across(c.plot.Left, c.plot.Right, crisp(c.plot.Bottom)), svg.Paint{Stroke: c.theme.axis, Width: 1})
	style.Bold = true
	canvas.Text((c.plot.Left+c.plot.Right)/2, c.plot.Bottom+31, style.Fit(c.axis.caption, c.plot.Width()), style)
	c.legend.draw(canvas, c.frame.Left, c.plot.Bottom+c.axis.height(), c.theme)
}
