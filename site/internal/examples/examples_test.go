package examples

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func TestTheExamplesAreTheTestedOnes(t *testing.T) {
	for name, embedded := range map[string][]byte{"cases/paper": paper, "whole-sites/village-42": village, "whole-sites/tower-14": tower} {
		tested, err := os.ReadFile("../../../core/testdata/" + name + ".json")
		require.NoError(t, err)
		assert.Equal(t, string(tested), string(embedded))
	}
}

func TestEveryExampleGainsFromASearch(t *testing.T) {
	for _, example := range All() {
		t.Run(example.Title, func(t *testing.T) {
			p := example.Project()
			assert.Equal(t, example.Name, p.Name)
			assert.Equal(t, example.Invented, strings.Contains(p.Name, "invented"), "the label goes with the project into files and print")
			start, err := evaluate.Plan(p, p.StartingPlan())
			require.NoError(t, err)
			assert.Positive(t, start.Profit)
			result, err := solve.Run(t.Context(), p, solve.Options{Evaluations: 5000, Workers: 1, Seed: 1})
			require.NoError(t, err)
			assert.True(t, result.Best.Feasible)
			assert.Greater(t, result.Best.Profit, 1.02*start.Profit)
		})
	}
}

func TestTheTowerStandsByRulesAndNotByPins(t *testing.T) {
	p := Tower()
	assert.True(t, p.KeepOrder)
	assert.False(t, slices.ContainsFunc(p.Units, func(unit model.Unit) bool { return unit.PinnedPosition != nil }))
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	const columns, pour, zones = 0, 3, 3
	for u := zones; u < len(p.Units); u += zones {
		assert.Greater(t, r.Works[u][columns].Start, r.Works[u-zones][pour].Finish, p.Units[u].Name)
	}
}
