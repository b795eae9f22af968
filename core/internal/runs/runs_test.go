package runs

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestFactorsAreTriangular(t *testing.T) {
	// From 0.8 to 1.6 the peak at 1 has a quarter below it. Half way up either side, a quarter of that side lies beyond.
	spread := triangle{faster: 0.2, slower: 0.6}
	for share, factor := range map[float64]float64{0: 0.8, 1.0 / 16: 0.9, 0.25: 1, 13.0 / 16: 1.3, 1: 1.6} {
		assert.InDelta(t, factor*one, spread.factor(share), 1, "share %v", share)
	}
	assert.EqualValues(t, one, new(triangle).factor(0.7))
}

func TestDaysAreRoundedByChanceAndAtLeastOne(t *testing.T) {
	// 10 × 1.25 = 12.5, which a draw of a half or more takes to 13.
	assert.EqualValues(t, 12, Draw{one * 5 / 4, one/2 - 1}.Days(10))
	assert.EqualValues(t, 13, Draw{one * 5 / 4, one / 2}.Days(10))
	assert.EqualValues(t, 1, Draw{one / 10, 0}.Days(3))
	assert.EqualValues(t, 11*model.MaxDays, Draw{11 * one, 0}.Days(model.MaxDays))
}

func TestAShareOfWorksTakeTheCommonFactor(t *testing.T) {
	for _, percent := range []float64{0, 30, 100} {
		spread := triangles(&model.Project{Trades: make([]model.Trade, 1), Risk: model.Risk{SlowerPercent: 100, SharedPercent: percent}})[0]
		s, draws, common := newStream(1, 0), make([]Draw, 10000), 0
		spread.draw(&s, 0.5, draws)
		for _, draw := range draws {
			if draw.factor == spread.factor(0.5) {
				common++
			}
		}
		assert.InDelta(t, 100*percent, common, 150)
	}
}

func TestSummary(t *testing.T) {
	// The distances from the mean of 30 are 20, 10, 0, 10 and 20. The p10 lies four tenths of the way from 10 to 20.
	s := Summarise([]float64{50, 10, 40, 20, 30})
	assert.InDelta(t, 200, s.SD*s.SD, 1e-9)
	assert.Equal(t, Summary{30, s.SD, 14, 18, 30, 42, 46}, s)
	assert.Equal(t, Summary{7, 0, 7, 7, 7, 7, 7}, Summarise([]float64{7}))
}

func TestTalliesMerge(t *testing.T) {
	both := tallyOf([]int32{5, 3, 5}).merged(tallyOf([]int32{900, 4, 5}))
	assert.Equal(t, Tally{3, 1, 4, 1, 5, 3, 900, 1}, both)
	assert.Equal(t, 5, both.By(5))
	assert.Equal(t, []float64{3, 4, 5, 5, 5, 900}, both.Values(nil))
}

func TestTheSearchsSampleHasTheMeanOfIndependentRuns(t *testing.T) {
	project := sample.Case("midway-24.json")
	p := fast.New(project, fast.Rules{AnyPlan: true})
	s := p.Solution(project.StartingPlan())
	batch, err := NewRunner(project, project.StartingPlan(), 1).Batch(0, 2000, 0)
	assert.NoError(t, err)
	independent := Summarise(batch.Profits)
	assert.InDelta(t, independent.Mean, NewPlayer(p, NewSample(project, 1), &s).Evaluate(&s).Profit, independent.SD/10)
}

// The figures are those of a second, day-by-day evaluator with draws of its own.
func TestRunsOfWholeSitesAgreeWithASecondEvaluator(t *testing.T) {
	for _, c := range []struct {
		name             string
		runs             float64
		profit, duration Summary
	}{
		{"mixed-6", 400, Summary{Mean: -2306249, SD: 58482}, Summary{Mean: 1042.9, SD: 21.9}},
		{"tower-14", 60, Summary{Mean: 1506900, SD: 75803}, Summary{Mean: 401.9, SD: 8.8}},
	} {
		project := sample.Case("whole-sites/" + c.name + ".json")
		if !project.Risk.Spreads() {
			project.Risk = model.Risk{FasterPercent: 20, SlowerPercent: 60, SharedPercent: 50}
		}
		batch, err := NewRunner(project, *project.Plan, 1).Batch(0, 2000, 0)
		require.NoError(t, err)
		for want, got := range map[Summary]Summary{c.profit: Summarise(batch.Profits), c.duration: Summarise(batch.Durations)} {
			threeErrors := 3 * want.SD * math.Sqrt(1/c.runs+1.0/2000)
			assert.InDelta(t, want.Mean, got.Mean, threeErrors, c.name)
			assert.InDelta(t, want.SD, got.SD, threeErrors, c.name)
		}
	}
}

func TestALateSiteWorkHoldsItsUnitsInARun(t *testing.T) {
	// The road's 10 days take from 10 to 20, most likely 10, so 13⅓ on average. The one work then takes its 5.
	project := sample.Shop([]int{5})
	project.SiteWorks, project.Risk = []model.SiteWork{{Days: 10}}, model.Risk{SlowerPercent: 100}
	project.Trades[0].OwnRisk = true
	assert.True(t, Spreads(project))
	batch, err := NewRunner(project, project.StartingPlan(), 1).Batch(0, 4000, 0)
	require.NoError(t, err)
	assert.InDelta(t, 5+40.0/3, Summarise(batch.Durations).Mean, 0.15)
}
