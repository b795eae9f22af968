package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
)

func TestArrivalsShiftFromWhereTradesStart(t *testing.T) {
	// The second and third trades start on days 5 and 8. Two days either way is 3 or 7, and for the third 6 or 10, or left alone.
	p := sample.Shop([]int{5, 3, 1}, []int{5, 3, 1})
	p.Trades[1].IdleCostPerDay = 1
	byTwo := &Move{Weight: Arrival.Weight, Apply: func(d *Draft) { d.shiftArrivals(0, 2) }}
	assert.Equal(t, []string{"[0 3 0]", "[0 3 6]", "[0 7 0]", "[0 7 10]"}, outcomes(t, draftOf(p, fast.Flexible), byTwo, arrivals))
}

func TestNudgeOnlyDelaysATradeWithNoArrival(t *testing.T) {
	// The second trade starts on day 1, and a step is up to 1 + 2 × (1 + 1) days.
	p := sample.Shop([]int{1, 1})
	p.Overtaking = true
	second := &Move{Weight: Arrival.Weight, Apply: func(d *Draft) { d.nudge(1) }}
	assert.Equal(t, []string{"[0 2]", "[0 3]", "[0 4]", "[0 5]", "[0 6]"}, outcomes(t, draftOf(p, fast.Free), second, arrivals))
}
