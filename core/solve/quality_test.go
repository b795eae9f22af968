package solve_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/sample"
	"crewflow/core/solve"
)

// These floors notice a worse search, which a fingerprint does not. Each allows up to about twice the mean
// gap that its seeds give, so that a change of luck passes and a broken move, guess or temperature does not.
func TestSearchKeepsItsQuality(t *testing.T) {
	for _, c := range []struct {
		name        string
		best        float64
		evaluations int64
		// mostGap is in percent below the best.
		mostGap float64
	}{
		{"fixed-20x7", 2061793.29, 60_000, 0.14},
		{"continuous-50x10", -917162.54, 60_000, 120},
		{"estate-24", 777096.50, 100_000, 0.8},
		{"whole-sites/contract-30", 1030268.06, 15_000, 2},
		{"whole-sites/tower-14", 2379466.49, 10_000, 0.35},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			const seeds = 3
			gap := 0.0
			for seed := range uint64(seeds) {
				r := run(t, sample.Case(c.name+".json"), solve.Options{Evaluations: c.evaluations, Seed: seed + 1, Workers: 1})
				gap += 100 * (c.best - r.Best.Profit) / math.Abs(c.best) / seeds
			}
			assert.Less(t, gap, c.mostGap)
		})
	}
}
