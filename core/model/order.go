package model

import (
	"cmp"
	"fmt"
	"slices"

	"crewflow/core/phrase"
)

// Blocks cuts an order into its runs of units with one label. A unit with none is a block of its own.
func (p *Project) Blocks(order []int) [][]int {
	var blocks [][]int
	first := 0
	for i := 1; i <= len(order); i++ {
		if label := p.Units[order[first]].Block; i == len(order) || label == "" || p.Units[order[i]].Block != label {
			blocks, first = append(blocks, order[first:i:i]), i
		}
	}
	return blocks
}

// Anchored reports whether no solver may move a unit's block, or move another past it: it has begun, and a tie joins blocks.
func (p *Project) Anchored(unit int) bool {
	return slices.ContainsFunc(p.Ties, func(tie Tie) bool { return tie.Back != 0 }) &&
		slices.ContainsFunc(p.Units[unit].Works, func(work Work) bool { return work.Actual != nil })
}

// group is all the units of one block, in the order that they keep.
type group struct {
	units []int
	phase int
	// pinnedBy is the unit whose pin puts the group's first unit at position first, or -1.
	pinnedBy, first int
}

// repairOrder returns the nearest order that keeps blocks, phases and pins, or Faults that say why none may be had.
func (p *Project) repairOrder(order []int) ([]int, error) {
	c := checker{project: p}
	groups := c.groups(order)
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(a.phase, b.phase) })
	var repaired []int
	for len(groups) > 0 && c.faults == nil {
		count := 1
		for count < len(groups) && groups[count].phase == groups[0].phase {
			count++
		}
		repaired, groups = c.packPhase(repaired, groups[:count]), groups[count:]
	}
	if c.faults == nil {
		c.movable(order, repaired)
	}
	if c.faults != nil {
		return nil, c.faults
	}
	return repaired, nil
}

// groups gathers each block where the order first has it.
func (c *checker) groups(order []int) []group {
	p := c.project
	var groups []group
	index := map[string]int{}
	for _, u := range order {
		unit, at := &p.Units[u], Place{Unit: u + 1}
		if _, known := index[unit.Block]; !known || unit.Block == "" {
			index[unit.Block] = len(groups)
			groups = append(groups, group{phase: unit.PhaseNumber(), pinnedBy: -1})
		}
		g := &groups[index[unit.Block]]
		if unit.PhaseNumber() != g.phase {
			c.fail(at, "phase", phrase.New("it is in phase %d and %s in phase %d, but block %.80q goes up in one phase",
				unit.PhaseNumber(), p.unitLabel(g.units[0]), g.phase, unit.Block))
		}
		switch pin := unit.PinnedPosition; {
		case pin == nil:
		case g.pinnedBy < 0:
			g.pinnedBy, g.first = u, *pin-len(g.units)
		case g.first != *pin-len(g.units):
			c.fail(at, "pinnedPosition", phrase.New("its pin and that of %s would part block %.80q, or change its order", p.unitLabel(g.pinnedBy), unit.Block))
		}
		g.units = append(g.units, u)
	}
	return groups
}

// packPhase adds one phase's groups to an order: the pinned ones in their places, and the rest in turn where they fit.
func (c *checker) packPhase(order []int, groups []group) []int {
	p, start := c.project, len(order)
	for _, g := range groups {
		order = append(order, slices.Repeat([]int{-1}, len(g.units))...)
	}
	pack := packing{places: order[start:], failed: map[string]bool{}}
	var lastPin Place
	for _, g := range groups {
		if g.pinnedBy < 0 {
			pack.free = append(pack.free, g.units)
			continue
		}
		unit, end := &p.Units[g.pinnedBy], g.first+len(g.units)
		lastPin = Place{Unit: g.pinnedBy + 1}
		switch pin := *unit.PinnedPosition; {
		case pin < start || pin >= len(order):
			c.fail(lastPin, "pinnedPosition", phrase.New("it is pinned to position %d, but its phase, %d, takes positions %d to %d", pin+1, g.phase, start+1, len(order)))
		case g.first < start || end > len(order) || slices.Max(order[g.first:end]) >= 0:
			c.fail(lastPin, "pinnedPosition", phrase.New("its pin to position %d leaves no room for a block to stand together", pin+1))
		default:
			copy(order[g.first:], g.units)
		}
	}
	if c.faults == nil && !pack.fill(0) {
		pin := *p.Units[lastPin.Unit-1].PinnedPosition
		c.fail(lastPin, "pinnedPosition", phrase.New("its pin to position %d leaves no room for a block to stand together", pin+1))
	}
	return order
}

// packing fits blocks into the places that pins leave, which are -1.
type packing struct {
	places []int
	// free holds the blocks, and nil for each that is placed.
	free [][]int
	// failed holds the sizes left at each dead end, since blocks of one size are alike.
	failed map[string]bool
}

// mostDeadEnds ends a search that only a contrived job could prolong.
const mostDeadEnds = 20_000

func (k *packing) fill(from int) bool {
	gap := slices.Index(k.places[from:], -1)
	if gap < 0 {
		return true
	}
	if len(k.failed) > mostDeadEnds || len(k.failed) > 0 && k.failed[k.sizesLeft()] {
		return false
	}
	from += gap
	var tried []int
	for i, block := range k.free {
		end := from + len(block)
		if block == nil || slices.Contains(tried, len(block)) || end > len(k.places) || slices.Max(k.places[from:end]) >= 0 {
			continue
		}
		tried = append(tried, len(block))
		copy(k.places[from:], block)
		k.free[i] = nil
		if k.fill(end) {
			return true
		}
		copy(k.places[from:], slices.Repeat([]int{-1}, len(block)))
		k.free[i] = block
	}
	k.failed[k.sizesLeft()] = true
	return false
}

func (k *packing) sizesLeft() string {
	counts := map[int]int{}
	for _, block := range k.free {
		counts[len(block)]++
	}
	return fmt.Sprint(counts)
}

// movable fails a repair that moves what must stay.
func (c *checker) movable(order, repaired []int) {
	p := c.project
	position := make([]int, len(order))
	for i, u := range order {
		position[u] = i
	}
	furthest := 0 // the latest old position among the units so far
	for i, u := range repaired {
		furthest = max(furthest, position[u])
		if position[u] != i && p.KeepOrder {
			c.fail(Place{Unit: u + 1}, "keepOrder", phrase.New("the order is fixed, but a pin, a block or a phase needs it at position %d", i+1))
			return
		}
		if (position[u] != i || furthest != i) && p.Anchored(u) {
			c.fail(Place{Unit: u + 1}, "ties", phrase.New("it has begun and is tied to its neighbours, but a pin, a block or a phase needs another order around it"))
			return
		}
	}
}
