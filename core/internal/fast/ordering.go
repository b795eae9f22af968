package fast

import (
	"cmp"
	"slices"

	"crewflow/core/model"
)

// Ordering is all that binds the order: pins, blocks, phases, a kept order, and begun blocks under ties. Every move asks it.
// Blocks move whole, step over those that are fixed, and stay in their zone: a phase, or its part between two begun blocks.
type Ordering struct {
	// Slots are the positions whose units may move.
	Slots []int32
	// Leads marks the first unit of each block that may move.
	Leads []bool
	// HasTwins means that some units are Twins.
	HasTwins bool

	// next, zone and kind are by unit: the one after it in its block or -1, the first position of its zone, and its kind of twin.
	next, zone, kind []int32
	// zones is by slot: the slots of its zone.
	zones []span
}

func (p *Problem) addOrdering(project *model.Project) {
	o := &p.Ordering
	o.Leads, o.next, o.zone = make([]bool, p.N), slices.Repeat([]int32{-1}, p.N), make([]int32, p.N)
	if p.AnyPlan {
		return
	}
	order := project.ObeyRules(project.StartingPlan()).Order
	past := p.pastUnits(project, order)
	var free [][]int // the blocks of the present zone that may move
	var zone, position int32
	places, wall := make([]int32, p.N), false
	for _, block := range project.Blocks(order) {
		anchored := slices.ContainsFunc(block, project.Anchored)
		if wall || anchored || project.Units[block[0]].PhaseNumber() != project.Units[order[zone]].PhaseNumber() {
			o.addZone(free, places)
			free, zone = nil, position
		}
		wall = anchored
		pinned := slices.ContainsFunc(block, func(u int) bool { return project.Units[u].PinnedPosition != nil })
		if !p.KeepOrder && !pinned && int(position) >= past {
			free = append(free, block)
		}
		for i, u := range block {
			o.zone[u], places[u] = zone, position
			position++
			if i > 0 {
				o.next[block[i-1]] = int32(u)
			}
		}
	}
	o.addZone(free, places)
	p.findTwins()
}

func (o *Ordering) addZone(blocks [][]int, places []int32) {
	if len(blocks) < 2 {
		return
	}
	from := len(o.Slots)
	for _, block := range blocks {
		o.Leads[block[0]] = true
		for _, u := range block {
			o.Slots = append(o.Slots, places[u])
		}
	}
	o.zones = append(o.zones, slices.Repeat([]span{{int32(from), int32(len(o.Slots))}}, len(o.Slots)-from)...)
}

// pastUnits returns how many units at the head of an order have no open work, if their places can change nothing.
func (p *Problem) pastUnits(project *model.Project, order []int) int {
	const placeCounts = model.UsesDeadlinesByPosition | model.UsesPinnedPositions | model.UsesContinuity | model.UsesBlocks
	if project.Progress == nil || !p.Only((Monotone|model.UsesUnitWaitCost)&^placeCounts) {
		return 0
	}
	for k, u := range order {
		if slices.ContainsFunc(project.Units[u].Works, func(w model.Work) bool { return w.Open() }) {
			return k
		}
	}
	return p.N
}

// Allows reports whether an order that leaves the fixed units in place also keeps its blocks whole and in their zones.
func (o *Ordering) Allows(order []int32) bool {
	for k, u := range order {
		last := k == len(order)-1
		if next := o.next[u]; next >= 0 && (last || order[k+1] != next) || !last && o.zone[order[k+1]] < o.zone[u] {
			return false
		}
	}
	return true
}

// Zone returns the slots, to excluded, among which the unit in one may move.
func (o *Ordering) Zone(slot int) (from, to int) {
	return int(o.zones[slot].start), int(o.zones[slot].finish)
}

// Slot returns the index in Slots of a position, or -1.
func (o *Ordering) Slot(position int) int {
	if slot, found := slices.BinarySearch(o.Slots, int32(position)); found {
		return slot
	}
	return -1
}

// Block returns the slots, to excluded, of the block that takes one.
func (o *Ordering) Block(order []int32, slot int) (from, to int) {
	for from = slot; !o.Leads[order[o.Slots[from]]]; {
		from--
	}
	for to = slot + 1; o.next[order[o.Slots[to-1]]] >= 0; {
		to++
	}
	return from, to
}

// Move takes the block in slot i past that in slot j, or swaps the two. It returns the first and last positions that
// have changed. Where that is not allowed, it leaves the order alone and returns false.
func (o *Ordering) Move(order []int32, i, j int, swap bool) (first, last int, ok bool) {
	from, early := o.Block(order, min(i, j))
	late, to := o.Block(order, max(i, j))
	switch {
	case from == late || o.zones[i] != o.zones[j]:
		return 0, 0, false
	case swap:
	case i < j:
		late = early
	default:
		early = late
	}
	o.exchange(order, from, early, late, to)
	first, last = int(o.Slots[from]), int(o.Slots[to-1])
	if last-first >= to-from && !o.Allows(order) { // a block has come to lie on both sides of a fixed one
		o.exchange(order, from, from+to-late, to-(early-from), to)
		return 0, 0, false
	}
	return first, last, true
}

// exchange has the units in the slots from up to early change places with those from late up to to.
func (o *Ordering) exchange(order []int32, from, early, late, to int) {
	for _, part := range [...][2]int{{from, early}, {early, late}, {late, to}, {from, to}} {
		for i, j := part[0], part[1]-1; i < j; i, j = i+1, j-1 {
			order[o.Slots[i]], order[o.Slots[j]] = order[o.Slots[j]], order[o.Slots[i]]
		}
	}
}

// Heads lists the first units of the blocks that may move, as an order has them.
func (o *Ordering) Heads(order []int32) []int32 {
	return slices.DeleteFunc(slices.Clone(order), func(u int32) bool { return !o.Leads[u] })
}

// ByZone cuts such a list into that of each zone.
func (o *Ordering) ByZone(heads []int32) (zones [][]int32) {
	for from, to := 0, 1; from < len(heads); to++ {
		if to == len(heads) || o.zone[heads[to]] != o.zone[heads[from]] {
			zones, from = append(zones, heads[from:to]), to
		}
	}
	return zones
}

// Members appends the units of the block that one leads.
func (o *Ordering) Members(units []int32, head int32) []int32 {
	for u := head; u >= 0; u = o.next[u] {
		units = append(units, u)
	}
	return units
}

// Arrange sorts the heads by zone, puts their blocks in that order, and reports whether the fixed units allow it.
func (o *Ordering) Arrange(order, heads []int32) bool {
	slices.SortStableFunc(heads, func(u, v int32) int { return cmp.Compare(o.zone[u], o.zone[v]) })
	slot := 0
	for _, head := range heads {
		for u := head; u >= 0; u = o.next[u] {
			order[o.Slots[slot]] = u
			slot++
		}
	}
	return o.Allows(order)
}

// Swappable reports whether two units may change places: each is a block of its own that may move, in one zone.
func (o *Ordering) Swappable(u, v int32) bool {
	return o.Leads[u] && o.Leads[v] && o.next[u] < 0 && o.next[v] < 0 && o.zone[u] == o.zone[v]
}

// Twins reports whether two units are Swappable and have the same works and bids. Their deadlines and releases may differ.
func (o *Ordering) Twins(u, v int32) bool { return o.kind[u] == o.kind[v] }

// findTwins gives twins one kind.
func (p *Problem) findTwins() {
	sameBid := func(a, b Bid) bool {
		b.Release = a.Release
		return a == b && !a.Begun
	}
	same := func(u, v int32) bool {
		if !p.Swappable(u, v) {
			return false
		}
		for t := range p.M {
			if a, b := p.Work(t, u), p.Work(t, v); !slices.Equal(a.ends, b.ends) || !slices.EqualFunc(a.Bids, b.Bids, sameBid) {
				return false
			}
		}
		return p.Payments[u] == p.Payments[v]
	}
	var firsts []int32
	for u := range int32(p.N) {
		kind := slices.IndexFunc(firsts, func(v int32) bool { return same(u, v) })
		if kind < 0 {
			kind, firsts = len(firsts), append(firsts, u)
		}
		p.kind = append(p.kind, int32(kind))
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
