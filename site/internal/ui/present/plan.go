package present

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/words"
)

// Firms names those who do a trade in a plan and, when there are several, counts their works.
func (f *Figures) Firms(result *evaluate.Result, trade int) string {
	const mostNamed = 3
	shares := explain.Shares(f.source.Project(), result, trade)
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

// ContractValue is what a trade is paid: its bids, and for bringing its gangs to site.
func ContractValue(trade *evaluate.Trade) float64 { return trade.Cost + trade.CrewCost }

// Reason says what sets a work's start in the plan on show. It is empty when nothing does.
func (f *Figures) Reason(unit, trade int) string {
	result := f.source.Result()
	switch work := &result.Works[unit][trade]; work.Driver {
	case evaluate.ByRecord:
		if work.OutOfSequence {
			return words.T("Began out of sequence, as recorded")
		}
		return words.T("Began as recorded")
	case evaluate.ByLink:
		var before []string
		for _, link := range result.Links(unit, trade) {
			if link.Binding {
				before = append(before, f.TradeName(link.Trade))
			}
		}
		if before = slices.Compact(before); len(before) > 0 {
			return words.T("Follows %s", words.List(before, len(before)))
		}
	case evaluate.ByCrew:
		units := result.Trades[trade].Crews[work.Crew].Units
		if i := slices.Index(units, unit); i > 0 {
			return words.T("The gang comes straight from %s", f.UnitName(units[i-1]))
		}
	case evaluate.ByNotBefore:
		return words.T("Held by a “not before” day")
	case evaluate.ByArrival:
		return words.T("The plan calls the trade on this day")
	case evaluate.ByStatusDay:
		return words.T("Starts on the status date")
	case evaluate.ByContinuity:
		return words.T("Put off so that the gang need not wait later")
	}
	return ""
}
