package move

// Reorder swaps two blocks or moves one, stepping over those that are fixed.
var Reorder = &Move{
	Name:   "reorder",
	Weight: func(d *Draft) int { return when(d.hasOrder(), 40-when(d.local, 20)) },
	Apply:  func(d *Draft) { d.reorder() },
}

// ReorderAndBids also changes a bid or two among the positions that it spans.
var ReorderAndBids = &Move{
	Name:   "reorder and bids",
	Weight: func(d *Draft) int { return when(d.hasOrder() && d.hasBids(), 10) },
	Apply: func(d *Draft) {
		if !d.reorder() {
			return
		}
		for range 1 + d.Dice.Below(2) {
			d.changeBid(min(d.Problem.N-1, d.first+d.Dice.Below(d.last-d.first+2)), d.anyTrade())
		}
	},
}

// reorder draws again when it finds both slots in one block.
func (d *Draft) reorder() bool {
	for range 4 {
		i, from, to := d.anySlot()
		j := d.near(i, from, to)
		if d.far > 0 && to-from > 1 && d.Dice.Fraction() < d.far {
			j = from + d.Dice.Other(to-from, i-from)
		}
		if d.Problem.Limited() && from == 0 && d.Dice.Below(4) == 0 {
			// Debt peaks early, so a credit limit turns on which units come first, from wherever they stand.
			j = d.Dice.Below(min(3, to))
		}
		if d.moveBlock(i, j, d.Dice.Below(2) == 0) {
			return true
		}
	}
	return false
}
