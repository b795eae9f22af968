package templates_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/templates"
)

func TestEachTemplateGivesAPlanOnAssumedDays(t *testing.T) {
	// One plot's longest way through its trades. The masonry house has 4+4+2+7+2+2+8+3+4+1 days to its windows,
	// and 3+3+2+7+7+3+2+3+2+6+2+4 from there. The timber frame has 4+4+2+2+5+4 and 3+3+2+7+3+3+2+3+2+6+2+4.
	// A floor has 4+4+4+1+4+3+12 to its facade, and 10+12+10+3+8+12+10+10+5+8 from there.
	for i, days := range []int{37 + 44, 21 + 40, 32 + 88} {
		builtIn := templates.All()[i]
		one := builtIn.Project(state.Outline{Units: 1, Pricing: model.CostPlus})
		r, err := evaluate.Plan(one, one.StartingPlan())
		require.NoError(t, err)
		assert.Equal(t, days, r.Duration, builtIn.Title)

		p := builtIn.Project(state.Outline{Units: 12, Pricing: model.Fixed, ContractSum: 2e6})
		require.NoError(t, p.Conflicts(p.StartingPlan()))
		coverage := state.CoverageOf(p)
		assert.Len(t, coverage.Assumed, len(p.Trades))
		assert.Empty(t, coverage.NoDays)
		assert.Less(t, len(p.Leads()), len(p.Trades), "some firms return")
	}
}

func TestFloorsStandOnTheSlabBelow(t *testing.T) {
	p := templates.All()[2].Project(state.Outline{Units: 6, UnitName: "Floor", Pricing: model.CostPlus})
	assert.False(t, state.LooseFloors(p))
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	const columns, pour, strike, facade = 0, 3, 4, 5
	assert.Equal(t, r.Works[0][pour].Finish+1, r.Works[1][columns].Start)
	assert.Equal(t, r.Works[3][strike].Finish, r.Works[0][facade].Start)
}
