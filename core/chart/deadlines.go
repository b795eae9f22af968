package chart

import (
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
)

var lateStyle = svg.TextStyle{Size: 11, Bold: true}

func (c *Chart) lateLabel(days int) string { return "+" + c.words.ShortDays(days) }

// deadlineRoom returns the room that the marks after a unit's end need.
func (s *schedule) deadlineRoom(c *Chart) float64 {
	latest := 0
	for _, unit := range s.result.Units {
		latest = max(latest, unit.DaysLate)
	}
	if latest == 0 {
		return 10
	}
	return lateStyle.Width(c.lateLabel(latest)) + 8
}

func (s *schedule) deadlineKeys(c *Chart) []key {
	var keys []key
	if s.anyDeadline {
		keys = append(keys, key{label: c.words.Deadline, sign: func(canvas *svg.Canvas, box svg.Box) {
			var flag svg.Path
			addFlag(&flag, (box.Left+box.Right)/2, box)
			canvas.Draw(&flag, svg.Paint{Fill: c.theme.ink})
		}})
	}
	if s.anyLate {
		keys = append(keys, key{label: c.words.Late, sign: func(canvas *svg.Canvas, box svg.Box) {
			box.Left += 4
			canvas.Draw(new(svg.Path).Rect(box), svg.Paint{Fill: c.theme.alarm, Opacity: lateOpacity})
			var flag svg.Path
			addFlag(&flag, box.Left, box)
			canvas.Draw(&flag, svg.Paint{Fill: c.theme.alarm})
		}})
	}
	return keys
}

// addFlag adds a deadline's mark: a line through the band, with a head where there is room.
func addFlag(path *svg.Path, x float64, band svg.Box) {
	path.Rect(svg.Box{Left: x - 0.75, Top: band.Top, Right: x + 0.75, Bottom: max(band.Bottom, band.Top+1.5)})
	if size := min(band.Height()/3, 5); size > 2 {
		path.Move(x-size, band.Top).To(x+size, band.Top).To(x, band.Top+size*1.4).Close()
	}
}

// drawDeadlines marks each unit's deadline in its row, and shades the days that it is late.
// It returns where its labels lie.
func (s *schedule) drawDeadlines(c *Chart, canvas *svg.Canvas) (labels []svg.Box) {
	var shade, met, missed svg.Path
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		unit, band := s.unit(place), c.band(place, place+1)
		if unit.Deadline == nil {
			continue
		}
		if band.Height() > 12 {
			band.Top, band.Bottom = band.Top+1, band.Bottom-1
		}
		middle, flags := (band.Top+band.Bottom)/2, &met
		if unit.DaysLate > 0 {
			flags = &missed
			late := c.across(band, evaluate.Span{Start: *unit.Deadline, Finish: unit.Finish})
			if late.Meets(c.plot) {
				shade.Rect(late.Within(c.plot))
			}
		}
		switch x := c.xOf(*unit.Deadline); {
		case x >= c.plot.Left-1 && x <= c.plot.Right:
			addFlag(flags, x, band)
		case x > c.plot.Right && band.Height() >= lateStyle.Size:
			labels = append(labels, c.pointToDeadline(canvas, unit, middle)...)
		}
	}
	canvas.Draw(&shade, svg.Paint{Fill: c.theme.alarm, Opacity: lateOpacity})
	canvas.Draw(&met, svg.Paint{Fill: c.theme.ink})
	canvas.Draw(&missed, svg.Paint{Fill: c.theme.alarm})
	return labels
}

// drawLateLabels counts the days by which units are late, and returns the room now taken. Where rows are too thin
// for every label, the latest units get theirs.
func (s *schedule) drawLateLabels(c *Chart, canvas *svg.Canvas, taken []svg.Box) []svg.Box {
	var late []int
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		if s.unit(place).DaysLate > 0 {
			late = append(late, place)
		}
	}
	slices.SortStableFunc(late, func(a, b int) int { return s.unit(b).DaysLate - s.unit(a).DaysLate })
	style := lateStyle
	style.Colour = c.theme.alarm
	for _, place := range late {
		band, label, finish := c.band(place, place+1), c.lateLabel(s.unit(place).DaysLate), c.xOf(s.unit(place).Finish)
		middle := (band.Top + band.Bottom) / 2
		if middle < c.plot.Top || middle > c.plot.Bottom {
			continue
		}
		middle = clamp(middle, c.plot.Top+6, c.plot.Bottom-6)
		box := svg.Box{Left: finish + 6, Top: middle - 6, Right: finish + 6 + style.Width(label), Bottom: middle + 6}
		if c.plot.Holds(box) && !slices.ContainsFunc(taken, box.Meets) {
			canvas.Text(box.Left, middle, label, style)
			taken = append(taken, box)
		}
	}
	return taken
}

// pointToDeadline names, at the plot's right edge, a deadline that lies beyond it, if the unit's works leave room.
func (c *Chart) pointToDeadline(canvas *svg.Canvas, unit *evaluate.Unit, y float64) []svg.Box {
	const arrow = 10
	style := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.End, Size: 11}
	label := c.words.Deadline + " " + c.words.Finish(*unit.Deadline)
	box := svg.Box{Left: c.plot.Right - arrow - style.Width(label), Top: y - 6, Right: c.plot.Right, Bottom: y + 6}
	if !c.plot.Holds(box) || c.xOf(unit.Finish)+4 > box.Left {
		return nil
	}
	canvas.Text(box.Right-arrow, y, label, style)
	canvas.Draw(new(svg.Path).Move(box.Right-7, y-4).To(box.Right-1, y).To(box.Right-7, y+4).Close(), svg.Paint{Fill: c.theme.muted})
	return []svg.Box{box}
}
