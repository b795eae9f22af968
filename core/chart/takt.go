package chart

import (
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
)

// takt is a board of units by weeks. All rows have one height, which works that overlap share.
type takt struct {
	*schedule
	// shares is indexed like schedule.waits.
	shares []share
}

const taktRow = 38

// share is a work's lane, among those of the works with which it overlaps.
type share struct{ lane, lanes int }

func (s share) of(row svg.Box) svg.Box {
	height := row.Height() / float64(max(s.lanes, 1))
	row.Top += float64(s.lane) * height
	row.Bottom = row.Top + height
	return row
}

// stack returns the share of a row that each work of a unit gets.
func (s *schedule) stack(place int, packer *lanePacker) []share {
	spans, lanes, shares := make([]evaluate.Span, s.trades()), make([]int, s.trades()), make([]share, s.trades())
	for t := range spans {
		spans[t] = s.span(place, t)
	}
	packer.pack(spans, lanes)
	for rest := packer.byStart; len(rest) > 0; {
		end, count, most := spans[rest[0]].Finish, 0, 0
		for ; count < len(rest) && spans[rest[count]].Start < end; count++ {
			end, most = max(end, spans[rest[count]].Finish), max(most, lanes[rest[count]])
		}
		for _, t := range rest[:count] {
			shares[t] = share{lanes[t], most + 1}
		}
		rest = rest[count:]
	}
	return shares
}

func newTakt(c *Chart, s *schedule) takt {
	b := takt{schedule: s}
	c.rows = rows{caption: c.words.Units, units: s.order, printScale: 16.0 / taktRow}
	var packer lanePacker
	for place, u := range s.order {
		c.rows.add(s.project.Units[u].Name, taktRow)
		b.shares = append(b.shares, s.stack(place, &packer)...)
	}
	c.headroom, c.tailroom, c.grain = weekLine, s.deadlineRoom(c), 3*s.shortWork()
	return b
}

// extent also covers the units' sales, unless they come long after the last work.
func (b takt) extent(first, end int) (from, to float64) {
	from, to = b.schedule.extent(first, end)
	for _, sale := range b.result.Sales {
		if place := b.places[sale.Unit]; place >= first && place < end {
			to = max(to, float64(min(sale.Day+1, b.result.Duration*5/4)))
		}
	}
	return from, to
}

// outlinesCritical is false where the outlines would hide the colours. A Focus still brings those works out.
func (b takt) outlinesCritical() bool { return b.trades() <= FewTrades }

func (b takt) keys(c *Chart) []key {
	var marks []key
	if b.outlinesCritical() {
		marks = append(marks, criticalKey(c))
	}
	if len(b.result.Sales) > 0 {
		marks = append(marks, dotKey(c.words.Sale, c.salePaint()))
	}
	return grouped(b.tradeKeys(c), slices.Concat(marks, b.unitKeys(c), b.baselineKeys(c), b.deadlineKeys(c)))
}

func (b takt) box(c *Chart, place, trade int) svg.Box {
	row := c.band(place, place+1)
	if row.Height() >= thinRow {
		gap := clamp(row.Height()/16, 0.5, 2)
		row.Top, row.Bottom = row.Top+gap, row.Bottom-gap
	}
	return c.across(b.shares[place*b.trades()+trade].of(row), b.span(place, trade))
}

func (b takt) draw(c *Chart, canvas *svg.Canvas) {
	c.drawRows(canvas)
	c.drawWeeks(canvas)
	c.drawTimeAxis(canvas)
	c.drawDates(canvas, []svg.Box{c.plot})
	canvas.Clip(c.plot, func() {
		b.drawUnitMarks(c, canvas)
		labels := b.drawDeadlines(c, canvas)
		bars := newBars(c).tight()
		for t := range b.trades() {
			if c.meanRowHeight() < thinRow {
				b.addOutline(c, bars, t, b.outlinesCritical())
			} else {
				b.addTrade(c, bars, t)
			}
		}
		bars.draw(canvas)
		b.drawSales(c, canvas)
		b.drawLateLabels(c, canvas, labels)
	})
}

func (b takt) addTrade(c *Chart, bars *bars, trade int) {
	labels := b.labels(trade, "")
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		if work := b.work(place, trade); !work.Absent() {
			b.addWork(bars, b.box(c, place, trade), place, trade, work.Critical && b.outlinesCritical(), labels...)
		}
	}
}

func (c *Chart) salePaint() svg.Paint {
	return svg.Paint{Fill: c.theme.paper, Stroke: c.theme.ink, Width: 1.5}
}

func (b takt) drawSales(c *Chart, canvas *svg.Canvas) {
	var dots svg.Path
	for _, sale := range b.result.Sales {
		place := b.places[sale.Unit]
		if day := c.across(c.band(place, place+1), evaluate.Span{Start: sale.Day, Finish: sale.Day + 1}); day.Meets(c.plot) {
			dots.Circle((day.Left+day.Right)/2, (day.Top+day.Bottom)/2, clamp(day.Height()/4, 1, dotRadius))
		}
	}
	canvas.Draw(&dots, c.salePaint())
}

func (b takt) at(c *Chart, x, y float64) (Item, bool) { return b.barAt(c, b.box, x, y) }

func (b takt) first(c *Chart) (Item, bool) { return b.firstShown(c, b.box) }

func (b takt) step(from Item, right, down int) Item { return b.neighbour(from, down, right) }

func (b takt) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	c.highlightBar(canvas, b.box(c, b.place(item), item.Trade))
}
