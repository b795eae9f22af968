package move

// TwoBids moves time between two works of a trade, or follows one change of bid with another close by.
var TwoBids = &Move{
	Name:   "two bids",
	Weight: func(d *Draft) int { return when(d.hasBids(), 30) },
	Apply: func(d *Draft) {
		k, t := d.anyOpenWork()
		added := d.changeBid(k, t)
		switch d.Dice.Below(4) {
		case 0:
			d.changeBid(k, d.near(t, 0, d.Problem.M))
		case 1:
			d.changeBid(d.nearPosition(k), d.anyTrade())
		default:
			d.pace(d.nearPosition(k), t, added < 0)
		}
	},
}
