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
	site := sample.Estate(model.Fixed, 90, 4, 5)
	site.Trades[1].MaxCrews, site.Trades[1].Award, site.Trades[3].MaxCrews, site.Trades[3].CrewCost = 3, model.AsPackage, 3, 9000
	site.Trades[3].After, site.Units[7].NotBefore = model.Follow(model.Link{Trade: 1, StartStart: true, Lag: 20}), 400
	small := site.Clone()
	small.Units = small.Units[:16]
	due := sample.Taillard(30, 5, 2)
	for u := range due.Units {
		due.Units[u].Deadline, due.Units[u].LatePenaltyPerDay = new(37*u%900), 1
	}
	for _, c := range []struct {
		project   *model.Project
		algorithm solve.Algorithm
		want      string
	}{
		{large, solve.Auto, "2705803.34 6bdf785b"},
		{limited, solve.Auto, "-165371.11 3cc77595"},
		{sample.Taillard(30, 10, 1), solve.Auto, "-2100.00 0aa1ebbf"},
		{sample.Estate(model.Fixed, 6, 5, 3), solve.Exact, "393285.08 cd3d1b6f"},
		{sample.Started(11, sample.Size{Units: 30, Trades: 7, Modes: 3}), solve.Auto, "-291585.21 d8b68e46"},
		{site, solve.Auto, "6416726.70 02a20cb8"},
		{small, solve.Auto, "1526134.53 16377623"},
		{sample.Running(4, sample.Size{Units: 30, Trades: 7, Modes: 3}), solve.Auto, "365448.23 1ea17b34"},
		{due, solve.Auto, "-18241.00 463a355b"},
		{large, solve.SASA, "-272589.60 8b33b79e"},
		{large, solve.SAGS, "-722424.26 91cbf3b2"},
		{large, solve.Random, "-1053409.04 e37f5283"},
		{sample.Estate(model.CostPlus, 3, 2, 4), solve.Exhaustive, "52846.65 c4663ccf"},
	} {
		r := run(t, c.project, solve.Options{Algorithm: c.algorithm, Evaluations: 40000, Seed: 42, Workers: 3})
		trace := fmt.Append(nil, r.Best.Plan, r.Best.Profit, r.Evaluations, r.Status)
		if r.Bound != nil {
			trace = fmt.Append(trace, *r.Bound)
		}
		assert.Equal(t, c.want, fmt.Sprintf("%.2f %08x", r.Best.Profit, crc32.ChecksumIEEE(trace)), "%s on %s", c.algorithm, c.project.Name)
	}
}
