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
	// Works finished works took Days, against BidDays. Days off and the days of variations are not the firm's pace, and are left out.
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
	roster, varied := p.Roster(), p.Varied()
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
				pace.Days += max(1, roster.Worked(t, built.Start, built.Finish)-varied[model.WorkID{Unit: u, Trade: t}].Days)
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
// Each crew of a team is listed once, with its first gap. Days on which its next trade is off make no gap.
func Gaps(r *evaluate.Result, before int) []Gap {
	var gaps []Gap
	for _, team := range r.Teams {
		for _, crew := range team.Crews {
			if gap, found := firstGap(r, crew); found && gap.Days.Start < before {
				gaps = append(gaps, gap)
			}
		}
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return a.Days.Start - b.Days.Start })
	return gaps
}

func firstGap(r *evaluate.Result, crew evaluate.TeamCrew) (Gap, bool) {
	free := 0
	for i, id := range crew.Works {
		next := Work(id).Of(r)
		days := evaluate.Span{Start: max(free, r.StatusDay), Finish: next.Start}
		free = max(free, next.Finish)
		allOff := func(off evaluate.Span) bool { return off.Start <= days.Start && off.Finish >= days.Finish }
		if i == 0 || days.Days() <= 0 || slices.ContainsFunc(r.Trades[id.Trade].Off, allOff) {
			continue
		}
		gap := Gap{days, Work(id), -1}
		if (next.Driver == evaluate.ByLink || next.Driver == evaluate.ByTie) && next.Behind.Unit >= 0 {
			gap.WaitsFor = next.Behind.Trade
		}
		return gap, true
	}
	return Gap{}, false
}
