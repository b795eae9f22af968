package chart

import (
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/model"
)

// shutdownDays is the least run of holidays that is marked; a long weekend is not.
const shutdownDays = 3

// shutdowns returns the days on which work resumes after a run of holidays. They take no room on an axis of working days.
func shutdowns(calendar *model.Calendar, timeline *model.Timeline) []int {
	var days []int
	lost := map[int]int{}
	for _, holiday := range slices.Compact(slices.Sorted(slices.Values(calendar.Holidays))) {
		if day := timeline.Day(holiday); day > 0 && slices.Contains(calendar.Workdays, holiday.Weekday()) {
			if lost[day]++; lost[day] == shutdownDays {
				days = append(days, day)
			}
		}
	}
	return days
}

func (c *Chart) builtPaint() svg.Paint    { return svg.Paint{Fill: c.theme.axis, Opacity: 0.16} }
func (c *Chart) todayPaint() svg.Paint    { return svg.Paint{Stroke: c.theme.ink, Width: 1.5} }
func (c *Chart) shutdownPaint() svg.Paint { return svg.Paint{Stroke: c.theme.axis, Width: 1} }

// addZigzag adds the usual sign of a break in an axis.
func addZigzag(path *svg.Path, x float64, band svg.Box) {
	const step, swing = 5, 2.5
	path.Move(x, band.Top)
	for y, side := band.Top+step, swing; y < band.Bottom; y, side = y+step, -side {
		path.To(x+side, y)
	}
}

func (c *Chart) dateKeys() []key {
	var keys []key
	if c.axis.today > 0 {
		keys = append(keys, boxKey(c.words.Built, c.builtPaint()), key{label: c.words.StatusDay + " " + c.dayLabel(c.axis.today), sign: func(canvas *svg.Canvas, b svg.Box) {
			canvas.Draw(new(svg.Path).Down((b.Left+b.Right)/2, b.Top, b.Bottom), c.todayPaint())
		}})
	}
	if len(c.axis.shutdowns) > 0 && float64(c.axis.shutdowns[0]) < c.whole.To {
		keys = append(keys, key{label: c.words.Shutdown, sign: func(canvas *svg.Canvas, b svg.Box) {
			var path svg.Path
			addZigzag(&path, (b.Left+b.Right)/2, b)
			canvas.Draw(&path, c.shutdownPaint())
		}})
	}
	return keys
}

func (c *Chart) dayLabel(day int) string {
	if c.axis.timeline == nil {
		return c.words.Number(float64(day), 0)
	}
	return c.words.DayMonth(c.axis.timeline.Date(day))
}

// drawDates marks the shutdowns and the status day. Whatever lies before that day has been built.
func (c *Chart) drawDates(canvas *svg.Canvas, panels []svg.Box) {
	var built, today, breaks svg.Path
	for _, panel := range panels {
		free := panel.Left
		for _, day := range c.axis.shutdowns {
			if x := c.xOf(day); x >= free && x <= panel.Right {
				addZigzag(&breaks, x, panel)
				free = x + 3*tickGap
			}
		}
		if x := c.xOf(c.axis.today); c.axis.today > 0 && x > panel.Left {
			if x <= panel.Right {
				today.Down(x, panel.Top, panel.Bottom)
				panel.Right = x
			}
			built.Rect(panel)
		}
	}
	canvas.Draw(&built, c.builtPaint())
	canvas.Draw(&breaks, c.shutdownPaint())
	canvas.Draw(&today, c.todayPaint())
}
