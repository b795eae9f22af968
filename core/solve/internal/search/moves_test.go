package search

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// shop returns a project that loses 1 a day, from each unit's days in each trade. Every work has one bid, at no cost.
func shop(days ...[]int) *model.Project {
	p := sample.Taillard(len(days), len(days[0]), 1)
	for u, row := range days {
		for t, length := range row {
			p.Units[u].Works[t].Modes[0].Days = length
		}
	}
	return p
}

// withBids gives every work of a trade the same bids.
func withBids(p *model.Project, trade int, bids ...model.Mode) *model.Project {
	for _, unit := range p.Units {
		unit.Works[trade].Modes = bids
	}
	return p
}

// slowAndFast has so many units of one trade, each with bids of 10 and of 6 days.
func slowAndFast(units int) *model.Project {
	return withBids(shop(slices.Repeat([][]int{{1}}, units)...), 0, model.Mode{Days: 10}, model.Mode{Days: 6, Cost: 1})
}

func laneOf(project *model.Project, timing fast.Timing) *Auto {
	p := fast.New(project, fast.Rules{Timing: timing})
	j := NewJob(p, p.Solution(project.ObeyRules(project.StartingPlan())), 1, 0, 1)
	j.Begin(Budget{Evaluations: 1e6}, func() bool { return true })
	a := NewAuto(j)
	a.load(&a.Best)
	a.weigh()
	a.focus(0, p.N)
	return a
}

// outcomes lists all that a random move makes of the board's plan, and checks that each is taken back whole.
func outcomes(t *testing.T, a *Auto, move func(), show func(*fast.Solution) string) []string {
	before, seen := a.plan.Clone(), map[string]bool{}
	for range 300 {
		a.begin()
		move()
		seen[show(a.plan)] = true
		a.undo()
		require.Equal(t, before, *a.plan)
	}
	return slices.Sorted(maps.Keys(seen))
}

func bids(s *fast.Solution) string { return fmt.Sprint(fast.Ints(s.Bids)) }

func order(s *fast.Solution) string { return fmt.Sprint(s.Order) }

func TestChangeBidKeepsAPackageWithItsBidder(t *testing.T) {
	// Firm A has bids of 10 and 8 days and firm B one of 5. From A's first, only A's second is open: 2 days fewer.
	p := withBids(shop([]int{1}), 0, model.Mode{Name: "A", Days: 10}, model.Mode{Name: "B", Days: 5}, model.Mode{Name: "A", Days: 8})
	p.Trades[0].Award = model.AsPackage
	a := laneOf(p, fast.Earliest)
	assert.Equal(t, []string{"[1]"}, outcomes(t, a, func() { assert.EqualValues(t, -2, a.changeBid(0, 0)) }, bids))
}

func TestTwoBidsMoveTimeBetweenWorks(t *testing.T) {
	// From slow, fast: both works change, or the second change finds nothing to do or undoes the first.
	p := slowAndFast(2)
	p.Plan = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{0}, {1}}}
	a := laneOf(p, fast.Earliest)
	assert.Equal(t, []string{"[0 1]", "[1 0]"}, outcomes(t, a, a.changeTwoBids, bids))
}

func TestRunOfBidsSpeedsUpNeighboursTogether(t *testing.T) {
	// Three slow works cannot get slower. A run is two neighbours or all three, never the two ends alone.
	a := laneOf(slowAndFast(3), fast.Earliest)
	assert.Equal(t, []string{"[0 0 0]", "[0 1 1]", "[1 1 0]", "[1 1 1]"}, outcomes(t, a, a.changeRunOfBids, bids))
}

func TestReorderStepsOverAPinnedUnit(t *testing.T) {
	// Around the pinned unit 1, a swap or a move of 0, 2 and 3 gives each of their five other orders.
	p := slowAndFast(4)
	p.Units[1].PinnedPosition = new(1)
	a := laneOf(p, fast.Earliest)
	assert.Equal(t, []string{"[0 1 3 2]", "[2 1 0 3]", "[2 1 3 0]", "[3 1 0 2]", "[3 1 2 0]"}, outcomes(t, a, func() { a.reorder() }, order))
}

func TestSwapAlikeLeavesEachPositionItsBids(t *testing.T) {
	// Unit 0 is first and fast. After the swap unit 1 is first, and fast.
	p := slowAndFast(2)
	p.Plan = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{1}, {0}}}
	a := laneOf(p, fast.Earliest)
	assert.Equal(t, []string{"[1 0][0 1]"}, outcomes(t, a, a.swapAlike, func(s *fast.Solution) string { return order(s) + bids(s) }))
}

func TestShiftArrivalsCountsFromWhereTradesStart(t *testing.T) {
	// The second and third trades start on days 5 and 8. Two days later is 7, and for the third 10 or left alone.
	p := shop([]int{5, 3, 1}, []int{5, 3, 1})
	p.Trades[1].IdleCostPerDay = 1
	a := laneOf(p, fast.Flexible)
	assert.Equal(t, []string{"[0 7 0]", "[0 7 10]"}, outcomes(t, a, func() { a.shiftArrivals(0, 2) }, func(s *fast.Solution) string { return fmt.Sprint(s.Arrivals) }))
}

func TestHireChangesCrewsAndBidsTogether(t *testing.T) {
	// Four works of 10 days take 40. Two crews at 6 days take 12, and the four bids cost 1 each.
	p := slowAndFast(4)
	p.Trades[0].MaxCrews = 2
	a := laneOf(p, fast.Earliest)
	a.begin()
	a.hire(hire{crews: 2, bids: []uint8{1, 1, 1, 1}})
	assert.InDelta(t, -16, a.board.Try(a.change), 1e-9)
	a.undo()
	assert.Equal(t, a.Best, *a.plan)
}

func TestRestoreTakesBackOneChange(t *testing.T) {
	// The anchor has order 0 1, both slow. The plan has them swapped and unit 0 fast: two changes, of which one may go.
	a := laneOf(slowAndFast(2), fast.Earliest)
	a.Anchor = NewAnchor(a.Problem, &a.Best, 5)
	a.from.Order[0], a.from.Order[1], a.from.Bids[0] = 1, 0, 1
	a.Judge(&a.from)
	a.load(&a.from)
	assert.InDelta(t, 10, a.Anchor.charge(a.plan), 1e-9)
	assert.Equal(t, []string{"[0 1][1 0]", "[1 0][0 0]", "[1 0][1 0]"}, outcomes(t, a, a.restore, func(s *fast.Solution) string { return order(s) + bids(s) }))
}
