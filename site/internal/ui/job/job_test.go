package job_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func onEstate(t *testing.T, view string) *uitest.Rig {
	a := uitest.New(t)
	a.Open(uitest.Estate())
	a.Show(view)
	return a
}

func TestEveryFieldOfATrade(t *testing.T) {
	a := onEstate(t, "trades")
	a.Click("open-trade-3")
	a.Click("add-link-3")
	for _, entry := range [][2]string{
		{"one-trade-name-3", "Walls"}, {"one-least-crews-3", "5"}, {"one-crew-cost-3", "1"}, {"one-idle-cost-3", "2"}, {"one-wait-cost-3", "3"},
		{"one-trade-not-before-3-date", "2027-03-08"}, {"link-type-3-2", "1"}, {"link-lag-3-2", "-4"}, {"package-3", ""}, {"drop-link-3-1", ""},
	} {
		a.Type(entry[0], entry[1])
	}
	assert.Equal(t, model.Trade{
		Name: "Walls", MinCrews: 6, CrewCost: 1, IdleCostPerDay: 2, UnitWaitCostPerDay: 3, NotBefore: 5,
		After: model.Follow(model.Link{Trade: 0, StartStart: true, Lag: -4}),
	}, a.Session().Project().Trades[2])

	a.Click("trades-up-3")
	a.Click("trades-up-2")
	assert.Contains(t, a.HTML(), "so it must stay below it")
}

func TestAPackageThatNoFirmCoversNamesTheMissingBids(t *testing.T) {
	a := onEstate(t, "bids")
	require.NoError(t, a.Session().Change("bids", func(d *state.Draft) {
		d.ArrangeBids(0, 3, state.Arrangement{0})
		d.ArrangeBids(1, 3, state.Arrangement{1})
	}))
	assert.Regexp(t, `Ridgeley Roofing\S* has no bid for unit .{5}Plot 2`, a.HTML())
	a.Click("package-split-4")
	assert.NotContains(t, a.HTML(), "package-alert")
}

func TestPastedDeadlines(t *testing.T) {
	a := onEstate(t, "units")
	deadline := func(u int) string {
		p := a.Session().Project()
		return p.Calendar.Timeline().LastDate(*p.Units[u].Deadline).String()
	}
	untouched := deadline(1)
	a.Click("fill-column")
	a.Click("fill-way-1")
	a.Type("fill-text", "01/09/2027\n\nsoon")
	a.Click("day-first")
	assert.Contains(t, a.HTML(), "Line 3, “soon”, for Plot 3: Give a date")
	a.Click("dialog-close")

	a.Click("fill-column")
	a.Click("fill-way-1")
	a.Type("fill-text", "09/10/2027\r\n\r\n11/10/2027\r\n")
	a.Click("fill-apply")
	assert.Contains(t, a.HTML(), "can be read two ways")
	a.Click("month-first")
	a.Click("fill-apply")
	assert.Equal(t, []string{"2027-09-10", untouched, "2027-11-10"}, []string{deadline(0), deadline(1), deadline(2)})
}

func TestFortyPlotsWithDeadlinesAWeekApart(t *testing.T) {
	a := onEstate(t, "units")
	a.Click("add-unit")
	a.Type("pick-type", "3")
	a.Fire("add-count", kit.Event{Value: "40", Key: "Enter"})
	a.Click("add-units")
	a.Click("fill-column")
	a.Type("fill-first", "24")
	a.Type("fill-day-date", "2027-03-05") // the fifth working day
	a.Type("fill-step", "5")
	a.Click("fill-apply")
	units := a.Session().Project().Units
	require.Len(t, units, 64)
	assert.Equal(t, model.Unit{Name: "Plot 64", Type: "Bungalow", Deadline: new(200), LatePenaltyPerDay: 70, Works: units[6].Works}, units[63])
}

func TestAPlotWithItsOwnBidsIsShownAsSuch(t *testing.T) {
	a := onEstate(t, "units")
	assert.NotContains(t, a.HTML(), "Own bids")
	require.NoError(t, a.Session().Change("bids", func(d *state.Draft) { d.Units[0].Works[0].Modes[0].Days = 30 }))
	assert.Contains(t, a.HTML(), "Own bids: Plot 1")
	a.Click("open-unit-1")
	a.Click("conform")
	assert.True(t, uitest.Estate().Equal(a.Session().Snapshot()))
}

func TestEachWayOfBeingPaid(t *testing.T) {
	a := onEstate(t, "terms")
	a.Click("pricing-sum")
	a.Click("set-payment")
	assert.Contains(t, a.HTML(), "Type what the client pays")
	a.Type("ask-sum", "4,000,000")
	a.Click("set-payment")
	a.Type("contract-sum", "4,100,000.01")
	a.Fire("valuation", kit.Event{Checked: true})
	assert.Equal(t, 4_100_000.01, a.Session().Result().Breakdown.Income.Amount())

	a.Click("pricing-sales")
	a.Click("set-payment")
	for _, id := range []string{"type-sale-1", "type-sale-2", "type-sale-3"} {
		a.Type(id, "200,000")
	}
	assert.Equal(t, 24*200_000.0, a.Session().Result().Breakdown.Income.Amount())

	a.Show("terms")
	a.Click("pricing-cost-plus")
	a.Click("set-payment")
	assert.Equal(t, state.ByCostPlus, state.PaymentOf(a.Session().Project()))
}

func TestCalendarMonthsNeedDates(t *testing.T) {
	a := uitest.New(t)
	a.Show("terms")
	a.Click("billing-0")
	require.NotNil(t, a.Session().Project().Calendar)
	a.Type("start-date", "2040-01-02")
	assert.Equal(t, examples.CaseStudy().Units[0].Deadline, a.Session().Project().Units[0].Deadline, "it was never a date")
	a.Click("use-calendar")
	assert.Contains(t, a.HTML(), "Billing by calendar month needs dates.")
}

func TestHiddenMoneyShowsInNoViewOrDialog(t *testing.T) {
	p := uitest.Estate()
	p.Units[0].Works[0].Modes[0].Cost, *p.Units[0].Works[0].Price, p.Units[0].LatePenaltyPerDay, p.Units[0].CompletionPayment = 77_777, 77_777, 77_777, new(77_777.0)
	p.Trades[0].CrewCost, p.Terms.IndirectCostPerDay = 77_777, 77_777
	p.SiteWorks = []model.SiteWork{{Name: "Road", Days: 1, Cost: 77_777, Price: 77_777}}
	p.Payments, p.Hires = []model.Payment{{Amount: 77_777}}, []model.Hire{{CostPerDay: 77_777}}
	for _, hidden := range []bool{false, true} {
		a := uitest.New(t)
		p.WithoutMoney = hidden
		a.Open(p)
		for _, steps := range [][]string{
			{"site"}, {"site", "site-work-1"}, {"site", "hire-1"},
			{"units"}, {"units", "open-unit-1"}, {"units", "open-unit-1", "unit-bids"}, {"trades", "open-trade-1"}, {"terms"},
		} {
			a.Show(steps[0])
			for _, id := range steps[1:] {
				a.Click(id)
			}
			assert.Equal(t, !hidden, strings.Contains(a.HTML(), "77,777"), "%v", steps)
		}
	}
}
