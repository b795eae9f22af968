package anneal

import (
	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/chain"
	"crewflow/core/internal/fast/shop"
)

// recipe is how to anneal one kind of job.
type recipe struct {
	// A whole cooling starts between a quarter of hot and all of it, a reheating likewise from warm, and both end at cold.
	// These are shares of the moves taken (see calibration) or, with byScale, of a typical move's loss.
	hot, warm, cold float64
	byScale         bool
	// A whole cooling grows to perUnit moves a work for each unit, and to at least so many.
	perUnit, least float64
	// unheld is the share of whole coolings that begin with no arrivals.
	unheld float64
}

func recipeFor(p *fast.Problem) recipe {
	switch {
	case shop.Allows(p) && p.Clause(0, 0).Binds() && len(p.Choices) == 0:
		return recipe{hot: 0.15, warm: 0.04, cold: 0.002, perUnit: 20, least: shortCooling}
	case shop.Allows(p) && len(p.Choices) == 0:
		// Most moves leave the duration as it is, so few need to be worse.
		return recipe{hot: 0.06, warm: 0.04, cold: 0.002, perUnit: 30, least: shortCooling}
	case chain.Allows(p) && !p.HasContinuity():
		// A move acts close by, so losses are of one size, it is rated quickly, and short coolings splice well.
		return recipe{hot: 1, warm: 0.15, cold: 0.006, byScale: true, perUnit: 12, least: shortCooling}
	default:
		// Crews, releases and continuity make the order the hard part.
		return recipe{hot: 0.15, warm: 0.04, cold: 0.002, perUnit: 12, least: 250, unheld: 0.3}
	}
}
