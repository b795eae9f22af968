package flowshop

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestInsertPutsAUnitWhereTheJobIsShortest(t *testing.T) {
	// Between (1, 4) and (4, 1), the unit (3, 3) makes 1+4+3+1 = 9 days. First it makes 11, and last 11.
	st := searchtest.State(sample.Shop([]int{1, 4}, []int{4, 1}, []int{3, 3}), fast.Earliest)
	placed, duration := newInserter(st, st.Best.Bids).insert([]int32{0, 1}, 2)
	assert.Equal(t, []int32{0, 2, 1}, placed)
	assert.EqualValues(t, 9, duration)
}

func TestBeamsFindTheOrderInWhichNothingIsLate(t *testing.T) {
	// Only 2, 0, 1 finishes on days 1, 4 and 9, as they are due.
	p := sample.Shop([]int{3}, []int{5}, []int{1})
	for u, day := range []int{4, 9, 1} {
		p.Units[u].Deadline, p.Units[u].LatePenaltyPerDay = new(day), 1
	}
	st := searchtest.State(p, fast.Earliest)
	assert.True(t, HasDeadlines(st.Problem))
	Beams(st, 0.001)
	assert.Equal(t, []int32{2, 0, 1}, st.Best.Order)
}
