package chart

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/chart/internal/svg"
)

// flowline draws a trade that takes its units in turn as a line, on which each work runs from its start at the foot
// of its unit's row to its finish at the head. Any other trade is a band over its works' days, until it is brought out.
type flowline struct{ *schedule }

const (
	flowlineRow = 72
	bandOpacity = 0.85
	// Rows under thinRow pixels are too thin to show each work and wait.
	thinRow = 5
)

func newFlowline(c *Chart, s *schedule) flowline {
	c.rows = rows{caption: c.words.Units, units: s.order, upwards: true, printScale: 14.5 / flowlineRow}
	for _, u := range s.order {
		c.rows.add(s.project.Units[u].Name, flowlineRow)
	}
	if s.focus.On != AllTrades {
		s.shown = keyStages(s.project, s.result)
	}
	c.headroom, c.tailroom, c.grain = swatchHeight+4, max(s.deadlineRoom(c), swatchWidth/2+1), 12*s.shortWork()
	return flowline{s}
}

func (f flowline) keys(c *Chart) []key {
	var waits []key
	if slices.ContainsFunc(f.inChart(), f.asLine) || f.focus.Narrow() && f.focus.On != OneUnit {
		waits = f.waitKeys(c)
	}
	return grouped(f.tradeKeys(c), slices.Concat(waits, f.unitKeys(c), f.baselineKeys(c), f.deadlineKeys(c)))
}

func (f flowline) box(c *Chart, place, trade int) svg.Box {
	return c.across(c.band(place, place+1), f.span(place, trade))
}

// asLine reports whether a trade has one crew to itself, which takes most of the units, and in their order.
func (f flowline) asLine(trade int) bool {
	free, works := 0, 0
	for place := range f.order {
		if work := f.work(place, trade); !work.Absent() {
			if work.Start < free || work.Crew > 0 {
				return false
			}
			free, works = work.Finish, works+1
		}
	}
	return 2*works >= len(f.order) && len(f.project.Team(trade)) == 1
}

func (f flowline) draw(c *Chart, canvas *svg.Canvas) {
	c.drawRows(canvas)
	c.drawTimeAxis(canvas, c.plot)
	canvas.Clip(c.plot, func() {
		f.drawUnitMarks(c, canvas)
		labels := f.drawDeadlines(c, canvas)
		for t, shown := range f.shown {
			if shown {
				f.drawTrade(c, canvas, t)
			}
		}
		switch {
		case f.focus.On == OneUnit:
			labels = append(labels, f.drawUnit(c, canvas)...)
		case f.focus.Narrow():
			for _, t := range f.inChart() {
				f.drawCrews(c, canvas, t, f.broughtOut, 0)
			}
			labels = f.nameCrews(c, canvas, labels)
		}
		f.drawEarlyBadges(c, canvas, f.drawLateLabels(c, canvas, labels))
	})
	f.drawBadges(c, canvas)
}

// drawTrade draws a trade as one line or band, which is pale under a narrow focus.
func (f flowline) drawTrade(c *Chart, canvas *svg.Canvas, trade int) {
	opacity, line := 0.0, f.asLine(trade) && c.meanRowHeight() >= thinRow
	if f.focus.Narrow() {
		opacity = fadedOpacity
	}
	if !f.focus.Narrow() || f.focus == (Focus{On: OneTrade, Index: trade}) {
		f.drawBaseline(c, canvas, trade, line)
	}
	if line {
		f.drawCrews(c, canvas, trade, f.drawn, opacity)
		return
	}
	starts, finishes := f.edges(c, trade, f.span)
	slices.Reverse(finishes)
	colour, band := c.colour(trade).fill, through(slices.Concat(starts, finishes))
	canvas.Draw(band, svg.Paint{Fill: colour, Stroke: colour, Width: 1, Round: true, Opacity: cmp.Or(opacity, bandOpacity)})
}

type point struct{ x, y float64 }

// edges returns the two sides of a trade's band, from the bottom up.
func (f flowline) edges(c *Chart, trade int, days daysOf) (starts, finishes []point) {
	const far = 4000 // a browser is slow to fill a shape that runs far out of sight
	var last svg.Box
	add := func(y float64) {
		starts = append(starts, point{clamp(last.Left, -far, 2*far), y})
		finishes = append(finishes, point{clamp(last.Right, -far, 2*far), y})
	}
	f.eachRun(c, trade, thinRow, days, func(box svg.Box, _, _ int) {
		last = box
		if starts == nil {
			add(box.Bottom)
		}
		add((box.Top + box.Bottom) / 2)
	})
	if starts != nil {
		add(last.Top)
	}
	return starts, finishes
}

func through(points []point) *svg.Path {
	path := new(svg.Path)
	for i, p := range points {
		if i == 0 {
			path.Move(p.x, p.y)
		} else {
			path.To(p.x, p.y)
		}
	}
	return path
}

// drawBaseline draws where a trade was to be, as a pale line: work by work, or along the finishes of a band.
func (f flowline) drawBaseline(c *Chart, canvas *svg.Canvas, trade int, byWork bool) {
	if !f.anyBaseline {
		return
	}
	paint := svg.Paint{Stroke: c.colour(trade).fill, Width: 1.2, Opacity: baselineOpacity}
	if !byWork {
		_, finishes := f.edges(c, trade, f.booked)
		canvas.Draw(through(finishes), paint)
		return
	}
	line := polyline{reach: c.reach()}
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		if booked := f.booked(place, trade); booked.Days() > 0 && booked != f.span(place, trade) {
			box := c.across(c.band(place, place+1), booked)
			line.add(box.Left, box.Bottom, box.Right, box.Top)
		}
	}
	canvas.Draw(&line.path, paint)
}

// at prefers a work that is brought out to a faded one.
func (f flowline) at(c *Chart, x, y float64) (Item, bool) {
	const handicap = 8
	day, slack := c.timeAt(x), touchReach/c.timeScale()
	return f.nearest(touchReach, func(place, trade int) float64 {
		if work := f.work(place, trade); float64(work.Start) > day+slack || float64(work.Finish) < day-slack {
			return math.Inf(1)
		}
		b := f.box(c, place, trade)
		dx, dy := b.Width(), -b.Height()
		along := clamp(((x-b.Left)*dx+(y-b.Bottom)*dy)/(dx*dx+dy*dy), 0, 1)
		distance := math.Hypot(b.Left+along*dx-x, b.Bottom+along*dy-y)
		if b.Distance(x, y) == 0 { // a band fills the box
			distance = min(distance, touchReach-handicap-1)
		}
		if f.faded(place, trade) {
			distance += handicap
		}
		return distance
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
	canvas.Draw(&line.path, svg.Paint{Stroke: c.colour(item.Trade).fill, Width: 5, Round: true})
	c.shadeDays(canvas, b)
}
