package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
)

func TestRunOfBidsSpeedsUpNeighboursTogether(t *testing.T) {
	// Three slow works cannot get slower. A run is two neighbours or all three, never the two ends alone.
	d := draftOf(sample.SlowAndFast(3), fast.Earliest)
	assert.Equal(t, []string{"[0 0 0]", "[0 1 1]", "[1 1 0]", "[1 1 1]"}, outcomes(t, d, RunOfBids, bids))
}
