package grid

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/state"
)

func (s *Sheet) edit(t *testing.T, change func(*state.Draft)) {
	t.Helper()
	require.NoError(t, s.session.Change("a change", change))
	s.Refresh()
}

// twoFirms has Ash and Birch bid for all four works, with the second house's walls given to Birch by hand.
func twoFirms(t *testing.T) *Sheet {
	s := newSheet(t)
	s.Select(Point{wallsFirms, days1}, false)
	s.Paste("Ash\t\tBirch\t\n4\t900\t3\t950\n4\t900\t3\t950\nAsh\t\tBirch\t\n2\t400\t1\t450\n2\t400\t1\t450")
	s.edit(t, func(d *state.Draft) { d.Plan.Modes[1][0] = 1 })
	return s
}

func TestDaysTypedOverAPlaceholderLeaveItsCostOne(t *testing.T) {
	for _, stored := range []model.Mode{state.PlaceholderBid(), {Days: 5, Cost: 1000}} {
		s := newSheet(t)
		s.edit(t, func(d *state.Draft) { d.Units[0].Works[0].Modes[0] = stored })
		s.typeAt(walls1, days1, "8")
		assert.Equal(t, 4, state.Placeholders(s.session.Project()))
		assert.Equal(t, []bool{false, true}, []bool{s.Placeholder(s.At(Point{walls1, days1})), s.Placeholder(s.At(Point{walls1, cost1}))})
		s.typeAt(walls1, cost1, "1000")
		assert.Equal(t, 3, state.Placeholders(s.session.Project()))
	}
}

func TestABidWithNoDaysTakesTheProgrammes(t *testing.T) {
	s := newSheet(t)
	s.edit(t, func(d *state.Draft) { d.Programme = []model.StandardDays{{Days: 7}} })
	s.typeAt(walls1, cost2, "800")
	assert.Equal(t, model.Mode{Days: 7, Cost: 800, Standard: true}, s.bids(walls1)[1])
	s.typeAt(walls1, days2, "3")
	assert.Equal(t, model.Mode{Days: 3, Cost: 800}, s.bids(walls1)[1])
	s.typeAt(walls1, days2, "")
	assert.Equal(t, model.Mode{Days: 7, Cost: 800, Standard: true}, s.bids(walls1)[1])
	s.typeAt(walls1, cost2, "")
	assert.Len(t, s.bids(walls1), 1)
	assert.Zero(t, s.Unfinished())
}

func TestAFirmWithNoBidAndHalfABidOutliveOtherEdits(t *testing.T) {
	s := newSheet(t)
	s.typeAt(roofFirms, days2, "Tilers")
	s.typeAt(roof2, days2, "3")
	s.typeAt(walls1, days1, "9")
	s.session.Undo()
	s.edit(t, func(d *state.Draft) { d.AddUnits(1, "") })
	s.edit(t, func(d *state.Draft) {
		d.ArrangeTrades(state.Moved(2, 1, 0))
		d.ArrangeUnits(state.Without(3, 0))
	})
	s = New(s.session, s.locale)
	s.Lags = new(true)
	s.Refresh()
	assert.Equal(t, []string{"", "Tilers"}, s.Firms(0))
	s.typeAt(1, cost2, "700")
	assert.Equal(t, model.Mode{Name: "Tilers", Days: 3, Cost: 700}, s.bids(1)[1])
}

func TestRenamingAFirmChangesNoChoiceAndTakesItsOrderAlong(t *testing.T) {
	s := twoFirms(t)
	s.edit(t, func(d *state.Draft) {
		d.Trades[1].OrderedFrom, d.Withdrawn, d.Paces = "Ash", []string{"Birch"}, []model.FirmPace{{Firm: "Ash", Percent: 90}}
	})
	plan, start := s.session.Result().Plan, s.session.ComparedWith().Plan
	s.typeAt(wallsFirms, days2, "Beech")
	require.NoError(t, s.RenameFirm(0, 0, "Alder", []int{1}))

	p := s.session.Project()
	assert.Equal(t, []model.Plan{plan, start}, []model.Plan{*p.Plan, s.session.ComparedWith().Plan})
	assert.Equal(t, [][]string{{"Alder", "Beech"}, {"Alder", "Birch"}}, [][]string{s.Firms(0), s.Firms(1)})
	assert.Equal(t, "Alder", p.Order(1))
	assert.Equal(t, []string{"Birch", "Beech"}, p.Withdrawn)
	assert.Equal(t, []model.FirmPace{{Firm: "Alder", Percent: 90}}, p.Paces)
}

func TestATeamSharesItsFirms(t *testing.T) {
	s := newSheet(t)
	s.edit(t, func(d *state.Draft) { d.Trades[1].SameCrewsAs, d.Trades[1].Award = 1, model.ByWork })
	s.typeAt(wallsFirms, days1, "Ash")
	s.typeAt(wallsFirms, days2, "Birch")
	assert.Equal(t, "Ash", s.bids(roof1)[0].Name)
	assert.Equal(t, []string{"Ash", "Birch"}, s.Firms(1))
}

func TestAFirmIsMovedAndDeletedAsOneThing(t *testing.T) {
	s := twoFirms(t)
	profit := s.session.Result().Profit
	require.NoError(t, s.MoveFirm(0, 1, 0))
	assert.Equal(t, []string{"Birch", "Ash"}, s.Firms(0))
	assert.Equal(t, []model.Mode{{Name: "Birch", Days: 3, Cost: 950}, {Name: "Ash", Days: 4, Cost: 900}}, s.bids(walls2))
	assert.InDelta(t, profit, s.session.Result().Profit, 0)

	require.NoError(t, s.DeleteFirm(0, 0))
	assert.Equal(t, []model.Mode{{Name: "Ash", Days: 4, Cost: 900}}, s.bids(walls2))
	require.NoError(t, s.DeleteFirm(0, 0))
	assert.Equal(t, []model.Mode{state.PlaceholderBid()}, s.bids(walls2), "the work is still to be done")
	assert.Equal(t, []string{"Ash", "Birch"}, s.Firms(1))
}
