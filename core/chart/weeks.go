package chart

import (
	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Weeks count from 0, the one that holds day 0, and start on Monday. With no calendar a week has five working days.
const daysInWeek = 5

func (a *timeAxis) firstMonday() model.Date { return dateStep{days: 7}.floor(a.timeline.Date(0)) }

// weekOf returns the week that holds a time.
func (a *timeAxis) weekOf(time float64) int {
	day := max(0, int(time))
	if a.timeline == nil {
		return day / daysInWeek
	}
	return int(a.timeline.Date(day)-a.firstMonday()) / 7
}

// weekDays returns the working days of the weeks from first up to end. A week of a shutdown has none.
func (a *timeAxis) weekDays(first, end int) evaluate.Span {
	if a.timeline == nil {
		return evaluate.Span{Start: first * daysInWeek, Finish: end * daysInWeek}
	}
	monday := a.firstMonday()
	return evaluate.Span{Start: a.timeline.Day(monday + model.Date(7*first)), Finish: a.timeline.Day(monday + model.Date(7*end))}
}

// eachWeek visits the weeks in sight, so many at a time as reach a width.
func (c *Chart) eachWeek(width float64, visit func(days evaluate.Span)) {
	first, end := c.axis.weekOf(c.window.From), c.axis.weekOf(c.window.To-1e-6)+1
	stride := int(roundStep(max(1, width*float64(end-first)/c.plot.Width())))
	for week := first / stride * stride; week < end; week += stride {
		if days := c.axis.weekDays(week, week+stride); days.Days() > 0 {
			visit(days)
		}
	}
}

// weekLine is the headroom that the numbers of the weeks need.
const weekLine = 18

// drawWeeks rules the plot into weeks, and numbers them in the line above it.
func (c *Chart) drawWeeks(canvas *svg.Canvas) {
	var rules svg.Path
	c.eachWeek(6, func(days evaluate.Span) {
		if x := c.xOf(days.Start); x >= c.plot.Left {
			rules.Down(crisp(x), c.plot.Top, c.plot.Bottom)
		}
	})
	canvas.Draw(&rules, svg.Paint{Stroke: c.theme.grid, Width: 1})

	style, y := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.End, Size: 10}, c.plot.Top-weekLine/2-2
	canvas.Text(c.plot.Left-labelGap, y, style.Fit(c.words.Week, c.plot.Left-labelGap-c.frame.Left), style)
	style.Anchor = svg.Start
	number := func(week int) string { return c.words.Number(float64(week+1), 0) }
	free := c.plot.Left
	c.eachWeek(style.Width(number(c.axis.weekOf(c.window.To)))+4, func(days evaluate.Span) {
		label, left := number(c.axis.weekOf(float64(days.Start))), c.xOf(days.Start)+2
		if right := left + style.Width(label); left >= free && right <= c.plot.Right {
			canvas.Text(left, y, label, style)
			free = right + 2
		}
	})
}

// Week is what a weekly chart counts in one week.
type Week struct {
	// Number counts from 1.
	Number int
	Days   evaluate.Span
	Counts []Count
}

// Count is one figure of a week. Of is how many there are to use, or 0.
type Count struct {
	Name  string
	N, Of int
}

// counter is a figure whose items are weeks.
type counter interface {
	counts(days evaluate.Span) []Count
}

// Weeks returns the items of a chart of Resources or Totals, which are the weeks with a working day. Others have none.
func (c *Chart) Weeks() (items []Item) {
	if _, ok := c.figure.(counter); !ok {
		return nil
	}
	_, to := c.figure.extent(0, c.rows.count())
	for day := 0; float64(day) < to; {
		week := c.axis.weekOf(float64(day))
		items, day = append(items, Item{Index: week}), c.axis.weekDays(week, week+1).Finish
	}
	return items
}

// Week returns the figures of one of Weeks.
func (c *Chart) Week(item Item) Week {
	week := Week{Number: item.Index + 1, Days: c.axis.weekDays(item.Index, item.Index+1)}
	if figure, ok := c.figure.(counter); ok {
		week.Counts = figure.counts(week.Days)
	}
	return week
}

// weekly is what the figures whose items are weeks share.
type weekly struct {
	axis *timeAxis
	// end is the day after the last week.
	end int
}

func newWeekly(c *Chart, finish int) weekly {
	last := c.axis.weekOf(float64(finish - 1))
	return weekly{&c.axis, c.axis.weekDays(last, last+1).Finish}
}

func (w weekly) extent(_, _ int) (from, to float64) { return 0, float64(w.end) }

// locate gives a week's days, and leaves the rows as they are.
func (w weekly) locate(item Item) (Window, bool) {
	days := w.axis.weekDays(item.Index, item.Index+1)
	return Window{From: float64(days.Start), To: float64(days.Finish)}, item.Index >= 0 && days.Days() > 0 && days.Start < w.end
}

func (w weekly) weekAt(time float64) Item {
	return Item{Index: w.axis.weekOf(min(time, float64(w.end-1)))}
}

func (w weekly) at(c *Chart, x, _ float64) (Item, bool) { return w.weekAt(c.timeAt(x)), true }

func (w weekly) first(c *Chart) (Item, bool) { return w.weekAt(c.window.From), true }

func (w weekly) step(from Item, right, _ int) Item {
	days := w.axis.weekDays(from.Index, from.Index+1)
	switch right {
	case -1:
		return w.weekAt(float64(days.Start - 1))
	case 1:
		return w.weekAt(float64(days.Finish))
	}
	return from
}

func (w weekly) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	column := c.across(c.plot, w.axis.weekDays(item.Index, item.Index+1))
	column.Right = max(column.Right, column.Left+1)
	if column.Meets(c.plot) {
		canvas.Draw(new(svg.Path).Rect(column.Within(c.plot)), svg.Paint{Stroke: c.theme.ink, Width: 1.5})
		c.shadeDays(canvas, column)
	}
}
