package chart

import (
	"encoding/xml"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestProfitsFallIntoRoundBinsThatPartAtZero(t *testing.T) {
	// 450 over at most 5 bins makes steps of 100.
	from, step, shares := (&ProfitSpread{Profits: []float64{-150, -1, 0, 99, 300}}).bins(5)
	assert.Equal(t, []float64{-200, 100}, []float64{from, step})
	assert.Equal(t, []float64{20, 20, 40, 0, 0, 20}, shares)
}

func TestEachPointOfAFrontierHasTheWidthNearestIt(t *testing.T) {
	f := Frontier{Points: []Offer{{100, 1}, {110, 5}, {140, 9}, {200, 10}}, Present: Offer{900, 0}, PresentLabel: "Mine"}
	drawing, shares := f.Draw(Options{})
	assert.InDelta(t, 1, shares[0]+shares[1]+shares[2]+shares[3], 1e-9)
	assert.InDelta(t, 20.0/45, shares[1]/shares[2], 1e-9, "from 105 to 125, and from 125 to 170")
	assert.NotContains(t, drawing, "Mine", "it lies too far off")
}

func TestRiskChartsDrawOneValueAndKeepTextAsText(t *testing.T) {
	frontier, _ := (&Frontier{Points: []Offer{{}}, Compared: -1, Currency: "<b>"}).Draw(Options{Width: 240})
	for _, drawing := range []string{frontier, (&ProfitSpread{Profits: []float64{-7}, Planned: 1e15, Currency: "<b>"}).SVG(Options{Dark: true})} {
		require.NoError(t, xml.Unmarshal([]byte(drawing), new(struct{})))
		assert.Contains(t, drawing, "&lt;b")
		assert.NotRegexp(t, "NaN|Inf", drawing)
	}
}
