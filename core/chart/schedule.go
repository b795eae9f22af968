package chart

import (
	"math"
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// schedule is what the flowline and the Gantt charts share. A place is a unit's position in the building order.
type schedule struct {
	project *model.Project
	result  *evaluate.Result
	order   []int
	// waits[place*trades+trade] is the crew's wait that ends when it starts in that unit.
	waits []evaluate.Span
	// before is indexed like waits: the place from which the crew comes, or -1.
	before []int
	// horizon is the last day drawn. A deadline far past the end would squeeze the works, the more so the more
	// there are, so it is left beyond.
	horizon int

	anyWait, anyDeadline, anyLate, anyUnitWait, anyBaseline bool
}

const (
	waitDashes  = "3 3"
	lateOpacity = 0.16
	// touchReach is how far from a work a finger may land and still pick it.
	touchReach = 22
)

func newSchedule(project *model.Project, result *evaluate.Result, bands Bands) *schedule {
	s := &schedule{project: project, result: result, order: result.Plan.Order, horizon: max(result.Duration, 1)}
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
	for _, finish := range bands.Finishes {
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

// follow notes, for each of a crew's works, where the crew comes from and how long it waits.
func (s *schedule) follow(trade int, crew evaluate.Crew) {
	waits, before := crew.Waits, -1
	for _, u := range crew.Units {
		place := s.result.Units[u].Position
		cell := place*s.trades() + trade
		if len(waits) > 0 && waits[0].Finish == s.work(place, trade).Start {
			s.waits[cell], waits = waits[0], waits[1:]
		}
		s.before[cell], before = before, place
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

func (s *schedule) wait(place, trade int) evaluate.Span { return s.waits[place*s.trades()+trade] }

func (s *schedule) item(place, trade int) Item { return Item{Unit: s.order[place], Trade: trade} }

func (s *schedule) place(item Item) int { return s.result.Units[item.Unit].Position }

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

// locate gives a work's days and its unit's row.
func (s *schedule) locate(item Item) (Window, bool) {
	if item.Unit < 0 || item.Unit >= len(s.order) || item.Trade < 0 || item.Trade >= s.trades() {
		return Window{}, false
	}
	work, row := &s.result.Works[item.Unit][item.Trade], float64(s.place(item))
	return Window{From: float64(work.Start), To: float64(work.Finish), FirstRow: row, EndRow: row + 1}, !work.Absent()
}

// neighbour returns the next work in a direction through the places or the trades, stepping over absent ones.
func (s *schedule) neighbour(from Item, places, trades int) Item {
	if places == 0 && trades == 0 {
		return from
	}
	place, t := s.place(from)+places, from.Trade+trades
	for ; place >= 0 && place < len(s.order) && t >= 0 && t < s.trades(); place, t = place+places, t+trades {
		if !s.work(place, t).Absent() {
			return s.item(place, t)
		}
	}
	return from
}

// nearest returns the work with the least distance, if that is within reach.
func (s *schedule) nearest(reach float64, distance func(place, trade int) float64) (best Item, found bool) {
	for place := range s.order {
		for t := range s.trades() {
			if s.work(place, t).Absent() {
				continue
			}
			if d := distance(place, t); d < reach {
				best, reach, found = s.item(place, t), d, true
			}
		}
	}
	return best, found
}

// firstShown returns the first work, in building order, whose box shows; failing that, the first of all.
func (s *schedule) firstShown(c *Chart, box func(c *Chart, place, trade int) svg.Box) (Item, bool) {
	return s.nearest(math.Inf(1), func(place, trade int) float64 {
		if box(c, place, trade).Meets(c.plot) {
			return 0
		}
		return 1
	})
}

func (s *schedule) tradeKeys(c *Chart) []key {
	keys := make([]key, s.trades())
	for t, trade := range s.project.Trades {
		keys[t] = key{label: trade.Name, sign: func(canvas *svg.Canvas, box svg.Box) { c.theme.swatch(canvas, box, t) }}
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
