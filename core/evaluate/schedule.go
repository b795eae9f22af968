package evaluate

import (
	"cmp"
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// bound is a day before which a work cannot start, and why; see Work.
type bound struct {
	day    int
	driver Driver
	by     int
	behind model.WorkID
}

// raise takes the other bound if it is later, so of equals the first counts.
func (b *bound) raise(other bound) {
	if other.day > b.day {
		*b = other
	}
}

// pool is a team's crews or a plant's places, as the bound that each would set on its next work.
type pool []bound

// soonest returns the one that is free first; of equals, the first.
func (p pool) soonest() int {
	first := 0
	for i := range p {
		if p[i].day < p[first].day {
			first = i
		}
	}
	return first
}

// scheduler places the works as docs/model.md says: each trade offers one, and the offer that can start soonest is placed.
type scheduler struct {
	*Result
	offers
	project *model.Project
	roster  *model.Roster
	varied  map[model.WorkID]model.Varied
	// linked and held are each work's bounds from its links and ties, and from what holds it until a day.
	linked, held [][]bound
	// crews is by lead, and places by plant. uses lists each trade's plant.
	crews, places []pool
	uses          [][]int
	// turns counts, for each continuous trade, the works that its crews have had, and placings all that count as placed.
	turns    []int
	placings int
}

func (r *Result) schedule(p *model.Project, roster *model.Roster) error {
	r.Works, r.Trades, r.network = grid[Work](p), make([]Trade, len(p.Trades)), newNetwork(p, r.Plan.Order)
	s := scheduler{
		Result: r, project: p, roster: roster, varied: p.Varied(), linked: grid[bound](p), held: grid[bound](p),
		crews: make([]pool, len(p.Trades)), uses: make([][]int, len(p.Trades)), turns: make([]int, len(p.Trades)),
	}
	for t := range p.Trades {
		r.Trades[t].Links, s.crews[t] = r.network.links[t], make(pool, p.Crews(&r.Plan, t))
	}
	s.placeBegun()
	s.occupyPlant()
	s.hold()
	s.openOffers()
	for {
		id, found := s.soonestOffer()
		if !found {
			return s.circle()
		}
		if err := s.place(id); err != nil {
			return err
		}
		s.take(id)
	}
}

// placeBegun puts the begun works where they were recorded. A crew is free after the latest of its own.
func (s *scheduler) placeBegun() {
	for _, u := range s.Plan.Order {
		for t := range s.Works[u] {
			id, source, work := model.WorkID{Unit: u, Trade: t}, &s.project.Units[u].Works[t], &s.Works[u][t]
			work.Mode = s.Plan.Modes[u][t]
			if !source.Absent() {
				work.LagAfter = source.LagAfter
			}
			actual := source.Actual
			if actual == nil {
				continue
			}
			work.Span, work.State, work.Cost = s.recorded(actual, source.Modes[actual.Mode].Cost)
			work.Mode, work.Crew, work.Driver = actual.Mode, actual.Crew, ByRecord
			work.Cost += s.varied[id].Cost
			if crews := s.crews[s.project.Lead(t)]; work.Crew < len(crews) {
				crews[work.Crew].raise(bound{day: work.Finish, driver: ByCrew, behind: id})
			}
		}
	}
}

// occupyPlant gives each plant's places to the begun works that finish last.
func (s *scheduler) occupyPlant() {
	for i, plant := range s.project.Plant {
		places := make(pool, plant.WorksAtOnce)
		for _, t := range plant.Trades {
			s.uses[t] = append(s.uses[t], i)
			for _, u := range s.Plan.Order {
				if work := &s.Works[u][t]; work.State != Open {
					places = append(places, bound{work.Finish, ByPlant, i, model.WorkID{Unit: u, Trade: t}})
				}
			}
		}
		slices.SortStableFunc(places, func(a, b bound) int { return a.day - b.day })
		places = places[len(places)-plant.WorksAtOnce:]
		use := Plant{Places: make([][]model.WorkID, len(places))}
		for k, place := range places {
			if place.driver == ByPlant {
				use.Places[k] = []model.WorkID{place.behind}
			}
		}
		s.places, s.Plant = append(s.places, places), append(s.Plant, use)
	}
}

// hold finds the bounds that no other work changes.
func (s *scheduler) hold() {
	for i := range s.project.SiteWorks {
		until := bound{day: s.SiteWorks[i].Finish, driver: BySiteWork, by: i}
		heldBy(s.project, &s.project.SiteWorks[i], s.Plan.Order, func(id model.WorkID) { s.held[id.Unit][id.Trade].raise(until) })
	}
	for u := range s.held {
		for t := range s.held[u] {
			held := &s.held[u][t]
			held.raise(bound{day: s.project.NotBefore(u, t), driver: ByNotBefore})
			held.raise(bound{day: s.Plan.Arrival(t), driver: ByArrival})
			held.raise(bound{day: s.StatusDay, driver: ByStatusDay})
		}
	}
}

// link finds the linked day of a work, once all that it follows is placed.
func (s *scheduler) link(id model.WorkID) {
	linked := &s.linked[id.Unit][id.Trade]
	for e := range s.network.edges(id) {
		passed := s.linked[e.to.Unit][e.to.Trade] // an absent work passes on its own linked day, and the cause
		if earlier := s.Work(e.to); !earlier.Absent() {
			passed = bound{day: earlier.passesOn(e.startStart), driver: ByLink, behind: e.to}
		} else if passed.driver == ByNothing {
			passed = bound{driver: ByLink, behind: model.WorkID{Unit: -1}}
		}
		if e.tie >= 0 {
			passed.driver, passed.by = ByTie, e.tie
		}
		passed.day += e.lag
		linked.raise(passed)
	}
	if work := s.Work(id); !work.Absent() {
		work.Linked, work.OutOfSequence = linked.day, work.State != Open && work.Start < linked.day
	}
}

// passesOn returns the day from which a link to the work counts. One done out of sequence does not free what follows it.
func (w *Work) passesOn(startStart bool) int {
	if startStart {
		return max(w.Start, w.Linked)
	}
	return max(w.Finish, w.Linked) + w.LagAfter
}

// nextCrew returns the crew that would take a trade's next work.
func (s *scheduler) nextCrew(t int) int {
	crews := s.crews[s.project.Lead(t)]
	if s.project.Trades[t].Continuous {
		return s.turns[t] % len(crews)
	}
	return crews.soonest()
}

// free returns when a trade has a crew, and a place in each of its plants.
func (s *scheduler) free(t int) bound {
	free := s.crews[s.project.Lead(t)][s.nextCrew(t)]
	for _, i := range s.uses[t] {
		free.raise(s.places[i][s.places[i].soonest()])
	}
	return free
}

// place starts an open work as soon as it can. It keeps its crew and its places until it has worked its days.
func (s *scheduler) place(id model.WorkID) error {
	p, u, t, work := s.project, id.Unit, id.Trade, s.Work(id)
	ready := s.linked[u][t]
	ready.raise(s.free(t))
	ready.raise(s.held[u][t])
	work.Ready, work.Driver, work.By, work.Behind = ready.day, ready.driver, ready.by, ready.behind

	bid := p.Units[u].Works[t].Modes[work.Mode]
	days := max(1, p.Trades[t].Days(bid)+s.varied[id].Days)
	work.Start = s.roster.Next(t, ready.day)
	work.Finish = s.roster.Finish(t, work.Start, days)
	work.DaysOff, work.Cost = work.Days()-days, bid.Cost+s.varied[id].Cost
	if work.Finish > model.MaxDays && work.Finish > ready.day+days {
		cause := phrase.New("with its days off it cannot finish within 100,000 working days")
		return model.Faults{p.FaultOf(model.Place{Trade: t + 1, Field: "daysOff"}, cause)}
	}

	work.Crew = s.nextCrew(t)
	s.crews[p.Lead(t)][work.Crew] = bound{day: work.Finish, driver: ByCrew, behind: id}
	for _, i := range s.uses[t] {
		k := s.places[i].soonest()
		s.places[i][k] = bound{work.Finish, ByPlant, i, id}
		s.Plant[i].Places[k] = append(s.Plant[i].Places[k], id)
	}
	s.Sequence = append(s.Sequence, id)
	return nil
}

// pushTogether closes the gaps between the open works of each crew of a continuous trade, keeping its last finish.
func (s *scheduler) pushTogether(t int) {
	nextStart := make([]int, len(s.crews[t]))
	for _, u := range slices.Backward(s.Plan.Order) {
		work := &s.Works[u][t]
		if work.Absent() || work.State != Open {
			continue
		}
		if finish := cmp.Or(nextStart[work.Crew], work.Finish); finish > work.Finish {
			work.Span, work.Driver = Span{finish - work.Days(), finish}, ByContinuity
		}
		nextStart[work.Crew] = work.Start
	}
}
