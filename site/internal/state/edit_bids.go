package state

import (
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// AddBid gives a work one more bid.
func (d *Draft) AddBid(unit, trade int, bid model.Mode) {
	bids := d.Units[unit].Works[trade].Modes
	d.replaceBids(unit, trade, append(bids, bid), append(unchanged(len(bids)), -1))
}

// AddPlaceholderBid gives a work a bid to type over, and a price if it needs one.
func (d *Draft) AddPlaceholderBid(unit, trade int) {
	placeholder := placeholderWork(d.NeedsPrice(unit))
	if work := &d.Units[unit].Works[trade]; work.Price == nil {
		work.Price = placeholder.Price
	}
	d.AddBid(unit, trade, placeholder.Modes[0])
}

// adopt gives a unit the bids, price and lag that another has for a trade.
func (d *Draft) adopt(unit, trade, from int) {
	d.takeBids(unit, trade, d.Units[from].Works[trade].Clone())
}

// takeBids replaces a work's bids, price and lag. Plans and the pin stay with their bidder. A begun work is left as it was let.
func (d *Draft) takeBids(unit, trade int, from model.Work) {
	work := &d.Units[unit].Works[trade]
	if work.Actual != nil {
		return
	}
	was := make(Arrangement, len(from.Modes))
	for k := range was {
		bidder := from.Bidder(k)
		own, nth := work.BidsOf(bidder), slices.Index(from.BidsOf(bidder), k)
		if was[k] = -1; nth < len(own) {
			was[k] = own[nth]
		}
	}
	d.rearranged = true
	d.replaceBids(unit, trade, from.Modes, was)
	work.LagAfter = from.LagAfter
	if !d.from.staged {
		work.Price = from.Price
	}
}

// BidCopy says whose bids to copy where.
type BidCopy struct {
	From       int
	To, Trades []int
	// MoneyPercent scales costs and prices, and DaysPercent durations; 100 copies them as they are.
	MoneyPercent, DaysPercent float64
}

// CopyBids replaces the bids, prices and lags of works that have not begun. Their pins go, since the pinned bids do.
func (d *Draft) CopyBids(c BidCopy) {
	scale := func(amount float64) float64 {
		if c.MoneyPercent == 100 {
			return amount
		}
		return evaluate.Round(amount * c.MoneyPercent / 100).Amount()
	}
	for _, t := range c.Trades {
		source := d.Units[c.From].Works[t].Clone()
		for k := range source.Modes {
			bid := &source.Modes[k]
			bid.Standard = bid.Standard && c.DaysPercent == 100
			bid.Cost, bid.Days = scale(bid.Cost), max(1, int(math.Round(float64(bid.Days)*c.DaysPercent/100)))
		}
		if source.Price != nil {
			*source.Price = scale(*source.Price)
		}
		for _, u := range c.To {
			d.Units[u].Works[t].PinnedMode = nil
			d.takeBids(u, t, source.Clone())
		}
	}
}
