package search

import "crewflow/core/internal/fast"

// Anchor is the plan that a search should depart from only where that earns more than Cost.
type Anchor struct {
	fast.Solution
	Cost  float64
	p     *fast.Problem
	mover *fast.Mover
}

// NewAnchor returns an anchor for one goroutine.
func NewAnchor(p *fast.Problem, s *fast.Solution, cost float64) *Anchor {
	a := &Anchor{Solution: s.Clone(), Cost: cost, p: p}
	a.mover = fast.NewMover(a.Order, p.Pinned)
	return a
}

// relet reports whether a trade is a package that has gone to another bidder.
func (a *Anchor) relet(s *fast.Solution, t int) bool {
	return len(a.p.Trades[t].Bidders) > 1 && a.p.Bidder(s, t) != a.p.Bidder(&a.Solution, t)
}

// changes counts the moved units, and the packages, single bids, numbers of crews and arrivals that differ.
func (a *Anchor) changes(s *fast.Solution) int {
	count, n := a.mover.Count(s.Order), a.p.N
	for t := range a.p.M {
		if s.Crews[t] != a.Crews[t] {
			count++
		}
		if s.Arrivals[t] != a.Arrivals[t] {
			count++
		}
		bids, own := s.Bids[t*n:][:n], a.Bids[t*n:][:n]
		switch {
		case string(bids) == string(own):
		case a.relet(s, t):
			count++
		default:
			for u, bid := range bids {
				if bid != own[u] {
					count++
				}
			}
		}
	}
	return count
}

// charge returns what a solution's changes must earn.
func (a *Anchor) charge(s *fast.Solution) float64 {
	if a == nil {
		return 0
	}
	return float64(a.Cost * float64(a.changes(s)))
}

// restore takes back one change near a position at random, which other moves would seldom hit.
func (m *mover) restore() {
	a, p := m.Anchor, m.Problem
	k, t := m.from+m.Dice.Below(m.to-m.from), m.Dice.Below(p.M)
	switch m.Dice.Below(3) {
	case 0:
		if m.from == 0 && !m.focused && m.plan.Arrivals[t] != a.Arrivals[t] {
			m.setArrival(t, a.Arrivals[t])
		}
	case 1:
		if i, j := m.slotAt(k), m.slotAt(a.mover.Place(m.plan.Order[k])); i >= 0 && j >= 0 && i != j {
			m.shift(i, j)
		}
	default:
		for t := range p.M {
			if work := t*p.N + int(m.plan.Order[k]); m.plan.Bids[work] != a.Bids[work] && !a.relet(m.plan, t) && m.Dice.Below(2) == 0 {
				m.touch(k, k, t, t)
				m.choose(work, a.Bids[work])
			}
		}
	}
}
