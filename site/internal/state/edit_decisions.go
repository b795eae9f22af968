package state

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Firms returns the bidders that have a bid for each open work of a trade's team, and have not withdrawn.
// Unlike a search, the user is not bound by pins.
func Firms(p *model.Project, trade int) []model.Bidder {
	var firms []model.Bidder
	first := true
	for _, work := range p.TeamWorks(trade) {
		if !work.Open() {
			continue
		}
		for mode := range work.Modes {
			if firm := work.Bidder(mode); first && !slices.Contains(firms, firm) && !p.HasWithdrawn(firm.Name) {
				firms = append(firms, firm)
			}
		}
		first = false
		firms = slices.DeleteFunc(firms, func(firm model.Bidder) bool { return len(work.BidsOf(firm)) == 0 })
	}
	return firms
}

// LetTrade gives the open works of a trade's team to a firm, taking their pins along.
func (d *Draft) LetTrade(trade int, firm model.Bidder) {
	var pinned []model.WorkID
	for id, work := range d.TeamWorks(trade) {
		if work.Open() && work.PinnedMode != nil {
			pinned, work.PinnedMode = append(pinned, id), nil
		}
	}
	d.Let(d.Plan, trade, firm)
	for _, id := range pinned {
		d.PinBid(id.Unit, id.Trade, true)
	}
}

// PinTrade pins the bids now chosen for the open works of a trade's team, or frees them.
func (d *Draft) PinTrade(trade int, pinned bool) {
	for id, work := range d.TeamWorks(trade) {
		if work.Open() {
			d.PinBid(id.Unit, id.Trade, pinned)
		}
	}
}

// TradePinned reports whether each open work of a trade's team has a pinned bid.
func TradePinned(p *model.Project, trade int) bool {
	for _, work := range p.TeamWorks(trade) {
		if work.Open() && work.PinnedMode == nil {
			return false
		}
	}
	return true
}

// SetCrews says how many crews work side by side in a trade's team, taking their pin along.
func (d *Draft) SetCrews(trade, crews int) {
	d.Plan.Crews = d.CrewCounts(d.Plan)
	for _, t := range d.Team(trade) {
		d.Plan.Crews[t] = crews
	}
	if d.Trades[d.Lead(trade)].PinnedCrews != 0 {
		d.PinCrews(trade, true)
	}
}

// PinCrews pins the number of crews now chosen for a trade's team, or frees it. The team's range widens to hold a pin.
func (d *Draft) PinCrews(trade int, pinned bool) {
	// A plan with no numbers of its own follows the pin, so each takes those that it has.
	for _, plan := range append(d.Plans(), &d.Start) {
		plan.Crews = d.CrewCounts(plan)
	}
	lead := &d.Trades[d.Lead(trade)]
	lead.PinnedCrews = 0
	if !pinned {
		return
	}
	lead.PinnedCrews = d.Crews(d.Plan, trade)
	if least, most := lead.CrewRange(); lead.PinnedCrews < least || lead.PinnedCrews > most {
		lead.MinCrews, lead.MaxCrews = min(least, lead.PinnedCrews), max(most, lead.PinnedCrews)
	}
}

// Preview returns the plan on show as a change would leave it, or nil when it would be past the limits.
func (s *Session) Preview(change func(*Draft)) *evaluate.Result {
	draft := &Draft{Project: s.Snapshot(), Start: s.current.start.Plan.Clone()}
	change(draft)
	result, _ := evaluate.Plan(draft.Project, *draft.Plan)
	return result
}
