package move

// Restore takes back one change from the anchor near a position at random, which other moves would seldom hit.
var Restore = &Move{
	Name:   "restore",
	Weight: func(d *Draft) int { return when(d.Anchor != nil && len(d.moves) > 0, 20) },
	Apply: func(d *Draft) {
		a, p := d.Anchor, d.Problem
		k, t := d.From+d.Dice.Below(d.To-d.From), d.Dice.Below(p.M)
		switch d.Dice.Below(3) {
		case 0:
			if d.From == 0 && !d.KeepArrivals {
				d.SetArrival(t, a.Arrivals[t])
			}
		case 1:
			if i, j := p.Slot(k), p.Slot(a.Diff.Place(d.Plan.Order[k])); i >= 0 && j >= d.slotsFrom && j < d.slotsTo {
				d.moveBlock(i, j, false)
			}
		default:
			for t := range p.M {
				work := t*p.N + int(d.Plan.Order[k])
				if d.Plan.Bids[work] != a.Bids[work] && !a.Relet(d.Plan, t) && d.Dice.Below(2) == 0 {
					d.touch(k, k, t, t)
					d.choose(work, a.Bids[work])
				}
			}
		}
	},
}
