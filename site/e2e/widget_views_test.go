package e2e

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/resultjson"
	"crewflow/core/solve"
)

func TestWidgetRunsRiskAndFrontierAndHidesMoney(t *testing.T) {
	file := storedCase(t, "../sites/midway-24.json")
	b := newTab(t, tablet)
	b.navigate(documentation(t, siteURL, `<crewflow-widget id="w" view="risk"><script type="application/json">`+string(file)+`</script></crewflow-widget>`))
	frame := b.frame("#widget")
	frame.waitFor("#risk-mean")
	b.screenshot("widget-risk")

	outlook, err := solve.Risk(t.Context(), parseProject(t, file), solve.RiskOptions{Runs: 100, Seed: 7})
	require.NoError(t, err)
	want, err := resultjson.Risk(outlook)
	require.NoError(t, err)
	assert.JSONEq(t, string(want), eval[string](b, `w.risk({runs: 100, seed: 7}).then(JSON.stringify)`))

	var frontier struct {
		Against string
		Points  []struct{ Profit float64 }
	}
	require.NoError(t, json.Unmarshal(eval[[]byte](b, `w.view = "frontier", w.frontier({against: "peak-debt", evaluations: 3000})`), &frontier))
	assert.Equal(t, "peak-debt", frontier.Against)
	assert.NotEmpty(t, frontier.Points)
	frame.waitFor("#frontier-answer")
	b.screenshot("widget-frontier")
	assert.Contains(t, eval[string](b, `w.frontier({against: "luck"}).catch(e => e.message)`), "against must be")
	assert.Equal(t, []any{"free", true}, eval[[]any](b, `w.optimize({objective: "expected", keepOrder: true, evaluations: 200}).then(r => [r.timing, r.risk.runs > 0])`))

	require.Contains(t, frame.text(".embed"), "€")
	b.exec(`w.hideMoney = true`)
	frame.waitGone("#open-full")
	for _, view := range [][2]string{{"cash-flow", "#chart"}, {"risk", "#risk-outlook"}, {"frontier", "#frontier"}, {"look-ahead", "table.ahead"}} {
		b.exec(`w.view = ` + js(view[0]))
		frame.waitFor(view[1])
		assert.NotContains(t, eval[string](frame, `document.body.innerHTML`), "€", view[0])
	}
	frame.checkAccessibility()
	b.screenshot("widget-look-ahead")
	b.resize(phone)
	frame.wait(`innerWidth < 360 && document.documentElement.scrollWidth <= innerWidth`)
	b.screenshot("widget-look-ahead-phone")
}
