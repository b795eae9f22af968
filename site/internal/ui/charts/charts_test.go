package charts

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/chart"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// newPanel returns a panel on the case study, in a locale with a decimal comma.
func newPanel(t *testing.T) (*Panel, *state.Session) {
	t.Helper()
	continental := locale.British()
	continental.Decimal, continental.Group, continental.Months[4] = ",", ".", "Mai"
	session, err := state.NewSession(state.Environment{Now: time.Now}, examples.CaseStudy())
	require.NoError(t, err)
	page := kit.NewPage(kit.Host{Locale: &continental, Repaint: func() {}, Epoch: session.Epoch})
	return New(page, session, present.New(session, &continental, func(string) string { return "{v} €" })), session
}

func (p *Panel) html() string { return p.page.Render(p, "").HTML }

func TestChartsFollowTheLocale(t *testing.T) {
	p, session := newPanel(t)
	project := examples.CaseStudy()
	start, err := model.ParseDate("2027-05-03")
	require.NoError(t, err)
	project.Calendar = &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
	require.NoError(t, session.Replace("", project))
	require.True(t, p.Show("cash-flow"))
	assert.False(t, p.Show("pie"))
	for _, text := range []string{">Profit 93.713 €<", ">−50.000<", ">Mai<"} {
		assert.Contains(t, p.currentChart().SVG(), text)
	}
}

func TestChartIsDrawnOnlyWhenItChanges(t *testing.T) {
	p, _ := newPanel(t)
	drawn := func() bool { return strings.Contains(p.html(), "Plots, in building order") }
	assert.True(t, drawn())
	p.onChartKey(&kit.Event{Key: "ArrowRight"})
	assert.False(t, drawn(), "a selection lies over the drawing")
	p.onChartKey(&kit.Event{Key: "+"})
	assert.True(t, drawn())
	p.page.Signal("chart-theme", "dark")
	assert.True(t, drawn())
}

func TestChartForgetsAWorkThatIsGone(t *testing.T) {
	p, session := newPanel(t)
	p.html()
	p.view.selected, p.view.held = &chart.Item{Unit: 4, Trade: 4}, true
	require.Contains(t, p.html(), `id="chart-details"`)
	smaller := examples.CaseStudy()
	smaller.Units, smaller.Plan = smaller.Units[:2], nil
	require.NoError(t, session.Replace("", smaller))
	assert.NotContains(t, p.html(), `id="chart-details"`)
	assert.False(t, p.page.Showing("crash"))
}

func TestWaitsBeforeWorksAddUpToIdleDays(t *testing.T) {
	p, session := newPanel(t)
	require.NoError(t, session.Replace("", examples.Village()))
	result := session.Result()
	for trade, crew := range result.Trades {
		sum := 0
		for unit := range result.Units {
			sum += p.show.IdleBefore(unit, trade)
		}
		assert.Equal(t, crew.DaysIdle, sum)
	}
}

func TestChartFollowsAChangeOfLanguage(t *testing.T) {
	p, _ := newPanel(t)
	require.Contains(t, p.html(), ">Working days<")
	require.NoError(t, words.Use("de", []byte(`{"Working days": "Arbeitstage"}`)))
	t.Cleanup(func() { require.NoError(t, words.Use("en", nil)) })
	assert.Contains(t, p.html(), ">Arbeitstage<")
}
