package state

import (
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// ArrangeBids reorders, copies or deletes a work's bids. Plans, the pin and the record stay with their
// bid. A plan whose bid is deleted takes the first, and a bid with a record cannot be deleted.
func (d *Draft) ArrangeBids(unit, trade int, a Arrangement) {
	d.replaceBids(unit, trade, arrange(d.Units[unit].Works[trade].Modes, a), a)
}

// replaceBids gives a work other bids. For each of them, was holds the bid whose place it takes, or -1.
func (d *Draft) replaceBids(unit, trade int, bids []model.Mode, was Arrangement) {
	d.rearranged = true
	work := &d.Units[unit].Works[trade]
	work.Modes = bids
	if pin := work.PinnedMode; pin != nil {
		if *pin = was.find(*pin); *pin < 0 {
			work.PinnedMode = nil
		}
	}
	if record := work.Actual; record != nil {
		if record.Mode = was.find(record.Mode); record.Mode < 0 {
			d.refuseToLoseRecord(unit, trade)
		}
	}
	for _, plan := range d.plans() {
		plan.Modes[unit][trade] = was.find(plan.Modes[unit][trade])
	}
	d.fitPlans(unit, trade)
}

// AddBid gives a work one more bid.
func (d *Draft) AddBid(unit, trade int, bid model.Mode) {
	work := &d.Units[unit].Works[trade]
	work.Modes = append(work.Modes, bid)
	d.fitPlans(unit, trade)
}

// AddPlaceholderBid gives a work a bid to type over, and a price if it needs one.
func (d *Draft) AddPlaceholderBid(unit, trade int) {
	placeholder := placeholderWork(d.NeedsPrice(unit))
	if work := &d.Units[unit].Works[trade]; work.Price == nil {
		work.Price = placeholder.Price
	}
	d.AddBid(unit, trade, placeholder.Modes[0])
}

func (d *Draft) fitPlans(unit, trade int) {
	count := len(d.Units[unit].Works[trade].Modes)
	for _, plan := range d.plans() {
		if mode := &plan.Modes[unit][trade]; count == 0 {
			*mode = model.NoMode
		} else if *mode < 0 || *mode >= count {
			*mode = 0
		}
	}
	if d.Trades[trade].Award == model.AsPackage {
		d.Settle(trade)
	}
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
	d.replaceBids(unit, trade, from.Modes, was)
	work.Price, work.LagAfter = from.Price, from.LagAfter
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
