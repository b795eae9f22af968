package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/solve"
)

func TestRiskIsRunPlannedForAndTradedOff(t *testing.T) {
	b := open(t, desktop)
	b.allow("0.3")
	b.showView("risk")
	b.waitFor("#risk-none")
	b.click("#spread-1")
	b.waitFor("#risk-mean")
	native, err := solve.Risk(t.Context(), b.projectOnPage(t), solve.RiskOptions{Seed: 1})
	require.NoError(t, err)
	assert.InDelta(t, native.Profit.Round(native.Profit.Mean, native.Runs), b.amount("#risk-mean"), 0)

	b.click("#risk-plan")
	b.click("#risk-use-average")
	b.waitText("#risk-use-average", "In use")
	assert.Greater(t, b.amount("#risk-mean"), native.Profit.Mean)
	b.checkAccessibility()

	b.click("#risk-part-1")
	b.click("#frontier-find")
	b.click("#frontier-strip-1")
	b.waitText("#frontier-answer", "sooner costs")
	b.click("#frontier-use")
	b.waitText("#frontier-use", "In use")
	b.checkAccessibility()
}
