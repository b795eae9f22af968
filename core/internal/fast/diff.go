package fast

import "slices"

// Diff finds the fewest units that must move to turn one order into another, and allocates nothing in doing so.
type Diff struct {
	from, place []int32
	// pinned marks the units that keep their positions, which the others step over.
	pinned []bool
	free   int
	// ends and before are those of the longest run of units that keep their order.
	ends, before []int32
	moved        []bool
}

// NewDiff returns a Diff for orders that come from the one given.
func NewDiff(from []int32, pinned []bool) *Diff {
	n := len(from)
	d := &Diff{from: from, place: make([]int32, n), pinned: pinned, ends: make([]int32, n), before: make([]int32, n), moved: make([]bool, n)}
	for k, u := range from {
		d.place[u] = int32(k)
		if !pinned[u] {
			d.free++
		}
	}
	return d
}

// Place returns a unit's position in the first order.
func (d *Diff) Place(unit int32) int { return int(d.place[unit]) }

// Count returns how many units have moved.
func (d *Diff) Count(order []int32) int {
	ends := d.ends[:0]
	for _, u := range order {
		if d.pinned[u] {
			continue
		}
		place, length := d.place[u], len(ends)
		if length > 0 && place < ends[length-1] {
			length, _ = slices.BinarySearch(ends, place)
		} else {
			ends = ends[:length+1]
		}
		ends[length], d.before[place] = place, -1
		if length > 0 {
			d.before[place] = ends[length-1]
		}
	}
	d.ends = ends
	return d.free - len(ends)
}

// Moved marks those units. The list is good until the next call.
func (d *Diff) Moved(order []int32) []bool {
	clear(d.moved)
	if d.Count(order) == 0 {
		return d.moved
	}
	for u := range d.moved {
		d.moved[u] = !d.pinned[u]
	}
	for place := d.ends[len(d.ends)-1]; place >= 0; place = d.before[place] {
		d.moved[d.from[place]] = false
	}
	return d.moved
}

// TakeBack puts a moved unit straight after the last that came before it and has not moved.
// It never crosses a place that no unit has crossed, such as the start of its phase.
func (d *Diff) TakeBack(order []int32, unit int32, moved []bool) {
	at, to := slices.Index(order, unit), 0
	// Before a place that none has crossed, the units are the earliest of the first order.
	earliest, furthest := -1, -1
	for k, u := range order {
		if d.pinned[u] {
			continue
		}
		earliest++
		for d.pinned[d.from[earliest]] {
			earliest++
		}
		furthest = max(furthest, d.Place(u))
		if k < at && furthest == earliest || !moved[u] && d.place[u] < d.place[unit] {
			to = k + 1
		}
	}
	if to > at {
		to--
	}
	d.Shift(order, at, to)
}

// Shift moves the unit at one position to another, or to the nearest short of it that is not pinned.
func (d *Diff) Shift(order []int32, at, to int) {
	for k := at; k != to; {
		if k < to {
			k++
		} else {
			k--
		}
		if !d.pinned[order[k]] {
			order[at], order[k], at = order[k], order[at], k
		}
	}
}
