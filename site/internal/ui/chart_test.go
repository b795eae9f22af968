package ui

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/chart"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/locale"
)

// chartApp returns the embedded view, which needs no store, on the case study, in a locale with a decimal comma.
func chartApp(t *testing.T) *App {
	t.Helper()
	continental := locale.British()
	continental.Decimal, continental.Group, continental.Months[4] = ",", ".", "Mai"
	a, err := New(Host{
		Locale: continental, MoneyPattern: func(string) string { return "{v} €" },
		Embedded: true, Repaint: func() {}, Address: func() string { return "" },
	})
	require.NoError(t, err)
	return a
}

func TestChartsFollowTheLocale(t *testing.T) {
	a := chartApp(t)
	project := examples.CaseStudy()
	start, err := model.ParseDate("2027-05-03")
	require.NoError(t, err)
	project.Calendar = &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
	require.NoError(t, a.Session.Replace("", project))
	require.True(t, a.showChart("cash-flow"))
	assert.False(t, a.showChart("pie"))
	for _, text := range []string{">Profit 93.713 €<", ">−50.000<", ">Mai<"} {
		assert.Contains(t, a.currentChart().SVG(), text)
	}
}

func TestChartIsDrawnOnlyWhenItChanges(t *testing.T) {
	a := chartApp(t)
	drawn := func() bool { return strings.Contains(a.Render().HTML, "Units, in building order") }
	assert.True(t, drawn())
	a.onChartKey(&Event{Key: "ArrowRight"})
	assert.False(t, drawn(), "a selection lies over the drawing")
	a.onChartKey(&Event{Key: "+"})
	assert.True(t, drawn())
	a.Signal("chart-theme", "dark")
	assert.True(t, drawn())
}

func TestChartForgetsAWorkThatIsGone(t *testing.T) {
	a := chartApp(t)
	a.Render()
	a.charts.selected, a.charts.held = &chart.Item{Unit: 4, Trade: 4}, true
	require.Contains(t, a.Render().HTML, `id="chart-details"`)
	smaller := examples.CaseStudy()
	smaller.Units, smaller.Plan = smaller.Units[:2], nil
	require.NoError(t, a.Session.Replace("", smaller))
	assert.NotContains(t, a.Render().HTML, `id="chart-details"`)
	assert.Empty(t, a.notices)
}

func TestWaitsBeforeWorksAddUpToIdleDays(t *testing.T) {
	result := chartApp(t).Session.Result()
	for trade, crew := range result.Trades {
		sum := 0
		for unit := range result.Units {
			sum += waitBefore(result, unit, trade)
		}
		assert.Equal(t, crew.DaysIdle, sum)
	}
}

func TestPrintWarnsOfAPlanOverTheCreditLimit(t *testing.T) {
	a := chartApp(t)
	project := examples.CaseStudy()
	project.Terms.CreditLimit = new(50_000.0)
	require.NoError(t, a.Session.Replace("", project))
	var sheet strings.Builder
	require.NoError(t, PrintSheet{}.content(a).Render(&sheet))
	assert.Contains(t, sheet.String(), "over the credit limit of 50.000,00 €")
}
