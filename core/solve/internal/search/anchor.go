package search

import "crewflow/core/internal/fast"

// Anchor is the plan that a search should depart from only where that earns more than Cost.
type Anchor struct {
	fast.Solution
	Cost float64
	// Diff compares orders by the first units of their blocks.
	Diff *fast.Diff
	p    *fast.Problem
}

// NewAnchor returns an anchor for one goroutine.
func NewAnchor(p *fast.Problem, s *fast.Solution, cost float64) *Anchor {
	a, passed := &Anchor{Solution: s.Clone(), Cost: cost, p: p}, make([]bool, p.N)
	for u, leads := range p.Leads {
		passed[u] = !leads
	}
	a.Diff = fast.NewDiff(a.Order, passed)
	return a
}

// Relet reports whether a trade is part of a package that has gone to another bidder.
func (a *Anchor) Relet(s *fast.Solution, t int) bool {
	return len(a.p.Trades[t].Bidders) > 1 && a.p.Bidder(s, t) != a.p.Bidder(&a.Solution, t)
}

// Changes counts the moved blocks, and the packages, single bids, numbers of crews and arrivals that differ.
func (a *Anchor) Changes(s *fast.Solution) int {
	count, n := a.Diff.Count(s.Order), a.p.N
	for t := range a.p.M {
		if s.Crews[t] != a.Crews[t] {
			count++
		}
		if s.Arrivals[t] != a.Arrivals[t] {
			count++
		}
		bids, own := s.Bids[t*n:][:n], a.Bids[t*n:][:n]
		switch {
		case a.Relet(s, t):
			if int(a.p.Trades[t].Lead()) == t {
				count++
			}
		case string(bids) != string(own):
			for u, bid := range bids {
				if bid != own[u] {
					count++
				}
			}
		}
	}
	return count
}

// Charge returns what a solution's changes must earn: nothing, when there is no anchor.
func (a *Anchor) Charge(s *fast.Solution) float64 {
	if a == nil {
		return 0
	}
	return float64(a.Cost * float64(a.Changes(s)))
}
