package evaluate

import (
	"cmp"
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

// Work returns one of the Works.
func (r *Result) Work(id model.WorkID) *Work { return &r.Works[id.Unit][id.Trade] }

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

// TeamOf returns the team that does a trade.
func (r *Result) TeamOf(trade int) *Team {
	return &r.Teams[slices.IndexFunc(r.Teams, func(team Team) bool { return slices.Contains(team.Trades, trade) })]
}

func (r *Result) summariseTeams(p *model.Project, roster *model.Roster) {
	whole := Span{0, r.Duration}
	r.Weather = daysWhere(whole, roster.Lost)
	for _, lead := range p.Leads() {
		team := r.gatherTeam(p, lead)
		for _, t := range team.Trades {
			r.Trades[t].PlannedCrews, r.Trades[t].Crews = team.PlannedCrews, make([]Crew, len(team.Crews))
		}
		for c := range team.Crews {
			if round := &team.Crews[c]; round.Works != nil {
				r.summariseCrew(roster, c, round)
				team.cover(round.Span)
				team.CrewCost += p.Trades[lead].CrewCost
			}
		}
		r.Trades[lead].CrewCost = team.CrewCost
		for _, t := range team.Trades {
			trade := &r.Trades[t]
			trade.IdlePenalty = float64(float64(trade.DaysIdle) * p.Trades[lead].IdleCostPerDay)
			trade.UnitWaitCost = float64(float64(trade.UnitWaitDays) * p.Trades[t].UnitWaitCostPerDay)
			if roster.Loses(t) {
				trade.Off = daysWhere(whole, func(day int) bool { return roster.Off(t, day) })
			}
			team.Cost += trade.Cost
			team.DaysIdle += trade.DaysIdle
			team.IdlePenalty += trade.IdlePenalty
			r.IdlePenalty += trade.IdlePenalty + trade.UnitWaitCost
			r.UnitWaitCost += trade.UnitWaitCost
		}
		r.Teams = append(r.Teams, team)
	}
}

// gatherTeam returns a team with each crew's works.
func (r *Result) gatherTeam(p *model.Project, lead int) Team {
	team := Team{Trades: p.Team(lead), PlannedCrews: p.Crews(&r.Plan, lead)}
	team.Crews = make([]TeamCrew, team.PlannedCrews)
	for _, u := range r.Plan.Order {
		for _, t := range team.Trades {
			if work := &r.Works[u][t]; !work.Absent() {
				team.Crews = append(team.Crews, make([]TeamCrew, max(0, work.Crew+1-len(team.Crews)))...)
				team.Crews[work.Crew].Works = append(team.Crews[work.Crew].Works, model.WorkID{Unit: u, Trade: t})
			}
		}
	}
	for _, round := range team.Crews {
		slices.SortStableFunc(round.Works, func(a, b model.WorkID) int {
			x, y := r.Work(a), r.Work(b)
			return cmp.Or(x.Start-y.Start, x.Finish-y.Finish, a.Trade-b.Trade)
		})
	}
	return team
}

// summariseCrew follows one crew, and charges each gap to the trade of the work that ends it.
func (r *Result) summariseCrew(roster *model.Roster, c int, round *TeamCrew) {
	for i, id := range round.Works {
		work, trade := r.Work(id), &r.Trades[id.Trade]
		crew := &trade.Crews[c]
		if wait := (Span{round.Finish, work.Start}); i > 0 && wait.Days() > 0 {
			round.Waits, crew.Waits, trade.Waits = append(round.Waits, wait), append(crew.Waits, wait), append(trade.Waits, wait)
			trade.DaysIdle += roster.Worked(id.Trade, wait.Start, wait.Finish)
		}
		if r.network.follows(id) && work.Start > work.Linked {
			work.Wait = Span{work.Linked, work.Start}
			trade.UnitWaitDays += work.Wait.Days()
		}
		crew.Units = append(crew.Units, id.Unit)
		trade.Cost += work.Cost
		round.cover(work.Span)
		crew.cover(work.Span)
		trade.cover(work.Span)
	}
}

// daysWhere returns the runs of days within a span that pass a test.
func daysWhere(span Span, wanted func(day int) bool) (runs []Span) {
	for day := span.Start; day < span.Finish; day++ {
		switch last := len(runs) - 1; {
		case !wanted(day):
		case last >= 0 && runs[last].Finish == day:
			runs[last].Finish++
		default:
			runs = append(runs, Span{day, day + 1})
		}
	}
	return runs
}

// workedDays returns the runs of days within a span that a trade works.
func workedDays(roster *model.Roster, trade int, span Span) []Span {
	if !roster.Loses(trade) {
		return []Span{span}
	}
	return daysWhere(span, func(day int) bool { return !roster.Off(trade, day) })
}
