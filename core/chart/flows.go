package chart

import (
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
)

// flow is a kind of money that moves in a period. What is paid is negative.
type flow struct {
	label, fill string
	amount      func(*evaluate.Period) float64
}

// flows returns all money in and out, and then those parts of it that the project has.
func (f *cashFlow) flows(c *Chart) []flow {
	all := []flow{
		{c.words.MoneyIn, c.theme.moneyIn, (*evaluate.Period).In},
		{c.words.MoneyOut, c.theme.moneyOut, func(p *evaluate.Period) float64 { return -p.Out() }},
	}
	for _, part := range []flow{
		{c.words.Sales, c.theme.sales, func(p *evaluate.Period) float64 { return p.Sales }},
		{c.words.Payments, c.theme.payments, func(p *evaluate.Period) float64 { return -p.Sums }},
	} {
		if slices.ContainsFunc(f.result.Periods, func(p evaluate.Period) bool { return part.amount(&p) != 0 }) {
			all = append(all, part)
		}
	}
	return all
}

// eachColumn visits the periods in sight, as many at a time as share a column.
func (f *cashFlow) eachColumn(c *Chart, visit func(from, to int)) {
	first, end := f.visible(c)
	for from, stride := first, f.stride(c); from < end; from += stride {
		visit(from, min(from+stride, end))
	}
}

// drawFlows draws money in above the line and money out below. A column of several periods shows their largest.
func (f *cashFlow) drawFlows(c *Chart, canvas *svg.Canvas, axis valueAxis) {
	for _, flow := range f.flows(c) {
		var columns svg.Path
		f.eachColumn(c, func(from, to int) {
			var low, high float64
			for i := from; i < to; i++ {
				amount := flow.amount(&f.result.Periods[i])
				low, high = min(low, amount), max(high, amount)
			}
			left, right := f.x(c, from), f.x(c, to)
			if width := right - left; width > 3 {
				left, right = left+width*0.15, right-width*0.15
			}
			if high > low {
				columns.Rect(svg.Box{Left: left, Top: axis.y(high), Right: right, Bottom: axis.y(low)})
			}
		})
		canvas.Draw(&columns, svg.Paint{Fill: flow.fill})
	}
}

// drawDips hangs from each balance a mark down to the debt before the period's receipts, which is what the credit must cover.
func (f *cashFlow) drawDips(c *Chart, canvas *svg.Canvas, axis valueAxis) {
	if !f.dips {
		return
	}
	var marks svg.Path
	half := clamp(f.periodDays*c.timeScale()/4, 1, 5)
	f.eachColumn(c, func(from, to int) {
		deepest := to
		for n := from + 1; n < to; n++ {
			if f.lowest(n) < f.lowest(deepest) {
				deepest = n
			}
		}
		x, top, bottom := f.x(c, deepest), axis.y(f.balance(deepest)), axis.y(f.lowest(deepest))
		if bottom-top >= 1 {
			marks.Down(x, top, bottom).Across(x-half, x+half, bottom)
		}
	})
	canvas.Draw(&marks, f.dipPaint(c))
}
