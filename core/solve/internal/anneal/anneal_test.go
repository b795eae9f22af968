package anneal

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search/searchtest"
)

func annealerOf(project *model.Project, timing fast.Timing) *Annealer {
	return New(searchtest.State(project, timing))
}

func TestConstructOrdersByDeadlineAndSetsAPace(t *testing.T) {
	// Unit 1 is due on day 6, at 5 a day. First and fast it is on time; two fast works take 12 days and cost 2.
	p := sample.SlowAndFast(2)
	p.Units[1].Deadline, p.Units[1].LatePenaltyPerDay = new(6), 5
	a := annealerOf(p, fast.Earliest)
	construct(a.State)
	assert.Equal(t, "[1 0] [1 1]", searchtest.Show(&a.Best))
	assert.InDelta(t, -14, a.Score.Profit, 1e-9)
}

func TestSpliceTakesTheBetterStretchOfEach(t *testing.T) {
	// A fast work saves 4 days for 1. One plan has the first fast and the other the second; both fast make -(12 + 2).
	a := annealerOf(sample.SlowAndFast(2), fast.Earliest)
	a.from.Bids[0] = 1
	a.Consider(&a.from)
	a.from.Bids[0], a.from.Bids[1] = 0, 1
	Splice(a.State, &a.from)
	assert.InDelta(t, -14, a.Score.Profit, 1e-9)
}

func TestReassignGivesEarlyPlacesToDearUnitsThatAreReleased(t *testing.T) {
	// The places end on days 10, 20 and 30, and all are due on day 0. Unit 2 is dearest but released on day 10.
	p := sample.Shop([]int{10}, []int{10}, []int{10})
	for u := range p.Units {
		p.Units[u].Deadline, p.Units[u].LatePenaltyPerDay = new(0), float64(1+u)
	}
	p.Units[2].NotBefore = 10
	a := annealerOf(p, fast.Earliest)
	score := a.reassign(&a.from, true)
	assert.Equal(t, []int32{1, 2, 0}, a.from.Order)
	assert.InDelta(t, -(30 + 2*10 + 3*20 + 30), score.Profit, 1e-9)
}

func TestFitArrivalsClosesGapsThatCostMoney(t *testing.T) {
	// Walls end on days 10, 20 and 30, and a roof takes 4. From day 22 the roofer has no gap and still ends on day 34.
	p := sample.Shop([]int{10, 4}, []int{10, 4}, []int{10, 4})
	p.Trades[1].IdleCostPerDay = 0.25
	a := annealerOf(p, fast.Free)
	assert.InDelta(t, -34, a.fitArrivals(&a.from).Profit, 1e-9)
	assert.Equal(t, []int32{0, 22}, a.from.Arrivals)
}

func TestTemperingFindsALineupThatNoSingleChangeLeadsTo(t *testing.T) {
	// One crew each: 50 days + 16. A second in one trade saves no day. A second in both: 30 days + 32.
	a := annealerOf(sample.TwoPackages(), fast.Earliest)
	a.restaff(1)
	assert.InDelta(t, -66, a.Score.Profit, 1e-9)
	a.calibrate(&a.from)
	a.temper(0.02)
	assert.InDelta(t, -62, a.Score.Profit, 1e-9)
}

func TestJumpLetsThePlanAdaptBeforeItIsJudged(t *testing.T) {
	// One crew takes 3 + 3 + 6 = 12 days. Two, at 4 each, end on day 9 in this order: 17 against 16.
	// With the long unit first they end on day 6, which makes 14.
	p := sample.Shop([]int{3}, []int{3}, []int{6})
	p.Trades[0].MaxCrews, p.Trades[0].CrewCost = 2, 4
	a := annealerOf(p, fast.Earliest)
	r, trial := replica{Solution: a.Best.Clone(), score: a.Score}, replica{Solution: a.Best.Clone()}
	a.Weigh()
	a.jump(&r, &trial, 1e-9, 20)
	assert.InDelta(t, -14, r.score.Profit, 1e-9)
}

func TestExchangeSinksTheBestPlanToTheColdEnd(t *testing.T) {
	// From the hot end, 30 passes both 20 and 10. These temperatures are too low to let a worse plan down.
	a := annealerOf(sample.SlowAndFast(2), fast.Earliest)
	ladder := []replica{{score: fast.Score{Profit: 10}}, {score: fast.Score{Profit: 20}}, {score: fast.Score{Profit: 30}}}
	a.exchange(ladder, func(rung int) float64 { return 1e-6 * float64(1+rung) })
	assert.Equal(t, []float64{30, 10, 20}, []float64{ladder[0].score.Profit, ladder[1].score.Profit, ladder[2].score.Profit})
}

func TestCalibrationReadsBetweenItsMarks(t *testing.T) {
	// At 400 a share of 0.4 is taken and at 100 a share of 0.1, so 0.2 lies halfway between in logarithms.
	m := calibration{scale: 100}
	m.mark(400, 1e6, 4e5)
	m.mark(100, 1e6, 1e5)
	assert.InDelta(t, 200, m.at(0.2), 0.5)
	assert.InDelta(t, 600, m.at(0.5), 0.5)
	assert.InDelta(t, 100/1.5, m.at(0.01), 0.5)
}

func TestCalibrationDoesNotChaseAShareThatIsOutOfReach(t *testing.T) {
	// A share of 0.03 is taken at 100, and no more than 0.05 at any heat. Four times 0.03 may be 4 × √4 times as hot.
	m := calibration{scale: 100}
	m.mark(100, 1e6, 29999)
	m.mark(1e6, 1e6, 5e4)
	assert.InDelta(t, 800, m.at(0.12), 10)
}

func TestARaceFindsALineupThatNoSingleChangeLeadsTo(t *testing.T) {
	// As for tempering: only a second crew in both trades pays.
	p := sample.TwoPackages()
	p.Overtaking = true
	a := annealerOf(p, fast.Earliest)
	a.race([]replica{{Solution: a.Best.Clone(), score: a.Score}}, 1e-9, 1e-9, 0.001)
	assert.InDelta(t, -62, a.Score.Profit, 1e-9)
}

func TestRecastBringsAnotherUnitToAnEnd(t *testing.T) {
	// Unit 0 is first and fast, and a unit that takes its place takes that bid over.
	a := annealerOf(sample.SlowAndFast(3), fast.Earliest)
	a.from.Bids[0] = 1
	for e, want := range map[ending]string{{2, 0, false}: "[2 0 1] [0 0 1]", {2, 0, true}: "[2 1 0] [0 0 1]", {1, 2, false}: "[0 2 1] [1 0 0]"} {
		recast := a.recast(&a.from, e)
		assert.Equal(t, want, searchtest.Show(&recast.Solution))
	}
}
