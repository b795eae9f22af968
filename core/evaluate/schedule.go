package evaluate

import (
	"slices"

	"crewflow/core/model"
)

// linkedDays holds each work's linked day, by unit and then trade. An absent work has one too, which it passes on.
type linkedDays [][]int

// schedule places every work, trade by trade.
func (r *Result) schedule(p *model.Project) linkedDays {
	r.Works, r.Trades = make([][]Work, len(p.Units)), make([]Trade, len(p.Trades))
	linked := make(linkedDays, len(p.Units))
	for u := range p.Units {
		r.Works[u], linked[u] = make([]Work, len(p.Trades)), make([]int, len(p.Trades))
	}
	for t := range p.Trades {
		trade := &r.Trades[t]
		trade.Links, trade.PlannedCrews = p.Links(t), p.Crews(&r.Plan, t)
		trade.Crews = make([]Crew, trade.PlannedCrews)
		for u := range p.Units {
			for _, link := range trade.Links {
				linked[u][t] = max(linked[u][t], r.allows(linked, u, link))
			}
			r.Works[u][t].Mode = model.NoMode
			if source := &p.Units[u].Works[t]; !source.Absent() {
				r.Works[u][t] = Work{Linked: linked[u][t], LagAfter: source.LagAfter}
			}
		}
		r.placeOpen(p, t, r.placeBegun(p, t))
		if p.Trades[t].Continuous {
			r.pushTogether(t)
		}
	}
	return linked
}

// allows returns the day from which one link lets a unit's work start.
func (r *Result) allows(linked linkedDays, unit int, link model.Link) int {
	if earlier := &r.Works[unit][link.Trade]; !earlier.Absent() {
		return earlier.passesOn(link.StartStart) + link.Lag
	}
	return linked[unit][link.Trade] + link.Lag
}

// passesOn returns the day from which a link to the work counts. One done out of sequence does not free what follows it.
func (w *Work) passesOn(startStart bool) int {
	if startStart {
		return max(w.Start, w.Linked)
	}
	return max(w.Finish, w.Linked) + w.LagAfter
}

// placeBegun puts a trade's begun works where they were recorded, and returns the day on which each crew is free.
func (r *Result) placeBegun(p *model.Project, t int) []int {
	trade := &r.Trades[t]
	free := make([]int, model.MaxCrews)
	for _, u := range r.Plan.Order {
		source, work := &p.Units[u].Works[t], &r.Works[u][t]
		actual := source.Actual
		if actual == nil {
			continue
		}
		work.Span, work.State = Span{actual.Start, actual.Finish}, Done
		if actual.UnderWay() {
			work.Finish, work.State = r.StatusDay+actual.RemainingDays, UnderWay
		}
		work.Mode, work.Crew, work.Cost = actual.Mode, actual.Crew, source.Modes[actual.Mode].Cost
		if actual.Cost != nil {
			work.Cost = *actual.Cost
		}
		work.Driver, work.OutOfSequence = ByRecord, work.Start < work.Linked
		free[work.Crew] = max(free[work.Crew], work.Finish)
		for len(trade.Crews) <= work.Crew {
			trade.Crews = append(trade.Crews, Crew{})
		}
		trade.Crews[work.Crew].Units = append(trade.Crews[work.Crew].Units, u)
	}
	for _, crew := range trade.Crews {
		slices.SortStableFunc(crew.Units, func(a, b int) int { return r.Works[a][t].Start - r.Works[b][t].Start })
	}
	return free[:trade.PlannedCrews]
}

// placeOpen starts each of a trade's open works as soon as it can, in the plan's order.
func (r *Result) placeOpen(p *model.Project, t int, free []int) {
	turn := -1
	for _, u := range r.Plan.Order {
		source, work := &p.Units[u].Works[t], &r.Works[u][t]
		if !source.Absent() {
			turn++
		}
		if !source.Open() {
			continue
		}
		if work.Crew = turn % len(free); !p.Trades[t].Continuous {
			work.Crew = slices.Index(free, slices.Min(free))
		}
		for _, bound := range [...]struct {
			day    int
			driver Driver
		}{
			{work.Linked, ByLink}, {free[work.Crew], ByCrew}, {p.NotBefore(u, t), ByNotBefore},
			{r.Plan.Arrival(t), ByArrival}, {r.StatusDay, ByStatusDay},
		} {
			if bound.day > work.Start {
				work.Start, work.Driver = bound.day, bound.driver
			}
		}
		work.Mode = r.Plan.Modes[u][t]
		bid := source.Modes[work.Mode]
		work.Finish, work.Cost = work.Start+p.Trades[t].Days(bid), bid.Cost
		free[work.Crew] = work.Finish
		crew := &r.Trades[t].Crews[work.Crew]
		crew.Units = append(crew.Units, u)
	}
}

// pushTogether closes the gaps between each crew's open works, keeping its last finish.
func (r *Result) pushTogether(t int) {
	for _, crew := range r.Trades[t].Crews {
		for i := len(crew.Units) - 2; i >= 0; i-- {
			work, next := &r.Works[crew.Units[i]][t], &r.Works[crew.Units[i+1]][t]
			if gap := next.Start - work.Finish; work.State == Open && gap > 0 {
				work.Span, work.Driver = Span{work.Start + gap, next.Start}, ByContinuity
			}
		}
	}
}
