package state

import (
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// ArrangeTrades reorders, copies or deletes trades, with their works. Trades that stand in a plain row go on
// doing so, in their new order. In a network each keeps what it follows, so none can move ahead of that.
func (d *Draft) ArrangeTrades(a Arrangement) {
	d.rearranged = true
	d.keepRecords(func(_, trade int) bool { return a.find(trade) >= 0 })
	links := d.arrangedLinks(a)
	d.Trades = arrange(d.Trades, a)
	for t := range d.Trades {
		if d.SetLinks(t, links[t]); a.isCopy(t) {
			d.Trades[t].Name = words.CopyOf(d.Trades[t].Name)
		}
	}
	for u := range d.Units {
		d.Units[u].Works = arrange(d.Units[u].Works, a)
		d.Units[u] = d.Units[u].Clone()
		for t := range d.Trades {
			if a.isCopy(t) {
				makeCopy(&d.Units[u].Works[t])
			}
		}
	}
	for _, plan := range d.plans() {
		for u := range plan.Modes {
			plan.Modes[u] = arrange(plan.Modes[u], a)
		}
		if plan.Arrivals != nil {
			plan.Arrivals = arrange(plan.Arrivals, a)
		}
		if plan.Crews != nil {
			plan.Crews = arrange(plan.Crews, a)
		}
	}
}

// inARow returns what a trade follows by default.
func inARow(trade int) []model.Link {
	if trade == 0 {
		return nil
	}
	return []model.Link{{Trade: trade - 1}}
}

// arrangedLinks returns what each trade is to follow. A copy is a second visit: it follows
// its original, and whatever waited for the original to finish now waits for the copy.
func (d *Draft) arrangedLinks(a Arrangement) [][]model.Link {
	plain, lastVisit := true, map[int]int{}
	for t := range d.Trades {
		plain = plain && slices.Equal(d.Links(t), inARow(t))
	}
	bridged, links := d.bridgedLinks(a), make([][]model.Link, len(a))
	for t, was := range a {
		switch {
		case plain:
			links[t] = inARow(t)
		case a.isCopy(t):
			links[t] = []model.Link{{Trade: lastVisit[was]}}
		default:
			for _, link := range bridged[was] {
				earlier, placed := lastVisit[link.Trade]
				if !placed {
					d.refuse(words.T("“%s” follows “%s”, so it must stay below it. Change what it follows first.", d.tradeName(was), d.tradeName(link.Trade)))
				} else if link.StartStart {
					earlier = a.find(link.Trade)
				}
				link.Trade = earlier
				links[t] = append(links[t], link)
			}
		}
		lastVisit[was] = t
	}
	return links
}

// bridgedLinks leads each link to a deleted trade on to what that trade followed, as a unit without the work would.
func (d *Draft) bridgedLinks(a Arrangement) [][]model.Link {
	links := make([][]model.Link, len(d.Trades))
	for t := range links {
		for _, link := range d.Links(t) {
			if a.find(link.Trade) >= 0 {
				links[t] = withLink(links[t], link)
				continue
			}
			for _, further := range links[link.Trade] {
				further.Lag += link.Lag
				links[t] = withLink(links[t], further)
			}
		}
	}
	return links
}

// withLink adds a link. Of two that differ only in their lag, the longer binds.
func withLink(links []model.Link, link model.Link) []model.Link {
	i := slices.IndexFunc(links, func(l model.Link) bool { return l.Trade == link.Trade && l.StartStart == link.StartStart })
	if i < 0 {
		return append(links, link)
	}
	links[i].Lag = max(links[i].Lag, link.Lag)
	return links
}

// SetLinks says what a trade follows. The default is stored as such, so that a plain job stays a version 1 file.
func (d *Draft) SetLinks(trade int, links []model.Link) {
	if d.Trades[trade].After = model.Follow(links...); slices.Equal(links, inARow(trade)) {
		d.Trades[trade].After = model.Links{}
	}
}

// SetCrewRange says between how many crews the search picks. The plans' own numbers are brought within it.
func (d *Draft) SetCrewRange(trade, least, most int) {
	t := &d.Trades[trade]
	if t.MinCrews, t.MaxCrews = least, most; most == least {
		t.MaxCrews = 0
	}
	if least == 1 {
		t.MinCrews = 0
	}
	d.Settle(trade)
}

// AddTrade adds a last trade, with a placeholder bid in every unit. It is let to one firm if any other is.
func (d *Draft) AddTrade() {
	added := model.Trade{Name: words.Numbered(words.T("Trade"), len(d.Trades)+1)}
	if slices.ContainsFunc(d.Trades, func(t model.Trade) bool { return t.Award == model.AsPackage }) {
		added.Award = model.AsPackage
	}
	d.Trades = append(d.Trades, added)
	for u := range d.Units {
		d.Units[u].Works = append(d.Units[u].Works, placeholderWork(d.NeedsPrice(u)))
	}
	for _, plan := range d.plans() {
		for u := range plan.Modes {
			plan.Modes[u] = append(plan.Modes[u], 0)
		}
		if plan.Arrivals != nil {
			plan.Arrivals = append(plan.Arrivals, 0)
		}
		if plan.Crews != nil {
			plan.Crews = append(plan.Crews, 1)
		}
	}
}
