package exhaustive

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestAPackageCountsOnceForEachBidderAndABlockAsOneUnit(t *testing.T) {
	// 3! orders of a pair and two units, 2 × 2 numbers of crews, and 3 bidders for one trade.
	p := sample.WithBids(sample.TwoPackages(), 0, model.Mode{Days: 1}, model.Mode{Days: 2}, model.Mode{Days: 3})
	p.Units[0].Block, p.Units[1].Block = "Pair", "Pair"
	st := searchtest.State(p, fast.Earliest)
	plans, _ := Count(st.Problem, &st.Best)
	assert.InDelta(t, 6*4*3, plans, 0)
	seen := map[string]bool{}
	st.Watch = func(s *fast.Solution, _ fast.Score) { seen[fmt.Sprint(*s)] = true }
	assert.True(t, Run(st))
	assert.Len(t, seen, 6*4*3)
}
