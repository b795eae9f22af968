package search

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
)

func TestConstructOrdersByDeadlineAndSetsAPace(t *testing.T) {
	// Unit 1 is due on day 6, at 5 a day. First and fast it is on time; two fast works take 12 days and cost 2.
	p := slowAndFast(2)
	p.Units[1].Deadline, p.Units[1].LatePenaltyPerDay = new(6), 5
	a := laneOf(p, fast.Earliest)
	construct(a.Job)
	assert.Equal(t, "[1 0][1 1]", order(&a.Best)+bids(&a.Best))
	assert.InDelta(t, -14, a.Score.Profit, 1e-9)
}

func TestInsertPutsAUnitWhereTheJobIsShortest(t *testing.T) {
	// Between (1, 4) and (4, 1), the unit (3, 3) makes 1+4+3+1 = 9 days. First it makes 11, and last 11.
	a := laneOf(shop([]int{1, 4}, []int{4, 1}, []int{3, 3}), fast.Earliest)
	placed, duration := newShortener(a.Job, a.Best.Bids).insert([]int32{0, 1}, 2)
	assert.Equal(t, []int32{0, 2, 1}, placed)
	assert.EqualValues(t, 9, duration)
}

func TestSpliceTakesTheBetterStretchOfEach(t *testing.T) {
	// A fast work saves 4 days for 1. One plan has the first fast and the other the second; both fast make -(12 + 2).
	a := laneOf(slowAndFast(2), fast.Earliest)
	a.from.Bids[0] = 1
	a.Consider(&a.from)
	a.from.Bids[0], a.from.Bids[1] = 0, 1
	a.Splice(&a.from)
	assert.InDelta(t, -14, a.Score.Profit, 1e-9)
}

func TestReassignGivesEarlyPlacesToDearUnitsThatAreReleased(t *testing.T) {
	// The places end on days 10, 20 and 30, and all are due on day 0. Unit 2 is dearest but released on day 10.
	p := shop([]int{10}, []int{10}, []int{10})
	for u := range p.Units {
		p.Units[u].Deadline, p.Units[u].LatePenaltyPerDay = new(0), float64(1+u)
	}
	p.Units[2].NotBefore = 10
	a := laneOf(p, fast.Earliest)
	score := a.reassign(&a.from, true)
	assert.Equal(t, []int32{1, 2, 0}, a.from.Order)
	assert.InDelta(t, -(30 + 2*10 + 3*20 + 30), score.Profit, 1e-9)
}

func TestFitArrivalsClosesGapsThatCostMoney(t *testing.T) {
	// Walls end on days 10, 20 and 30, and a roof takes 4. From day 22 the roofer has no gap and still ends on day 34.
	p := shop([]int{10, 4}, []int{10, 4}, []int{10, 4})
	p.Trades[1].IdleCostPerDay = 0.25
	a := laneOf(p, fast.Free)
	assert.InDelta(t, -34, a.fitArrivals(&a.from).Profit, 1e-9)
	assert.Equal(t, []int32{0, 22}, a.from.Arrivals)
}

// twoPackages has four units. Each of two trades takes 10 days a unit with one crew, or may bring a second for 8.
func twoPackages() *model.Project {
	p := shop([]int{10, 10}, []int{10, 10}, []int{10, 10}, []int{10, 10})
	for t := range p.Trades {
		p.Trades[t].Award, p.Trades[t].MaxCrews, p.Trades[t].CrewCost = model.AsPackage, 2, 8
	}
	return p
}

func TestBalancedLineupsKeepTradesInStep(t *testing.T) {
	// A crew has 20 or 40 days of work. Within 20 both trades need two; within 40 one each is cheaper.
	a := laneOf(twoPackages(), fast.Earliest)
	var crews [][2]uint8
	for _, lineup := range balanced(a.hires, 9) {
		crews = append(crews, [2]uint8{lineup[0].crews, lineup[1].crews})
	}
	assert.Equal(t, [][2]uint8{{2, 2}, {1, 1}}, crews)
}

func TestTemperingFindsALineupThatNoSingleHireLeadsTo(t *testing.T) {
	// One crew each: 50 days + 16. A second in one trade saves no day. A second in both: 30 days + 32.
	a := laneOf(twoPackages(), fast.Earliest)
	a.rehire(1)
	assert.InDelta(t, -66, a.Score.Profit, 1e-9)
	a.calibrate(&a.from)
	a.temper(0.02)
	assert.InDelta(t, -62, a.Score.Profit, 1e-9)
}

func TestJumpLetsThePlanAdaptBeforeItIsJudged(t *testing.T) {
	// One crew takes 3 + 3 + 6 = 12 days. Two, at 4 each, end on day 9 in this order: 17 against 16.
	// With the long unit first they end on day 6, which makes 14.
	p := shop([]int{3}, []int{3}, []int{6})
	p.Trades[0].MaxCrews, p.Trades[0].CrewCost = 2, 4
	a := laneOf(p, fast.Earliest)
	r, trial := runner{Solution: a.Best.Clone()}, runner{Solution: a.Best.Clone()}
	a.jump(&r, &trial, 1e-9, 20)
	assert.InDelta(t, -14, r.score.Profit, 1e-9)
}

func TestExchangeSinksTheBestPlanToTheColdEnd(t *testing.T) {
	// From the hot end, 30 passes both 20 and 10. These temperatures are too low to let a worse plan down.
	a := laneOf(slowAndFast(2), fast.Earliest)
	ladder := []runner{{score: fast.Score{Profit: 10}}, {score: fast.Score{Profit: 20}}, {score: fast.Score{Profit: 30}}}
	a.exchange(ladder, func(rung int) float64 { return 1e-6 * float64(1+rung) })
	assert.Equal(t, []float64{30, 10, 20}, []float64{ladder[0].score.Profit, ladder[1].score.Profit, ladder[2].score.Profit})
}

func TestRecastBringsAnotherUnitToAnEnd(t *testing.T) {
	// Unit 0 is first and fast, and a unit that takes its place takes that bid over.
	a := laneOf(slowAndFast(3), fast.Earliest)
	a.from.Bids[0] = 1
	for e, want := range map[ending]string{{2, 0, false}: "[2 0 1][0 0 1]", {2, 0, true}: "[2 1 0][0 0 1]", {1, 2, false}: "[0 2 1][1 0 0]"} {
		entered := a.recast(nil, &a.from, e)[0].Solution
		assert.Equal(t, want, order(&entered)+bids(&entered))
	}
}

func TestTidyKeepsOnlyChangesThatEarnEnough(t *testing.T) {
	// The swap earns nothing. Unit 0's fast bid earns 4 - 1 = 3, and unit 1's 4 - 3 = 1.
	p := slowAndFast(2)
	p.Units[1].Works[0].Modes = []model.Mode{{Days: 10}, {Days: 6, Cost: 3}}
	a := laneOf(p, fast.Earliest)
	a.from.Order, a.from.Bids = []int32{1, 0}, []uint8{1, 1}
	for cost, want := range map[float64]string{0: "[0 1][1 1]", 1: "[0 1][1 0]", 5: "[0 1][0 0]"} {
		tidy := Tidy(a.Job, NewAnchor(a.Problem, &a.Best, cost), &a.from, 100, false)
		assert.Equal(t, want, order(&tidy)+bids(&tidy), "at %g", cost)
	}
}

func TestThermometerReadsBetweenItsMarks(t *testing.T) {
	// At 400 a share of 0.4 is taken and at 100 a share of 0.1, so 0.2 lies halfway between in logarithms.
	m := thermometer{scale: 100}
	m.record(400, 1e6, 4e5)
	m.record(100, 1e6, 1e5)
	assert.InDelta(t, 200, m.at(0.2), 0.5)
	assert.InDelta(t, 600, m.at(0.5), 0.5)
	assert.InDelta(t, 100/1.5, m.at(0.01), 0.5)
}

func TestThermometerDoesNotChaseAShareThatIsOutOfReach(t *testing.T) {
	// A share of 0.03 is taken at 100, and no more than 0.05 at any heat. Four times 0.03 may be 4 × √4 times as hot.
	m := thermometer{scale: 100}
	m.record(100, 1e6, 29999)
	m.record(1e6, 1e6, 5e4)
	assert.InDelta(t, 800, m.at(0.12), 10)
}

func TestCountPlansCountsAPackageOnceForEachBidder(t *testing.T) {
	// 4! orders, 2 × 2 numbers of crews, and 3 bidders for one trade.
	p := withBids(twoPackages(), 0, model.Mode{Days: 1}, model.Mode{Days: 2}, model.Mode{Days: 3})
	a := laneOf(p, fast.Earliest)
	assert.InDelta(t, 24*4*3, CountPlans(a.Problem), 0)
	assert.True(t, Exhaustive(a.Job))
	assert.EqualValues(t, 24*4*3, a.Used)
}

func TestBreedCrossesTwoParentsAtOnePoint(t *testing.T) {
	// From 0 0 0 and 1 1 1, either way round, a cut before gene 0, 1 or 2 gives six children and never 0 1 0.
	a := laneOf(slowAndFast(3), fast.Earliest)
	b := breeder{Job: a.Job, herd: []individual{{bids: []uint8{0, 0, 0}}, {bids: []uint8{1, 1, 1}}}, parents: []int{0, 1}}
	children := outcomes(t, a, func() { b.breed(a.from.Bids) }, func(*fast.Solution) string { return bids(&a.from) })
	assert.Equal(t, []string{"[0 0 0]", "[0 0 1]", "[0 1 1]", "[1 0 0]", "[1 1 0]", "[1 1 1]"}, children)
}
