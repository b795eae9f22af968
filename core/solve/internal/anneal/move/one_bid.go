package move

// OneBid gives one work another bid.
var OneBid = &Move{
	Name:   "one bid",
	Weight: func(d *Draft) int { return when(d.hasBids(), 24) },
	Apply:  func(d *Draft) { d.changeBid(d.anyOpenWork()) },
}

// changeBid gives the work at a position another bid, if it has one, and returns the days that adds.
func (d *Draft) changeBid(k, t int) int32 {
	work := t*d.Problem.N + int(d.Plan.Order[k])
	d.touch(k, k, t, t)
	return d.choose(work, d.OtherBid(work, d.Plan.Bids[work]))
}
