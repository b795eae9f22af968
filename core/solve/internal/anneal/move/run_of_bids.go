package move

// RunOfBids makes a trade faster or slower over a run of positions, which no single work may gain from.
var RunOfBids = &Move{
	Name:   "run of bids",
	Weight: func(d *Draft) int { return when(d.hasBids(), 3) },
	Apply: func(d *Draft) {
		k, t := d.anyOpenWork()
		other := d.nearPosition(k)
		if d.Dice.Below(4) == 0 {
			k, other = d.From, d.To-1
		}
		slower := d.Dice.Below(2) == 0
		for i := min(k, other); i <= max(k, other); i++ {
			d.pace(i, t, slower)
		}
	},
}

// pace gives a work a slower or a faster bid, if it has one.
func (d *Draft) pace(k, t int, slower bool) {
	work := t*d.Problem.N + int(d.Plan.Order[k])
	d.touch(k, k, t, t)
	w := &d.Problem.Works[work]
	from, to := w.Rivals(d.Plan.Bids[work])
	bids, days := w.Bids[from:to], w.Bids[d.Plan.Bids[work]].Days
	bid := d.Dice.Below(len(bids))
	for range bids {
		if bids[bid].Days != days && (bids[bid].Days > days) == slower {
			d.choose(work, from+uint8(bid))
			return
		}
		bid++
		if bid == len(bids) {
			bid = 0
		}
	}
}
