package lineup

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search/searchtest"
)

func TestBalancedLineupsKeepTeamsInStep(t *testing.T) {
	// A crew has 20 or 40 days of work. Within 20 both trades need two; within 40 one each is cheaper.
	st := searchtest.State(sample.TwoPackages(), fast.Earliest)
	var crews [][2]uint8
	for _, lineup := range Balanced(Options(st.Problem, &st.Best), 9) {
		crews = append(crews, [2]uint8{lineup[0].Crews, lineup[1].Crews})
	}
	assert.Equal(t, [][2]uint8{{2, 2}, {1, 1}}, crews)
}

func TestATeamsLoadIsThatOfAllItsTrades(t *testing.T) {
	p := sample.TwoPackages()
	p.Trades[1] = model.Trade{SameCrewsAs: 1}
	st := searchtest.State(p, fast.Earliest)
	options := Options(st.Problem, &st.Best)
	require.Len(t, options, 1)
	assert.Equal(t, []float64{80, 40}, []float64{options[0][0].Load, options[0][1].Load})
}
