package chart

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/chart/internal/svg"
)

const badgeWidth = swatchWidth - 4

// drawBadges numbers the lines where they leave the top of the plot, so that colour is not the only cue.
// Crowded badges move aside a little, with a leader to their line, or are left out.
func (f flowline) drawBadges(c *Chart, canvas *svg.Canvas) {
	const half, gap, mostShift = badgeWidth / 2, 2, 22
	type badge struct {
		trade int
		x     float64
	}
	var badges []badge
	_, end := c.visibleRows()
	for t := range f.trades() {
		if !f.numbered(end-1, t) {
			continue
		}
		box := f.box(c, end-1, t)
		if x := box.Left + box.Width()*(box.Bottom-c.plot.Top)/box.Height(); x >= c.plot.Left && x <= c.plot.Right {
			badges = append(badges, badge{t, x})
		}
	}
	slices.SortStableFunc(badges, func(a, b badge) int { return cmp.Compare(b.x, a.x) })
	// Halfway between pushing all to the left and pushing all to the right, a crowd spreads evenly.
	wanted := make([]float64, len(badges))
	left, right := math.Inf(1), math.Inf(-1)
	for i := range badges {
		j := len(badges) - 1 - i
		left, right = min(badges[i].x, left-badgeWidth-gap), max(badges[j].x, right+badgeWidth+gap)
		wanted[i] += left / 2
		wanted[j] += right / 2
	}
	var leaders svg.Path
	free := c.frame.Right
	for i, b := range badges {
		x := min(clamp(wanted[i], b.x-mostShift+1, b.x+mostShift), free-half)
		if b.x-x > mostShift || x-half < c.frame.Left {
			continue
		}
		bottom := c.plot.Top - 5
		c.swatch(canvas, svg.Box{Left: x - half, Top: bottom - swatchHeight, Right: x + half, Bottom: bottom}, b.trade)
		leaders.Move(x, bottom).To(b.x, c.plot.Top)
		free = x - half - gap
	}
	canvas.Draw(&leaders, svg.Paint{Stroke: c.theme.axis, Width: 1})
}

// drawEarlyBadges numbers the lines that end below the top row, where that covers no other label.
func (f flowline) drawEarlyBadges(c *Chart, canvas *svg.Canvas, taken []svg.Box) {
	first, end := c.visibleRows()
	for t := range f.trades() {
		place := end - 1
		for place >= first && !f.numbered(place, t) {
			place--
		}
		if place < first || place == end-1 {
			continue
		}
		last := f.box(c, place, t)
		box := svg.Box{Left: last.Right - badgeWidth/2, Top: last.Top - swatchHeight, Right: last.Right + badgeWidth/2, Bottom: last.Top}
		if c.plot.Holds(box) && !slices.ContainsFunc(taken, box.Meets) {
			c.swatch(canvas, box, t)
			taken = append(taken, box)
		}
	}
}

// numbered reports whether a work may carry its trade's badge. The bars of a unit that is brought out have their own.
func (f flowline) numbered(place, trade int) bool {
	return f.drawn(place, trade) && (f.shown[trade] || f.focus.On != OneUnit)
}
