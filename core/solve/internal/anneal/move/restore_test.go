package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/solve/internal/search"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestRestoreTakesBackOneChange(t *testing.T) {
	// The anchor has order 0 1, both slow. The plan has them swapped and unit 0 fast: two changes, of which one may go.
	d := draftOf(sample.SlowAndFast(2), fast.Earliest)
	d.Anchor = search.NewAnchor(d.Problem, &d.Best, 5)
	s := d.Best.Clone()
	s.Order[0], s.Order[1], s.Bids[0] = 1, 0, 1
	d.Judge(&s)
	d.Load(&s)
	assert.InDelta(t, 10, d.Anchor.Charge(d.Plan), 1e-9)
	assert.Equal(t, []string{"[0 1] [1 0]", "[1 0] [0 0]", "[1 0] [1 0]"}, outcomes(t, d, Restore, searchtest.Show))
}
