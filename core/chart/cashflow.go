package chart

import (
	"math"
	"slices"
	"sort"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// cashFlow has two panels on one time axis: the balance, and the money in and out of each period.
// They have scales of their own, since a long job's balance dwarfs a period's money.
type cashFlow struct {
	result   *evaluate.Result
	currency string
	// periodDays is the mean length of a period.
	periodDays float64
	band       []Range
	limit      *float64
	// deepest is the number of periods after which the debt peaks.
	deepest int
	// dips means that debt is measured before each period's receipts.
	dips bool
}

const limitDashes = "7 4"

func newCashFlow(c *Chart, project *model.Project, result *evaluate.Result) *cashFlow {
	f := &cashFlow{result: result, currency: project.Currency, limit: project.Terms.CreditLimit}
	f.periodDays = max(1, f.day(len(result.Periods))/float64(len(result.Periods)))
	f.band = c.options.Bands.Balances[:min(len(c.options.Bands.Balances), len(result.Periods))]
	f.deepest = 1 + slices.IndexFunc(result.Periods, func(p evaluate.Period) bool {
		return p.Debt == result.PeakDebt && p.Days.Finish > result.StatusDay
	})
	f.dips = project.Terms.DebtMeasured == model.BeforeReceipts && result.PeakDebt > 0
	c.tailroom, c.grain = 2*dotRadius, 5*f.periodDays
	c.axis.shortest = max(c.axis.shortest, 2*f.periodDays)
	return f
}

// balance returns the balance after so many periods.
func (f *cashFlow) balance(periods int) float64 {
	if periods == 0 {
		return f.result.Advance
	}
	return f.result.Periods[periods-1].Balance
}

// lowest returns the lowest balance that counts in the period that ends after so many.
func (f *cashFlow) lowest(periods int) float64 {
	if periods > 0 && f.result.Periods[periods-1].Debt > 0 {
		return -f.result.Periods[periods-1].Debt
	}
	return f.balance(periods)
}

// day returns the day on which so many periods have passed.
func (f *cashFlow) day(periods int) float64 {
	if periods == 0 {
		return 0
	}
	return float64(f.result.Periods[periods-1].Days.Finish)
}

// periodAt returns the index of the period in which a time lies, or that of the nearest.
func (f *cashFlow) periodAt(time float64) int {
	return sort.Search(len(f.result.Periods)-1, func(i int) bool { return f.day(i+1) > time })
}

func (f *cashFlow) x(c *Chart, periods int) float64 { return c.x(f.day(periods)) }

func (f *cashFlow) extent(_, _ int) (from, to float64) { return 0, f.day(len(f.result.Periods)) }

func (f *cashFlow) visible(c *Chart) (first, end int) {
	return f.periodAt(c.window.From), f.periodAt(c.window.To-1e-6) + 1
}

// balanceRange holds zero, the balances, and the credit limit unless that is so far off that it would flatten them.
func (f *cashFlow) balanceRange(first, end int) (low, high float64) {
	for n := first; n <= end; n++ {
		low, high = min(low, f.lowest(n)), max(high, f.balance(n))
		if n > 0 && n <= len(f.band) {
			low, high = min(low, f.band[n-1].Low), max(high, f.band[n-1].High)
		}
	}
	if f.limit != nil && *f.limit <= 3*(high-low) {
		low = min(low, -*f.limit)
	}
	return low, high
}

func (f *cashFlow) flowRange(first, end int) (low, high float64) {
	for i := first; i < end; i++ {
		low, high = min(low, -f.result.Periods[i].Out()), max(high, f.result.Periods[i].In())
	}
	return low, high
}

func (f *cashFlow) gutter(c *Chart) float64 {
	periods := len(f.result.Periods)
	return max(c.valueGutter(f.balanceRange(0, periods)), c.valueGutter(f.flowRange(0, periods)))
}

func (f *cashFlow) axes(c *Chart) (balances, flows valueAxis) {
	const between = captionHeight + 14
	upper, lower := c.plot, c.plot
	upper.Bottom = math.Round(upper.Top + (c.plot.Height()-between)*0.56)
	lower.Top = upper.Bottom + between
	first, end := f.visible(c)
	low, high := f.balanceRange(first, end)
	balances = newValueAxis(upper, low, high)
	low, high = f.flowRange(first, end)
	return balances, newValueAxis(lower, low, high)
}

// landmark is a balance that is marked with a dot and named, with its amount, in the legend.
type landmark struct {
	periods int
	amount  float64
	label   string
	paint   svg.Paint
}

func (f *cashFlow) landmarks(c *Chart) []landmark {
	w, t, r := c.words, c.theme, f.result
	var marks []landmark
	if r.Advance > 0 {
		ring := svg.Paint{Fill: t.paper, Stroke: t.ink, Width: 2}
		marks = append(marks, landmark{0, r.Advance, w.Advance + " " + w.Money(r.Advance), ring})
	}
	if r.PeakDebt > 0 {
		red := svg.Paint{Fill: t.alarm, Stroke: t.alarm, Width: 2}
		marks = append(marks, landmark{f.deepest, -r.PeakDebt, w.PeakDebt + " " + w.Money(r.PeakDebt), red})
	}
	return append(marks, landmark{len(r.Periods), r.Profit, w.Profit + " " + w.Money(r.Profit), svg.Paint{Fill: t.ink}})
}

func (f *cashFlow) limitPaint(c *Chart) svg.Paint {
	return svg.Paint{Stroke: c.theme.alarm, Width: 1.5, Dashes: limitDashes}
}

func (f *cashFlow) keys(c *Chart) []key {
	var figures []key
	for _, mark := range f.landmarks(c) {
		figures = append(figures, dotKey(mark.label, mark.paint))
	}
	if f.limit != nil {
		figures = append(figures, lineKey(c.words.CreditLimit+" "+c.words.Money(*f.limit), f.limitPaint(c)))
	}
	if len(f.band) > 0 {
		figures = append(figures, c.bandKey())
	}
	lines := []key{lineKey(c.words.Balance, svg.Paint{Stroke: c.theme.ink, Width: 2})}
	if f.dips {
		lines = append(lines, lineKey(c.words.BeforeReceipts, f.dipPaint(c)))
	}
	for _, flow := range f.flows(c) {
		lines = append(lines, boxKey(flow.label, svg.Paint{Fill: flow.fill}))
	}
	return grouped(lines, figures)
}

func (f *cashFlow) dipPaint(c *Chart) svg.Paint { return svg.Paint{Stroke: c.theme.alarm, Width: 1.5} }

func (f *cashFlow) draw(c *Chart, canvas *svg.Canvas) {
	balances, flows := f.axes(c)
	c.caption(canvas, c.frame.Top, withUnit(c.words.Balance, f.currency))
	c.caption(canvas, flows.panel.Top-captionHeight, withUnit(c.words.ByPeriod, f.currency))
	balances.draw(c, canvas)
	flows.draw(c, canvas)
	c.drawTimeAxis(canvas, balances.panel, flows.panel)
	f.drawBalance(c, canvas, balances)
	canvas.Clip(flows.panel, func() { f.drawFlows(c, canvas, flows) })
	flows.drawZero(c, canvas)
}

// stride returns how many periods share one column, so that columns are at least two pixels wide.
func (f *cashFlow) stride(c *Chart) int { return int(math.Ceil(2 / (f.periodDays * c.timeScale()))) }

// trace adds the balance to a line. Of the periods in one column it keeps the lowest and the highest.
func (f *cashFlow) trace(c *Chart, line *svg.Path, axis valueAxis) {
	first, end := f.visible(c)
	point := func(n int) { line.To(f.x(c, n), axis.y(f.balance(n))) }
	point(first)
	for from, stride := first+1, f.stride(c); from <= end; from += stride {
		lowest, highest := from, from
		for n := from; n < min(from+stride, end+1); n++ {
			if f.balance(n) < f.balance(lowest) {
				lowest = n
			}
			if f.balance(n) > f.balance(highest) {
				highest = n
			}
		}
		point(min(lowest, highest))
		if lowest != highest {
			point(max(lowest, highest))
		}
	}
	point(end)
}

func (f *cashFlow) drawBalance(c *Chart, canvas *svg.Canvas, axis valueAxis) {
	first, end := f.visible(c)
	var area, line svg.Path
	zero := axis.y(0)
	f.trace(c, area.Move(f.x(c, first), zero), axis)
	area.To(f.x(c, end), zero)
	f.trace(c, line.Move(f.x(c, first), axis.y(f.balance(first))), axis)

	credit, debt := axis.panel, axis.panel
	credit.Bottom, debt.Top = zero, zero
	canvas.Clip(credit, func() { canvas.Draw(&area, svg.Paint{Fill: c.theme.moneyIn, Opacity: lateOpacity}) })
	canvas.Clip(debt, func() { canvas.Draw(&area, svg.Paint{Fill: c.theme.alarm, Opacity: lateOpacity}) })
	canvas.Clip(axis.panel, func() { f.drawBand(c, canvas, axis) })
	axis.drawZero(c, canvas)
	if f.limit != nil && -*f.limit >= axis.low {
		canvas.Draw(new(svg.Path).Across(c.plot.Left, c.plot.Right, axis.y(-*f.limit)), f.limitPaint(c))
	}
	canvas.Clip(axis.panel, func() {
		f.drawDips(c, canvas, axis)
		canvas.Draw(&line, svg.Paint{Stroke: c.theme.ink, Width: 2, Round: true})
	})
	for _, mark := range f.landmarks(c) {
		if x := f.x(c, mark.periods); x >= c.plot.Left && x <= c.plot.Right {
			canvas.Draw(new(svg.Path).Circle(x, axis.y(mark.amount), dotRadius), mark.paint)
		}
	}
}

func (f *cashFlow) drawBand(c *Chart, canvas *svg.Canvas, axis valueAxis) {
	first, end := f.visible(c)
	if end = min(end, len(f.band)); first >= end {
		return
	}
	var band svg.Path
	band.Move(f.x(c, first), axis.y(f.balance(first)))
	for n := max(first, 1); n <= end; n++ {
		band.To(f.x(c, n), axis.y(f.band[n-1].High))
	}
	for n := end; n >= max(first, 1); n-- {
		band.To(f.x(c, n), axis.y(f.band[n-1].Low))
	}
	canvas.Draw(band.Close(), c.bandPaint())
}

func (f *cashFlow) locate(item Item) (Window, bool) {
	if item.Index < 0 || item.Index >= len(f.result.Periods) {
		return Window{}, false
	}
	return Window{From: f.day(item.Index), To: f.day(item.Index + 1)}, true
}

func (f *cashFlow) at(c *Chart, x, _ float64) (Item, bool) {
	return Item{Index: f.periodAt(c.timeAt(x))}, true
}

func (f *cashFlow) first(c *Chart) (Item, bool) { return f.at(c, c.plot.Left, 0) }

func (f *cashFlow) step(from Item, right, _ int) Item {
	return Item{Index: max(0, min(from.Index+right, len(f.result.Periods)-1))}
}

func (f *cashFlow) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	column := c.plot
	column.Left = f.x(c, item.Index)
	column.Right = max(f.x(c, item.Index+1), column.Left+1)
	if !column.Meets(c.plot) {
		return
	}
	c.shadeDays(canvas, column)
	balances, _ := f.axes(c)
	c.highlightPoint(canvas, f.x(c, item.Index+1), balances.y(f.balance(item.Index+1)))
}

func (c *Chart) highlightPoint(canvas *svg.Canvas, x, y float64) {
	canvas.Draw(new(svg.Path).Circle(x, y, dotRadius+1), svg.Paint{Fill: c.theme.paper, Stroke: c.theme.ink, Width: 3})
}
