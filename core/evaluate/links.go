package evaluate

import (
	"cmp"
	"maps"
	"slices"

	"crewflow/core/model"
)

// Link ties a work to an earlier one in its unit.
type Link struct {
	Trade      int
	StartStart bool
	// Lag is the whole of it: the link's, the earlier work's own, and that of the links past absent works.
	Lag int
	// Binding means that the link sets the work's linked day.
	Binding bool
}

// Tie is a Link that comes of one of the project's ties, and so may lead to another unit.
type Tie struct {
	Link
	Unit int
	// Index is that of the project's tie.
	Index int
}

// Links returns the works that a work follows by links alone, the latest trade first. Absent works are stepped over.
func (r *Result) Links(unit, trade int) []Link {
	var links []Link
	for _, tie := range r.follows(model.WorkID{Unit: unit, Trade: trade}, false) {
		links = append(links, tie.Link)
	}
	return links
}

// Ties returns the works that a work follows by way of a tie, where that says more than its Links do.
func (r *Result) Ties(unit, trade int) []Tie {
	return slices.DeleteFunc(r.follows(model.WorkID{Unit: unit, Trade: trade}, true), func(tie Tie) bool { return tie.Index < 0 })
}

// follows walks back from a work through absent ones, and keeps the longest lag to each end of each work that it reaches.
func (r *Result) follows(from model.WorkID, withTies bool) []Tie {
	var found []Tie
	turn := func(id model.WorkID) int { return r.network.turn[id.Unit][id.Trade] }
	// ways holds the longest way back to each work that is still to be walked from.
	ways := map[model.WorkID]edge{from: {tie: -1}}
	for len(ways) > 0 {
		id := slices.MaxFunc(slices.Collect(maps.Keys(ways)), func(a, b model.WorkID) int { return turn(a) - turn(b) })
		way := ways[id]
		delete(ways, id)
		for e := range r.network.edges(id) {
			if e.tie >= 0 && !withTies {
				break
			}
			e.lag, e.tie = e.lag+way.lag, max(e.tie, way.tie)
			if earlier := r.Work(e.to); !earlier.Absent() {
				link := Link{e.to.Trade, e.startStart, e.lag, earlier.passesOn(e.startStart)+e.lag == r.Work(from).Linked}
				if !e.startStart {
					link.Lag += earlier.LagAfter
				}
				found = append(found, Tie{link, e.to.Unit, e.tie})
			} else if known, ok := ways[e.to]; !ok || e.lag > known.lag {
				ways[e.to] = e
			}
		}
	}
	slices.SortFunc(found, func(a, b Tie) int { return cmp.Or(b.rank()-a.rank(), a.Unit-b.Unit, b.Lag-a.Lag, a.Index-b.Index) })
	return slices.CompactFunc(found, func(a, b Tie) bool { return a.rank() == b.rank() && a.Unit == b.Unit })
}

// rank is equal for links that tie the same two ends, of which only the longest lag matters.
func (l Link) rank() int {
	if l.StartStart {
		return 2 * l.Trade
	}
	return 2*l.Trade + 1
}
