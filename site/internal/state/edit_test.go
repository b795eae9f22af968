package state

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
)

func TestRearrangingListsKeepsEveryPlansMeaning(t *testing.T) {
	r := newRig(t, nil)
	r.change(func(d *Draft) {
		d.Plan.Order, d.Start.Order = []int{2, 0, 4, 1, 3}, reversed
		d.PickBid(0, 1, 2)
		d.PinBid(0, 1, true)
		d.Scenarios = []model.Scenario{{Name: "Kept", Plan: d.Plan.Clone()}}
	})
	profit, start := r.Result().Profit, r.ComparedWith().Profit
	r.change(func(d *Draft) {
		d.ArrangeBids(0, 1, Moved(3, 2, 0))
		d.ArrangeBids(0, 1, Doubled(3, 0))
		d.ArrangeUnits(Moved(5, 0, 3))
	})
	assert.InDelta(t, profit, r.Result().Profit, 1e-6)
	assert.InDelta(t, profit, r.Scenarios()[0].Result.Profit, 1e-6)
	assert.InDelta(t, start, r.ComparedWith().Profit, 1e-6)
	assert.Equal(t, new(0), r.Project().Units[3].Works[1].PinnedMode)
}

func TestPins(t *testing.T) {
	r := newRig(t, nil)
	r.change(func(d *Draft) {
		require.NoError(t, d.PinUnit(1, true))
		require.NoError(t, d.MoveUnit(4, 0))
	})
	assert.Equal(t, []int{4, 1, 0, 2, 3}, r.order(), "the others flow round the pin")
	next, _ := FreePosition(r.Project(), 4, 0, 1)
	assert.Equal(t, 2, next)

	err := r.Edit("move", func(d *Draft) error { return d.MoveUnit(0, 1) })
	require.EqualError(t, err, "“Building 1” cannot be number 2: “Building 2” is pinned there.")

	r.change(func(d *Draft) { d.ArrangeUnits(Without(5, 4)) })
	assert.Equal(t, new(0), r.Project().Units[1].PinnedPosition, "a pin moves up with its unit")
	r.change(func(d *Draft) { d.Unpin(Pins(d.Project)...) })
	assert.Zero(t, Pins(r.Project()))
}

func TestCopyBids(t *testing.T) {
	r := newRig(t, nil)
	r.change(func(d *Draft) {
		d.PinBid(1, 0, true)
		d.ArrangeBids(0, 0, Arrangement{0})
		d.CopyBids(BidCopy{From: 0, To: []int{1}, Trades: []int{0}, MoneyPercent: 110, DaysPercent: 50})
	})
	assert.Equal(t, model.Work{LagAfter: 5, Modes: []model.Mode{{Days: 8, Cost: 14_245}}}, r.Project().Units[1].Works[0])
	assert.Len(t, r.Project().Units[1].Works[1].Modes, 3, "other trades are left alone")
}

func TestAddUnitAndFillPrices(t *testing.T) {
	r := newRig(t, nil)
	r.change(func(d *Draft) { d.AddUnits(1, "") })
	assert.Equal(t, "Building 6", r.Project().Units[5].Name)
	assert.Equal(t, 30, Unpriced(r.Project()))
	r.change(func(d *Draft) {
		d.FillPrices(10)
		d.Terms.Pricing = model.Fixed
	})
	assert.Equal(t, new(14_245.0), r.Project().Units[0].Works[0].Price) // the lowest bid: 12,950 × 1.1
}

func TestRandomEditsStayValidAndUndoExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	rearrange := func(n int) Arrangement {
		if kind := random.IntN(3); kind == 0 && n > 1 {
			return Without(n, random.IntN(n))
		} else if kind == 1 {
			return Doubled(n, random.IntN(n))
		}
		return Moved(n, random.IntN(n), random.IntN(n))
	}
	for range 30 {
		r := newRig(t, nil)
		first := r.Project().Clone()
		for range 40 {
			r.change(func(d *Draft) {
				u, trade := random.IntN(len(d.Units)), random.IntN(len(d.Trades))
				bids := len(d.Units[u].Works[trade].Modes)
				[]func(){
					func() { d.ArrangeUnits(rearrange(len(d.Units))) },
					func() { d.ArrangeTrades(rearrange(len(d.Trades))) },
					func() { d.ArrangeBids(u, trade, rearrange(bids)) },
					func() { d.AddUnits(2, "") },
					d.AddTrade,
					func() { d.AddPlaceholderBid(u, trade) },
					func() { require.NoError(t, d.PinUnit(u, true)) },
					func() { d.PinBid(u, trade, true) },
					func() { d.PickBid(u, trade, random.IntN(bids)) },
					func() { _ = d.MoveUnit(u, random.IntN(len(d.Units))) }, // refused when the place is pinned
					func() { d.Plan.Arrivals = slices.Repeat([]int{random.IntN(99)}, len(d.Trades)) },
					func() { d.Scenarios = append(d.Scenarios, model.Scenario{Plan: d.Plan.Clone()}) },
				}[random.IntN(12)]()
			})
			require.Equal(t, r.Project().ObeyPins(*r.Project().Plan), *r.Project().Plan)
		}
		for r.UndoLabel() != "" {
			r.Undo()
		}
		require.Equal(t, first, r.Project())
	}
}

func TestAFirmsNameThatIsTakenIsWarnedOf(t *testing.T) {
	r := newRig(t, nil)
	require.NoError(t, r.Add(smallVillage(t)))
	var remarks []string
	r.env.Remark = func(more []string) { remarks = append(remarks, more...) }
	r.change(func(d *Draft) { d.RenameFirm(0, "Groundworker A", "Digby") })
	assert.Empty(t, remarks)
	r.change(func(d *Draft) { d.RenameFirm(0, "Groundworker C", "Digby") })
	require.Len(t, remarks, 1)
	assert.Contains(t, remarks[0], "“Digby” already bids")
}
