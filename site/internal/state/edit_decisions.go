package state

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Firms returns the bidders that have a bid for each of a trade's open works. Unlike a search, the user is not bound by pins.
func Firms(p *model.Project, trade int) []model.Bidder {
	var firms []model.Bidder
	first := true
	for u := range p.Units {
		work := &p.Units[u].Works[trade]
		if !work.Open() {
			continue
		}
		for mode := range work.Modes {
			if firm := work.Bidder(mode); first && !slices.Contains(firms, firm) {
				firms = append(firms, firm)
			}
		}
		first = false
		firms = slices.DeleteFunc(firms, func(firm model.Bidder) bool { return len(work.BidsOf(firm)) == 0 })
	}
	return firms
}

// LetTrade gives a trade's open works to a firm, taking their pins along.
func (d *Draft) LetTrade(trade int, firm model.Bidder) {
	var pinned []int
	for u := range d.Units {
		if work := &d.Units[u].Works[trade]; work.Open() && work.PinnedMode != nil {
			pinned, work.PinnedMode = append(pinned, u), nil
		}
	}
	d.Let(d.Plan, trade, firm)
	for _, u := range pinned {
		d.PinBid(u, trade, true)
	}
}

// PinTrade pins the bids now chosen for a trade's open works, or frees them.
func (d *Draft) PinTrade(trade int, pinned bool) {
	for u := range d.Units {
		if d.Units[u].Works[trade].Open() {
			d.PinBid(u, trade, pinned)
		}
	}
}

// TradePinned reports whether each of a trade's open works has a pinned bid.
func TradePinned(p *model.Project, trade int) bool {
	return !slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.Works[trade].Open() && u.Works[trade].PinnedMode == nil })
}

// SetCrews says how many crews work side by side in a trade.
func (d *Draft) SetCrews(trade, crews int) {
	d.Plan.Crews = d.CrewCounts(d.Plan)
	d.Plan.Crews[trade] = crews
}

// HoldTrade makes a day the trade's own, which every search keeps, in place of the one that a search chose.
func (d *Draft) HoldTrade(trade, day int) {
	d.Trades[trade].NotBefore = day
	if d.Plan.Arrivals != nil {
		d.Plan.Arrivals[trade] = 0
	}
}

// Preview returns the plan on show as a change would leave it, or nil when it would be past the limits.
func (s *Session) Preview(change func(*Draft)) *evaluate.Result {
	draft := &Draft{Project: s.Snapshot()}
	change(draft)
	result, _ := evaluate.Plan(draft.Project, *draft.Plan)
	return result
}
