package state

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/core/solve"
)

func date(text string) model.Date {
	d, _ := model.ParseDate(text)
	return d
}

// estateRig has three plots of type A and one of type B, from Monday 1 March 2027. Every work is 5 days for 1,000.
func estateRig(t *testing.T, contractSum float64) *rig {
	return openRig(t, Outline{
		UnitName: "Plot", Batches: []Batch{{Type: "A", Units: 3}, {Type: "B", Units: 1}}, Trades: []string{"Walls", "Roof", "Pipes", "Wires"},
		Pricing: model.Fixed, ContractSum: contractSum, Start: new(date("2027-03-01")),
	}.Project())
}

func (r *rig) refuses(cause string, change func(*Draft)) {
	r.t.Helper()
	before := r.Project()
	require.ErrorContains(r.t, r.Change("a change", change), cause)
	assert.Same(r.t, before, r.Project())
}

// begin records the walls of the first plot as built from 2 to 5 March, with the 9th not yet worked.
func begin(d *Draft) {
	d.Progress = &model.Progress{StatusDay: 6}
	d.Units[0].Works[0].Actual = &model.Actual{Start: 1, Finish: 5}
}

func TestTradesKeepTheirLinks(t *testing.T) {
	r := estateRig(t, 0)
	r.change(func(d *Draft) { d.ArrangeTrades(Moved(4, 3, 2)) })
	assert.Zero(t, r.Project().Features()&model.UsesLinks, "a plain row stays one")
	r.Undo()

	r.change(func(d *Draft) {
		d.SetLinks(1, []model.Link{{Trade: 0, Lag: 2}})
		d.SetLinks(3, []model.Link{{Trade: 1, Lag: 1}, {Trade: 0, Lag: 1}})
		d.Plan.Crews = []int{1, 1, 1, 3}
		d.ArrangeTrades(Moved(4, 3, 2))
	})
	assert.Equal(t, []model.Link{{Trade: 1}}, r.Project().Links(3), "the pipes still follow the roof")
	assert.Equal(t, []int{1, 1, 3, 1}, r.Project().Plan.Crews)
	r.refuses(`"Wires" follows trade "Roof"`, func(d *Draft) { d.ArrangeTrades(Moved(4, 2, 1)) })

	// The wires waited 2 + 1 days by way of the roof, which outlasts their own day after the walls.
	r.change(func(d *Draft) { d.ArrangeTrades(Without(4, 1)) })
	assert.Equal(t, []model.Link{{Trade: 0, Lag: 3}}, r.Project().Links(1))
	assert.Equal(t, []model.Link{{Trade: 0, Lag: 2}}, r.Project().Links(2))
}

func TestNoEditLosesOrCopiesARecord(t *testing.T) {
	r := estateRig(t, 0)
	r.change(func(d *Draft) {
		begin(d)
		d.AddBid(0, 0, model.Mode{Days: 2, Cost: 7})
		d.ArrangeBids(0, 0, Moved(2, 0, 1))
	})
	assert.Equal(t, 1, r.Project().Units[0].Works[0].Actual.Mode)
	r.refuses(`"Walls" in unit "Plot 1"`, func(d *Draft) { d.ArrangeBids(0, 0, Without(2, 1)) })
	r.refuses(`"Walls" in unit "Plot 1"`, func(d *Draft) { d.ArrangeUnits(Without(4, 0)) })
	r.refuses(`"Walls" in unit "Plot 1"`, func(d *Draft) { d.ArrangeTrades(Without(4, 0)) })

	r.change(func(d *Draft) {
		d.ArrangeUnits(Doubled(4, 0))
		d.CopyBids(BidCopy{From: 2, To: []int{0}, Trades: []int{0}, MoneyPercent: 100, DaysPercent: 100})
	})
	assert.Nil(t, r.Project().Units[1].Works[0].Actual)
	assert.Len(t, r.Project().Units[0].Works[0].Modes, 2, "a begun work keeps its bids")
}

func TestPlansKeepANewPackageAndRangeOfCrews(t *testing.T) {
	r := estateRig(t, 0)
	r.change(func(d *Draft) {
		d.Trades[0].Award, d.Plan.Crews = model.ByWork, []int{5, 1, 1, 1}
		d.AddBid(0, 0, model.Mode{Days: 2, Cost: 7})
		d.PickBid(0, 0, 1)
	})
	r.change(func(d *Draft) {
		d.Trades[0].Award = model.AsPackage
		d.SetCrewRange(0, 2, 3)
	})
	assert.Empty(t, r.Project().Departures(*r.Project().Plan))
	assert.Equal(t, 3, r.Project().Plan.Crews[0])
}

func TestContractSumStaysSpreadToTheCent(t *testing.T) {
	r := estateRig(t, 100_000.01)
	price := func(u, t int) float64 { return *r.Project().Units[u].Works[t].Price }
	assert.Equal(t, 6250.0, price(0, 0)) // a sixteenth

	r.change(func(d *Draft) { d.Units[0].Works[0].Modes[0].Cost = 5000 })
	assert.InDelta(t, 25_000, price(0, 0), 0.01) // 5,000 of 20,000
	r.change(begin)
	r.change(func(d *Draft) {
		d.AddUnits(3, "B")
		d.AddTrade()
	})
	assert.InDelta(t, 25_000, price(0, 0), 0.01, "what was built keeps its value")
	assert.InDelta(t, 75_000.0/34, price(6, 4), 0.01)
	assert.Equal(t, 100_000.01, r.Result().Breakdown.Income.Amount())
	assert.Equal(t, ByContractSum, PaymentOf(r.Project()))

	edited := r.Snapshot()
	*edited.Units[1].Works[0].Price = 1
	r = openRig(t, edited)
	r.change(func(d *Draft) { d.Units[2].Works[0].Modes[0].Cost = 2 })
	assert.Equal(t, 1.0, price(1, 0), "prices changed in a file are the user's own")
}

func TestChangingHowTheJobIsPaid(t *testing.T) {
	r := estateRig(t, 16_000)
	for _, payment := range []Payment{ByPrices, BySales} {
		r.change(func(d *Draft) { d.SetPayment(payment) })
		assert.Equal(t, payment, PaymentOf(r.Project()))
		assert.Equal(t, 16_000.0, r.Result().Breakdown.Income.Amount())
	}
	r.change(func(d *Draft) { d.SetPayment(ByCostPlus) })
	assert.Equal(t, 17_600.0, r.Result().Breakdown.Income.Amount())
}

func TestAPlotTakesItsTypesBidsAndKeepsItsOwn(t *testing.T) {
	r := estateRig(t, 0)
	cost := func(u, t int) float64 { return r.Project().Units[u].Works[t].Modes[0].Cost }
	r.change(func(d *Draft) {
		SetCost(&d.Units[0].Works[0].Modes[0], 1500)
		d.Units[3].Works[0].Modes[0].Cost, d.Units[3].Works[1].Modes[0].Cost = 2000, 3000
	})
	alike, differing := TypeNamed(r.Project(), "A").Split(r.Project(), 0)
	assert.Equal(t, [][]int{{1, 2}, {0}}, [][]int{alike, differing})

	r.change(func(d *Draft) { d.AddUnits(40, "B") })
	assert.Equal(t, "Plot 44", r.Project().Units[43].Name)
	r.change(func(d *Draft) { d.SetTypes(map[int]string{0: "B"}) })
	assert.Equal(t, []float64{1500, 3000}, []float64{cost(0, 0), cost(0, 1)})
	r.change(func(d *Draft) { d.Conform(0, 0) })
	assert.Equal(t, 2000.0, cost(0, 0))

	r.change(func(d *Draft) { SetCost(&d.Units[1].Works[0].Modes[0], 1700) })
	r.change(func(d *Draft) { d.SetTypes(map[int]string{1: "B"}) })
	assert.Equal(t, 1700.0, cost(1, 0), "of two plots that differ, neither has the type's bids")
}

func TestTypedDatesOutliveTheCalendar(t *testing.T) {
	r := estateRig(t, 0)
	r.change(func(d *Draft) {
		begin(d)
		d.Units[1].Deadline, d.Units[1].NotBefore, d.Trades[1].NotBefore = new(20), 10, 15 // 26, 15 and 22 March
	})
	days := func() []int {
		p := r.Project()
		record := p.Units[0].Works[0].Actual
		return []int{record.Start, record.Finish, p.StatusDay(), p.Units[1].NotBefore, p.Trades[1].NotBefore, *p.Units[1].Deadline, p.Units[0].NotBefore}
	}
	calendar := func(start string, holidays ...model.Date) func(*Draft) {
		return func(d *Draft) {
			c := model.WeekdayCalendar(date(start))
			c.Holidays = holidays
			d.SetCalendar(c)
		}
	}
	r.current.outcome = &solve.Result{}
	r.change(calendar("2027-02-22"))
	assert.Equal(t, []int{6, 10, 11, 15, 20, 25, 0}, days(), "a week more lies before each")
	assert.Nil(t, r.Outcome(), "the months now fall on other days")

	r.change(calendar("2027-03-01", date("2027-03-26")))
	assert.Equal(t, []int{1, 5, 6, 10, 15, 19, 0}, days(), "the deadline falls back to Thursday")
	r.change(calendar("2027-03-01"))
	assert.Equal(t, []int{1, 5, 6, 10, 15, 20, 0}, days(), "and comes back")

	r.refuses("Plot 1, Walls is recorded as begun", calendar("2027-03-03"))
	r.refuses("only on days", calendar("2027-03-01", date("2027-03-02"), date("2027-03-03"), date("2027-03-04"), date("2027-03-05")))
	r.change(func(d *Draft) { d.Units[0].Works[0].Actual = nil })
	r.refuses("deadline of Plot 2", calendar("2027-03-29"))
}
