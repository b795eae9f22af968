package move

// SwapAlike swaps two units of about the same size and leaves each position its bids, which keeps the rhythm and changes who is late.
var SwapAlike = &Move{
	Name:   "swap alike",
	Weight: func(d *Draft) int { return when(d.hasOrder() && d.hasBids() && !d.local, 20) },
	Apply: func(d *Draft) {
		p := d.Problem
		unit := func(slot int) int { return int(d.Plan.Order[p.Slots[slot]]) }
		i, from, to := d.anySlot()
		unlike := func(j int) int32 {
			more := d.size[unit(i)] - d.size[unit(j)]
			return max(more, -more)
		}
		j := d.near(i, from, to)
		for try := 0; try < 2 && to-from > 1; try++ {
			if other := from + d.Dice.Other(to-from, i-from); unlike(other) < unlike(j) {
				j = other
			}
		}
		u, v := unit(i), unit(j)
		if !d.moveBlock(i, j, true) {
			return
		}
		for c := 0; c < len(p.Works); c += p.N {
			if a, b := d.Plan.Bids[c+u], d.Plan.Bids[c+v]; a != b && p.Works[c+u].Alike(&p.Works[c+v]) {
				d.choose(c+u, b)
				d.choose(c+v, a)
			}
		}
	},
}
