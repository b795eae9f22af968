package fast

import (
	"slices"

	"crewflow/core/model"
)

// Solution is a plan in the solver's form.
type Solution struct {
	Order []int32
	// Bids indexes each work's Bids, in the order of Problem.Works.
	Bids []uint8
	// Crews has each team's number at its lead, and 0 at its other trades.
	Crews []uint8
	// Arrivals are wishes: one later than the timing allows counts as the latest that it does.
	Arrivals []int32
}

// Latest is the latest arrival that the timing allows.
const Latest = 1 << 30

// Clone returns a copy that shares no memory with s.
func (s *Solution) Clone() Solution {
	return Solution{slices.Clone(s.Order), slices.Clone(s.Bids), slices.Clone(s.Crews), slices.Clone(s.Arrivals)}
}

// Set copies a solution of the same problem.
func (s *Solution) Set(from *Solution) {
	copy(s.Order, from.Order)
	copy(s.Bids, from.Bids)
	copy(s.Crews, from.Crews)
	copy(s.Arrivals, from.Arrivals)
}

// Solution converts a valid plan. Unless the rules have AnyPlan, it must be one that Project.ObeyRules leaves alone.
func (p *Problem) Solution(plan model.Plan) Solution {
	s := Solution{Narrow(plan.Order), make([]uint8, p.N*p.M), make([]uint8, p.M), make([]int32, p.M)}
	for c := range p.Works {
		// A begun work has its recorded bid, whatever the plan says.
		s.Bids[c] = uint8(max(0, slices.Index(p.Works[c].modes, int8(plan.Modes[c%p.N][c/p.N]))))
	}
	for t := range p.Trades {
		lead := p.Trades[t].Lead()
		s.Crews[lead] = p.Trades[t].MinCrews
		if plan.Crews != nil {
			s.Crews[lead] = uint8(plan.Crews[lead])
		}
	}
	for _, t := range p.Movable {
		s.Arrivals[t] = int32(plan.Arrival(int(t)))
	}
	return s
}

// Bidder returns the index, among a package's Bidders, of the one that has it.
func (p *Problem) Bidder(s *Solution, trade int) int {
	for _, t := range p.Trades[trade].Team {
		if open := p.Trades[t].Open; open != nil {
			work := int(t)*p.N + int(open[0])
			bidder, _ := slices.BinarySearch(p.Works[work].ends, s.Bids[work]+1)
			return bidder
		}
	}
	return 0
}

// Let gives a team's package to one of its Bidders, at the bid of that one that earns most by itself for each work.
func (p *Problem) Let(s *Solution, trade, bidder int) {
	for _, t := range p.Trades[trade].Team {
		for _, u := range p.Trades[t].Open {
			work := p.Work(int(t), u)
			first, _ := work.BidsOf(bidder)
			s.Bids[int(t)*p.N+int(u)] = work.Richest(first)
		}
	}
}

// DropIdleArrivals replaces a solution's wishes with the arrivals in effect, and with 0 where they hold no crew back,
// unless they are those to keep.
func (e *Evaluator) DropIdleArrivals(s *Solution, keep []int) {
	if len(e.p.Movable) == 0 || !e.Evaluate(s).Usable() {
		return
	}
	copy(s.Arrivals, e.Arrivals)
	room := make([]Cell, len(e.p.Works))
	for _, t := range e.p.Movable {
		if day := s.Arrivals[t]; day > 0 && (keep == nil || int(day) != keep[t]) && !e.holdsBack(s, int(t), room) {
			s.Arrivals[t] = 0
		}
	}
}

// Plan converts a solution. An arrival that holds no crew back is given as 0, so that it does not get in the way of
// later changes by hand. But one of those to keep stays, as do those of finished trades.
func (e *Evaluator) Plan(solution *Solution, keep []int) model.Plan {
	p, s := e.p, solution.Clone()
	if p.Timing == Earliest {
		keep = nil
	}
	e.DropIdleArrivals(&s, keep)
	for t, day := range keep {
		if len(p.Trades[t].Open) == 0 {
			s.Arrivals[t] = int32(day)
		}
	}
	plan := model.Plan{Order: Ints(s.Order), Modes: make([][]int, p.N)}
	for u := range int32(p.N) {
		plan.Modes[u] = make([]int, p.M)
		for t := range p.M {
			plan.Modes[u][t] = int(p.Work(t, u).modes[s.Bids[t*p.N+int(u)]])
		}
	}
	if slices.Max(s.Arrivals) > 0 {
		plan.Arrivals = Ints(s.Arrivals)
	}
	if slices.ContainsFunc(p.Trades, func(t Trade) bool { return t.MaxCrews > 1 }) {
		for t := range p.Trades {
			plan.Crews = append(plan.Crews, int(s.Crews[p.Trades[t].Lead()]))
		}
	}
	return plan
}

// Ints converts one of a solution's lists.
func Ints[T uint8 | int32](list []T) []int {
	ints := make([]int, len(list))
	for i, value := range list {
		ints[i] = int(value)
	}
	return ints
}

// Narrow converts a list of the model's.
func Narrow(list []int) []int32 {
	narrow := make([]int32, len(list))
	for i, value := range list {
		narrow[i] = int32(value)
	}
	return narrow
}
