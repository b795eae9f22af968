package chart

import "crewflow/core/chart/internal/svg"

// Frontier is a chart of the best profit for each duration or peak debt.
type Frontier struct {
	// Points holds one or more, rising in both cost and profit.
	Points []Offer
	// Chosen and Compared index the points that are ringed. Compared may be -1.
	Chosen, Compared int
	// Present is the plan in hand. It is left out when it lies so far off that the points would run together.
	Present  Offer
	Currency string
	// CostLabel is the caption of the bottom axis, and the rest are entries of the legend.
	CostLabel, PointsLabel, ChosenLabel, ComparedLabel, PresentLabel string
}

// Offer is a plan's profit, and its duration or peak debt.
type Offer struct{ Cost, Profit float64 }

// corners returns the least and the most of both figures, and whether the present plan is within them.
func (f *Frontier) corners() (low, high Offer, present bool) {
	low, high = f.Points[0], f.Points[len(f.Points)-1]
	wideLow := Offer{min(low.Cost, f.Present.Cost), min(low.Profit, f.Present.Profit)}
	wideHigh := Offer{max(high.Cost, f.Present.Cost), max(high.Profit, f.Present.Profit)}
	if len(f.Points) == 1 || wideHigh.Cost-wideLow.Cost <= 2*(high.Cost-low.Cost) && wideHigh.Profit-wideLow.Profit <= 2*(high.Profit-low.Profit) {
		return wideLow, wideHigh, true
	}
	return low, high, false
}

// Draw returns the SVG, and for each point the share of its width, from 0 to 1, that lies nearer that point than any other.
// Of the options, the window and the bands do not count.
func (f *Frontier) Draw(options Options) (drawing string, shares []float64) {
	options = options.withDefaults()
	theme := themeFor(options.Dark)
	low, high, showPresent := f.corners()
	dot, present := svg.Paint{Fill: theme.trade(0).fill}, svg.Paint{Fill: theme.moneyOut}
	chosen, compared := svg.Paint{Stroke: theme.ink, Width: 3}, svg.Paint{Stroke: theme.muted, Width: 1.5, Dashes: "3 2"}
	margin := max(1, (high.Cost-low.Cost)/20)
	c := newPlot(options, f.CostLabel, low.Cost-margin, high.Cost+margin,
		func(c *Chart) float64 { return c.valueGutter(low.Profit, high.Profit) },
		func(*Chart) []key {
			keys := []key{dotKey(f.PointsLabel, dot), dotKey(f.ChosenLabel, chosen)}
			if f.Compared >= 0 && f.Compared != f.Chosen {
				keys = append(keys, dotKey(f.ComparedLabel, compared))
			}
			if showPresent {
				keys = append(keys, dotKey(f.PresentLabel, present))
			}
			return keys
		})
	room := (high.Profit - low.Profit) / 30 // for the rings
	canvas, axis := c.canvas(options.Title), newValueAxis(c.plot, low.Profit-room, high.Profit+room)
	c.caption(canvas, c.frame.Top, withUnit(c.words.Profit, f.Currency))
	axis.draw(c, canvas)
	c.drawAlong(canvas)

	// A point's profit holds until the next is within reach, so the line is a staircase.
	var stairs, dots svg.Path
	edge := 0.0
	for i, point := range f.Points {
		x, y, end := c.x(point.Cost), axis.y(point.Profit), 1.0
		if dots.Circle(x, y, dotRadius); i+1 < len(f.Points) {
			next := f.Points[i+1]
			stairs.Move(x, y).To(c.x(next.Cost), y).To(c.x(next.Cost), axis.y(next.Profit))
			end = (x + c.x(next.Cost)) / 2 / c.frame.Right
		}
		shares, edge = append(shares, end-edge), end
	}
	circle := func(at Offer, radius float64, paint svg.Paint) {
		canvas.Draw(new(svg.Path).Circle(c.x(at.Cost), axis.y(at.Profit), radius), paint)
	}
	canvas.Draw(&stairs, svg.Paint{Stroke: dot.Fill, Width: 1.5, Opacity: 0.6})
	if canvas.Draw(&dots, dot); showPresent {
		circle(f.Present, dotRadius+1, present)
	}
	if f.Compared >= 0 {
		circle(f.Points[f.Compared], 2*dotRadius, compared)
	}
	circle(f.Points[f.Chosen], 2*dotRadius, chosen)
	return canvas.End(), shares
}
