package chart

import (
	"crewflow/core/chart/internal/svg"
)

const baselineOpacity = 0.5

func (c *Chart) bandPaint() svg.Paint { return svg.Paint{Fill: c.theme.trades[0].fill, Opacity: 0.25} }

func (c *Chart) bandKey() key { return boxKey(c.words.Band, c.bandPaint()) }

func (c *Chart) unitWaitPaint() svg.Paint {
	return svg.Paint{Stroke: c.theme.muted, Width: 1, Opacity: 0.7}
}

// addHatching fills a box with strokes that lean against the works' lines.
func addHatching(path *svg.Path, box svg.Box) {
	const step = 5
	lean := min(box.Height(), box.Width())
	for x := box.Left; x+lean <= box.Right; x += step {
		path.Move(x, box.Top).To(x+lean, box.Top+lean)
	}
	path.Rect(box)
}

func (s *schedule) unitKeys(c *Chart) []key {
	var keys []key
	if s.anyUnitWait {
		keys = append(keys, key{label: c.words.UnitWaiting, sign: func(canvas *svg.Canvas, box svg.Box) {
			var path svg.Path
			addHatching(&path, middleStrip(box))
			canvas.Draw(&path, c.unitWaitPaint())
		}})
	}
	if len(c.options.Bands.Finishes) > 0 {
		keys = append(keys, c.bandKey())
	}
	return keys
}

func (s *schedule) baselineKeys(c *Chart) []key {
	if !s.anyBaseline {
		return nil
	}
	return []key{lineKey(c.words.Baseline, svg.Paint{Stroke: c.theme.muted, Width: 2, Opacity: baselineOpacity})}
}

func middleStrip(band svg.Box) svg.Box {
	middle, half := (band.Top+band.Bottom)/2, min(band.Height()/4, 3)
	band.Top, band.Bottom = middle-half, middle+half
	return band
}

// drawUnitMarks marks, in each unit's row, the days on which it waits at a cost and those on which it is likely to finish.
func (s *schedule) drawUnitMarks(c *Chart, canvas *svg.Canvas) {
	var waits, likely svg.Path
	finishes := c.options.Bands.Finishes
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		band := c.band(place, place+1)
		for t := 0; s.anyUnitWait && band.Height() >= thinRow && t < s.trades(); t++ {
			if box := c.across(middleStrip(band), s.unitWait(place, t)); box.Width() > 0 && box.Meets(c.plot) && s.drawn(place, t) {
				addHatching(&waits, box.Within(c.plot))
			}
		}
		if u := s.order[place]; u < len(finishes) {
			if band.Left, band.Right = c.x(finishes[u].Low), c.x(finishes[u].High); band.Meets(c.plot) {
				likely.Rect(band.Within(c.plot))
			}
		}
	}
	canvas.Draw(&likely, c.bandPaint())
	canvas.Draw(&waits, c.unitWaitPaint())
}
