package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// recipe is how to anneal one kind of job.
type recipe struct {
	// hot is the most heat of a whole cooling, as a share of moves taken; see thermometer.
	hot float64
	// A whole cooling grows to perUnit moves a work for each unit, and to at least so many.
	perUnit, least float64
	// reorders and alikes are the weights of those moves. far is the share of reorders that go anywhere, and not mostly close by.
	reorders, alikes int
	far              float64
	// unheld is the share of whole coolings that begin with no arrivals.
	unheld float64
}

func hasContinuity(p *fast.Problem) bool {
	return slices.ContainsFunc(p.Trades, func(t fast.Trade) bool { return t.Continuous })
}

func recipeFor(p *fast.Problem) recipe {
	switch {
	case isDueShop(p):
		return recipe{hot: 0.15, perUnit: 20, least: shortCooling, reorders: 40, alikes: 10, far: 0.6}
	case p.IsShop() && len(p.Choices) == 0:
		// Most moves leave the duration as it is, so few need to be worse.
		return recipe{hot: 0.06, perUnit: 30, least: shortCooling, reorders: 40, far: 0.6}
	case p.IsChain() && !hasContinuity(p):
		// A move acts close by, where the board rates it quickly, and stretches of short coolings splice well.
		return recipe{hot: T("chot", 0.2), perUnit: 12, least: shortCooling, reorders: 20}
	default:
		// Crews, releases and continuity make the order the hard part.
		return recipe{hot: T("hot", 0.15), perUnit: 12, least: T("minlen", 400), reorders: int(T("reorder", 40)), alikes: 20, far: T("far", 0.3), unheld: T("clear", 0.3)}
	}
}
