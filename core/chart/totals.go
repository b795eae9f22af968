package chart

import (
	"slices"
	"sort"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
)

// totals draws the units started, finished and sold as running totals. The gap between the last two is the unsold stock.
type totals struct {
	weekly
	words *Words
	// Each holds, in order, the days by whose end one more unit has come that far. With no sales, sold is nil.
	started, finished, sold []int
}

func newTotals(c *Chart, result *evaluate.Result) *totals {
	f := &totals{words: c.words}
	gone := map[int]int{}
	for _, sale := range result.Sales {
		gone[sale.Unit] = sale.Day
	}
	end := max(result.Duration, 1)
	for u, unit := range result.Units {
		if unit.Days() == 0 {
			continue
		}
		f.started, f.finished = append(f.started, unit.Start), append(f.finished, unit.Finish-1)
		if len(gone) > 0 { // a unit that is not for sale goes to its client when it is finished
			day := max(gone[u], unit.Finish-1)
			f.sold, end = append(f.sold, day), max(end, day+1)
		}
	}
	slices.Sort(f.started)
	slices.Sort(f.finished)
	slices.Sort(f.sold)
	f.weekly = newWeekly(c, end)
	c.tailroom, c.grain = dotRadius, float64(f.end)
	return f
}

func (f *totals) counts(days evaluate.Span) []Count {
	finished := sort.SearchInts(f.finished, days.Finish)
	counts := []Count{{Name: f.words.Started, N: sort.SearchInts(f.started, days.Finish)}, {Name: f.words.Finished, N: finished}}
	if f.sold == nil {
		return counts
	}
	sold := sort.SearchInts(f.sold, days.Finish)
	return append(counts, Count{Name: f.words.Sold, N: sold}, Count{Name: f.words.Unsold, N: finished - sold})
}

func (f *totals) paints(c *Chart) (started, finished, sold, unsold svg.Paint) {
	line := func(colour string) svg.Paint { return svg.Paint{Stroke: colour, Width: 2.5, Round: true} }
	started = svg.Paint{Stroke: c.theme.muted, Width: 1.5}
	return started, line(c.theme.moneyIn), line(c.theme.sales), svg.Paint{Fill: c.theme.moneyOut, Opacity: 0.45}
}

func (f *totals) keys(c *Chart) []key {
	started, finished, sold, unsold := f.paints(c)
	keys := []key{lineKey(c.words.Started, started), lineKey(c.words.Finished, finished)}
	if f.sold == nil {
		return keys
	}
	most := 0
	for i, day := range f.finished {
		most = max(most, i+1-sort.SearchInts(f.sold, day+1))
	}
	return append(keys, lineKey(c.words.Sold, sold), boxKey(c.words.MostUnsold+" "+c.words.Number(float64(most), 0), unsold))
}

func (f *totals) gutter(c *Chart) float64 { return c.valueGutter(0, float64(len(f.started))) }

// stairs returns the corners of a running total.
func (f *totals) stairs(c *Chart, axis valueAxis, days []int) []point {
	reach := c.reach()
	corners := []point{{reach.Left, axis.y(0)}}
	for i, day := range days {
		x := clamp(c.xOf(day+1), reach.Left, reach.Right)
		corners = append(corners, point{x, axis.y(float64(i))}, point{x, axis.y(float64(i + 1))})
	}
	return append(corners, point{reach.Right, axis.y(float64(len(days)))})
}

func (f *totals) draw(c *Chart, canvas *svg.Canvas) {
	axis := newValueAxis(c.plot, 0, float64(max(2, len(f.started))))
	c.caption(canvas, c.frame.Top, c.words.RunningTotal)
	axis.draw(c, canvas)
	c.drawTimeAxis(canvas, c.plot)
	started, finished, sold, unsold := f.paints(c)
	canvas.Clip(c.plot, func() {
		finishes := f.stairs(c, axis, f.finished)
		canvas.Draw(through(f.stairs(c, axis, f.started)), started)
		if f.sold != nil {
			sales := f.stairs(c, axis, f.sold)
			slices.Reverse(sales)
			canvas.Draw(through(slices.Concat(finishes, sales)), unsold)
			canvas.Draw(through(sales), sold)
		}
		canvas.Draw(through(finishes), finished)
	})
}
