package state

import (
	"maps"
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// firmsOf returns the names on a team's bids.
func firmsOf(p *model.Project, trade int) map[string]bool {
	names := map[string]bool{}
	for _, work := range p.TeamWorks(trade) {
		for _, bid := range work.Modes {
			names[bid.Name] = true
		}
	}
	return names
}

// TeamsOf returns the leads of the teams for which a firm bids.
func TeamsOf(p *model.Project, firm string) []int {
	return slices.DeleteFunc(p.Leads(), func(lead int) bool { return !firmsOf(p, lead)[firm] })
}

// RenameFirm gives a firm another name in all of a team's trades.
func (d *Draft) RenameFirm(trade int, from, to string) {
	d.NameBids(trade, func(work *model.Work, bid int) string {
		if name := work.Modes[bid].Name; name != from {
			return name
		}
		return to
	})
}

// NameBids gives each of a team's bids the name that name returns for it. No plan changes.
// Whatever else knows a firm by a name that is gone follows it to the new one.
func (d *Draft) NameBids(trade int, name func(work *model.Work, bid int) string) {
	had, renamed, kept := firmsOf(d.Project, trade), map[string]string{}, map[string]bool{}
	for _, work := range d.TeamWorks(trade) {
		bids := slices.Clone(work.Modes)
		for k, was := range work.Modes {
			bids[k].Name = name(work, k)
			if bids[k].Name == was.Name {
				kept[was.Name] = true
			} else {
				renamed[was.Name] = bids[k].Name
			}
		}
		work.Modes = bids
	}
	for _, from := range slices.Sorted(maps.Keys(renamed)) {
		if to := renamed[from]; to != "" && had[to] && kept[to] {
			d.remarks = append(d.remarks, words.T("“%s” already bids for this work, so these now count as its other bids. Undo takes that back.", to))
		}
	}
	maps.DeleteFunc(renamed, func(from, _ string) bool { return from == "" || kept[from] })
	d.followNames(trade, renamed)
}

func (d *Draft) followNames(trade int, renamed map[string]string) {
	follow := func(name *string) {
		if to, ok := renamed[*name]; ok {
			*name = to
		}
	}
	follow(&d.Trades[d.Lead(trade)].OrderedFrom)
	for _, work := range d.TeamWorks(trade) {
		if work.Baseline != nil {
			follow(&work.Baseline.Bidder)
		}
	}
	for i := range d.HandedOut {
		call := &d.HandedOut[i]
		if slices.ContainsFunc(d.Team(trade), func(t int) bool { return d.Trades[t].Name == call.Trade }) {
			follow(&call.Firm)
		}
	}
	// These lists serve all teams, so a firm that still bids elsewhere stays in them under its old name too.
	withdrawn, paces := slices.Clone(d.Withdrawn), slices.Clone(d.Paces)
	gone := func(name string) bool {
		_, ok := renamed[name]
		return ok && (len(TeamsOf(d.Project, name)) == 0 || firmsOf(d.Project, trade)[name])
	}
	d.Withdrawn = slices.DeleteFunc(d.Withdrawn, gone)
	d.Paces = slices.DeleteFunc(d.Paces, func(pace model.FirmPace) bool { return gone(pace.Firm) })
	for _, name := range withdrawn {
		if to := renamed[name]; to != "" && !d.HasWithdrawn(to) {
			d.Withdrawn = append(d.Withdrawn, to)
		}
	}
	for _, pace := range paces {
		pace.Firm = renamed[pace.Firm]
		if pace.Firm != "" && !slices.ContainsFunc(d.Paces, func(other model.FirmPace) bool { return other.Firm == pace.Firm }) {
			d.Paces = append(d.Paces, pace)
		}
	}
	for i := range d.SiteWorks {
		if work := &d.SiteWorks[i]; gone(work.Firm) {
			follow(&work.Firm)
		}
	}
}

// DeleteBids takes from each of a team's works the bid that pick returns, or none for -1.
// A work that loses its only bid stays, with a placeholder, and an order goes with its firm's last bid.
func (d *Draft) DeleteBids(trade int, pick func(*model.Work) int) {
	for id, work := range d.TeamWorks(trade) {
		bid := pick(work)
		if bid < 0 {
			continue
		}
		if len(work.Modes) == 1 {
			d.AddPlaceholderBid(id.Unit, id.Trade)
		}
		d.ArrangeBids(id.Unit, id.Trade, Without(len(work.Modes), bid))
	}
	if lead := &d.Trades[d.Lead(trade)]; !firmsOf(d.Project, trade)[lead.OrderedFrom] {
		lead.OrderedFrom = ""
	}
}
