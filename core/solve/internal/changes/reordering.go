package changes

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
)

// reordering is the difference between two orders, as moves of whole blocks. A block goes by its first unit, its head.
type reordering struct {
	to []int
	// blocks holds, by head, those that may move. The rest are pinned.
	blocks [][]int
	diff   *fast.Diff
	// heads has those of blocks, in the second order.
	heads []int32
}

func newReordering(project *model.Project, from, to []int) *reordering {
	r := &reordering{to: to, blocks: make([][]int, len(to))}
	first := make([]int32, len(from))
	place := make([]int, len(from))
	for k, u := range from {
		first[k], place[u] = int32(u), k
	}
	pinned := func(u int) bool {
		at := project.Units[u].PinnedPosition
		return at != nil && from[*at] == u && to[*at] == u
	}
	passed := slices.Repeat([]bool{true}, len(to))
	for _, run := range project.Blocks(to) {
		size := len(run)
		if start := place[run[0]]; !slices.Equal(run, from[start:min(start+size, len(from))]) {
			size = 1 // the orders disagree on the block, so its units move one by one
		}
		for block := range slices.Chunk(run, size) {
			if head := block[0]; !slices.ContainsFunc(block, pinned) {
				r.blocks[head], passed[head], r.heads = block, false, append(r.heads, int32(head))
			}
		}
	}
	r.diff = fast.NewDiff(first, passed)
	return r
}

// changes lists the fewest moves.
func (r *reordering) changes() (moves []Change) {
	moved := r.diff.Moved(r.heads)
	for k, u := range r.to {
		if !moved[u] {
			continue
		}
		before := -1
		if next := k + len(r.blocks[u]); next < len(r.to) {
			before = r.to[next]
		}
		moves = append(moves, Change{Order, u, -1, r.diff.Place(int32(u)), k, before})
	}
	return moves
}

// without returns the second order with the moves among some changes taken back.
func (r *reordering) without(changes []Change) []int {
	heads, moved := slices.Clone(r.heads), r.diff.Moved(r.heads)
	for _, c := range changes {
		if c.Kind == Order {
			r.diff.TakeBack(heads, int32(c.Unit), moved)
			moved[c.Unit] = false
		}
	}
	var units []int
	free := make([]bool, len(r.to))
	for _, head := range heads {
		for _, u := range r.blocks[head] {
			units, free[u] = append(units, u), true
		}
	}
	order := slices.Clone(r.to)
	for k, u := range order {
		if free[u] {
			order[k], units = units[0], units[1:]
		}
	}
	return order
}
