package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestTwoBidsMoveTimeBetweenWorks(t *testing.T) {
	// From slow, fast: both works change, or the second change undoes the first.
	p := sample.SlowAndFast(2)
	p.Plan = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{0}, {1}}}
	assert.Equal(t, []string{"[0 1]", "[1 0]"}, outcomes(t, draftOf(p, fast.Earliest), TwoBids, bids))
}
