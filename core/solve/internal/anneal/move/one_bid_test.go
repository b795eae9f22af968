package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestOneBidKeepsAPackageWithItsBidder(t *testing.T) {
	// Firm A has bids of 10 and 8 days and firm B one of 5. From A's first, only A's second is open.
	p := sample.WithBids(sample.Shop([]int{1}), 0, model.Mode{Name: "A", Days: 10}, model.Mode{Name: "B", Days: 5}, model.Mode{Name: "A", Days: 8})
	p.Trades[0].Award = model.AsPackage
	d := draftOf(p, fast.Earliest)
	assert.Equal(t, []string{"[1]"}, outcomes(t, d, OneBid, bids))
	assert.EqualValues(t, -2, d.changeBid(0, 0))
}
