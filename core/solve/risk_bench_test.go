package solve_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/solve"
)

func BenchmarkRisk(b *testing.B) {
	project := sample.Case("estate-24.json")
	for b.Loop() {
		_, err := solve.Risk(b.Context(), project, solve.RiskOptions{Workers: 1})
		require.NoError(b, err)
	}
}
