package fast

import (
	"slices"

	"crewflow/core/model"
)

// pool holds the days on which a team's crews, or a plant's places, come free, the soonest first.
// Below each day it has the crew's number, so that of equals the first comes first.
type pool []int32

const (
	crewBits = 5
	crewMask = 1<<crewBits - 1
)

func (p pool) soonest() int32 { return p[0] >> crewBits }

// take keeps the soonest busy until a day. It has no branch that would often be mispredicted.
func (p pool) take(until int32) {
	back := until<<crewBits | p[0]&crewMask
	for i := 1; i < len(p); i++ {
		p[i-1], back = min(p[i], back), max(p[i], back)
	}
	p[len(p)-1] = back
}

// fill calls as many crews as the pool has room for, given the day on which each is free.
func (p pool) fill(free *[model.MaxCrews]int32, sorted bool) {
	for crew := range p {
		p[crew] = free[crew]<<crewBits | int32(crew)
	}
	if sorted {
		slices.Sort(p)
	}
}

// standing is where begun works leave the crews, by lead, and the plant.
type standing struct {
	free   [][model.MaxCrews]int32
	places []pool
	// end is their latest finish.
	end int32
}

func (p *Problem) newStanding() standing {
	s := standing{free: make([][model.MaxCrews]int32, p.M)}
	for _, count := range p.places {
		s.places = append(s.places, make(pool, count))
	}
	return s
}

func (s *standing) clear() {
	clear(s.free)
	for _, places := range s.places {
		clear(places)
	}
	s.end = 0
}

// note takes in a begun work's finish, and returns the day on which its crew was free before.
func (s *standing) note(p *Problem, work, finish int32) (since int32) {
	trade := &p.Trades[int(work)/p.N]
	free := &s.free[trade.Lead()][p.Works[work].crew]
	since, *free, s.end = *free, max(*free, finish), max(s.end, finish)
	for _, plant := range trade.plant {
		s.places[plant].take(max(finish, s.places[plant].soonest()))
	}
	return since
}
