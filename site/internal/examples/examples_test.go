package examples

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/solve"
)

func TestCaseStudyIsTheTestedOne(t *testing.T) {
	tested, err := os.ReadFile("../../../core/testdata/cases/paper.json")
	require.NoError(t, err)
	assert.Equal(t, string(tested), string(paper))
}

func TestEveryExampleGainsFromASearch(t *testing.T) {
	for _, example := range All() {
		t.Run(example.Title, func(t *testing.T) {
			p := example.Project()
			require.NoError(t, p.Validate())
			assert.Equal(t, example.Invented, strings.Contains(p.Name, "invented"), "the label goes with the project into files and print")
			start, err := evaluate.Plan(p, p.StartingPlan())
			require.NoError(t, err)
			assert.Positive(t, start.Profit)
			result, err := solve.Run(t.Context(), p, solve.Options{Evaluations: 100_000, Workers: 1, Seed: 1})
			require.NoError(t, err)
			assert.True(t, result.Best.Feasible)
			assert.Greater(t, result.Best.Profit, 1.2*start.Profit)
		})
	}
}
