// Package flowshop orders the plainest jobs: by NEH and iterated greedy where only the duration counts, and by beam search for deadlines.
package flowshop

import (
	"math"
	"slices"

	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// Allows reports whether the order acts on profit through the duration alone, and shorter is better.
func Allows(p *fast.Problem) bool {
	if !p.Only(fast.Plain) || len(p.Slots) < max(3, p.N) || p.WaitingCanPay() || p.OverheadValue == p.Terms.IndirectCostPerDay {
		return false
	}
	for u := range p.N {
		if p.Clause(int32(u), u).Binds() {
			return false
		}
	}
	return !p.HasContinuity() && ablation.IteratedGreedy.On()
}

// inserter orders units for the shortest duration under given bids. Heads and tails (Taillard 1990)
// rate every place for a unit in the time of about three evaluations. It ignores pins and continuity.
type inserter struct {
	*search.State
	m int
	// days and lag are indexed by unit*m + trade.
	days, lag []int32
	// heads[k*m+t] is when trade t is free after k units; tails[k*m+t] is how long the project runs
	// from when it is free for the units from position k on.
	heads, tails []int32
}

func newInserter(st *search.State, bids []uint8) *inserter {
	p := st.Problem
	s := &inserter{
		State: st, m: p.M, days: make([]int32, p.N*p.M), lag: make([]int32, p.N*p.M),
		heads: make([]int32, (p.N+1)*p.M), tails: make([]int32, (p.N+1)*p.M),
	}
	for c, k := range bids {
		bid, at := p.Works[c].Bids[k], c%p.N*p.M+c/p.N
		s.days[at], s.lag[at] = bid.Days, bid.Lag
	}
	return s
}

func (s *inserter) row(of []int32, i int) []int32 { return of[i*s.m:][:s.m] }

func (s *inserter) fit(order []int32) {
	for k, u := range order {
		days, lag := s.row(s.days, int(u)), s.row(s.lag, int(u))
		before, after := s.row(s.heads, k), s.row(s.heads, k+1)
		var ready int32
		for t, free := range before {
			if days[t] > 0 {
				free = max(free, ready) + days[t]
				ready = free + lag[t]
			}
			after[t] = free
		}
	}
	clear(s.row(s.tails, len(order)))
	for k, u := range slices.Backward(order) {
		days, lag := s.row(s.days, int(u)), s.row(s.lag, int(u))
		before, after := s.row(s.tails, k), s.row(s.tails, k+1)
		onward := int32(math.MinInt32 / 2)
		for t := len(after) - 1; t >= 0; t-- {
			tail := after[t]
			if days[t] > 0 {
				tail = max(tail, onward+lag[t]) + days[t]
				onward = tail
			}
			before[t] = tail
		}
	}
}

// insert puts a unit where the duration is least, a random one of such places, and returns that duration.
func (s *inserter) insert(order []int32, unit int32) ([]int32, int32) {
	s.Spend(3)
	s.fit(order)
	days, lag := s.row(s.days, int(unit)), s.row(s.lag, int(unit))
	place, least, ties := 0, int32(math.MaxInt32), 0
	for k := range len(order) + 1 {
		tails := s.row(s.tails, k)
		var ready, duration int32
		for t, free := range s.row(s.heads, k) {
			if days[t] > 0 {
				free = max(free, ready) + days[t]
				ready = free + lag[t]
			}
			duration = max(duration, free+tails[t])
			if duration > least {
				break
			}
		}
		if duration < least {
			place, least, ties = k, duration, 1
		} else if duration == least {
			ties++
			if s.Dice.Below(ties) == 0 {
				place = k
			}
		}
	}
	return slices.Insert(order, place, unit), least
}

// Construct is NEH (Nawaz, Enscore and Ham 1983): longest units first, each into its best place.
func Construct(st *search.State, solution *fast.Solution) {
	s, order := newInserter(st, solution.Bids), solution.Order
	total := func(u int32) (sum int) {
		for _, days := range s.row(s.days, int(u)) {
			sum += int(days)
		}
		return sum
	}
	slices.SortStableFunc(order, func(a, b int32) int { return total(b) - total(a) })
	for k := 1; k < len(order) && !s.Over(); k++ {
		s.insert(order[:k], order[k])
	}
}

// descend moves one unit at a time to its best place until none gains, and returns the duration.
func (s *inserter) descend(order, queue []int32) int32 {
	queue = append(queue[:0], order...)
	search.Shuffle(s.Dice, queue)
	least := int32(math.MaxInt32)
	for i, idle := 0, 0; idle < len(queue) && !s.Over(); i, idle = (i+1)%len(queue), idle+1 {
		k := slices.Index(order, queue[i])
		if _, duration := s.insert(slices.Delete(order, k, k+1), queue[i]); duration < least {
			least, idle = duration, 0
		}
	}
	return least
}

// Improve is iterated greedy (Ruiz and Stützle 2007), with the descent on the partial order of
// Dubois-Lacoste et al. 2017. It runs to the given part of the budget, and offers the state each shorter order.
func Improve(st *search.State, current *fast.Solution, until float64) {
	s := newInserter(st, current.Bids)
	n, sum := len(current.Order), 0
	for _, days := range s.days {
		sum += int(days)
	}
	temperature := 0.04 * float64(sum) / float64(len(s.days))
	trial, queue, removed := current.Clone(), make([]int32, n), make([]int32, min(3, n-1))
	duration := s.descend(current.Order, queue)
	s.Consider(current)
	for least := duration; !s.Over() && s.Fraction() < until; {
		order := append(trial.Order[:0], current.Order...)
		for i := range removed {
			k := s.Dice.Below(len(order))
			removed[i] = order[k]
			order = slices.Delete(order, k, k+1)
		}
		s.descend(order, queue)
		for _, unit := range removed {
			order, _ = s.insert(order, unit)
		}
		next := s.descend(order, queue)
		if float64(next-duration) <= s.Dice.Allowance(temperature) {
			duration = next
			copy(current.Order, order)
		}
		if next < least {
			least = next
			s.Consider(&trial)
		}
	}
}
