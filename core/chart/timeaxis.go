package chart

import (
	"math"
	"strconv"
	"time"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// timeAxis is the horizontal axis: working days, dates or seconds.
type timeAxis struct {
	caption string
	// timeline is nil when the axis shows numbers.
	timeline *model.Timeline
	// finest is the least step between numbers, and shortest the least span of a window.
	finest, shortest float64
	// today is the status day, or 0; shutdowns are the days on which work resumes after one.
	today     int
	shutdowns []int
}

// tick is a mark on the time axis. A date's label follows its mark, since it names the time from there on.
type tick struct {
	x           float64
	label, year string
}

const tickGap = 10

func dayAxis(calendar *model.Calendar, result *evaluate.Result, words *Words) timeAxis {
	axis := timeAxis{caption: words.Days, finest: 1, shortest: 10, today: result.StatusDay}
	if calendar != nil {
		axis.caption, axis.timeline = words.Dates, calendar.Timeline()
		axis.shutdowns = shutdowns(calendar, axis.timeline)
	}
	return axis
}

func (a *timeAxis) height() float64 {
	if a.timeline != nil {
		return 54
	}
	return 40
}

// roundStep returns the least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least the given step.
func roundStep(least float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, multiple := range []float64{1, 2, 5} {
		if power*multiple >= least {
			return power * multiple
		}
	}
	return power * 10
}

func decimalsOf(step float64) int { return max(0, int(math.Ceil(-math.Log10(step)-1e-9))) }

func (c *Chart) numberTicks() []tick {
	step := c.axis.finest
	for range 2 { // the first step tells how many decimals the labels have
		width := svg.TextStyle{}.Width(c.words.Number(c.window.To, decimalsOf(step)))
		step = roundStep(max(c.axis.finest, max(width+2*tickGap, clamp(c.plot.Width()/12, 44, 70))/c.timeScale()))
	}
	var ticks []tick
	for n := math.Ceil(c.window.From/step - 1e-9); n*step <= c.window.To; n++ {
		ticks = append(ticks, tick{x: c.x(n * step), label: c.words.Number(math.Abs(n*step), decimalsOf(step))})
	}
	return ticks
}

// dateStep is the distance between dated ticks: days, or months.
type dateStep struct{ days, months int }

var dateSteps = []dateStep{{days: 1}, {days: 7}, {days: 14}, {months: 1}, {months: 2}, {months: 3}, {months: 6}}

// floor returns the last tick on or before a date. Weeks start on Monday.
func (s dateStep) floor(date model.Date) model.Date {
	if s.months == 0 {
		const monday = 4 // 1970-01-05
		return date - model.Date(((int(date)-monday)%s.days+s.days)%s.days)
	}
	year, month, _ := date.Time().Date()
	months := (year*12 + int(month) - 1) / s.months * s.months
	return model.DateOf(time.Date(months/12, time.Month(months%12+1), 1, 0, 0, 0, 0, time.UTC))
}

func (s dateStep) next(date model.Date) model.Date {
	return model.DateOf(date.Time().AddDate(0, s.months, s.days))
}

// chooseDateStep returns the finest step that leaves room for its labels.
func (c *Chart) chooseDateStep(from, to model.Date) dateStep {
	const daysInMonth = 30.4
	perDate := c.plot.Width() / float64(to-from+1)
	style := svg.TextStyle{}
	dayRoom := style.Width(c.words.DayMonth(dateSteps[3].floor(from)+27)) + 2*tickGap
	monthRoom := max(style.Width(c.words.Month(from)), 26) + 1.5*tickGap
	for _, step := range dateSteps {
		switch {
		case step.days == 1 && c.timeScale() >= dayRoom,
			step.days > 1 && float64(step.days)*perDate >= dayRoom,
			float64(step.months)*daysInMonth*perDate >= monthRoom:
			return step
		}
	}
	return dateStep{months: 12 * int(roundStep(max(1, 48/(365*perDate))))}
}

func (c *Chart) dateTicks() []tick {
	timeline := c.axis.timeline
	from, to := timeline.Date(int(c.window.From)), timeline.Date(int(c.window.To))
	step := c.chooseDateStep(from, to)
	var ticks []tick
	add := func(date model.Date, x float64) {
		t := tick{x: x, year: strconv.Itoa(date.Time().Year())}
		switch {
		case step.months >= 12:
			t.label, t.year = t.year, ""
		case step.months > 0:
			t.label = c.words.Month(date)
		default:
			t.label = c.words.DayMonth(date)
		}
		if n := len(ticks); n > 0 && ticks[n-1].x == x {
			ticks = ticks[:n-1]
		}
		ticks = append(ticks, t)
	}
	add(from, c.plot.Left)
	if step.days == 1 {
		for day := int(c.window.From) + 1; float64(day) < c.window.To; day++ {
			add(timeline.Date(day), c.xOf(day))
		}
		return ticks
	}
	for date := step.next(step.floor(from)); date <= to; date = step.next(date) {
		day := timeline.Day(date)
		if step.months == 0 { // a week whose Monday is a holiday is named by its first working day
			add(timeline.Date(day), c.xOf(day))
		} else {
			add(date, c.xOf(day))
		}
	}
	return ticks
}

// drawTimeAxis draws the axis under the plot, and its grid through the panels.
func (c *Chart) drawTimeAxis(canvas *svg.Canvas, panels ...svg.Box) {
	var ticks []tick
	length := 5.0
	if c.axis.timeline == nil {
		ticks = c.numberTicks()
		c.labelNumbers(canvas, ticks)
	} else {
		ticks, length = c.dateTicks(), 18
		c.labelDates(canvas, ticks)
	}
	var grid, marks svg.Path
	for _, t := range ticks {
		x := crisp(t.x)
		for _, panel := range panels {
			grid.Down(x, panel.Top, panel.Bottom)
		}
		marks.Down(x, c.plot.Bottom, c.plot.Bottom+length)
	}
	canvas.Draw(&grid, svg.Paint{Stroke: c.theme.grid, Width: 1})
	c.drawDates(canvas, panels)
	canvas.Draw(marks.Across(c.plot.Left, c.plot.Right, crisp(c.plot.Bottom)), svg.Paint{Stroke: c.theme.axis, Width: 1})

	style := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.Middle, Bold: true}
	canvas.Text((c.plot.Left+c.plot.Right)/2, c.plot.Bottom+c.axis.height()-8, style.Fit(c.axis.caption, c.plot.Width()), style)
}

func (c *Chart) labelNumbers(canvas *svg.Canvas, ticks []tick) {
	style := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.Middle}
	for _, t := range ticks {
		half := style.Width(t.label) / 2
		if x := clamp(t.x, c.frame.Left+half, c.frame.Right-half); math.Abs(x-t.x) < tickGap {
			canvas.Text(x, c.plot.Bottom+15, t.label, style)
		}
	}
}

// labelDates labels each tick that has room before the next, and gives the year under the first label of each.
func (c *Chart) labelDates(canvas *svg.Canvas, ticks []tick) {
	const indent = 4
	style := svg.TextStyle{Colour: c.theme.muted}
	year, free := "", 0.0
	for i, t := range ticks {
		x, end := t.x+indent, c.frame.Right
		if i+1 < len(ticks) {
			end = ticks[i+1].x - 1
		}
		if x+style.Width(t.label) > end {
			continue
		}
		canvas.Text(x, c.plot.Bottom+12, t.label, style)
		if right := x + style.Width(t.year); t.year != year && x >= free && right <= c.frame.Right {
			canvas.Text(x, c.plot.Bottom+27, t.year, svg.TextStyle{Colour: c.theme.ink})
			year, free = t.year, right+indent
		}
	}
}

// crisp puts a one-pixel line on a pixel.
func crisp(position float64) float64 { return math.Floor(position) + 0.5 }
