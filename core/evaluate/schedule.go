package evaluate

import "crewflow/core/model"

// schedule places every work by equation 1: trade by trade, units in order.
func (r *Result) schedule(p *model.Project) {
	r.Works = make([][]Work, len(p.Units))
	for u := range p.Units {
		r.Works[u] = make([]Work, len(p.Trades))
		for t, mode := range r.Plan.Modes[u] {
			r.Works[u][t].Mode = mode
		}
	}
	ready := make([]int, len(p.Units)) // the day from which each unit can take its next trade
	for t, trade := range p.Trades {
		visits := r.visits(t)
		free := r.Plan.Arrival(t)
		if trade.Continuous {
			busy := 0
			for _, u := range visits {
				free = max(free, ready[u]-busy)
				busy += p.Units[u].Works[t].Modes[r.Works[u][t].Mode].Days
			}
		}
		for _, u := range visits {
			source, work := &p.Units[u].Works[t], &r.Works[u][t]
			mode := source.Modes[work.Mode]
			work.Start = max(free, ready[u])
			work.Finish = work.Start + mode.Days
			work.Cost = mode.Cost
			free, ready[u] = work.Finish, work.Finish+source.LagAfter
			r.Duration = max(r.Duration, work.Finish)
		}
	}
}

// visits lists, in building order, the units in which the trade works.
func (r *Result) visits(trade int) []int {
	units := make([]int, 0, len(r.Plan.Order))
	for _, u := range r.Plan.Order {
		if !r.Works[u][trade].Absent() {
			units = append(units, u)
		}
	}
	return units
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
		for _, work := range r.Works[u] {
			if !work.Absent() {
				unit.cover(work.Span)
			}
		}
		if clause.Deadline != nil {
			unit.Deadline = new(*clause.Deadline)
			unit.DaysLate = max(0, unit.Finish-*clause.Deadline)
			unit.LatePenalty = float64(float64(unit.DaysLate) * clause.LatePenaltyPerDay)
			r.LatePenalty += unit.LatePenalty
		}
	}
}

func (r *Result) summariseTrades(p *model.Project) {
	r.Trades = make([]Trade, len(p.Trades))
	for t := range r.Trades {
		trade := &r.Trades[t]
		for i, u := range r.visits(t) {
			work := r.Works[u][t]
			if wait := (Span{trade.Finish, work.Start}); i > 0 && wait.Days() > 0 {
				trade.Waits = append(trade.Waits, wait)
				trade.DaysIdle += wait.Days()
			}
			trade.cover(work.Span)
		}
		trade.IdlePenalty = float64(float64(trade.DaysIdle) * p.Trades[t].IdleCostPerDay)
		r.IdlePenalty += trade.IdlePenalty
	}
}
