package chart

import "crewflow/core/chart/internal/svg"

// Window is a part of a chart. The zero value is all of it.
type Window struct {
	// From and To are working days; on the convergence chart, seconds.
	From, To float64
	// The rows shown are those from FirstRow up to EndRow: places in the building order, or trades.
	FirstRow, EndRow float64
}

// Window returns the part that is shown.
func (c *Chart) Window() Window { return c.window }

// Zoom returns the window that is factor times closer, keeping the given point of the drawing still.
// Rows grow with the days until they have their full height.
func (c *Chart) Zoom(factor, x, y float64) Window {
	if !(factor > 0) {
		return c.remembered(c.window)
	}
	all := c.whole.To - c.whole.From
	span := clamp((c.window.To-c.window.From)/factor, min(c.axis.shortest, all), all)
	x, y = clamp(x, c.plot.Left, c.plot.Right), clamp(y, c.plot.Top, c.plot.Bottom)
	from := c.timeAt(x) - span*(x-c.plot.Left)/c.plot.Width()

	height := max(c.plot.Height(), c.rows.height()*span/all)
	low, high := c.rows.offset(c.window.FirstRow), c.rows.offset(c.window.EndRow)
	part := c.rowFraction(y)
	return c.remembered(c.place(from, span, low+part*(high-low)-part*height, height))
}

// ZoomMiddle is Zoom about the middle of the plot.
func (c *Chart) ZoomMiddle(factor float64) Window {
	return c.Zoom(factor, (c.plot.Left+c.plot.Right)/2, (c.plot.Top+c.plot.Bottom)/2)
}

// Pan returns the window after the drawing is dragged right and down by so many pixels.
func (c *Chart) Pan(right, down float64) Window {
	low, high := c.rows.offset(c.window.FirstRow), c.rows.offset(c.window.EndRow)
	if c.rows.upwards {
		down = -down
	}
	from := c.timeAt(c.plot.Left - right)
	return c.remembered(c.place(from, c.window.To-c.window.From, low-down*(high-low)/c.plot.Height(), high-low))
}

// Reveal returns the nearest window of the same size that shows the item.
func (c *Chart) Reveal(item Item) Window {
	target, ok := c.locate(item)
	if !ok {
		return c.remembered(c.window)
	}
	span := c.window.To - c.window.From
	from := min(max(c.window.From, target.To+span/20-span), target.From-span/20)
	low := c.rows.offset(c.window.FirstRow)
	height := c.rows.offset(c.window.EndRow) - low
	if target.EndRow > target.FirstRow { // a week or a site work has no row
		low = min(max(low, c.rows.offset(target.EndRow)-height), c.rows.offset(target.FirstRow))
	}
	return c.remembered(c.place(from, span, low, height))
}

// remembered gives the whole chart as the zero Window, which stays whole when the plan changes.
func (c *Chart) remembered(w Window) Window {
	const slack = 1 - 1e-9
	if w.To-w.From >= (c.whole.To-c.whole.From)*slack && w.EndRow-w.FirstRow >= c.whole.EndRow*slack {
		return Window{}
	}
	return w
}

// confine fits any window into the chart.
func (c *Chart) confine(w Window) Window {
	if !(w.To > w.From) {
		w.From, w.To = c.whole.From, c.whole.To
	}
	if !(w.EndRow > w.FirstRow) {
		w.FirstRow, w.EndRow = c.whole.FirstRow, c.whole.EndRow
	}
	low := c.rows.offset(w.FirstRow)
	return c.place(w.From, w.To-w.From, low, c.rows.offset(w.EndRow)-low)
}

// place returns the window of a span of time and a height of rows, moved and resized to lie within the chart.
func (c *Chart) place(from, span, low, height float64) Window {
	all := c.whole.To - c.whole.From
	span = clamp(span, min(c.axis.shortest, all), all)
	from = clamp(from, c.whole.From, c.whole.To-span)
	height = min(max(height, c.plot.Height()), c.rows.height())
	low = clamp(low, 0, c.rows.height()-height)
	return Window{From: from, To: from + span, FirstRow: c.rows.rowAt(low), EndRow: c.rows.rowAt(low + height)}
}

// x returns where a time is drawn.
func (c *Chart) x(time float64) float64 { return c.plot.Left + (time-c.window.From)*c.timeScale() }

// xOf returns where a working day starts.
func (c *Chart) xOf(day int) float64 { return c.x(float64(day)) }

func (c *Chart) timeAt(x float64) float64 { return c.window.From + (x-c.plot.Left)/c.timeScale() }

// timeScale returns the pixels for each day or second.
func (c *Chart) timeScale() float64 { return c.plot.Width() / (c.window.To - c.window.From) }

// reach is the plot with a margin that hides the ends of strokes. Shapes are cut to it,
// since a browser is slow to dash a line that runs far out of sight.
func (c *Chart) reach() svg.Box { return c.plot.Grow(12) }

func clamp(value, least, most float64) float64 { return max(least, min(value, most)) }
