package search

import (
	"slices"

	"crewflow/core/internal/fast"
)

// recipe is how to anneal one kind of job.
type recipe struct {
	// A whole cooling starts between a quarter of hot and all of it, a reheating likewise from warm, and both end at cold.
	// These are shares of the moves taken (see thermometer) or, with byScale, of a typical move's loss.
	hot, warm, cold float64
	byScale         bool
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
		return recipe{hot: 0.15, warm: 0.04, cold: 0.002, perUnit: 20, least: shortCooling, reorders: 40, alikes: 10, far: 0.6}
	case p.IsShop() && len(p.Choices) == 0:
		// Most moves leave the duration as it is, so few need to be worse.
		return recipe{hot: 0.06, warm: 0.04, cold: 0.002, perUnit: 30, least: shortCooling, reorders: 40, far: 0.6}
	case p.IsChain() && !hasContinuity(p):
		// A move acts close by, so losses are of one size, the board rates it quickly, and short coolings splice well.
		return recipe{hot: 1, warm: 0.15, cold: 0.006, byScale: true, perUnit: 12, least: shortCooling, reorders: 20}
	default:
		// Crews, releases and continuity make the order the hard part.
		return recipe{hot: 0.15, warm: 0.04, cold: 0.002, perUnit: 12, least: 250, reorders: 40, alikes: 20, far: 0.3, unheld: 0.3}
	}
}
