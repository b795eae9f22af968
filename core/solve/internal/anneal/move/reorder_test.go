package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestReorderStepsOverAPinnedUnit(t *testing.T) {
	// Around the pinned unit 1, a swap or a move of 0, 2 and 3 gives each of their five other orders.
	p := sample.SlowAndFast(4)
	p.Units[1].PinnedPosition = new(1)
	want := []string{"[0 1 3 2]", "[2 1 0 3]", "[2 1 3 0]", "[3 1 0 2]", "[3 1 2 0]"}
	assert.Equal(t, want, outcomes(t, draftOf(p, fast.Earliest), Reorder, order))
}

func TestReorderAndBidsChangesBidsAmongTheUnitsMoved(t *testing.T) {
	// Two changes of one bid leave it as it was.
	want := []string{"[1 0] [0 0]", "[1 0] [0 1]", "[1 0] [1 0]", "[1 0] [1 1]"}
	assert.Equal(t, want, outcomes(t, draftOf(sample.SlowAndFast(2), fast.Earliest), ReorderAndBids, searchtest.Show))
}
