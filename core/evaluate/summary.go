package evaluate

import (
	"slices"

	"crewflow/core/model"
)

// Bidders returns who does a trade's works in the evaluated project, in building order and each once.
func (r *Result) Bidders(p *model.Project, trade int) []model.Bidder {
	var bidders []model.Bidder
	for _, u := range r.Plan.Order {
		if work := &r.Works[u][trade]; !work.Absent() {
			if bidder := p.Units[u].Works[trade].Bidder(work.Mode); !slices.Contains(bidders, bidder) {
				bidders = append(bidders, bidder)
			}
		}
	}
	return bidders
}

// cover widens a span to hold a work.
func (s *Span) cover(work Span) {
	if s.Days() == 0 {
		*s = work
	}
	s.Start, s.Finish = min(s.Start, work.Start), max(s.Finish, work.Finish)
}

func (r *Result) summariseUnits(p *model.Project) {
	r.Units = make([]Unit, len(p.Units))
	for position, u := range r.Plan.Order {
		unit, clause := &r.Units[u], p.Clause(u, position)
		unit.Position = position
		for t := range r.Works[u] {
			if work := &r.Works[u][t]; !work.Absent() {
				unit.cover(work.Span)
			}
		}
		r.Duration = max(r.Duration, unit.Finish)
		if clause.Deadline != nil {
			unit.Deadline = new(*clause.Deadline)
			unit.DaysLate = max(0, unit.Finish-*clause.Deadline)
			unit.LatePenalty = float64(float64(unit.DaysLate) * clause.LatePenaltyPerDay)
			r.LatePenalty += unit.LatePenalty
		}
	}
}

func (r *Result) summariseTrades(p *model.Project) {
	for t := range r.Trades {
		trade, source := &r.Trades[t], &p.Trades[t]
		for c := range trade.Crews {
			if crew := &trade.Crews[c]; crew.Units != nil {
				r.summariseCrew(t, crew)
				trade.cover(crew.Span)
				trade.Waits = append(trade.Waits, crew.Waits...)
				trade.CrewCost += source.CrewCost
			}
		}
		trade.IdlePenalty = float64(float64(trade.DaysIdle) * source.IdleCostPerDay)
		trade.UnitWaitCost = float64(float64(trade.UnitWaitDays) * source.UnitWaitCostPerDay)
		r.IdlePenalty += trade.IdlePenalty + trade.UnitWaitCost
		r.UnitWaitCost += trade.UnitWaitCost
	}
}

func (r *Result) summariseCrew(t int, crew *Crew) {
	trade := &r.Trades[t]
	for i, u := range crew.Units {
		work := &r.Works[u][t]
		if wait := (Span{crew.Finish, work.Start}); i > 0 && wait.Days() > 0 {
			crew.Waits = append(crew.Waits, wait)
			trade.DaysIdle += wait.Days()
		}
		if len(trade.Links) > 0 && work.Start > work.Linked {
			work.Wait = Span{work.Linked, work.Start}
			trade.UnitWaitDays += work.Wait.Days()
		}
		crew.cover(work.Span)
		trade.Cost += work.Cost
	}
}
