package model

import (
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

// Contenders returns the bidders that could win a valid project's trade as a package: those with a bid for each of its
// open works, narrowed to one by a pin or else by the work begun last. With no open work there are none.
// The error, a Faults, says why no bidder can win.
func (p *Project) Contenders(trade int) ([]Bidder, error) {
	candidates, err := p.candidates(trade)
	if err != nil || len(candidates) == 0 {
		return nil, err
	}
	var contenders []Bidder
	var lacks []phrase.Phrase
	for _, bidder := range candidates {
		var missing []phrase.Phrase
		for u := range p.Units {
			if work := &p.Units[u].Works[trade]; work.Open() && work.BidsOf(bidder) == nil {
				missing = append(missing, p.unitLabel(u))
			}
		}
		if missing == nil {
			contenders = append(contenders, bidder)
		} else if contenders == nil {
			lacks = append(lacks, phrase.New("%s has no bid for %s", bidder.Tell(), some(", ", missing)))
		}
	}
	if contenders == nil {
		return nil, Faults{p.FaultOf(Place{Trade: trade + 1, Field: "award"}, phrase.New("no bidder can take the whole package: %s", some("; ", lacks)))}
	}
	return contenders, nil
}

// candidates returns the bidder that a pin or a record names or, failing that, all who bid for an open work.
func (p *Project) candidates(trade int) ([]Bidder, error) {
	var all, pinned, begun []Bidder
	pinnedIn, lastStart, seen := 0, -1, map[Bidder]bool{}
	for u := range p.Units {
		work := &p.Units[u].Works[trade]
		if actual := work.Actual; actual != nil {
			if actual.Start >= lastStart {
				begun, lastStart = []Bidder{work.Bidder(actual.Mode)}, actual.Start
			}
			continue
		}
		for mode := range work.Modes {
			if bidder := work.Bidder(mode); !seen[bidder] {
				all, seen[bidder] = append(all, bidder), true
			}
		}
		if work.PinnedMode == nil {
			continue
		}
		if bidder := work.Bidder(*work.PinnedMode); pinned == nil {
			pinned, pinnedIn = []Bidder{bidder}, u
		} else if bidder != pinned[0] {
			return nil, Faults{p.FaultOf(Place{Unit: u + 1, Trade: trade + 1, Field: "pinnedMode"},
				phrase.New("%s is pinned here and %s in %s, but one bidder must take the whole package", bidder.Tell(), pinned[0].Tell(), p.unitLabel(pinnedIn)))}
		}
	}
	switch {
	case pinned != nil:
		return pinned, nil
	case begun != nil && all != nil:
		return begun, nil
	default:
		return all, nil
	}
}

// ValidateAwards returns Faults for the packages of a valid project that no bidder can win, or nil.
// Such a project can be kept, edited and evaluated, but not searched.
func (p *Project) ValidateAwards() error {
	c := checker{project: p}
	for t := range p.Trades {
		if p.Trades[t].Award == AsPackage {
			_, err := p.Contenders(t)
			c.take(err)
		}
	}
	return c.err()
}

// Let gives a trade's open works to a bidder, as far as its bids and the pins allow. A work that has one of its bids keeps it.
func (p *Project) Let(plan *Plan, trade int, bidder Bidder) {
	for u := range p.Units {
		work := &p.Units[u].Works[trade]
		if bids := work.BidsOf(bidder); work.Open() && work.PinnedMode == nil && bids != nil && !slices.Contains(bids, plan.Modes[u][trade]) {
			plan.Modes[u][trade] = bids[0]
		}
	}
}

// leader returns the contender to whom a plan gives the most open works, and how many it gives to others.
func (p *Project) leader(plan *Plan, trade int, contenders []Bidder) (leader Bidder, others int) {
	works := map[Bidder]int{}
	for u := range p.Units {
		if work := &p.Units[u].Works[trade]; work.Open() {
			works[work.Bidder(plan.Modes[u][trade])]++
			others++
		}
	}
	leader = slices.MaxFunc(contenders, func(a, b Bidder) int { return works[a] - works[b] })
	return leader, others - works[leader]
}
