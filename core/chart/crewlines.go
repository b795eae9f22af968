package chart

import (
	"cmp"
	"slices"

	"crewflow/core/chart/internal/svg"
)

// drawCrews draws some of a trade's works one by one, with each crew's waits and its way from unit to unit.
func (f flowline) drawCrews(c *Chart, canvas *svg.Canvas, trade int, wanted func(place, trade int) bool, opacity float64) {
	var waits, skips svg.Path
	line := polyline{reach: c.reach()}
	first, end := c.visibleRows()
	for place := range f.order {
		if !wanted(place, trade) {
			continue
		}
		f.addSkip(c, &skips, place, trade)
		if place >= first && place < end {
			box := f.box(c, place, trade)
			c.addWait(&waits, f.wait(place, trade), min(box.Bottom, c.plot.Bottom-1))
			line.add(box.Left, box.Bottom, box.Right, box.Top)
		}
	}
	colour, look := c.colour(trade).fill, c.looks[trade]
	width := clamp(c.grain*c.timeScale()/18, 2.2, 3) // thinner as the lines crowd
	canvas.Draw(&skips, svg.Paint{Stroke: colour, Width: 1, Opacity: cmp.Or(opacity, 0.6)})
	canvas.Draw(&waits, svg.Paint{Stroke: colour, Width: 2, Dashes: waitDashes, Opacity: opacity})
	if c.theme.stitched(look) {
		width += 0.8
	}
	canvas.Draw(&line.path, svg.Paint{Stroke: colour, Width: width, Round: c.meanRowHeight() > 2*thinRow, Opacity: opacity})
	if opacity == 0 {
		c.theme.stitch(canvas, &line.path, look, width/3)
	}
}

// addSkip carries a crew's line past the units between its last work and this one: other crews' units, or ones with no
// such work. A crew that serves several trades would only tangle their lines, so it has its letter alone.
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

// nameCrews puts its crew's letter before each work that is brought out, where it covers no other label.
// It returns the room now taken.
func (f flowline) nameCrews(c *Chart, canvas *svg.Canvas, taken []svg.Box) []svg.Box {
	style := svg.TextStyle{Colour: c.theme.ink, Anchor: svg.End, Size: 10}
	first, end := c.visibleRows()
	for place := first; place < end && c.meanRowHeight() >= thinRow; place++ {
		for t, trade := range f.result.Trades {
			if len(trade.Crews) < 2 || !f.broughtOut(place, t) {
				continue
			}
			work, letter := f.box(c, place, t), crewLetter(f.work(place, t).Crew)
			right, middle := work.Left-1, (work.Top+work.Bottom)/2
			if work.Height() > 2*svg.LineHeight { // there is room above the line
				right += work.Width() / 4
			}
			box := svg.Box{Left: right - style.Width(letter), Top: middle - 5.3, Right: right, Bottom: middle + 5.6}
			if c.plot.Holds(box) && !slices.ContainsFunc(taken, box.Meets) {
				canvas.Text(right, middle, letter, style)
				taken = append(taken, box)
			}
		}
	}
	return taken
}

// drawUnit draws every work of the unit that is brought out, as bars along its row. It returns the room that they take.
func (f flowline) drawUnit(c *Chart, canvas *svg.Canvas) []svg.Box {
	place := slices.Index(f.order, f.focus.Index)
	if place < 0 {
		return nil
	}
	row := c.band(place, place+1)
	if !row.Meets(c.plot) {
		return nil
	}
	canvas.Draw(new(svg.Path).Rect(row), svg.Paint{Fill: c.theme.ink, Opacity: 0.12})
	half := min(clamp(row.Height()/2, 14, 18), c.plot.Height()/2)
	middle := clamp((row.Top+row.Bottom)/2, c.plot.Top+half, c.plot.Bottom-half)
	row.Top, row.Bottom = middle-half, middle+half
	bars, stack := newBars(c).tight(), f.stack(place, new(lanePacker))
	for t := range f.trades() {
		if work := f.work(place, t); !work.Absent() {
			bars.add(stack[t].of(c.across(row, work.Span)), t, false, f.labels(t, f.crewOf(place, t))...)
		}
	}
	bars.draw(canvas)
	return []svg.Box{c.across(row, f.unit(place).Span)}
}

// crewOf returns the letter of a work's crew, if its trade has several.
func (s *schedule) crewOf(place, trade int) string {
	if len(s.result.Trades[trade].Crews) < 2 {
		return ""
	}
	return crewLetter(s.work(place, trade).Crew)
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
