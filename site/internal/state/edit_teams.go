package state

import (
	"cmp"
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// SetLead has a trade, and any that share its gangs, use the firm and gangs of an earlier trade.
// Given the trade itself, it parts the trade from its team, with gangs like the team's.
func (d *Draft) SetLead(trade, lead int) {
	was := d.Lead(trade)
	switch {
	case lead == trade && was != trade:
		own, team := &d.Trades[trade], &d.Trades[was]
		own.SameCrewsAs, own.Award, own.OrderedFrom = 0, team.Award, team.OrderedFrom
		own.MinCrews, own.MaxCrews, own.PinnedCrews = team.MinCrews, team.MaxCrews, team.PinnedCrews
		own.CrewCost, own.IdleCostPerDay = team.CrewCost, team.IdleCostPerDay
	case lead != trade && was == trade:
		d.join(d.Team(trade), d.Lead(lead))
	case lead != trade:
		d.join([]int{trade}, d.Lead(lead))
	}
}

// join lets the team to one firm, since its gangs are one firm's. The lead keeps its own figures, and takes those that it lacks.
func (d *Draft) join(trades []int, lead int) {
	first, team := d.Trades[trades[0]], &d.Trades[lead]
	if first.OrderedFrom != "" && team.OrderedFrom != "" && first.OrderedFrom != team.OrderedFrom {
		d.refuse(words.T("“%s” is ordered from %s and “%s” from %s, so they cannot share a firm.",
			d.tradeName(lead), team.OrderedFrom, d.tradeName(trades[0]), first.OrderedFrom))
	}
	if team.MinCrews == 0 && team.MaxCrews == 0 && team.PinnedCrews == 0 {
		team.MinCrews, team.MaxCrews, team.PinnedCrews = first.MinCrews, first.MaxCrews, first.PinnedCrews
	}
	team.Award, team.OrderedFrom = model.AsPackage, cmp.Or(team.OrderedFrom, first.OrderedFrom)
	team.CrewCost, team.IdleCostPerDay = cmp.Or(team.CrewCost, first.CrewCost), cmp.Or(team.IdleCostPerDay, first.IdleCostPerDay)
	team.CrewBudget += first.CrewBudget
	for _, t := range trades {
		own := &d.Trades[t]
		own.SameCrewsAs, own.Award, own.OrderedFrom = lead+1, model.ByWork, ""
		own.MinCrews, own.MaxCrews, own.PinnedCrews = 0, 0, 0
		own.CrewCost, own.IdleCostPerDay, own.CrewBudget = 0, 0, 0
		for _, plan := range d.plans() {
			if plan.Crews != nil {
				plan.Crews[t] = plan.Crews[lead]
			}
		}
	}
	d.Settle(lead)
}

// SplitFirm is some firms that each bid for the same trades, which are planned with separate gangs.
type SplitFirm struct {
	Firms []string
	// Leads has the first trade of each team.
	Leads []int
}

// SplitFirms finds the firms whose gangs a plan may count twice, leaving out those for which asked holds.
func SplitFirms(p *model.Project, asked func(firm string) bool) []SplitFirm {
	var firms []string
	leads := map[string][]int{}
	for _, lead := range p.Leads() {
		for _, work := range p.TeamWorks(lead) {
			for _, bid := range work.Modes {
				known := leads[bid.Name]
				if bid.Name == "" || !work.Open() || slices.Contains(known, lead) {
					continue
				}
				if known == nil {
					firms = append(firms, bid.Name)
				}
				leads[bid.Name] = append(known, lead)
			}
		}
	}
	var split []SplitFirm
	for _, firm := range firms {
		if len(leads[firm]) < 2 || p.HasWithdrawn(firm) || asked(firm) {
			continue
		}
		i := slices.IndexFunc(split, func(s SplitFirm) bool { return slices.Equal(s.Leads, leads[firm]) })
		if i < 0 {
			i, split = len(split), append(split, SplitFirm{Leads: leads[firm]})
		}
		split[i].Firms = append(split[i].Firms, firm)
	}
	return split
}
