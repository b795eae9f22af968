package chart

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
)

// unitGantt has a row a unit. Works that overlap lie in lanes of their own.
type unitGantt struct {
	*schedule
	// leadIn puts each wait in front of its work, in the work's lane. That reads best but takes
	// many lanes, so a larger project has its waits in thin lanes above the works.
	leadIn bool
	// lanes and waitLanes are indexed like schedule.waits.
	lanes, waitLanes []int
	// tops[place] is the room above the row's first lane, at full size.
	tops []float64
}

const (
	barHeight       = 22
	laneHeight      = barHeight + 2
	rowPadding      = 5
	waitLane        = 4
	mostWaitLanes   = 4
	mostLeadInWorks = 60
)

func newUnitGantt(c *Chart, s *schedule) *unitGantt {
	g := &unitGantt{schedule: s, lanes: make([]int, len(s.waits)), waitLanes: make([]int, len(s.waits))}
	g.leadIn = len(s.waits) <= mostLeadInWorks
	c.rows = rows{caption: c.words.Units, units: s.order, printScale: 0.62}
	trades := s.trades()
	spans := make([]evaluate.Span, trades)
	var packer lanePacker
	for place, u := range s.order {
		for t := range spans {
			spans[t] = s.work(place, t).Span
			if wait := s.wait(place, t); g.leadIn && wait.Days() > 0 {
				spans[t].Start = wait.Start
			}
		}
		row := place * trades
		lanes := packer.pack(spans, g.lanes[row:row+trades])
		waitLanes := 0
		if !g.leadIn {
			waitLanes = packer.pack(s.waits[row:row+trades], g.waitLanes[row:row+trades])
		}
		top := rowPadding + float64(waitLane*min(max(waitLanes, 1), mostWaitLanes))
		g.tops = append(g.tops, top)
		c.rows.add(s.project.Units[u].Name, top+float64(max(lanes, 1)*laneHeight)+rowPadding-2)
	}
	c.tailroom, c.grain = s.deadlineRoom(c), 4*s.shortWork()
	return g
}

// lanePacker keeps its buffers from row to row.
type lanePacker struct{ byStart, ends []int }

// pack gives each span the first lane in which it overlaps no other, and returns the number of lanes.
func (p *lanePacker) pack(spans []evaluate.Span, lanes []int) int {
	p.byStart, p.ends = p.byStart[:0], p.ends[:0]
	for i, span := range spans {
		if span.Days() > 0 {
			p.byStart = append(p.byStart, i)
		}
	}
	slices.SortStableFunc(p.byStart, func(a, b int) int { return cmp.Compare(spans[a].Start, spans[b].Start) })
	for _, i := range p.byStart {
		lane := slices.IndexFunc(p.ends, func(end int) bool { return end <= spans[i].Start })
		if lane < 0 {
			lane, p.ends = len(p.ends), append(p.ends, 0)
		}
		lanes[i], p.ends[lane] = lane, spans[i].Finish
	}
	return len(p.ends)
}

func (g *unitGantt) keys(c *Chart) []key {
	return grouped(g.tradeKeys(c), slices.Concat([]key{criticalKey(c)}, g.waitKeys(c), g.unitKeys(c), g.baselineKeys(c), g.deadlineKeys(c)))
}

func (g *unitGantt) box(c *Chart, place, trade int) svg.Box {
	band := c.band(place, place+1)
	if c.meanRowHeight() >= thinRow {
		scale := c.rowScale()
		band.Top += (g.tops[place] + float64(g.lanes[place*g.trades()+trade]*laneHeight)) * scale
		band.Bottom = band.Top + barHeight*scale
	}
	return c.across(band, g.work(place, trade).Span)
}

func (g *unitGantt) draw(c *Chart, canvas *svg.Canvas) {
	c.drawRows(canvas)
	c.drawTimeAxis(canvas, c.plot)
	canvas.Clip(c.plot, func() {
		g.drawUnitMarks(c, canvas)
		labels := g.drawDeadlines(c, canvas)
		bars := newBars(c)
		for t := range g.trades() {
			if c.meanRowHeight() < thinRow {
				g.addOutline(c, bars, t, true)
			} else {
				g.addTrade(c, canvas, bars, t)
			}
		}
		bars.draw(canvas)
		g.drawLateLabels(c, canvas, labels)
	})
}

func (g *unitGantt) addTrade(c *Chart, canvas *svg.Canvas, bars *bars, trade int) {
	var waits svg.Path
	scale, labels := c.rowScale(), g.labels(trade, "")
	first, end := c.visibleRows()
	for place := first; place < end; place++ {
		work := g.work(place, trade)
		if work.Absent() {
			continue
		}
		box, wait := g.box(c, place, trade), g.wait(place, trade)
		if g.result.Trades[trade].PlannedCrews > 1 {
			labels = g.labels(trade, crewLetter(work.Crew))
		}
		g.addWork(bars, box, place, trade, work.Critical, labels...)
		if g.leadIn {
			c.addWait(&waits, wait, (box.Top+box.Bottom)/2)
		} else if wait.Days() > 0 {
			lane := g.waitLanes[place*g.trades()+trade] % mostWaitLanes
			y := c.rowEdge(place) + (g.tops[place]-(float64(lane)+0.75)*waitLane)*scale
			c.addWait(&waits, wait, y)
			if box.Left >= c.plot.Left && box.Left <= c.plot.Right {
				waits.Down(box.Left+1, y, box.Top)
			}
		}
	}
	canvas.Draw(&waits, svg.Paint{Stroke: c.colour(trade).fill, Width: clamp(3*scale, 0.8, 2), Dashes: waitDashes})
}

// labels returns what a trade's bars may say, longest first: its name, a first word that no other trade has, its number.
// Each ends in the crew's letter, if one is given.
func (s *schedule) labels(trade int, crew string) []string {
	name, number := s.project.Trades[trade].Name, strconv.Itoa(trade+1)
	after := strings.TrimRight(" "+crew, " ")
	word, _, _ := strings.Cut(name, " ")
	word = strings.TrimRight(word, ",:;")
	for t, other := range s.project.Trades {
		if t != trade && strings.HasPrefix(other.Name, word) {
			return []string{name + after, number + crew}
		}
	}
	return []string{name + after, word + "…" + after, number + crew}
}

// addOutline adds a trade where rows are too thin for lanes: one bar for as many rows as make three pixels.
func (s *schedule) addOutline(c *Chart, bars *bars, trade int, markCritical bool) {
	s.eachRun(c, trade, 3, s.span, func(box svg.Box, from, to int) {
		critical, faded := false, true
		for place := from; place < to; place++ {
			critical, faded = critical || s.work(place, trade).Critical, faded && s.faded(place, trade)
		}
		if !faded {
			bars.add(box, trade, critical && markCritical)
		} else if box.Meets(c.plot) {
			bars.faded[trade].Rect(box.Within(c.plot))
		}
	})
}

func (g *unitGantt) at(c *Chart, x, y float64) (Item, bool) { return g.barAt(c, g.box, x, y) }

func (g *unitGantt) first(c *Chart) (Item, bool) { return g.firstShown(c, g.box) }

func (g *unitGantt) step(from Item, right, down int) Item { return g.neighbour(from, down, right) }

func (g *unitGantt) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	c.highlightBar(canvas, g.box(c, g.place(item), item.Trade))
}
