package model

import (
	"slices"

	"crewflow/core/phrase"
)

// trades treats a deleted trade as a unit treats a work that it lacks: links, ties and holds pass through it.
func (m *rearranger) trades(a Arrangement) {
	m.carryWorks(a, func(v *Variation) *int { return &v.Trade })
	m.carryDates(a, func(m *Moment) *int { return &m.Trade }, ofTrade, ofWork)
	m.Programme = follow(m.Programme, a, true, func(line *StandardDays) *int { return &line.Trade })
	ways := m.waysBack(a)
	links := m.arrangedLinks(a, ways)
	m.carryTies(a, ways)
	m.carryHolds(a, ways)
	m.carryEquipment(a)
	m.passOnLeads(a)
	for _, calendar := range []*Calendar{m.Calendar, m.CalendarAside} {
		if calendar != nil {
			calendar.DaysOff = follow(calendar.DaysOff, a, true, func(off *DaysOff) *int { return &off.Trade })
		}
	}

	m.Trades = arrange(m.Trades, a, Trade{})
	for t := range m.Trades {
		trade := &m.Trades[t]
		m.SetLinks(t, links[t])
		trade.SameCrewsAs = a.Find(trade.SameCrewsAs-1) + 1
		if a.IsCopy(t) {
			trade.OrderedFrom, trade.CrewBudget = "", 0
		}
	}
	for u := range m.Units {
		works := arrange(m.Units[u].Works, a, Work{})
		for t := range works {
			if a.IsCopy(t) {
				works[t] = works[t].unsigned()
			}
		}
		m.Units[u].Works = works
	}
	for _, plan := range m.Plans() {
		for u := range plan.Modes {
			plan.Modes[u] = arrange(plan.Modes[u], a, NoMode)
		}
		if plan.Arrivals != nil {
			plan.Arrivals = arrange(plan.Arrivals, a, 0)
		}
		if plan.Crews != nil {
			plan.Crews = arrange(plan.Crews, a, 1)
		}
	}
}

// waysBack returns each trade's links, and the further ones that lead on through deleted trades.
func (m *rearranger) waysBack(a Arrangement) [][]Link {
	ways := make([][]Link, len(m.Trades))
	for t := range ways {
		for _, link := range m.Links(t) {
			ways[t] = withLink(ways[t], link)
			if a.Find(link.Trade) >= 0 {
				continue
			}
			for _, further := range ways[link.Trade] {
				further.Lag += link.Lag
				ways[t] = withLink(ways[t], further)
			}
		}
	}
	return ways
}

// withLink adds a link. Of two that differ only in their lag, the longer binds.
func withLink(links []Link, link Link) []Link {
	i := slices.IndexFunc(links, func(l Link) bool { return l.Trade == link.Trade && l.StartStart == link.StartStart })
	if i < 0 {
		return append(links, link)
	}
	links[i].Lag = max(links[i].Lag, link.Lag)
	return links
}

// arrangedLinks returns what each trade is to follow. Trades that stand in a plain row go on doing so, in their new order, and
// a new one joins the row. In a network each keeps what it follows, so none can move ahead of that. A copy is a second visit:
// it follows its original, and whatever waited for the original to finish now waits for the copy.
func (m *rearranger) arrangedLinks(a Arrangement, ways [][]Link) [][]Link {
	plain := true
	for t := range m.Trades {
		plain = plain && slices.Equal(m.Links(t), inARow(t))
	}
	links, lastVisit := make([][]Link, len(a)), map[int]int{}
	for t, was := range a {
		switch {
		case plain || was < 0:
			links[t] = inARow(t)
		case a.IsCopy(t):
			links[t] = []Link{{Trade: lastVisit[was]}}
		default:
			links[t] = m.keptLinks(a, was, ways[was], lastVisit)
			if t > 0 && a[t-1] < 0 && !m.Trades[was].After.Given() {
				rejoined := slices.DeleteFunc(links[t], func(link Link) bool { return link == Link{Trade: t - 2} })
				links[t] = append(rejoined, Link{Trade: t - 1})
			}
		}
		lastVisit[was] = t
	}
	return links
}

func (m *rearranger) keptLinks(a Arrangement, trade int, ways []Link, lastVisit map[int]int) (links []Link) {
	for _, link := range ways {
		if a.Find(link.Trade) < 0 {
			continue
		}
		earlier, placed := lastVisit[link.Trade]
		if !placed {
			m.fail(Place{}, "after", phrase.New("%s follows %s, so it must stay below it; change what it follows first", m.tradeLabel(trade), m.tradeLabel(link.Trade)))
		} else if link.StartStart {
			earlier = a.Find(link.Trade)
		}
		links = append(links, Link{earlier, link.StartStart, link.Lag})
	}
	return links
}

// heirs returns the trades that stand for one where it is held: itself, or else those that followed it, with their lags.
func heirs(trade int, a Arrangement, ways [][]Link) (found []Link) {
	if now := a.Find(trade); now >= 0 {
		return []Link{{Trade: now}}
	}
	for t, links := range ways {
		for _, link := range links {
			if link.Trade == trade && a.Find(t) >= 0 {
				found = withLink(found, Link{Trade: a.Find(t), Lag: link.Lag})
			}
		}
	}
	return found
}

func (m *rearranger) carryTies(a Arrangement, ways [][]Link) {
	var ties []Tie
	for i, tie := range m.Ties {
		followed := []Link{{Trade: tie.After, StartStart: tie.StartStart}}
		if a.Find(tie.After) < 0 {
			followed = ways[tie.After]
		}
		had := len(ties)
		for _, heir := range heirs(tie.Trade, a, ways) {
			for _, link := range followed {
				if after := a.Find(link.Trade); after >= 0 {
					ties = append(ties, Tie{heir.Trade, after, tie.Back, link.StartStart, tie.Lag + heir.Lag + link.Lag})
				}
			}
		}
		if len(ties) == had {
			m.drop("ties", i)
		}
	}
	m.Ties = ties
}

// carryHolds has a site work that held a deleted trade hold the first that followed it.
func (m *rearranger) carryHolds(a Arrangement, ways [][]Link) {
	for i := range m.SiteWorks {
		work := &m.SiteWorks[i]
		if work.BeforeTrade == nil {
			continue
		}
		if held := heirs(*work.BeforeTrade, a, ways); held != nil {
			work.BeforeTrade = new(held[0].Trade)
		} else {
			work.BeforeTrade, work.BeforeUnits = nil, []int{}
			m.dropped = append(m.dropped, phrase.New("Nothing waits for %s any more.", m.itemLabel("siteWorks", i)))
		}
	}
}

func (m *rearranger) carryEquipment(a Arrangement) {
	var plants []Plant
	for i, plant := range m.Plant {
		served := a.carry(plant.Trades)
		if len(served) == 0 && len(plant.Trades) > 0 {
			m.drop("plant", i)
			continue
		}
		plant.Trades = served
		plants = append(plants, plant)
	}
	var hires []Hire
	for i, hire := range m.Hires {
		hire.From, hire.To = a.Find(hire.From), a.Find(hire.To)
		if hire.From < 0 || hire.To < 0 {
			m.drop("hires", i)
			continue
		}
		hires = append(hires, hire)
	}
	m.Plant, m.Hires = plants, hires
}

// passOnLeads makes whichever trade of a team is to come first its lead.
func (m *rearranger) passOnLeads(a Arrangement) {
	for _, lead := range m.Leads() {
		team := m.Team(lead)
		first := slices.IndexFunc(a, func(was int) bool { return slices.Contains(team, was) })
		if first >= 0 && a[first] != lead {
			m.passOnLead(team, a[first])
		}
	}
}

func (m *rearranger) passOnLead(team []int, heir int) {
	lead := team[0]
	from, to := &m.Trades[lead], &m.Trades[heir]
	for _, pair := range [][2]*int{{&from.MinCrews, &to.MinCrews}, {&from.MaxCrews, &to.MaxCrews}, {&from.PinnedCrews, &to.PinnedCrews}} {
		*pair[0], *pair[1] = 0, *pair[0]
	}
	for _, pair := range [][2]*float64{{&from.CrewCost, &to.CrewCost}, {&from.IdleCostPerDay, &to.IdleCostPerDay}, {&from.CrewBudget, &to.CrewBudget}} {
		*pair[0], *pair[1] = 0, *pair[0]
	}
	from.Award, to.Award = ByWork, from.Award
	from.OrderedFrom, to.OrderedFrom = "", from.OrderedFrom
	for _, t := range team {
		m.Trades[t].SameCrewsAs = heir + 1
	}
	to.SameCrewsAs = 0
	for _, plan := range m.Plans() {
		if plan.Crews != nil {
			plan.Crews[heir] = plan.Crews[lead]
		}
	}
	for _, calendar := range []*Calendar{m.Calendar, m.CalendarAside} {
		for i := 0; calendar != nil && i < len(calendar.DaysOff); i++ {
			switch off := &calendar.DaysOff[i]; off.Trade {
			case lead:
				off.Trade = heir
			case heir:
				m.dropped = append(m.dropped, phrase.New("The days off of %s now hold for all that share its crews.", m.tradeLabel(heir)))
			}
		}
	}
}
