package chart

import (
	"math"
	"slices"

	"crewflow/core/chart/internal/svg"
)

// flowline draws each work as a line from its start at the foot of its unit's row to its finish at the head.
type flowline struct{ *schedule }

const (
	flowlineRow = 72
	// Rows under thinRow pixels are too thin to show each work and wait.
	thinRow = 5
)

func newFlowline(c *Chart, s *schedule) flowline {
	c.rows = rows{caption: c.words.Units, upwards: true, printScale: 16.0 / flowlineRow}
	for _, u := range s.order {
		c.rows.add(s.project.Units[u].Name, flowlineRow)
	}
	c.headroom, c.tailroom, c.grain = swatchHeight+4, max(s.deadlineRoom(c), swatchWidth/2+1), 6*s.shortWork()
	return flowline{s}
}

func (f flowline) keys(c *Chart) []key {
	return grouped(f.tradeKeys(c), slices.Concat(f.waitKeys(c), f.unitKeys(c), f.baselineKeys(c), f.deadlineKeys(c)))
}

func (f flowline) box(c *Chart, place, trade int) svg.Box {
	return c.across(c.band(place, place+1), f.work(place, trade).Span)
}

func (f flowline) draw(c *Chart, canvas *svg.Canvas) {
	c.drawRows(canvas)
	c.drawTimeAxis(canvas, c.plot)
	canvas.Clip(c.plot, func() {
		f.drawUnitMarks(c, canvas)
		labels := f.drawDeadlines(c, canvas)
		f.drawBaseline(c, canvas)
		for t := range f.trades() {
			if c.meanRowHeight() < thinRow {
				f.drawCourse(c, canvas, t)
			} else {
				f.drawTrade(c, canvas, t)
			}
		}
		f.drawEarlyBadges(c, canvas, f.drawLateLabels(c, canvas, labels))
	})
	f.drawBadges(c, canvas)
}

func (f flowline) drawTrade(c *Chart, canvas *svg.Canvas, trade int) {
	var waits, skips svg.Path
	line := polyline{reach: c.reach()}
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		if !f.work(place, trade).Absent() {
			box := f.box(c, place, trade)
			c.addWait(&waits, f.wait(place, trade), min(box.Bottom, c.plot.Bottom-1))
			line.add(box.Left, box.Bottom, box.Right, box.Top)
		}
	}
	for place := range f.order {
		f.addSkip(c, &skips, place, trade)
	}
	colour := c.theme.trade(trade).fill
	width := clamp(c.grain*c.timeScale()/9, 1.8, 3) // thinner as the lines crowd
	canvas.Draw(&skips, svg.Paint{Stroke: colour, Width: 1, Opacity: 0.6})
	canvas.Draw(&waits, svg.Paint{Stroke: colour, Width: min(width, 2), Dashes: waitDashes})
	if c.theme.stitched(trade) {
		width += 0.8
	}
	canvas.Draw(&line.path, svg.Paint{Stroke: colour, Width: width, Round: c.meanRowHeight() > 2*thinRow})
	c.theme.stitch(canvas, &line.path, trade, width/3)
}

// drawCourse draws a trade where rows are thin: one smooth line, through a finish every few pixels.
// Steps that small would only blur, and are slow to paint.
func (f flowline) drawCourse(c *Chart, canvas *svg.Canvas, trade int) {
	line := polyline{reach: c.reach()}
	stride := int(math.Ceil(thinRow / c.meanRowHeight()))
	span := f.result.Trades[trade].Span
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		work := f.work(place, trade)
		if work.Absent() || line.started && place%stride != 0 && work.Finish != span.Finish && place != end-1 {
			continue
		}
		box := f.box(c, place, trade)
		if line.started {
			box.Right = max(box.Right, line.x) // with several crews, a later unit may be done sooner
			box.Left, box.Bottom = line.x, line.y
		}
		line.add(box.Left, box.Bottom, box.Right, box.Top)
	}
	canvas.Draw(&line.path, svg.Paint{Stroke: c.theme.trade(trade).fill, Width: 1.5})
}

// addSkip carries a crew's line past the units between its last work and this one: other crews' units, or ones with no such work.
func (f flowline) addSkip(c *Chart, skips *svg.Path, place, trade int) {
	before := f.before[place*f.trades()+trade]
	if before < 0 || before == place-1 {
		return
	}
	from, to := f.box(c, before, trade), f.box(c, place, trade)
	skip := svg.Box{Left: from.Right, Top: min(from.Top, to.Bottom), Right: from.Right, Bottom: max(from.Top, to.Bottom)}
	if skip.Meets(c.plot) {
		skips.Down(skip.Left, max(skip.Top, c.plot.Top), min(skip.Bottom, c.plot.Bottom))
	}
}

// drawBaseline draws where each work was to be, as a pale line behind it.
func (f flowline) drawBaseline(c *Chart, canvas *svg.Canvas) {
	if !f.anyBaseline || c.meanRowHeight() < thinRow {
		return
	}
	first, end := c.visibleRows()
	for t := range f.trades() {
		line := polyline{reach: c.reach()}
		for place := first; place < end; place++ {
			if booked := f.booked(place, t); booked.Days() > 0 && booked != f.work(place, t).Span {
				box := c.across(c.band(place, place+1), booked)
				line.add(box.Left, box.Bottom, box.Right, box.Top)
			}
		}
		canvas.Draw(&line.path, svg.Paint{Stroke: c.theme.trade(t).fill, Width: 1.2, Opacity: baselineOpacity})
	}
}

func (f flowline) at(c *Chart, x, y float64) (Item, bool) {
	day, slack := c.timeAt(x), touchReach/c.timeScale()
	return f.nearest(touchReach, func(place, trade int) float64 {
		if work := f.work(place, trade); float64(work.Start) > day+slack || float64(work.Finish) < day-slack {
			return math.Inf(1)
		}
		b := f.box(c, place, trade)
		dx, dy := b.Width(), -b.Height()
		along := clamp(((x-b.Left)*dx+(y-b.Bottom)*dy)/(dx*dx+dy*dy), 0, 1)
		return math.Hypot(b.Left+along*dx-x, b.Bottom+along*dy-y)
	})
}

func (f flowline) first(c *Chart) (Item, bool) { return f.firstShown(c, f.box) }

func (f flowline) step(from Item, right, down int) Item { return f.neighbour(from, -down, right) }

func (f flowline) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	b := f.box(c, f.place(item), item.Trade)
	if !b.Meets(c.plot) {
		return
	}
	line := polyline{reach: c.reach()}
	line.add(b.Left, b.Bottom, b.Right, b.Top)
	canvas.Draw(&line.path, svg.Paint{Stroke: c.theme.ink, Width: 11, Round: true})
	canvas.Draw(&line.path, svg.Paint{Stroke: c.theme.paper, Width: 8, Round: true})
	canvas.Draw(&line.path, svg.Paint{Stroke: c.theme.trade(item.Trade).fill, Width: 5, Round: true})
	c.shadeDays(canvas, b)
}

// polyline joins segments that run left to right into one line where they meet, and cuts them to what can show.
type polyline struct {
	path    svg.Path
	reach   svg.Box
	x, y    float64
	started bool
	drawing bool
}

func (p *polyline) add(x0, y0, x1, y1 float64) {
	joined := p.drawing && p.x == x0 && p.y == y0
	p.x, p.y, p.started = x1, y1, true
	if p.drawing = x1 >= p.reach.Left && x0 <= p.reach.Right; !p.drawing {
		return
	}
	if left := p.reach.Left; x0 < left {
		x0, y0 = left, y0+(y1-y0)*(left-x0)/(x1-x0)
	}
	if right := p.reach.Right; x1 > right {
		x1, y1 = right, y0+(y1-y0)*(right-x0)/(x1-x0)
	}
	if !joined {
		p.path.Move(x0, y0)
	}
	p.path.To(x1, y1)
}
