package chart

import (
	"math"

	"crewflow/core/chart/internal/svg"
)

// valueAxis is a vertical scale of money over a panel of the plot.
type valueAxis struct {
	panel           svg.Box
	low, high, step float64
}

const dotRadius = 4.5

// newValueAxis covers the amounts from low to high, with room for a dot at either end.
func newValueAxis(panel svg.Box, low, high float64) valueAxis {
	const margin, tickRoom = 9, 30
	if least := max(2, math.Abs(high)*1e-9); high-low < least {
		low, high = low-least/2, high+least/2
	}
	perPixel := (high - low) / max(panel.Height()-2*margin, 1)
	return valueAxis{panel, low - margin*perPixel, high + margin*perPixel, roundStep(max(1, tickRoom*perPixel))}
}

func (a valueAxis) y(amount float64) float64 {
	return a.panel.Bottom - (amount-a.low)/(a.high-a.low)*a.panel.Height()
}

// draw adds the grid and the labels.
func (a valueAxis) draw(c *Chart, canvas *svg.Canvas) {
	var grid svg.Path
	style := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.End}
	for n := int64(math.Ceil(a.low / a.step)); float64(n)*a.step <= a.high; n++ {
		amount := float64(n) * a.step
		y := a.y(amount)
		grid.Across(a.panel.Left, a.panel.Right, crisp(y))
		canvas.Text(a.panel.Left-labelGap, y, c.words.Number(amount, 0), style)
	}
	canvas.Draw(&grid, svg.Paint{Stroke: c.theme.grid, Width: 1})
}

func (a valueAxis) drawZero(c *Chart, canvas *svg.Canvas) {
	canvas.Draw(new(svg.Path).Across(a.panel.Left, a.panel.Right, crisp(a.y(0))), svg.Paint{Stroke: c.theme.axis, Width: 1})
}

// valueGutter returns the room for the labels of any axis over amounts from low to high.
func (c *Chart) valueGutter(low, high float64) float64 {
	spare := (high-low)/4 + 2
	style := svg.TextStyle{}
	top := style.Width(c.words.Number(high+spare, 0))
	bottom := style.Width(c.words.Number(low-spare, 0))
	return max(top, bottom) + labelGap
}

func withUnit(caption, unit string) string {
	if caption == "" || unit == "" {
		return caption + unit
	}
	return caption + " (" + unit + ")"
}
