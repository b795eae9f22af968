package anneal

import (
	"cmp"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/lineup"
)

// replica is one of several plans that compete, in a race or on a ladder of temperatures.
type replica struct {
	fast.Solution
	score fast.Score
	// front means that its first unit is on trial, and not its last.
	front bool
}

// restaffed returns a plan with some other staffings, and arrivals to suit them.
func (a *Annealer) restaffed(base *fast.Solution, staffings ...lineup.Staffing) replica {
	r := replica{Solution: base.Clone()}
	for _, o := range staffings {
		o.Apply(&r.Solution)
	}
	r.score = a.fitArrivals(&r.Solution)
	return r
}

// startLineups tries the balanced lineups, and improves on the best.
func (a *Annealer) startLineups(until float64) {
	a.balanced = lineup.Balanced(a.Staffings, 24)
	for _, staffings := range a.balanced {
		if a.Over() || a.Fraction() > until {
			return
		}
		a.restaffed(&a.Best, staffings...)
	}
	a.restaff(until)
}

// restaff tries each team's other staffings in turn, until none gains or that part of the budget is used.
func (a *Annealer) restaff(until float64) {
	for before := fast.Forbidden; a.Score.Beats(before); {
		before = a.Score
		for _, options := range a.Staffings {
			for _, o := range options {
				if a.Over() || a.Fraction() > until {
					return
				}
				a.restaffed(&a.Best, o)
			}
		}
	}
}

// fitArrivals calls each trade in turn on the day that pays best, with the later ones still at their earliest.
func (a *Annealer) fitArrivals(s *fast.Solution) fast.Score {
	clear(s.Arrivals)
	if !a.Spend(1) {
		return fast.Forbidden
	}
	if !a.mount(s) || len(a.Problem.Movable) == 0 {
		return a.score
	}
	a.holdBack()
	s.Set(a.Plan)
	return a.Consider(s)
}

// holdBack calls each trade of the draft later, in turn, for as long as that pays.
func (a *Annealer) holdBack() {
	for _, t := range a.Problem.Movable {
		// Steps double while they gain, and then halve.
		for days, growing := int32(2), true; days != 0 && a.Spend(1); {
			a.Clear()
			a.SetArrival(int(t), a.Incremental.Start(int(t))+days)
			if a.Try(fast.Hopeless) > a.Incremental.Worth()+1e-6 {
				a.Keep()
			} else {
				a.Undo()
				growing = false
			}
			if growing {
				days *= 2
			} else {
				days /= 2
			}
		}
	}
}

// leaders returns the best plan with its own lineup and with each balanced one: so many, the best first, and copies if they are too few.
func (a *Annealer) leaders(count int) []replica {
	base := a.Best.Clone()
	field := []replica{{Solution: base.Clone(), score: a.Score}}
	for _, staffings := range a.balanced {
		field = append(field, a.restaffed(&base, staffings...))
	}
	field = a.bestOfEachKind(field)
	for i := 0; i < len(field) && len(field) < count; i++ {
		field = append(field, replica{Solution: field[i].Clone(), score: field[i].score})
	}
	return field[:min(count, len(field))]
}

// bestOfEachKind keeps those of a field that are usable, the best first.
func (a *Annealer) bestOfEachKind(field []replica) []replica {
	slices.SortStableFunc(field, func(a, b replica) int {
		return cmp.Or(cmp.Compare(a.score.Excess, b.score.Excess), cmp.Compare(b.score.Profit, a.score.Profit))
	})
	seen := map[string]bool{}
	return slices.DeleteFunc(field, func(r replica) bool {
		kind := a.kindOf(&r.Solution)
		known := seen[kind]
		seen[kind] = true
		return known || !r.score.Usable()
	})
}

// kindOf tells apart the plans that a walk seldom turns into one another.
func (a *Annealer) kindOf(s *fast.Solution) string {
	kind, slots := lineup.Key(a.Problem, s), a.Problem.Slots
	if len(slots) > 0 && a.Problem.HasContinuity() {
		kind += string(s.Order[slots[0]]) + string(s.Order[slots[len(slots)-1]])
	}
	return kind
}
