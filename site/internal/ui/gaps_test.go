package ui

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

func TestOverviewNamesGapsInTheInput(t *testing.T) {
	a := newTestApp(t)
	assert.NotContains(t, a.Render().HTML, `class="notice `, "the case study is late, but pays for it")

	p := state.Outline{Units: 3, Trades: []string{"Walls"}, Pricing: model.Fixed}.Project()
	p.Units[0].Works[0].Modes[0].Cost = 900
	p.Units[1].Deadline = new(1)
	require.NoError(t, a.Session.Add(p))
	html := a.Render().HTML
	assert.Contains(t, html, words.Placeholders(2))
	assert.Contains(t, html, words.LateForFree(1))

	fire(t, a, "tab-units", Event{})
	fire(t, a, "late-penalty-2", Event{Value: "50"})
	fire(t, a, "tab-overview", Event{})
	assert.NotContains(t, a.Render().HTML, "penalty-alert")
}

func TestExhaustiveIsRefusedInThePagesWords(t *testing.T) {
	a := newTestApp(t)
	a.searchFailed(solve.Run(t.Context(), a.Session.Project(), a.searchOptions(solve.Exhaustive)))
	assert.Contains(t, a.Render().HTML, words.TooManyPlans("101,674,633,133,160")) // 5! × 3²⁵
}

func TestPageRunsWithoutAStore(t *testing.T) {
	host := newTestApp(t).Host
	host.Store = nil
	a, err := New(host)
	require.NoError(t, err)
	a.setTheme("dark")
	assert.Contains(t, a.Render().HTML, "93,712.63")
}

func TestBillingPeriodsMustAddUpToAYear(t *testing.T) {
	a := newTestApp(t)
	for _, example := range examples.All() {
		require.NoError(t, a.Session.Add(example.Project()))
		assert.NotContains(t, a.Render().HTML, "year-alert", example.Title)
	}
	require.NoError(t, a.Session.Add(examples.CaseStudy()))
	fire(t, a, "tab-terms", Event{})
	fire(t, a, "period-days", Event{Value: "5"})
	assert.Contains(t, a.Render().HTML, words.OddYear("60", true))
	fire(t, a, "tab-overview", Event{})
	fire(t, a, "mend-year", Event{})
	assert.Equal(t, 48.0, a.Session.Project().Terms.PeriodsPerYear)
	assert.NotContains(t, a.Render().HTML, "year-alert")
}

func TestOverviewNamesARefusedEntry(t *testing.T) {
	a := newTestApp(t)
	fire(t, a, "tab-terms", Event{})
	fire(t, a, "credit-limit", Event{Value: "60k"})
	fire(t, a, "tab-overview", Event{})
	assert.Contains(t, a.Render().HTML, words.Refused(words.CreditLimit))
	fire(t, a, "show-refused", Event{})
	assert.Contains(t, a.Render().HTML, `value="60k"`)
	fire(t, a, "tab-overview", Event{})
	fire(t, a, "drop-refused", Event{})
	assert.NotContains(t, a.Render().HTML, "refused-alert")
}
