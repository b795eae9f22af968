// Package lineup lists the ways to staff each team. A lineup is one of them for every team.
package lineup

import (
	"cmp"
	"slices"

	"crewflow/core/internal/fast"
)

// Staffing is one way to staff a whole team.
type Staffing struct {
	// Team lists the trades, their lead first.
	Team  []int32
	Crews uint8
	// Bids holds those of each trade in turn, by unit; nil keeps them as they are.
	Bids []uint8
	// Load is the days of work for each crew, and margin what the team earns by itself.
	Load, margin float64
}

// Lead returns the team's first trade.
func (o Staffing) Lead() int { return int(o.Team[0]) }

// Near reports whether the staffing is within one crew of a solution's.
func (o Staffing) Near(s *fast.Solution) bool {
	return o.Crews <= s.Crews[o.Lead()]+1 && o.Crews+1 >= s.Crews[o.Lead()]
}

// Apply staffs the team of a solution.
func (o Staffing) Apply(s *fast.Solution) {
	s.Crews[o.Lead()] = o.Crews
	for i, n := 0, len(s.Order); i*n < len(o.Bids); i++ {
		copy(s.Bids[int(o.Team[i])*n:][:n], o.Bids[i*n:])
	}
}

// Load returns the days of work for each of a team's crews in a solution.
func Load(p *fast.Problem, s *fast.Solution, lead int) float64 {
	days := 0
	for _, t := range p.Trades[lead].Team {
		for _, u := range p.Trades[t].Open {
			days += int(p.Work(int(t), u).Bids[s.Bids[int(t)*p.N+int(u)]].Days)
		}
	}
	return float64(days) / float64(s.Crews[lead])
}

// of returns the staffing that a solution gives a team.
func of(p *fast.Problem, s *fast.Solution, lead int) Staffing {
	trade := &p.Trades[lead]
	o := Staffing{Team: trade.Team, Crews: s.Crews[lead], Load: Load(p, s, lead)}
	o.margin = float64(float64(o.Crews) * (trade.CrewValue - trade.CrewCost))
	for _, t := range o.Team {
		bids := s.Bids[int(t)*p.N:][:p.N]
		o.Bids = append(o.Bids, bids...)
		for _, u := range p.Trades[t].Open {
			o.margin += p.Work(int(t), u).Bids[bids[u]].Margin()
		}
	}
	return o
}

// Options lists, for each team, each number of crews with each bidder or, outside packages, with each pace.
func Options(p *fast.Problem, like *fast.Solution) (all [][]Staffing) {
	s := like.Clone()
	for lead, crews := range like.Crews {
		if crews == 0 {
			continue
		}
		least, most := crews, crews
		if slices.Contains(p.Crewed, int32(lead)) {
			least, most = p.Trades[lead].MinCrews, p.Trades[lead].MaxCrews
		}
		var options []Staffing
		eachStyle(p, &s, lead, func() {
			bids := of(p, &s, lead).Bids
			if slices.ContainsFunc(options, func(o Staffing) bool { return slices.Equal(o.Bids, bids) }) {
				return
			}
			for crews := least; crews <= most; crews++ {
				s.Crews[lead] = crews
				o := of(p, &s, lead)
				o.Bids = bids
				options = append(options, o)
			}
		})
		all = append(all, options)
	}
	return all
}

// eachStyle gives a team each of its bidders in turn, or else its richest bids and those of three paces.
func eachStyle(p *fast.Problem, s *fast.Solution, lead int, visit func()) {
	if slices.Contains(p.Packages, int32(lead)) {
		for bidder := range p.Trades[lead].Bidders {
			p.Let(s, lead, bidder)
			visit()
		}
		return
	}
	for _, pace := range []float64{Richest, 0, 0.5, 1} {
		for _, t := range p.Trades[lead].Team {
			SetPace(p, s, int(t), pace)
		}
		visit()
	}
}

// Richest stands, as a pace, for the bid that earns most by itself.
const Richest = -1

// SetPace gives each work of a trade the bid nearest to a pace, from 0 for its fastest to 1 for its slowest. A package keeps its bidder.
func SetPace(p *fast.Problem, s *fast.Solution, t int, pace float64) {
	for c := t * p.N; c < (t+1)*p.N; c++ {
		work := &p.Works[c]
		s.Bids[c] = work.Richest(s.Bids[c])
		wanted := work.MinDays + int32(pace*float64(work.MaxDays-work.MinDays))
		off := func(k uint8) int32 { return max(work.Bids[k].Days-wanted, wanted-work.Bids[k].Days) }
		for k, to := work.Rivals(s.Bids[c]); k < to && pace != Richest; k++ {
			if off(k) < off(s.Bids[c]) {
				s.Bids[c] = k
			}
		}
	}
}

// Balanced returns lineups whose teams keep in step: for each of at most so many loads, every team's richest staffing within it.
func Balanced(all [][]Staffing, most int) (lineups [][]Staffing) {
	var loads []float64
	floor := 0.0
	for _, options := range all {
		floor = max(floor, slices.MinFunc(options, func(a, b Staffing) int { return cmp.Compare(a.Load, b.Load) }).Load)
		for _, o := range options {
			loads = append(loads, o.Load)
		}
	}
	slices.Sort(loads)
	loads = slices.Compact(slices.DeleteFunc(loads, func(load float64) bool { return load < floor }))
	for i, count := 0, min(most, len(loads)); i < count; i++ {
		load, lineup := loads[i*len(loads)/count], make([]Staffing, len(all))
		for team, options := range all {
			lineup[team], _ = RichestWithin(options, load)
		}
		lineups = append(lineups, lineup)
	}
	return lineups
}

// RichestWithin returns the staffing that earns most by itself, of those with no more than a load.
func RichestWithin(options []Staffing, load float64) (richest Staffing, found bool) {
	for _, o := range options {
		if o.Load <= load && (!found || o.margin > richest.margin) {
			richest, found = o, true
		}
	}
	return richest, found
}

// Key returns a solution's crews and bidders as text, for telling lineups apart.
func Key(p *fast.Problem, s *fast.Solution) string {
	key := slices.Clone(s.Crews)
	for _, t := range p.Packages {
		key = append(key, uint8(p.Bidder(s, int(t))))
	}
	return string(key)
}
