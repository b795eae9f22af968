package solve_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func TestExpectedPaysForABidThatLeavesRoom(t *testing.T) {
	// The slow walls meet the deadline only if all goes to plan, and overrun by 10 days on average, at 50 a day.
	// The fast ones cost 100 more and are never late.
	project := wallsAndRoof()
	project.Terms.IndirectCostPerDay = 0
	house := &project.Units[0]
	house.Deadline, house.LatePenaltyPerDay = new(40), 50
	house.Works[0].Modes = append(house.Works[0].Modes, model.Mode{Days: 15, Cost: 100})
	assert.Equal(t, 0, run(t, project, solve.Options{Evaluations: 20000}).Best.Plan.Modes[0][0])
	result := run(t, project, solve.Options{Objective: solve.Expected, Evaluations: 20000})
	assert.Equal(t, 1, result.Best.Plan.Modes[0][0])
	assert.InDelta(t, 900, result.Risk.Profit.Mean, 1e-6)
	assert.Equal(t, solve.Feasible, result.Status)

	kept := run(t, project, solve.Options{Objective: solve.Expected, Evaluations: 20000, MinGain: 450})
	assert.Equal(t, 0, kept.Best.Plan.Modes[0][0], "the change earns 400 on average")
}

func TestExpectedPutsABufferBetweenTrades(t *testing.T) {
	// Roofers who follow the walls of two houses with no gap stand idle whenever the second walls are late. Coming later is free.
	project := wallsAndRoof()
	project.Terms.IndirectCostPerDay, project.Trades[1].IdleCostPerDay = 0, 10
	project.Units[0].Works[1].Modes[0].Days = 30
	project.Units = append(project.Units, project.Clone().Units[0])
	require.Positive(t, 2000-outlook(t, project, solve.RiskOptions{}).Profit.Mean)
	result := run(t, project, solve.Options{Objective: solve.Expected, Evaluations: 60000, Workers: 1})
	assert.Greater(t, result.Best.Trades[1].Start, 70)
	assert.InDelta(t, 2000, result.Risk.Profit.Mean, 1)
}

func TestExpectedKeepsTheRulesAndRepeats(t *testing.T) {
	for seed := range uint64(12) {
		project := sample.Started(seed, sample.Size{Units: 5, Trades: 4, Modes: 3})
		project.Risk = ordinary
		options := solve.Options{Objective: solve.Expected, Evaluations: 1 + 2000*int64(seed), Seed: seed, Workers: 2}
		result := run(t, project, options)
		require.Empty(t, project.Departures(result.Best.Plan), "seed %d", seed)
		require.LessOrEqual(t, result.Evaluations, options.Evaluations)
		options.Remotes = []solve.Remote{&pipe{}, &pipe{}}
		require.Equal(t, result.Risk, run(t, project, options).Risk, "seed %d", seed)
	}
}

func TestExpectedWithNoSpreadIsThePlainSearch(t *testing.T) {
	project := sample.Case("paper.json")
	result := run(t, project, solve.Options{Objective: solve.Expected, Evaluations: 5000, Workers: 1})
	assert.Equal(t, run(t, project, solve.Options{Evaluations: 5000, Workers: 1}).Best, result.Best)
	assert.Error(t, result.Risk.Warning)
}
