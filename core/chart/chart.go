// Package chart draws a plan's result as SVG: flowline, takt board, Gantt, crews and plant in use, running totals,
// cash flow and convergence.
//
// A Chart is laid out for one size and window and does not change. Besides drawing, it tells what lies
// under a point and which window a zoom or a pan leads to, so that its SVG needs no element for each work.
package chart

import (
	"math"
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Kind names a chart.
type Kind string

// The kinds of chart.
const (
	// Flowline is the line of balance: a line a trade, rising through the units.
	Flowline     Kind = "flowline"
	GanttByUnit  Kind = "gantt"
	GanttByTrade Kind = "gantt-by-trade"
	CashFlow     Kind = "cash-flow"
	// Takt is the board for the cabin wall: units by weeks, coloured by team.
	Takt Kind = "takt"
	// Resources counts each firm's crews and each plant's places in use, week by week.
	Resources Kind = "resources"
	// Totals counts the units started, finished and sold.
	Totals Kind = "totals"
)

// Item is something that a reader can point at: a work (Unit and Trade), a site work (NoUnit and Index),
// or a period, week or sample (Index).
type Item struct{ Unit, Trade, Index int }

// NoUnit is the Unit of an Item that is a site work.
const NoUnit = -1

// figure is what differs between the kinds. It holds only what no window changes.
type figure interface {
	keys(c *Chart) []key
	// gutter returns the room that the labels left of the plot need.
	gutter(c *Chart) float64
	// extent returns the time that the given rows cover, or the whole chart if it has no rows.
	extent(firstRow, endRow int) (from, to float64)
	draw(c *Chart, canvas *svg.Canvas)

	// locate returns the time and the row that an item covers; false if there is no such item.
	locate(item Item) (Window, bool)
	at(c *Chart, x, y float64) (Item, bool)
	first(c *Chart) (Item, bool)
	step(from Item, right, down int) Item
	highlight(c *Chart, canvas *svg.Canvas, item Item)
}

// Chart is one chart, laid out.
type Chart struct {
	options Options
	words   *Words
	theme   *theme
	figure  figure
	rows    rows
	axis    timeAxis
	strip   strip
	// looks holds each trade's place in the palette.
	looks []int
	// headroom is the room between the caption and the plot; tailroom that for labels after the last day.
	headroom, tailroom float64
	// grain is the shortest time that a printed page should give grainWidth pixels.
	grain float64

	whole, window Window
	heading       []string
	frame, plot   svg.Box
	legend        legend
}

const (
	captionHeight = 22
	headingHeight = 20
	fileMargin    = 16
	leastPlot     = 60
)

var headingStyle = svg.TextStyle{Size: 15, Bold: true}

// New lays out a chart of a project's result. An unknown kind gives the flowline.
func New(kind Kind, project *model.Project, result *evaluate.Result, options Options) *Chart {
	c := newChart(options)
	c.axis = dayAxis(project.Calendar, result, c.words)
	for t := range project.Trades {
		c.looks = append(c.looks, lookOf(project, t))
	}
	switch kind {
	case CashFlow:
		c.figure = newCashFlow(c, project, result)
	case Resources:
		c.figure = newResources(c, project, result)
	case Totals:
		c.figure = newTotals(c, result)
	case Takt:
		c.figure = newTakt(c, newSchedule(c, project, result))
	case GanttByUnit:
		c.figure = newUnitGantt(c, newSchedule(c, project, result))
	case GanttByTrade:
		c.figure = newTradeGantt(c, newSchedule(c, project, result))
	default:
		c.figure = newFlowline(c, newSchedule(c, project, result))
	}
	c.layOut()
	return c
}

func newChart(options Options) *Chart {
	c := &Chart{options: options.withDefaults(), theme: themeFor(options.Dark)}
	c.words = &c.options.Words
	return c
}

func (c *Chart) layOut() {
	c.frame = svg.Box{Right: float64(c.options.Width)}
	if c.options.Standalone {
		c.frame = svg.Box{Left: fileMargin, Top: fileMargin, Right: c.frame.Right - fileMargin}
		c.heading = headingStyle.Wrap(c.options.Title, c.frame.Width(), 3)
		c.frame.Top += float64(len(c.heading)*headingHeight + 8)
	}
	c.plot = svg.Box{
		Left:  c.frame.Left + math.Ceil(c.figure.gutter(c)),
		Top:   c.frame.Top + captionHeight + c.strip.height() + c.headroom,
		Right: c.frame.Right - 1,
	}
	c.whole = c.windowOver(0, c.rows.count())
	c.legend = layOutLegend(slices.Concat(c.figure.keys(c), c.strip.keys(c), c.dateKeys()), c.frame.Width())
	height := max(leastPlot, float64(c.options.Height)-(c.plot.Top-c.frame.Top)-c.axis.height())
	if c.rows.count() > 0 {
		height = min(height, c.rows.height())
	}
	c.setPlotHeight(height)
	c.window = c.confine(c.options.Window)
}

func (c *Chart) setPlotHeight(height float64) {
	c.plot.Bottom = c.plot.Top + math.Round(height)
	c.frame.Bottom = c.plot.Bottom + c.axis.height() + c.legend.height
}

// windowOver returns the window that holds the given rows and the labels that follow them.
func (c *Chart) windowOver(firstRow, endRow int) Window {
	from, to := c.figure.extent(firstRow, endRow)
	tailroom := min(c.tailroom, c.plot.Width()/4)
	to += (to - from) * tailroom / (c.plot.Width() - tailroom)
	return Window{From: from, To: to, FirstRow: float64(firstRow), EndRow: float64(endRow)}
}

// Height returns the drawing's height in pixels.
func (c *Chart) Height() int {
	if c.options.Standalone {
		return int(c.frame.Bottom) + fileMargin
	}
	return int(c.frame.Bottom)
}

// SVG draws the chart. The text is both a valid file and valid inside HTML.
func (c *Chart) SVG() string {
	canvas := c.canvas(c.options.Title)
	if c.options.Standalone {
		page := svg.Box{Right: float64(c.options.Width), Bottom: float64(c.Height())}
		canvas.Draw(new(svg.Path).Rect(page), svg.Paint{Fill: c.theme.paper})
		style := headingStyle
		style.Colour = c.theme.ink
		for i, line := range c.heading {
			canvas.Text(fileMargin, fileMargin+(float64(i)+0.5)*headingHeight, line, style)
		}
	}
	c.strip.draw(c, canvas)
	c.figure.draw(c, canvas)
	c.legend.draw(canvas, c.frame.Left, c.plot.Bottom+c.axis.height(), c.theme)
	return canvas.End()
}

func (c *Chart) canvas(label string) *svg.Canvas {
	return svg.New(float64(c.options.Width), float64(c.Height()), label)
}

// caption names a vertical axis, in the line that starts at top.
func (c *Chart) caption(canvas *svg.Canvas, top float64, text string) {
	style := svg.TextStyle{Colour: c.theme.muted, Bold: true}
	canvas.Text(c.frame.Left, top+svg.LineHeight/2+1, style.Fit(text, c.frame.Width()), style)
}

// At returns the item at or near a point, given in the drawing's pixels.
func (c *Chart) At(x, y float64) (Item, bool) {
	if item, found := c.strip.at(c, x, y); found {
		return item, true
	}
	if c.plot.Distance(x, y) > 4 {
		return Item{}, false
	}
	return c.figure.at(c, x, y)
}

// Has reports whether the chart holds the item, in its window or not.
func (c *Chart) Has(item Item) bool {
	_, ok := c.locate(item)
	return ok
}

func (c *Chart) locate(item Item) (Window, bool) {
	if item.Unit == NoUnit {
		return c.strip.locate(item.Index)
	}
	return c.figure.locate(item)
}

// First returns the item at which a reader with a keyboard starts: an early one in the window.
func (c *Chart) First() (Item, bool) { return c.figure.first(c) }

// Step returns an item's neighbour on the screen, or the item itself if it has none. Directions are -1, 0 or 1.
func (c *Chart) Step(from Item, right, down int) Item {
	if !c.Has(from) {
		return from
	}
	if from.Unit == NoUnit {
		return c.strip.step(c, from, right, down)
	}
	return c.figure.step(from, right, down)
}

// Highlight draws the mark on an item as an SVG of the chart's size, to lay over it.
// So pointing at a work does not redraw the chart.
func (c *Chart) Highlight(item Item) string {
	canvas := c.canvas("")
	switch {
	case !c.Has(item):
	case item.Unit == NoUnit:
		c.strip.highlight(c, canvas, item.Index)
	default:
		canvas.Clip(c.plot.Grow(4), func() { c.figure.highlight(c, canvas, item) })
	}
	return canvas.End()
}

// shadeDays shades a box's days over the plot's whole height, so that they can be read off the axis.
func (c *Chart) shadeDays(canvas *svg.Canvas, box svg.Box) {
	box.Top, box.Bottom = c.plot.Top, c.plot.Bottom
	canvas.Draw(new(svg.Path).Rect(box.Within(c.plot)), svg.Paint{Fill: c.theme.ink, Opacity: 0.08})
}
