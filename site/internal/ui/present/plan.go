package present

import (
	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/words"
)

// Firms names those who do some trades in a plan and, when there are several, counts their works.
func (f *Figures) Firms(result *evaluate.Result, trades ...int) string {
	const mostNamed = 3
	shares := explain.Shares(f.source.Project(), result, trades...)
	switch len(shares) {
	case 0:
		return words.None
	case 1:
		return explain.FirmName(shares[0].Firm)
	}
	names := make([]string, len(shares))
	for i, share := range shares {
		names[i] = explain.FirmName(share.Firm) + "\u00a0×" + f.locale.Int(share.Works)
	}
	return words.List(names, mostNamed)
}

// TeamValue is what a team is paid: its bids, and for bringing its gangs to site.
func TeamValue(team *evaluate.Team) float64 { return team.Cost + team.CrewCost }

// CostParts returns the lines that add up to the direct cost: what the teams are paid, the bids first, and the rest.
// A line that the job does not have is left out.
func (f *Figures) CostParts(result *evaluate.Result) (teams, others []ProfitPart) {
	var variations, gangs, siteWorks, hires float64
	for _, variation := range f.source.Project().Variations {
		variations += variation.Cost
	}
	for _, team := range result.Teams {
		gangs += team.CrewCost
	}
	for _, work := range result.SiteWorks {
		siteWorks += work.Cost
	}
	for _, hire := range result.Hires {
		hires += hire.Cost
	}
	bids := result.Breakdown.DirectCost
	add := func(parts *[]ProfitPart, label string, amount float64) {
		if cents := evaluate.Round(amount); cents != 0 {
			*parts, bids = append(*parts, ProfitPart{label, cents}), bids-cents
		}
	}
	add(&teams, words.T("Variations"), variations)
	add(&teams, words.T("Bringing gangs in"), gangs)
	add(&others, words.T("Site works"), siteWorks)
	add(&others, words.T("Hires"), hires)
	return append([]ProfitPart{{words.T("Bids"), bids}}, teams...), others
}
