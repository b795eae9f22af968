package assemble

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/revise"
	"crewflow/core/phrase"
)

func describePlots(plots []revise.Plot) phrase.Phrase {
	var facts []phrase.Phrase
	for _, fact := range []struct {
		name phrase.Phrase
		has  func(revise.Plot) bool
	}{
		{phrase.New("house types"), func(p revise.Plot) bool { return p.Type != "" }},
		{phrase.New("blocks"), func(p revise.Plot) bool { return p.Block != "" }},
		{phrase.New("phases"), func(p revise.Plot) bool { return p.Phase != 0 }},
		{phrase.New("sale prices"), func(p revise.Plot) bool { return p.Sale != nil }},
		{phrase.New("release dates"), func(p revise.Plot) bool { return p.Release != nil }},
		{phrase.New("deadlines"), func(p revise.Plot) bool { return p.Deadline != nil }},
		{phrase.New("dates of sale"), func(p revise.Plot) bool { return p.Sold != nil }},
	} {
		if slices.ContainsFunc(plots, fact.has) {
			facts = append(facts, fact.name)
		}
	}
	if len(facts) == 0 {
		return phrase.New("A list of plots (%d).", len(plots))
	}
	return phrase.New("A list of plots (%d), with %s.", len(plots), phrase.Join(", ", facts...))
}

func describeProgramme(programme *revise.Programme) phrase.Phrase {
	names := cells.Quoted(grid.TradeNames(programme.Trades))
	if programme.Linked {
		return phrase.New("The programme's days and links for %s.", names)
	}
	return phrase.New("The programme's days for %s.", names)
}

func describeQuotes(quotes *revise.Quotes) phrase.Phrase {
	names := cells.Quoted(grid.TradeNames(quotes.Trades))
	if firms := revise.Firms(quotes.Units); len(firms) > 0 {
		return phrase.New("Quotes for %s from %s.", names, cells.Quoted(firms))
	}
	return phrase.New("Quotes for %s.", names)
}

// bidders sums up the bids by name, in the order of first appearance.
func bidders(quotes *revise.Quotes) (all []intake.Bidder) {
	numbers := map[string]int{}
	for _, unit := range quotes.Units {
		for _, w := range unit.Works {
			for _, bid := range w.Modes {
				if _, known := numbers[bid.Name]; !known {
					numbers[bid.Name], all = len(all), append(all, intake.Bidder{Name: bid.Name})
				}
				b := &all[numbers[bid.Name]]
				b.Bids, b.Total = b.Bids+1, evaluate.Round(b.Total+bid.Cost).Amount()
			}
		}
	}
	return all
}
