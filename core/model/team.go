package model

// Lead returns the trade whose firm and crews do a trade's works: an earlier one, or itself.
func (p *Project) Lead(trade int) int {
	if lead := p.Trades[trade].SameCrewsAs; lead != 0 {
		return lead - 1
	}
	return trade
}

// Team returns the trades that share a trade's firm and crews, their lead first.
func (p *Project) Team(trade int) []int {
	var team []int
	lead := p.Lead(trade)
	for t := lead; t < len(p.Trades); t++ {
		if p.Lead(t) == lead {
			team = append(team, t)
		}
	}
	return team
}

// Leads returns the first trade of each team.
func (p *Project) Leads() []int {
	var leads []int
	for t := range p.Trades {
		if p.Lead(t) == t {
			leads = append(leads, t)
		}
	}
	return leads
}

// CrewChoices returns the numbers of crews between which a solver picks for a trade's team.
func (p *Project) CrewChoices(trade int) (least, most int) {
	lead := &p.Trades[p.Lead(trade)]
	if lead.PinnedCrews != 0 {
		return lead.PinnedCrews, lead.PinnedCrews
	}
	return lead.CrewRange()
}
