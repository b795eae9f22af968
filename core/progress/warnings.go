package progress

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Pace is what a trade's records say of its speed.
type Pace struct {
	Trade int
	// Works finished works took Days, against BidDays.
	Works, Days, BidDays int
	// Percent is the PacePercent that they suggest.
	Percent int
}

// One work may be an accident, and a few points are within the rounding to whole days.
const (
	leastWorks  = 2
	leastPoints = 5
)

// Paces lists the trades whose finished works show another pace than the forecast assumes, where taking it would change
// an open work. Only the records of firms that still have open works count.
func Paces(p *model.Project, r *evaluate.Result) []Pace {
	var paces []Pace
	for t, trade := range p.Trades {
		var open []model.Mode
		staying := map[model.Bidder]bool{}
		for u := range p.Units {
			if work, mode := &p.Units[u].Works[t], r.Works[u][t].Mode; work.Open() {
				open, staying[work.Bidder(mode)] = append(open, work.Modes[mode]), true
			}
		}
		pace := Pace{Trade: t}
		for u := range p.Units {
			if work, built := &p.Units[u].Works[t], &r.Works[u][t]; built.State == evaluate.Done && staying[work.Bidder(built.Mode)] {
				pace.Works++
				pace.Days += built.Days()
				pace.BidDays += work.Modes[built.Mode].Days
			}
		}
		if pace.Works < leastWorks {
			continue
		}
		pace.Percent = max(10, min(1000, (200*pace.Days+pace.BidDays)/(2*pace.BidDays)))
		observed, points := model.Trade{PacePercent: pace.Percent}, pace.Percent-cmp.Or(trade.PacePercent, 100)
		if max(points, -points) >= leastPoints && slices.ContainsFunc(open, func(bid model.Mode) bool { return observed.Days(bid) != trade.Days(bid) }) {
			paces = append(paces, pace)
		}
	}
	return paces
}

// Gap is a time for which a crew has nothing to do.
type Gap struct {
	// Days are those still to come.
	Days evaluate.Span
	// Next is the work that ends the gap. The result has its crew and its driver.
	Next Work
	// WaitsFor is the trade that keeps Next from starting, or -1 when something else does.
	WaitsFor int
}

// Gaps lists the crews that have run out of work or will before a day, and have more to do later; the soonest first.
// Each crew is listed once, with its first gap.
func Gaps(r *evaluate.Result, before int) []Gap {
	var gaps []Gap
	for t, trade := range r.Trades {
		for _, crew := range trade.Crews {
			i := slices.IndexFunc(crew.Waits, func(wait evaluate.Span) bool { return wait.Finish > r.StatusDay })
			if i < 0 || crew.Waits[i].Start >= before {
				continue
			}
			wait := crew.Waits[i]
			next := crew.Units[slices.IndexFunc(crew.Units, func(u int) bool { return r.Works[u][t].Start == wait.Finish })]
			gap := Gap{evaluate.Span{Start: max(wait.Start, r.StatusDay), Finish: wait.Finish}, Work{next, t}, -1}
			links := r.Links(next, t)
			if k := slices.IndexFunc(links, func(l evaluate.Link) bool { return l.Binding }); k >= 0 && gap.Next.Of(r).Driver == evaluate.ByLink {
				gap.WaitsFor = links[k].Trade
			}
			gaps = append(gaps, gap)
		}
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return a.Days.Start - b.Days.Start })
	return gaps
}
