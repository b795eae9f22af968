package evaluate

import (
	"iter"
	"slices"

	"crewflow/core/model"
)

// network is what each work follows under one plan, by its links and its ties.
type network struct {
	// links and ties are by trade; ties holds indexes into all.
	links [][]model.Link
	ties  [][]int
	all   []model.Tie

	blocks  [][]int
	blockOf []int
	// turn gives, by unit and trade, when each work counted as placed, from 1. A work's turn is after that of all it follows.
	turn [][]int
}

func newNetwork(p *model.Project, order []int) network {
	n := network{
		links: make([][]model.Link, len(p.Trades)), ties: make([][]int, len(p.Trades)), all: slices.Clone(p.Ties),
		blocks: p.Blocks(order), blockOf: make([]int, len(p.Units)), turn: grid[int](p),
	}
	for t := range p.Trades {
		n.links[t] = p.Links(t)
	}
	for i, tie := range p.Ties {
		n.ties[tie.Trade] = append(n.ties[tie.Trade], i)
	}
	for b, block := range n.blocks {
		for _, u := range block {
			n.blockOf[u] = b
		}
	}
	return n
}

// grid returns a value for each work, by unit and then trade.
func grid[T any](p *model.Project) [][]T {
	return slices.Collect(slices.Chunk(make([]T, len(p.Units)*len(p.Trades)), len(p.Trades)))
}

// edge leads from a work to one that it follows.
type edge struct {
	to         model.WorkID
	startStart bool
	lag        int
	// tie is the index of the tie, or -1 for a link.
	tie int
}

// edges lists what a work follows, absent works included: its links, and then its ties.
func (n *network) edges(id model.WorkID) iter.Seq[edge] {
	return func(yield func(edge) bool) {
		for _, link := range n.links[id.Trade] {
			if !yield(edge{model.WorkID{Unit: id.Unit, Trade: link.Trade}, link.StartStart, link.Lag, -1}) {
				return
			}
		}
		for _, i := range n.ties[id.Trade] {
			tie := n.all[i]
			b, applies := tie.Block(n.blockOf[id.Unit], len(n.blocks))
			if !applies {
				continue
			}
			for _, u := range n.blocks[b] {
				if !yield(edge{model.WorkID{Unit: u, Trade: tie.After}, tie.StartStart, tie.Lag, i}) {
					return
				}
			}
		}
	}
}

// follows reports whether any link or tie applies to a work.
func (n *network) follows(id model.WorkID) bool {
	for range n.edges(id) {
		return true
	}
	return false
}

func (n *network) placed(id model.WorkID) bool { return n.turn[id.Unit][id.Trade] > 0 }
