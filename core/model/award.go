package model

import (
	"iter"
	"slices"

	"crewflow/core/phrase"
)

// Bidder is who stands behind a bid: its name or, for an unnamed bid, its number.
type Bidder struct {
	Name string
	// Number counts from 1, and is 0 for a named bid.
	Number int
}

// Tell implements phrase.Teller.
func (b Bidder) Tell() phrase.Phrase {
	if b.Name == "" {
		return phrase.New("bid %d", b.Number)
	}
	return phrase.New("%.80q", b.Name)
}

// Bidder returns who made one of the work's bids.
func (w *Work) Bidder(mode int) Bidder {
	if name := w.Modes[mode].Name; name != "" {
		return Bidder{Name: name}
	}
	return Bidder{Number: mode + 1}
}

// BidsOf returns the work's modes that a bidder made; a firm may have offered alternatives.
func (w *Work) BidsOf(bidder Bidder) []int {
	var modes []int
	for mode := range w.Modes {
		if w.Bidder(mode) == bidder {
			modes = append(modes, mode)
		}
	}
	return modes
}

// HasWithdrawn reports whether a bidder of this name can take no more work.
func (p *Project) HasWithdrawn(name string) bool { return slices.Contains(p.Withdrawn, name) }

// Order returns the bidder whose order binds a trade's team, or "". That of a withdrawn bidder binds nothing.
func (p *Project) Order(trade int) string {
	if name := p.Trades[p.Lead(trade)].OrderedFrom; !p.HasWithdrawn(name) {
		return name
	}
	return ""
}

// Packaged reports whether one bidder must take all the open works of a trade's team, as a package or by an order.
func (p *Project) Packaged(trade int) bool {
	return p.Trades[p.Lead(trade)].Award == AsPackage || p.Order(trade) != ""
}

// pinnedBid returns the bid that a pin keeps. A pin on a withdrawn bidder binds nothing.
func (p *Project) pinnedBid(work *Work) (mode int, pinned bool) {
	if work.PinnedMode == nil || p.HasWithdrawn(work.Modes[*work.PinnedMode].Name) {
		return 0, false
	}
	return *work.PinnedMode, true
}

// BidChoices returns the bids between which a solver picks for a work, packages apart: that of its record or its pin,
// or else those of all who have not withdrawn.
func (p *Project) BidChoices(unit, trade int) []int {
	work := &p.Units[unit].Works[trade]
	if work.Actual != nil {
		return []int{work.Actual.Mode}
	}
	if mode, pinned := p.pinnedBid(work); pinned {
		return []int{mode}
	}
	var modes []int
	for mode, bid := range work.Modes {
		if !p.HasWithdrawn(bid.Name) {
			modes = append(modes, mode)
		}
	}
	return modes
}

// TeamWorks lists the works of a trade's team, unit by unit, without the absent ones.
func (p *Project) TeamWorks(trade int) iter.Seq2[WorkID, *Work] {
	team := p.Team(trade)
	return func(yield func(WorkID, *Work) bool) {
		for u := range p.Units {
			for _, t := range team {
				if work := &p.Units[u].Works[t]; !work.Absent() && !yield(WorkID{u, t}, work) {
					return
				}
			}
		}
	}
}

// Contenders returns the bidders that could win the team of a valid project's trade as a package: those with a bid for each
// of its open works, narrowed to one by an order, a pin or else the work begun last. With no open work there are none.
// The error, a Faults, says why no bidder can win.
func (p *Project) Contenders(trade int) ([]Bidder, error) {
	candidates, err := p.candidates(trade)
	if err != nil || len(candidates) == 0 {
		return nil, err
	}
	var contenders []Bidder
	var lacks []phrase.Phrase
	for _, bidder := range candidates {
		if missing := p.uncovered(trade, bidder); missing == nil {
			contenders = append(contenders, bidder)
		} else if contenders == nil {
			lacks = append(lacks, phrase.New("%s has no bid for %s", bidder.Tell(), some(", ", missing)))
		}
	}
	if contenders == nil {
		at := Place{Trade: p.Lead(trade) + 1, Field: "award"}
		return nil, Faults{p.FaultOf(at, phrase.New("no bidder can take the whole package: %s", some("; ", lacks)))}
	}
	return contenders, nil
}

// uncovered names the team's open works for which a bidder has no bid.
func (p *Project) uncovered(trade int, bidder Bidder) (missing []phrase.Phrase) {
	alone := len(p.Team(trade)) == 1
	for id, work := range p.TeamWorks(trade) {
		switch {
		case !work.Open() || work.BidsOf(bidder) != nil:
		case alone:
			missing = append(missing, p.unitLabel(id.Unit))
		default:
			missing = append(missing, phrase.New("%s in %s", p.tradeLabel(id.Trade), p.unitLabel(id.Unit)))
		}
	}
	return missing
}

// candidates returns the bidder that an order, a pin or a record names or, failing that, all who bid for an open work.
func (p *Project) candidates(trade int) ([]Bidder, error) {
	var all []Bidder
	var begun Bidder
	open, lastStart, seen := false, -1, map[Bidder]bool{}
	for _, work := range p.TeamWorks(trade) {
		if actual := work.Actual; actual != nil {
			if actual.Start >= lastStart {
				begun, lastStart = work.Bidder(actual.Mode), actual.Start
			}
			continue
		}
		open = true
		for mode := range work.Modes {
			if bidder := work.Bidder(mode); !seen[bidder] && !p.HasWithdrawn(bidder.Name) {
				all, seen[bidder] = append(all, bidder), true
			}
		}
	}
	if !open {
		return nil, nil
	}
	if named, err := p.namedBidder(trade); named != nil || err != nil {
		return named, err
	}
	if lastStart >= 0 && !p.HasWithdrawn(begun.Name) {
		return []Bidder{begun}, nil
	}
	return all, nil
}

// namedBidder returns the one bidder that the team's order and its pins name, if any.
func (p *Project) namedBidder(trade int) ([]Bidder, error) {
	var named []Bidder
	if name := p.Order(trade); name != "" {
		named = []Bidder{{Name: name}}
	}
	pinnedIn := -1
	for id, work := range p.TeamWorks(trade) {
		mode, pinned := p.pinnedBid(work)
		if !pinned || !work.Open() {
			continue
		}
		bidder, at := work.Bidder(mode), Place{Unit: id.Unit + 1, Trade: id.Trade + 1, Field: "pinnedMode"}
		switch {
		case named == nil:
			named, pinnedIn = []Bidder{bidder}, id.Unit
		case bidder == named[0]:
		case pinnedIn < 0:
			return nil, Faults{p.FaultOf(at, phrase.New("%s is pinned here, but %s holds the order", bidder.Tell(), named[0].Tell()))}
		default:
			return nil, Faults{p.FaultOf(at, phrase.New("%s is pinned here and %s in %s, but one bidder must take the whole package",
				bidder.Tell(), named[0].Tell(), p.unitLabel(pinnedIn)))}
		}
	}
	return named, nil
}

// ValidateAwards returns Faults for the packages of a valid project that no bidder can win, and for the works whose bidders
// have all withdrawn; or nil. Such a project can be kept, edited and evaluated, but not searched.
func (p *Project) ValidateAwards() error {
	c := checker{project: p}
	for t := range p.Trades {
		if p.Lead(t) == t && p.Packaged(t) {
			_, err := p.Contenders(t)
			c.take(err)
		}
		var orphans []phrase.Phrase
		for u := range p.Units {
			if len(p.Withdrawn) > 0 && p.Units[u].Works[t].Open() && p.BidChoices(u, t) == nil {
				orphans = append(orphans, p.unitLabel(u))
			}
		}
		if orphans != nil {
			c.fail(Place{Trade: t + 1}, "modes", phrase.New("every bidder for %s has withdrawn", some(", ", orphans)))
		}
	}
	return c.err()
}

// Let gives the open works of a trade's team to a bidder, as far as its bids and the pins allow.
// A work that has one of its bids keeps it.
func (p *Project) Let(plan *Plan, trade int, bidder Bidder) {
	for id, work := range p.TeamWorks(trade) {
		_, pinned := p.pinnedBid(work)
		bids, mode := work.BidsOf(bidder), &plan.Modes[id.Unit][id.Trade]
		if work.Open() && !pinned && bids != nil && !slices.Contains(bids, *mode) {
			*mode = bids[0]
		}
	}
}

// leader returns the contender to whom a plan gives the most of a team's open works, and how many it gives to others.
func (p *Project) leader(plan *Plan, trade int, contenders []Bidder) (leader Bidder, others int) {
	works := map[Bidder]int{}
	for id, work := range p.TeamWorks(trade) {
		if work.Open() {
			works[work.Bidder(plan.Modes[id.Unit][id.Trade])]++
			others++
		}
	}
	leader = slices.MaxFunc(contenders, func(a, b Bidder) int { return works[a] - works[b] })
	return leader, others - works[leader]
}
