package solve_test

import (
	"fmt"
	"hash/crc32"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// TestRepeat also runs as WebAssembly, where it can read no files. The budgets are too small to
// reach a common optimum, so one different decision shows. A change to the search changes these fingerprints.
func TestRepeat(t *testing.T) {
	limited := sample.Estate(model.CostPlus, 12, 5, 2)
	limited.Terms.CreditLimit, limited.Terms.RetentionPercent, limited.Trades[2].Continuous = new(150000.0), 5, true
	large := sample.Estate(model.Fixed, 30, 7, 1)
	for _, c := range []struct {
		project   *model.Project
		algorithm solve.Algorithm
		want      string
	}{
		{large, solve.Auto, "2707425.92 3dbbacb7"},
		{limited, solve.Auto, "-166905.84 3764f6b7"},
		{sample.Taillard(30, 10, 1), solve.Auto, "-2098.00 a0b0a191"},
		{sample.Estate(model.Fixed, 6, 5, 3), solve.Exact, "393218.15 460069ef"},
		{large, solve.SASA, "-362579.73 49b4dc8b"},
		{large, solve.SAGS, "-1854028.43 8f9b48c9"},
		{large, solve.Random, "-1348228.10 e8838ed3"},
		{sample.Estate(model.CostPlus, 3, 2, 4), solve.Exhaustive, "52846.65 e195cfdd"},
	} {
		r := run(t, c.project, solve.Options{Algorithm: c.algorithm, Evaluations: 40000, Seed: 42, Workers: 3})
		trace := fmt.Append(nil, r.Best.Plan, r.Best.Profit, r.Evaluations, r.Status)
		if r.Bound != nil {
			trace = fmt.Append(trace, *r.Bound)
		}
		assert.Equal(t, c.want, fmt.Sprintf("%.2f %08x", r.Best.Profit, crc32.ChecksumIEEE(trace)), "%s on %s", c.algorithm, c.project.Name)
	}
}
