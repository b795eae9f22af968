package chart

import (
	"math"

	"crewflow/core/chart/internal/svg"
)

// touchReach is how far from a work a finger may land and still pick it.
const touchReach = 22

// locate gives a work's days and its unit's row.
func (s *schedule) locate(item Item) (Window, bool) {
	if item.Unit < 0 || item.Unit >= len(s.order) || item.Trade < 0 || item.Trade >= s.trades() {
		return Window{}, false
	}
	work, row := &s.result.Works[item.Unit][item.Trade], float64(s.place(item))
	return Window{From: float64(work.Start), To: float64(work.Finish), FirstRow: row, EndRow: row + 1}, !work.Absent()
}

// neighbour returns the next work in a direction through the places or the trades, stepping over those not drawn.
func (s *schedule) neighbour(from Item, places, trades int) Item {
	if places == 0 && trades == 0 {
		return from
	}
	place, t := s.place(from)+places, from.Trade+trades
	for ; place >= 0 && place < len(s.order) && t >= 0 && t < s.trades(); place, t = place+places, t+trades {
		if s.drawn(place, t) {
			return s.item(place, t)
		}
	}
	return from
}

// nearest returns the work with the least distance, if that is within reach.
func (s *schedule) nearest(reach float64, distance func(place, trade int) float64) (best Item, found bool) {
	for place := range s.order {
		for t := range s.trades() {
			if !s.drawn(place, t) {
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

// barAt returns the work whose bar is nearest to a point.
func (s *schedule) barAt(c *Chart, box func(c *Chart, place, trade int) svg.Box, x, y float64) (Item, bool) {
	day, slack := c.timeAt(x), touchReach/c.timeScale()
	return s.nearest(touchReach, func(place, trade int) float64 {
		if work := s.work(place, trade); float64(work.Start) > day+slack || float64(work.Finish) < day-slack {
			return math.Inf(1)
		}
		return box(c, place, trade).Distance(x, y)
	})
}
