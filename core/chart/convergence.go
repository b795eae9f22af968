package chart

import (
	"math"
	"sort"

	"crewflow/core/chart/internal/svg"
)

// Sample is the best profit that a search had found after some time.
type Sample struct{ Seconds, Profit float64 }

// convergence draws the best profit as a staircase over time.
type convergence struct {
	samples  []Sample
	currency string
}

// NewConvergence lays out the course of a search. The samples are in order of time, and the first is the starting plan.
func NewConvergence(samples []Sample, currency string, options Options) *Chart {
	c := newChart(options)
	c.axis = timeAxis{caption: c.words.Seconds, finest: 0.001, shortest: 0.01}
	c.figure, c.tailroom, c.grain = convergence{samples, currency}, 2*dotRadius, math.Inf(1)
	c.layOut()
	return c
}

func (f convergence) extent(_, _ int) (from, to float64) {
	const least = 0.05
	if len(f.samples) == 0 {
		return 0, 1
	}
	return 0, max(least, f.samples[len(f.samples)-1].Seconds)
}

// indexAt returns the sample that holds at a time.
func (f convergence) indexAt(seconds float64) int {
	return max(0, sort.Search(len(f.samples), func(i int) bool { return f.samples[i].Seconds > seconds })-1)
}

// visible returns the samples that hold at some time in the window.
func (f convergence) visible(c *Chart) []Sample {
	if len(f.samples) == 0 {
		return nil
	}
	first := 0
	if c.window.From > 0 {
		first = f.indexAt(c.window.From)
	}
	return f.samples[first : max(first, f.indexAt(c.window.To))+1]
}

func profitRange(samples []Sample) (low, high float64) {
	for i, sample := range samples {
		if i == 0 {
			low, high = sample.Profit, sample.Profit
		}
		low, high = min(low, sample.Profit), max(high, sample.Profit)
	}
	return low, high
}

func (f convergence) gutter(c *Chart) float64 { return c.valueGutter(profitRange(f.samples)) }

// valueAxis fits the window, so that zooming into a search's end shows its small late gains.
func (f convergence) valueAxis(c *Chart) valueAxis {
	low, high := profitRange(f.visible(c))
	return newValueAxis(c.plot, low, high)
}

func (f convergence) paints(c *Chart) (best, start svg.Paint) {
	return svg.Paint{Stroke: c.theme.trade(0).fill, Width: 2.5, Round: true},
		svg.Paint{Stroke: c.theme.muted, Width: 1.5, Dashes: limitDashes}
}

func (f convergence) keys(c *Chart) []key {
	if len(f.samples) == 0 {
		return nil
	}
	best, start := f.paints(c)
	return []key{
		lineKey(c.words.BestPlan+" "+c.words.Money(f.samples[len(f.samples)-1].Profit), best),
		lineKey(c.words.StartingPlan+" "+c.words.Money(f.samples[0].Profit), start),
	}
}

func (f convergence) draw(c *Chart, canvas *svg.Canvas) {
	c.caption(canvas, c.frame.Top, withUnit(c.words.Profit, f.currency))
	c.drawTimeAxis(canvas, c.plot)
	samples := f.visible(c)
	if len(samples) == 0 {
		return
	}
	axis := f.valueAxis(c)
	axis.draw(c, canvas)
	best, start := f.paints(c)
	if profit := f.samples[0].Profit; profit >= axis.low && profit <= axis.high {
		canvas.Draw(new(svg.Path).Across(c.plot.Left, c.plot.Right, axis.y(profit)), start)
	}

	x, y := c.plot.Left, axis.y(samples[0].Profit)
	line := new(svg.Path).Move(x, y)
	for _, sample := range samples[1:] {
		if next := axis.y(sample.Profit); math.Abs(next-y) >= 0.2 {
			x = max(c.x(sample.Seconds), c.plot.Left)
			line.To(x, y).To(x, next)
			y = next
		}
	}
	end := c.x(f.samples[len(f.samples)-1].Seconds)
	canvas.Draw(line.To(clamp(end, x, c.plot.Right), y), best)
	if end >= c.plot.Left && end <= c.plot.Right {
		canvas.Draw(new(svg.Path).Circle(end, y, dotRadius), svg.Paint{Fill: best.Stroke})
	}
}

func (f convergence) locate(item Item) (Window, bool) {
	if item.Index < 0 || item.Index >= len(f.samples) {
		return Window{}, false
	}
	return Window{From: f.samples[item.Index].Seconds, To: f.samples[item.Index].Seconds}, true
}

func (f convergence) at(c *Chart, x, _ float64) (Item, bool) {
	return Item{Index: f.indexAt(c.timeAt(x))}, len(f.samples) > 0
}

func (f convergence) first(c *Chart) (Item, bool) { return f.at(c, c.plot.Left, 0) }

func (f convergence) step(from Item, right, _ int) Item {
	return Item{Index: max(0, min(from.Index+right, len(f.samples)-1))}
}

func (f convergence) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	sample := f.samples[item.Index]
	if item.Index >= f.indexAt(c.window.From) && sample.Seconds <= c.window.To {
		c.highlightPoint(canvas, max(c.x(sample.Seconds), c.plot.Left), f.valueAxis(c).y(sample.Profit))
	}
}
