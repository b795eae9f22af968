package search

import "crewflow/core/internal/fast"

// leads are those of the board's plan over its first 1, 2, 4 and so on positions; see fast.Follower.
type leads struct {
	*fast.Follower
	days [6][]int32
	// known means that the board has not changed there since they were found.
	known [6]bool
}

// prepareToFollow draws how many positions the arrivals are to follow in the coming move, as a power of 2, or -1 for none.
func (m *mover) prepareToFollow(kind moveKind) int {
	if !m.holding || m.leads.Follower == nil || kind == arrival || kind == bidAndArrival || kind != rehire && m.Dice.Fraction() > 0.7 {
		return -1
	}
	depth := m.Dice.Below(4)
	if kind == rehire {
		depth += 2
	}
	if l := &m.leads; !l.known[depth] {
		if l.known[depth] = true; l.days[depth] == nil {
			l.days[depth] = make([]int32, m.Problem.M)
		}
		l.Leads(m.plan, 1<<depth, l.days[depth])
	}
	return depth
}

// follow lets the arrivals go along with a move that touches those positions.
func (m *mover) follow(depth int) {
	if depth < 0 || m.change.From >= 1<<depth || m.idle() {
		return
	}
	m.oldArrivals, m.change.Arrivals = append(m.oldArrivals, m.plan.Arrivals...), true
	m.leads.Follow(m.plan, 1<<depth, m.leads.days[depth])
	m.touch(0, 0, m.change.Trade, m.Problem.M-1)
}

// forget notes that the board has changed from a position on.
func (l *leads) forget(from int) {
	for depth := range l.known {
		l.known[depth] = l.known[depth] && from >= 1<<depth
	}
}
