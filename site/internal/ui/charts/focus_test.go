package charts_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func match(t *testing.T, a *uitest.Rig, pattern string) string {
	t.Helper()
	found := regexp.MustCompile(pattern).FindStringSubmatch(a.HTML())
	require.NotNil(t, found, pattern)
	return found[1]
}

func focused(t *testing.T, a *uitest.Rig) string {
	t.Helper()
	return match(t, a, `<select id="chart-focus".*? selected>([^<]*)`)
}

func TestAJobIsOfferedOnlyTheChartsThatItCanUse(t *testing.T) {
	a := uitest.New(t)
	assert.Equal(t, "flowline takt resources cash-flow", match(t, a, `data-offered="([^"]*)"`))
	assert.NotContains(t, a.HTML(), `id="chart-focus"`)
	a.Open(examples.Village())
	assert.Equal(t, "flowline takt resources totals cash-flow", match(t, a, `data-offered="([^"]*)"`))
	assert.Equal(t, "Key stages", focused(t, a))
}

func TestAWorkLeadsToItsTradePlotAndFirm(t *testing.T) {
	a := uitest.New(t)
	a.Open(examples.Village())
	a.Fire("chart-surface", kit.Event{Key: "ArrowRight"})
	for button, want := range map[string]string{"0": "Foundations", "1": "Plot 1", "2": "Groundworker B"} {
		a.Click("chart-bring-out-" + button)
		assert.Equal(t, want, focused(t, a))
	}
	a.Fire("chart-surface", kit.Event{Key: "Escape"})
	assert.Equal(t, "Key stages", focused(t, a))
}

func TestAFirmThatLosesItsWorkIsNoLongerBroughtOut(t *testing.T) {
	a := uitest.New(t)
	a.Open(examples.Village())
	a.Type("chart-focus", match(t, a, `<option value="(\d+)">Roofer B<`))
	require.Equal(t, "Roofer B", focused(t, a))
	require.NoError(t, a.Session().Change("", func(d *state.Draft) {
		for _, modes := range d.Plan.Modes {
			modes[7] = 0
		}
	}))
	assert.Equal(t, "Key stages", focused(t, a))
}

func TestWeeklyChartsAndSiteWorksAreAlsoTables(t *testing.T) {
	a := uitest.New(t)
	a.Open(examples.Village())
	a.Click("chart-as-table")
	assert.Regexp(t, `chart-table-flowline.*Compound and clearance.*4 Oct 2027.*15 Oct 2027`, a.HTML())
	a.Click("chart-kind-2")
	assert.Regexp(t, `chart-table-resources.*Groundworker B.*Telehandler`, a.HTML())
	a.Click("chart-kind-3")
	assert.Regexp(t, `chart-table-totals.*Unsold stock`, a.HTML())
}
