package paper

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestBreedCrossesTwoParentsAtOnePoint(t *testing.T) {
	// From 0 0 0 and 1 1 1, either way round, a cut before gene 0, 1 or 2 gives six children and never 0 1 0.
	st := searchtest.State(sample.SlowAndFast(3), fast.Earliest)
	b := breeder{State: st, herd: []individual{{bids: []uint8{0, 0, 0}}, {bids: []uint8{1, 1, 1}}}, parents: []int{0, 1}}
	children, child := map[string]bool{}, make([]uint8, 3)
	for range 300 {
		b.breed(child)
		children[fmt.Sprint(fast.Ints(child))] = true
	}
	assert.Equal(t, []string{"[0 0 0]", "[0 0 1]", "[0 1 1]", "[1 0 0]", "[1 1 0]", "[1 1 1]"}, slices.Sorted(maps.Keys(children)))
}
