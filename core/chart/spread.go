package chart

import (
	"math"

	"crewflow/core/chart/internal/svg"
)

// ProfitSpread is a histogram of the profit in risk runs.
type ProfitSpread struct {
	// Profits holds one or more, lowest first.
	Profits []float64
	// Planned and Mean are marked.
	Planned, Mean float64
	// Likely is the range whose bars stand out.
	Likely   Range
	Currency string
	// Share is the caption of the bars' height, and the rest are entries of the legend.
	ShareLabel, PlannedLabel, MeanLabel, LikelyLabel, LossLabel string
}

// bins returns the share of the runs, in percent, in each step of profit from a round amount on.
func (s *ProfitSpread) bins(most float64) (from, step float64, shares []float64) {
	low, high := s.Profits[0], s.Profits[len(s.Profits)-1]
	step = roundStep(max(1, (max(high, s.Planned)-min(low, s.Planned))/most))
	from = math.Floor(low/step) * step
	shares = make([]float64, int((high-from)/step)+1)
	for _, profit := range s.Profits {
		shares[max(0, int((profit-from)/step))] += 100 / float64(len(s.Profits))
	}
	return from, step, shares
}

// SVG draws it. Of the options, the window and the bands do not count.
func (s *ProfitSpread) SVG(options Options) string {
	options = options.withDefaults()
	theme := themeFor(options.Dark)
	from, step, shares := s.bins(clamp(float64(options.Width)/12, 30, 70))
	likely, loss := svg.Paint{Fill: theme.trade(0).fill}, svg.Paint{Fill: theme.alarm}
	planned, mean := svg.Paint{Stroke: theme.ink, Width: 2, Dashes: limitDashes}, svg.Paint{Stroke: theme.ink, Width: 2}
	band := svg.Paint{Fill: theme.trade(0).fill, Opacity: 0.14}
	c := newPlot(options, withUnit(options.Words.Profit, s.Currency), min(from, s.Planned)-step, max(from+step*float64(len(shares)), s.Planned)+step,
		func(c *Chart) float64 { return c.valueGutter(0, 100) },
		func(*Chart) []key {
			keys := []key{lineKey(s.MeanLabel, mean), lineKey(s.PlannedLabel, planned), boxKey(s.LikelyLabel, band)}
			if from < 0 {
				keys = append(keys, boxKey(s.LossLabel, loss))
			}
			return keys
		})
	tallest := 2.0
	for _, share := range shares {
		tallest = max(tallest, share)
	}
	canvas, axis := c.canvas(options.Title), valueAxis{c.plot, 0, 1.08 * tallest, roundStep(max(1, tallest/5))}
	c.caption(canvas, c.frame.Top, s.ShareLabel)
	canvas.Draw(new(svg.Path).Rect(svg.Box{Left: c.x(s.Likely.Low), Top: c.plot.Top, Right: c.x(s.Likely.High), Bottom: c.plot.Bottom}), band)
	axis.draw(c, canvas)
	c.drawAlong(canvas)
	var gains, losses svg.Path
	for i, share := range shares {
		left, bars := from+step*float64(i), &gains
		if left < 0 {
			bars = &losses
		}
		if share > 0 {
			bars.Rect(svg.Box{Left: c.x(left) + 0.5, Top: min(axis.y(share), c.plot.Bottom-1), Right: c.x(left+step) - 0.5, Bottom: c.plot.Bottom})
		}
	}
	canvas.Draw(&gains, likely)
	canvas.Draw(&losses, loss)
	canvas.Draw(new(svg.Path).Down(c.x(s.Mean), c.plot.Top, c.plot.Bottom), mean)
	canvas.Draw(new(svg.Path).Down(c.x(s.Planned), c.plot.Top, c.plot.Bottom), planned)
	return canvas.End()
}
