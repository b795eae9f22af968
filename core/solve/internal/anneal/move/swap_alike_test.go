package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestSwapAlikeLeavesEachPositionItsBids(t *testing.T) {
	// Unit 0 is first and fast. After the swap unit 1 is first, and fast.
	p := sample.SlowAndFast(2)
	p.Plan, p.Overtaking = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{1}, {0}}}, true
	assert.Equal(t, []string{"[1 0] [0 1]"}, outcomes(t, draftOf(p, fast.Earliest), SwapAlike, searchtest.Show))
}
