package job_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/state"
)

func eachUnit[T any](a page, of func(*model.Unit) T) (values []T) {
	for u := range a.project().Units {
		values = append(values, of(&a.project().Units[u]))
	}
	return values
}

func blockOf(u *model.Unit) string { return u.Block }

func TestBlocksAndPhases(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	a.Show("units")
	a.tick("select-unit-1", "select-unit-4")
	a.Click("select-between")
	a.Click("make-block")
	a.save("item-count", "2")
	assert.Equal(t, []string{"Plot 1–2", "Plot 1–2", "Plot 3–4", "Plot 3–4"}, eachUnit(a, blockOf))
	assert.NotContains(t, a.HTML(), `id="selection"`)

	a.tick("select-unit-2")
	a.Click("set-phase")
	a.save()
	assert.Equal(t, []int{2, 2, 1, 1}, eachUnit(a, (*model.Unit).PhaseNumber), "a plot takes its block along")
	assert.Equal(t, []int{2, 3, 0, 1}, a.project().Plan.Order)
	assert.Equal(t, state.FreeWithinPhases, state.OrderRuleOf(a.project()))

	a.tick("select-unit-2", "select-unit-3")
	a.Click("make-block")
	assert.Contains(t, a.HTML(), "goes up in one phase")
	assert.Equal(t, "Plot 1–2", a.project().Units[1].Block)

	a.fill("order-rule", "0", "order-rule", "2")
	assert.True(t, a.project().KeepOrder)
	assert.Equal(t, []int{0, 1, 2, 3}, a.project().Plan.Order)
	assert.Empty(t, a.project().Departures(*a.project().Plan))
}

func TestABlockAgainstPinsIsRefused(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	require.NoError(t, a.Session().Change("pins", func(d *state.Draft) { d.Units[0].PinnedPosition, d.Units[3].PinnedPosition = new(0), new(3) }))
	a.Show("units")
	a.tick("select-unit-1", "select-unit-4")
	a.Click("make-block")
	assert.Contains(t, a.HTML(), "would part block")
	assert.Empty(t, a.project().Units[0].Block)
}

func TestRepeatedPlotsCountOn(t *testing.T) {
	for _, c := range []struct{ from, names, blocks []string }{
		{[]string{"Level 1 A", "Level 1 B"}, []string{"Level 2 A", "Level 2 B", "Level 3 A", "Level 3 B"}, []string{"Level 2", "Level 3"}},
		{[]string{"Plot 1", "Plot 2", "Plot 7"}, []string{"Plot 8", "Plot 9", "Plot 10", "Plot 11"}, []string{"Plot 8–9", "Plot 10–11"}},
		{[]string{"East", "West"}, []string{"East 2", "West 2", "East 3", "West 3"}, []string{"East 2–West 2", "East 3–West 3"}},
	} {
		a := houses(t, c.from, "Walls")
		a.Show("units")
		a.tick("select-unit-1", "select-unit-2")
		a.Click("make-block")
		a.tick("select-unit-1", "select-unit-2")
		a.Click("repeat-units")
		a.save("item-count", "2")
		assert.Equal(t, c.names, eachUnit(a, func(u *model.Unit) string { return u.Name })[len(c.from):])
		assert.Equal(t, []string{c.blocks[0], c.blocks[0], c.blocks[1], c.blocks[1]}, eachUnit(a, blockOf)[len(c.from):])
	}
}

func TestSomePlotsArePaidByStage(t *testing.T) {
	a := houses(t, fourPlots, "Slab", "Walls", "Roof")
	prices := func() (prices []float64) {
		for _, work := range a.project().Units[1].Works {
			if !work.Absent() {
				prices = append(prices, *work.Price)
			}
		}
		return prices
	}
	a.Show("units")
	a.tick("select-unit-2")
	a.Click("set-paid")
	a.fill("item-number-1", "30", "item-number-3", "60")
	a.Click("save-item")
	assert.Contains(t, a.HTML(), "add up to 90 %. They must make 100.")
	a.save("item-number-3", "70")
	assert.Equal(t, []float64{30_000, 0, 70_000}, prices())
	assert.Equal(t, state.BySales, state.PaymentOf(a.project()))
	assert.NotContains(t, a.HTML(), "Own bids", "its prices are not its type's")

	a.Type("sale-price-2", "80,000.01")
	assert.Equal(t, []float64{24_000, 0, 56_000.01}, prices())
	assert.Equal(t, 380_000.01, a.Session().Result().Breakdown.Income.Amount())

	change := func(change func(*state.Draft)) error { return a.Session().Change("edit", change) }
	require.NoError(t, change((*state.Draft).AddTrade))
	require.NoError(t, change(func(d *state.Draft) {
		d.CopyBids(state.BidCopy{From: 0, To: []int{1}, Trades: []int{0, 2}, MoneyPercent: 100, DaysPercent: 100})
	}))
	assert.Equal(t, []float64{24_000, 0, 56_000.01, 0}, prices())
	require.NoError(t, change(func(d *state.Draft) { d.ArrangeBids(1, 0, nil) }))
	assert.Equal(t, []float64{24_000, 56_000.01, 0}, prices(), "with no slab, that stage comes with the walls")
	assert.ErrorContains(t, change(func(d *state.Draft) { d.ArrangeTrades(state.Without(4, 2)) }), "A stage payment falls on that trade.")

	a.tick("select-unit-2")
	a.Click("set-paid")
	a.save()
	assert.Equal(t, new(80_000.01), a.project().Units[1].CompletionPayment)
}

func TestStandInsBecomePlots(t *testing.T) {
	a := houses(t, []string{"Semi"}, "Walls")
	a.everyBid(0, func(bid *model.Mode) { bid.Unpriced = true })
	assert.Contains(t, a.HTML(), "No prices yet")
	a.Click("step-plots")
	a.save("item-number-1", "3")
	assert.Equal(t, fourPlots[:3], eachUnit(a, func(u *model.Unit) string { return u.Name }))
	assert.NotContains(t, a.HTML(), "step-plots")
	a.Click("step-prices")
	assert.Contains(t, a.HTML(), `id="view-bids"`)
}

func TestFilledAndPastedDatesStayAsTyped(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	a.Show("units")
	a.Click("fill-column")
	a.Type("fill-day-date", "2027-05-01") // a Saturday
	a.Click("fill-apply")
	a.Click("fill-column")
	a.Click("fill-way-1")
	a.Type("fill-text", "\n2027-05-09")
	a.Click("fill-apply")
	assert.Contains(t, a.HTML(), `id="deadline-2-date" value="2027-05-09"`)
	assert.Contains(t, a.HTML(), `id="deadline-4-date" value="2027-05-01"`)
}
