package chart

import (
	"math"
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// schedule is what the charts of works share. A place is a unit's position in the building order.
type schedule struct {
	project *model.Project
	result  *evaluate.Result
	// order holds the unit at each place, and places the place of each unit.
	order, places []int
	focus         Focus
	// shown marks the trades that are drawn whole. Of the others, only works that are brought out are.
	shown []bool
	// waits[place*trades+trade] is the crew's wait that ends when it starts in that unit.
	waits []evaluate.Span
	// before is indexed like waits: the place from which a crew of one trade comes, or -1.
	before []int
	// horizon is the last day drawn. A deadline far past the end would squeeze the works, the more so the more
	// there are, so it is left beyond.
	horizon int

	anyWait, anyDeadline, anyLate, anyUnitWait, anyBaseline bool
}

const (
	waitDashes  = "3 3"
	lateOpacity = 0.16
)

func newSchedule(c *Chart, project *model.Project, result *evaluate.Result) *schedule {
	s := &schedule{project: project, result: result, order: buildingOrder(project, result), horizon: max(result.Duration, 1)}
	s.places = make([]int, len(s.order))
	for place, u := range s.order {
		s.places[u] = place
	}
	s.focus, s.shown = c.options.Focus, slices.Repeat([]bool{true}, s.trades())
	c.strip = newStrip(c, project, result)
	s.waits = make([]evaluate.Span, len(s.order)*s.trades())
	s.before = slices.Repeat([]int{-1}, len(s.waits))
	for t, trade := range result.Trades {
		s.anyWait, s.anyUnitWait = s.anyWait || len(trade.Waits) > 0, s.anyUnitWait || trade.UnitWaitCost > 0
		for _, crew := range trade.Crews {
			s.follow(t, crew)
		}
	}
	for _, unit := range project.Units {
		for t := range unit.Works {
			if booked := unit.Works[t].Baseline; booked != nil {
				s.anyBaseline, s.horizon = true, max(s.horizon, booked.Finish)
			}
		}
	}
	for _, finish := range c.options.Bands.Finishes {
		s.horizon = max(s.horizon, int(math.Ceil(finish.High)))
	}
	for _, unit := range result.Units {
		if unit.Deadline != nil {
			s.anyDeadline, s.anyLate = true, s.anyLate || unit.DaysLate > 0
			if *unit.Deadline <= result.Duration+result.Duration/max(2, len(s.order)/3) {
				s.horizon = max(s.horizon, *unit.Deadline)
			}
		}
	}
	return s
}

// buildingOrder returns the plan's order. Where crews overtake, that only says who goes first when several could,
// so the blocks are put in the order in which they start.
func buildingOrder(project *model.Project, result *evaluate.Result) []int {
	if !project.Overtaking {
		return result.Plan.Order
	}
	start := func(block []int) int {
		first := result.Duration
		for _, u := range block {
			if unit := &result.Units[u]; unit.Days() > 0 {
				first = min(first, unit.Start)
			}
		}
		return first
	}
	blocks := project.Blocks(result.Plan.Order)
	slices.SortStableFunc(blocks, func(a, b []int) int { return start(a) - start(b) })
	return slices.Concat(blocks...)
}

// follow notes, for each of a crew's works, where the crew comes from and how long it waits.
func (s *schedule) follow(trade int, crew evaluate.Crew) {
	waits, before, alone := crew.Waits, -1, len(s.project.Team(trade)) == 1
	for _, u := range crew.Units {
		place := s.places[u]
		cell := place*s.trades() + trade
		if len(waits) > 0 && waits[0].Finish == s.work(place, trade).Start {
			s.waits[cell], waits = waits[0], waits[1:]
		}
		if alone {
			s.before[cell], before = before, place
		}
	}
}

// unitWait returns when a unit waits for a trade at a cost. Nearly every work has some wait that costs nothing.
func (s *schedule) unitWait(place, trade int) evaluate.Span {
	if s.result.Trades[trade].UnitWaitCost == 0 {
		return evaluate.Span{}
	}
	return s.work(place, trade).Wait
}

// booked returns a work's days in the baseline, if it has any.
func (s *schedule) booked(place, trade int) evaluate.Span {
	if booking := s.project.Units[s.order[place]].Works[trade].Baseline; booking != nil {
		return evaluate.Span{Start: booking.Start, Finish: booking.Finish}
	}
	return evaluate.Span{}
}

func (s *schedule) trades() int { return len(s.project.Trades) }

func (s *schedule) unit(place int) *evaluate.Unit { return &s.result.Units[s.order[place]] }

func (s *schedule) work(place, trade int) *evaluate.Work {
	return &s.result.Works[s.order[place]][trade]
}

// drawn reports whether a work is in the chart.
func (s *schedule) drawn(place, trade int) bool {
	return s.shown[trade] && !s.work(place, trade).Absent() || s.broughtOut(place, trade)
}

func (s *schedule) wait(place, trade int) evaluate.Span { return s.waits[place*s.trades()+trade] }

func (s *schedule) item(place, trade int) Item { return Item{Unit: s.order[place], Trade: trade} }

func (s *schedule) place(item Item) int { return s.places[item.Unit] }

func (s *schedule) gutter(c *Chart) float64 { return c.rows.gutter(c.frame.Width()) }

// shortWork returns the days of a typical short work: a quarter of the works take no longer.
func (s *schedule) shortWork() float64 {
	var days []int
	for place := 0; place < len(s.order); place += 1 + len(s.order)/50 {
		for t := range s.trades() {
			if work := s.work(place, t); !work.Absent() {
				days = append(days, work.Days())
			}
		}
	}
	if len(days) == 0 {
		return 1
	}
	slices.Sort(days)
	return float64(days[len(days)/4])
}

// extent covers the works and waits of the units in the given places. Only the whole chart
// also stretches to its deadlines; a page would be left mostly blank by them.
func (s *schedule) extent(first, end int) (from, to float64) {
	start, finish := s.horizon, 0
	for place := first; place < end; place++ {
		unit := s.unit(place)
		if unit.Days() > 0 {
			start, finish = min(start, unit.Start), max(finish, unit.Finish)
		}
		for t := range s.trades() {
			if wait := s.wait(place, t); wait.Days() > 0 {
				start = min(start, wait.Start)
			}
		}
	}
	if end-first == len(s.order) {
		finish = s.horizon
	}
	if first == 0 || start >= finish {
		start = 0
	}
	return float64(start), float64(max(finish, start+1))
}

// inChart returns the trades that have a work drawn, or would if they had any.
func (s *schedule) inChart() (trades []int) {
	for t := range s.trades() {
		found := s.shown[t]
		for place := 0; !found && place < len(s.order); place++ {
			found = s.broughtOut(place, t)
		}
		if found {
			trades = append(trades, t)
		}
	}
	return trades
}

func (s *schedule) tradeKeys(c *Chart) (keys []key) {
	for _, t := range s.inChart() {
		keys = append(keys, key{
			label: s.project.Trades[t].Name, focus: Focus{On: OneTrade, Index: t},
			sign: func(canvas *svg.Canvas, box svg.Box) { c.swatch(canvas, box, t) },
		})
	}
	return keys
}

func (s *schedule) waitKeys(c *Chart) []key {
	if !s.anyWait {
		return nil
	}
	return []key{lineKey(c.words.Waiting, svg.Paint{Stroke: c.theme.muted, Width: 2, Dashes: waitDashes})}
}

// grouped joins groups of keys, each on lines of its own.
func grouped(groups ...[]key) []key {
	for _, group := range groups {
		if len(group) > 0 {
			group[0].newLine = true
		}
	}
	return slices.Concat(groups...)
}

// daysOf gives a work's days: as planned, or as in the baseline.
type daysOf func(place, trade int) evaluate.Span

func (s *schedule) span(place, trade int) evaluate.Span { return s.work(place, trade).Span }

// eachRun visits the rows in sight, so many at a time as reach a height, with the box that a trade's days cover there.
// It starts and ends a run beyond the plot, so that a line through them reaches its edges.
func (s *schedule) eachRun(c *Chart, trade int, height float64, days daysOf, visit func(box svg.Box, from, to int)) {
	stride := int(math.Ceil(height / c.meanRowHeight()))
	first, end := c.visibleRows()
	for from := max(0, first-stride); from < min(end+stride, len(s.order)); from += stride {
		to := min(from+stride, len(s.order))
		var all evaluate.Span
		for place := from; place < to; place++ {
			switch span := days(place, trade); {
			case span.Days() == 0:
			case all.Days() == 0:
				all = span
			default:
				all = evaluate.Span{Start: min(all.Start, span.Start), Finish: max(all.Finish, span.Finish)}
			}
		}
		if all.Days() > 0 {
			visit(c.across(c.band(from, to), all), from, to)
		}
	}
}

// across returns the part of a band between two days.
func (c *Chart) across(band svg.Box, span evaluate.Span) svg.Box {
	band.Left, band.Right = c.xOf(span.Start), c.xOf(span.Finish)
	return band
}

// addWait adds a wait's line at a height, if it shows.
func (c *Chart) addWait(path *svg.Path, wait evaluate.Span, y float64) {
	left, right := max(c.xOf(wait.Start), c.plot.Left), min(c.xOf(wait.Finish), c.plot.Right)
	if right-left >= 2 {
		path.Across(left, right, y)
	}
}
