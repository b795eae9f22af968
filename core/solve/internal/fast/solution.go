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
	// Arrivals are wishes: one later than would keep the trade's last finish counts as the latest that does.
	Arrivals []int32
}

// Latest is an arrival that closes all of a trade's gaps.
const Latest = 1 << 30

// Clone returns a copy that shares no memory with s.
func (s *Solution) Clone() Solution {
	return Solution{slices.Clone(s.Order), slices.Clone(s.Bids), slices.Clone(s.Arrivals)}
}

// Set copies a solution of the same problem.
func (s *Solution) Set(from *Solution) {
	copy(s.Order, from.Order)
	copy(s.Bids, from.Bids)
	copy(s.Arrivals, from.Arrivals)
}

// Solution converts a valid plan that obeys the pins.
func (p *Problem) Solution(plan model.Plan) Solution {
	s := Solution{make([]int32, p.N), make([]uint8, p.N*p.M), make([]int32, p.M)}
	for k, u := range plan.Order {
		s.Order[k] = int32(u)
	}
	for c := range p.Works {
		s.Bids[c] = uint8(plan.Modes[c%p.N][c/p.N] - p.Works[c].firstMode)
	}
	for _, t := range p.Movable {
		s.Arrivals[t] = int32(plan.Arrival(int(t)))
	}
	return s
}

// Plan converts a solution. An arrival that holds no crew back is given as 0,
// so that it does not get in the way of later changes by hand.
func (e *Evaluator) Plan(s *Solution) model.Plan {
	p := e.p
	e.Evaluate(s)
	plan := model.Plan{Order: make([]int, p.N), Modes: make([][]int, p.N)}
	for k, u := range s.Order {
		plan.Order[k] = int(u)
		plan.Modes[u] = make([]int, p.M)
		for t := range p.M {
			plan.Modes[u][t] = p.Work(t, u).firstMode + int(s.Bids[t*p.N+int(u)])
		}
	}
	for _, t := range p.Movable {
		if e.held[t] > 0 {
			if plan.Arrivals == nil {
				plan.Arrivals = make([]int, p.M)
			}
			plan.Arrivals[t] = int(e.held[t])
		}
	}
	return plan
}

// Score ranks plans: less Excess first, then more Profit.
type Score struct {
	// Excess is the peak debt above the credit limit.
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
