package chart

import (
	"slices"
	"strings"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// tradeGantt has a row a trade, and in it a lane for each crew's way through the units.
type tradeGantt struct {
	*schedule
	// shortNames are the units' names for narrow bars, in file order.
	shortNames []string
}

const (
	tradeRow  = 40
	lateStrip = 3
	crewLane  = laneHeight + 2*lateStrip + 1
)

func newTradeGantt(c *Chart, s *schedule) tradeGantt {
	c.rows = rows{caption: c.words.Trades, printScale: 0.7}
	for t, trade := range s.project.Trades {
		c.rows.add(trade.Name, tradeRow+float64((len(s.result.Trades[t].Crews)-1)*crewLane))
	}
	c.tailroom, c.grain = 6, 1.2*s.shortWork()
	return tradeGantt{s, shortNames(s.project.Units)}
}

// shortNames drops the words with which every name begins, so that "Building 12" becomes "12".
func shortNames(units []model.Unit) []string {
	shared := units[0].Name
	for _, unit := range units {
		for !strings.HasPrefix(unit.Name, shared) {
			shared = shared[:len(shared)-1]
		}
	}
	cut := strings.LastIndexAny(shared, " -_/") + 1
	names := make([]string, len(units))
	for u, unit := range units {
		names[u] = unit.Name[cut:]
	}
	return names
}

func (g tradeGantt) keys(c *Chart) []key {
	keys := slices.Concat([]key{criticalKey(c)}, g.waitKeys(c), g.baselineKeys(c))
	if g.anyLate {
		keys = append(keys, lineKey(c.words.PastDeadline, svg.Paint{Stroke: c.theme.alarm, Width: lateStrip}))
	}
	return keys
}

func (g tradeGantt) extent(first, end int) (from, to float64) {
	start, finish := g.result.Duration, 1
	for _, trade := range g.result.Trades[first:end] {
		if trade.Days() > 0 {
			start, finish = min(start, trade.Start), max(finish, trade.Finish)
		}
	}
	if first == 0 || start >= finish {
		start = 0
	}
	return float64(start), float64(finish)
}

func (g tradeGantt) locate(item Item) (Window, bool) {
	w, ok := g.schedule.locate(item)
	w.FirstRow, w.EndRow = float64(item.Trade), float64(item.Trade+1)
	return w, ok
}

// lane returns the strip in which a crew's bars lie.
func (g tradeGantt) lane(c *Chart, trade, crew int) svg.Box {
	band, scale := c.band(trade, trade+1), c.rowScale()
	band.Top += float64((tradeRow-laneHeight)/2+crew*crewLane) * scale
	band.Bottom = band.Top + laneHeight*scale
	return band
}

func (g tradeGantt) box(c *Chart, place, trade int) svg.Box {
	work := g.work(place, trade)
	return c.across(g.lane(c, trade, work.Crew), work.Span)
}

func (g tradeGantt) draw(c *Chart, canvas *svg.Canvas) {
	c.drawRows(canvas)
	c.drawTimeAxis(canvas, c.plot)
	canvas.Clip(c.plot, func() {
		bars := newBars(c)
		var late svg.Path
		first, end := c.visibleRows()
		for t := first; t < end; t++ {
			for crew := range g.result.Trades[t].Crews {
				g.drawWaits(c, canvas, t, crew)
				g.addWorks(c, bars, t, crew)
				g.addLateness(c, &late, t, crew)
			}
		}
		bars.draw(canvas)
		canvas.Draw(&late, svg.Paint{Fill: c.theme.alarm})
	})
}

func (g tradeGantt) drawWaits(c *Chart, canvas *svg.Canvas, trade, crew int) {
	var waits svg.Path
	lane := g.lane(c, trade, crew)
	middle := (lane.Top + lane.Bottom) / 2
	style := svg.TextStyle{Colour: c.theme.muted, Anchor: svg.Middle, Size: 11}
	for _, wait := range g.result.Trades[trade].Crews[crew].Waits {
		c.addWait(&waits, wait, middle)
		box := c.across(svg.Box{Top: middle - 14, Bottom: middle}, wait)
		if lane.Height() < 16 || box.Width() < 20 || !c.plot.Holds(box) {
			continue
		}
		if label := c.words.ShortDays(wait.Days()); style.Width(label)+4 <= box.Width() {
			canvas.Text((box.Left+box.Right)/2, middle-8, label, style)
		}
	}
	canvas.Draw(&waits, svg.Paint{Stroke: c.colour(trade).fill, Width: clamp(c.grain*c.timeScale()/3, 1, 2), Dashes: waitDashes})
}

// addWorks adds a crew's bars. Works too narrow to tell apart are joined into runs.
func (g tradeGantt) addWorks(c *Chart, bars *bars, trade, crew int) {
	const narrow = 4
	lane, scale := g.lane(c, trade, crew), c.timeScale()
	var run evaluate.Work
	labelled := 0
	flush := func() {
		if run.Days() > 0 {
			bars.add(c.across(lane, run.Span), trade, run.Critical)
		}
		run = evaluate.Work{}
	}
	for _, u := range g.result.Trades[trade].Crews[crew].Units {
		work, place := &g.result.Works[u][trade], g.places[u]
		switch {
		case float64(work.Days())*scale >= narrow || g.faded(place, trade):
			flush()
			labels := []string{g.project.Units[u].Name, g.shortNames[u]}
			if work.Start < labelled { // records may have a crew in two units at once
				labels = nil
			}
			labelled = max(labelled, work.Finish)
			g.addWork(bars, c.across(lane, work.Span), place, trade, work.Critical, labels...)
		case run.Days() > 0 && run.Critical == work.Critical && float64(work.Start-run.Finish)*scale < 1:
			run.Finish = max(run.Finish, work.Finish)
		default:
			flush()
			run = *work
		}
	}
	flush()
}

// addLateness underlines the days that a crew works in a unit whose deadline has passed.
func (g tradeGantt) addLateness(c *Chart, path *svg.Path, trade, crew int) {
	lane, scale := g.lane(c, trade, crew), min(c.rowScale(), 1)
	strip := svg.Box{Top: lane.Bottom + 3*scale, Bottom: lane.Bottom + 3*scale + max(lateStrip*scale, 1)}
	var run evaluate.Span
	flush := func() {
		if box := c.across(strip, run); run.Days() > 0 && box.Meets(c.plot) {
			path.Rect(box.Within(c.plot))
		}
	}
	for _, u := range g.result.Trades[trade].Crews[crew].Units {
		work, due := &g.result.Works[u][trade], g.result.Units[u].Deadline
		if due == nil || work.Finish <= *due {
			continue
		}
		if start := max(work.Start, *due); run.Days() == 0 || float64(start-run.Finish)*c.timeScale() >= 1 {
			flush()
			run.Start = start
		}
		run.Finish = work.Finish
	}
	flush()
}

func (g tradeGantt) at(c *Chart, x, y float64) (Item, bool) { return g.barAt(c, g.box, x, y) }

func (g tradeGantt) first(c *Chart) (Item, bool) { return g.firstShown(c, g.box) }

func (g tradeGantt) step(from Item, right, down int) Item { return g.neighbour(from, right, down) }

func (g tradeGantt) highlight(c *Chart, canvas *svg.Canvas, item Item) {
	c.highlightBar(canvas, g.box(c, g.place(item), item.Trade))
}
