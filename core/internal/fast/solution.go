package fast

import (
	"slices"

	"crewflow/core/model"
)

// Solution is a plan in the solver's form.
type Solution struct {
	Order []int32
	// Bids indexes each work's Bids, in the order of Problem.Works.
	Bids  []uint8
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
	s := Solution{make([]int32, p.N), make([]uint8, p.N*p.M), make([]uint8, p.M), make([]int32, p.M)}
	for k, u := range plan.Order {
		s.Order[k] = int32(u)
	}
	for c := range p.Works {
		// A begun work has its recorded bid, whatever the plan says.
		s.Bids[c] = uint8(max(0, slices.Index(p.Works[c].modes, int8(plan.Modes[c%p.N][c/p.N]))))
	}
	for t := range p.Trades {
		if s.Crews[t] = p.Trades[t].MinCrews; plan.Crews != nil {
			s.Crews[t] = uint8(plan.Crews[t])
		}
	}
	for _, t := range p.Movable {
		s.Arrivals[t] = int32(plan.Arrival(int(t)))
	}
	return s
}

// Bidder returns the index, among a package's Bidders, of the one that has it.
func (p *Problem) Bidder(s *Solution, t int) int {
	u := p.Trades[t].Open[0]
	bidder, _ := slices.BinarySearch(p.Work(t, u).ends, s.Bids[t*p.N+int(u)]+1)
	return bidder
}

// Let gives a package to one of its Bidders, at that one's first bid for each work.
func (p *Problem) Let(s *Solution, t, bidder int) {
	for _, u := range p.Trades[t].Open {
		s.Bids[t*p.N+int(u)], _ = p.Work(t, u).BidsOf(bidder)
	}
}

// Settle replaces a solution's wishes with the arrivals in effect, and with 0 where they hold no crew back.
func (e *Evaluator) Settle(s *Solution) { e.settle(s, nil) }

func (e *Evaluator) settle(s *Solution, keep []int) {
	if len(e.p.Movable) == 0 || !e.Evaluate(s).Usable() {
		return
	}
	held := make([]Cell, e.p.N)
	for _, t := range e.p.Movable {
		if s.Arrivals[t] = e.arrivals[t]; keep != nil && int(s.Arrivals[t]) == keep[t] {
			continue
		}
		copy(held, e.Cells[t])
		if e.placeFrom(s, int(t), 0); slices.Equal(held, e.Cells[t]) {
			s.Arrivals[t] = 0
		}
		copy(e.Cells[t], held)
	}
}

// Plan converts a solution. An arrival that holds no crew back is given as 0,
// so that it does not get in the way of later changes by hand.
func (e *Evaluator) Plan(s *Solution) model.Plan { return e.PlanKeeping(s, nil) }

// PlanKeeping is Plan, but leaves such an arrival where it is one of those given. So does it those of finished trades.
func (e *Evaluator) PlanKeeping(solution *Solution, arrivals []int) model.Plan {
	p, s := e.p, solution.Clone()
	e.settle(&s, arrivals)
	for t, day := range arrivals {
		if len(p.Trades[t].Open) == 0 {
			s.Arrivals[t] = int32(day)
		}
	}
	plan := model.Plan{Order: make([]int, p.N), Modes: make([][]int, p.N)}
	for k, u := range s.Order {
		plan.Order[k] = int(u)
		plan.Modes[u] = make([]int, p.M)
		for t := range p.M {
			plan.Modes[u][t] = int(p.Work(t, u).modes[s.Bids[t*p.N+int(u)]])
		}
	}
	if slices.Max(s.Arrivals) > 0 {
		plan.Arrivals = Ints(s.Arrivals)
	}
	if slices.ContainsFunc(p.Trades, func(t Trade) bool { return t.MaxCrews > 1 }) {
		plan.Crews = Ints(s.Crews)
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

// Score ranks plans: less Excess first, then more Profit.
type Score struct {
	// Excess is the peak debt above the credit limit, plus a sum for each day past the longest duration.
	Excess float64
	Profit float64
}

// unusable is the least Excess of a plan that is too long or whose figures overflow.
const unusable = 1e20

// Beats reports whether s is better by more than rounding noise.
func (s Score) Beats(other Score) bool {
	const noise = 1e-6
	if (s.Excess == 0) != (other.Excess == 0) {
		return s.Excess == 0
	}
	return s.Excess < other.Excess-noise || s.Excess <= other.Excess+noise && s.Profit > other.Profit+noise
}

// Usable reports whether the plan is within the limits of the model.
func (s Score) Usable() bool { return s.Excess < unusable }
