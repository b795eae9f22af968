package closing

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search"
	"crewflow/core/solve/internal/search/searchtest"
)

// twoGains has two units whose fast bids earn 4 - 1 = 3 and 4 - 3 = 1. Their order earns nothing.
func twoGains() *search.State {
	p := sample.SlowAndFast(2)
	p.Units[1].Works[0].Modes = []model.Mode{{Days: 10}, {Days: 6, Cost: 3}}
	return searchtest.State(p, fast.Earliest)
}

func TestClosingLeavesJustTheChangesThatEarnEnough(t *testing.T) {
	st := twoGains()
	changed := st.Best.Clone()
	changed.Order, changed.Bids = []int32{1, 0}, []uint8{1, 1}
	for minGain, want := range map[float64]string{0: "[0 1] [1 1]", 1: "[0 1] [1 0]", 5: "[0 1] [0 0]"} {
		for _, best := range []*fast.Solution{&changed, &st.Best} {
			closed, checked := Run(st, &st.Best, best, minGain, false)
			assert.Equal(t, want, searchtest.Show(&closed), "at %g", minGain)
			assert.True(t, checked)
		}
	}
}

func TestAYardstickKeepsItsOwnScore(t *testing.T) {
	st := twoGains()
	closed, _ := Run(st, &st.Best, &st.Best, 0, true)
	assert.Equal(t, st.Best, closed)
}

func TestClosingStopsWhenAskedAndSaysSo(t *testing.T) {
	st := twoGains()
	changed := st.Best.Clone()
	changed.Bids = []uint8{1, 1}
	st.Begin(search.Budget{}, func() bool { return false })
	closed, checked := Run(st, &st.Best, &changed, 5, false)
	assert.Equal(t, changed, closed)
	assert.False(t, checked)
}
