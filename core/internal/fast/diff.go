package fast

import "slices"

// Diff finds the fewest units that must move to turn one order into another, and allocates nothing in doing so.
type Diff struct {
	from, place []int32
	// passed marks the units that are not counted: those that are fixed, and all but the first of a block.
	passed []bool
	free   int
	// ends and before are those of the longest run of units that keep their order.
	ends, before []int32
	moved        []bool
}

// NewDiff returns a Diff for orders that come from the one given.
func NewDiff(from []int32, passed []bool) *Diff {
	n := len(from)
	d := &Diff{from: from, place: make([]int32, n), passed: passed, ends: make([]int32, n), before: make([]int32, n), moved: make([]bool, n)}
	for k, u := range from {
		d.place[u] = int32(k)
		if !passed[u] {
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
		if d.passed[u] {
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
		d.moved[u] = !d.passed[u]
	}
	for place := d.ends[len(d.ends)-1]; place >= 0; place = d.before[place] {
		d.moved[d.from[place]] = false
	}
	return d.moved
}

// TakeBack takes an order without the units passed over. It puts a moved unit straight after the last that came
// before it and has not moved. It never crosses a place that no unit has crossed, such as the start of its phase.
func (d *Diff) TakeBack(order []int32, unit int32, moved []bool) {
	at, to := slices.Index(order, unit), 0
	// Before a place that none has crossed, the units are the earliest of the first order.
	earliest, furthest := -1, -1
	for k, u := range order {
		earliest++
		for d.passed[d.from[earliest]] {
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
	_ = slices.Insert(slices.Delete(order, at, at+1), to, unit) // in place
}
