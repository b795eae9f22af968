package fast

import "slices"

// Mover finds the fewest units that must move to turn one order into another, and allocates nothing in doing so.
type Mover struct {
	from, place []int32
	// pinned marks the units that keep their positions, which the others step over.
	pinned []bool
	free   int
	// ends and before are those of the longest run of units that keep their order.
	ends, before []int32
	moved        []bool
}

// NewMover returns a Mover for orders that come from the one given.
func NewMover(from []int32, pinned []bool) *Mover {
	n := len(from)
	m := &Mover{from: from, place: make([]int32, n), pinned: pinned, ends: make([]int32, n), before: make([]int32, n), moved: make([]bool, n)}
	for k, u := range from {
		if m.place[u] = int32(k); !pinned[u] {
			m.free++
		}
	}
	return m
}

// Place returns a unit's position in the first order.
func (m *Mover) Place(unit int32) int { return int(m.place[unit]) }

// Count returns how many units have moved.
func (m *Mover) Count(order []int32) int {
	ends := m.ends[:0]
	for _, u := range order {
		if m.pinned[u] {
			continue
		}
		place, length := m.place[u], len(ends)
		if length > 0 && place < ends[length-1] {
			length, _ = slices.BinarySearch(ends, place)
		} else {
			ends = ends[:length+1]
		}
		if ends[length], m.before[place] = place, -1; length > 0 {
			m.before[place] = ends[length-1]
		}
	}
	m.ends = ends
	return m.free - len(ends)
}

// Moved marks those units. The list is good until the next call.
func (m *Mover) Moved(order []int32) []bool {
	clear(m.moved)
	if m.Count(order) == 0 {
		return m.moved
	}
	for u := range m.moved {
		m.moved[u] = !m.pinned[u]
	}
	for place := m.ends[len(m.ends)-1]; place >= 0; place = m.before[place] {
		m.moved[m.from[place]] = false
	}
	return m.moved
}

// TakeBack puts a moved unit straight after the last that came before it and has not moved.
func (m *Mover) TakeBack(order []int32, unit int32, moved []bool) {
	at, to := slices.Index(order, unit), 0
	for k, u := range order {
		if !moved[u] && !m.pinned[u] && m.place[u] < m.place[unit] {
			to = k + 1
		}
	}
	if to > at {
		to--
	}
	m.Shift(order, at, to)
}

// Shift moves the unit at one position to another, or to the nearest short of it that is not pinned.
func (m *Mover) Shift(order []int32, at, to int) {
	for k := at; k != to; {
		if k < to {
			k++
		} else {
			k--
		}
		if !m.pinned[order[k]] {
			order[at], order[k], at = order[k], order[at], k
		}
	}
}

// Twins reports whether two units have the same works and bids. Their deadlines and release days may differ.
func (p *Problem) Twins(u, v int32) bool { return p.kinds[u] == p.kinds[v] }

// Alike reports whether two works of a trade can take each other's bid by its number.
func (w *Work) Alike(other *Work) bool {
	return len(w.Bids) == len(other.Bids) && slices.Equal(w.ends, other.ends)
}

// findTwins gives twins one kind.
func (p *Problem) findTwins() {
	same := func(u, v int32) bool {
		for t := range p.M {
			a, b := p.Work(t, u), p.Work(t, v)
			if !slices.Equal(a.ends, b.ends) || !slices.EqualFunc(a.Bids, b.Bids, func(a, b Bid) bool { b.Release = a.Release; return a == b && !a.Begun }) {
				return false
			}
		}
		return p.payments[u] == p.payments[v]
	}
	var firsts []int32
	for u := range int32(p.N) {
		kind := slices.IndexFunc(firsts, func(v int32) bool { return same(u, v) })
		if kind < 0 {
			kind, firsts = len(firsts), append(firsts, u)
		}
		p.kinds = append(p.kinds, int32(kind))
	}
	p.HasTwins = len(firsts) < p.N
}

// SwapTwins has the twins at two positions change places and bids, which leaves the days of each position as they were.
func (p *Problem) SwapTwins(s *Solution, i, k int) {
	u, v := int(s.Order[i]), int(s.Order[k])
	s.Order[i], s.Order[k] = s.Order[k], s.Order[i]
	for c := 0; c < len(s.Bids); c += p.N {
		s.Bids[c+u], s.Bids[c+v] = s.Bids[c+v], s.Bids[c+u]
	}
}
