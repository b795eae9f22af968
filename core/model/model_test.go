package model_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestFaultsNameThePlaceAndTheCause(t *testing.T) {
	type project = model.Project
	for want, spoil := range map[string]func(*project){
		`unit "Building 3", trade "Structural works", mode 2: days must be at least 1`:                    func(p *project) { p.Units[2].Works[1].Modes[1].Days = -4 },
		`unit "Building 1", trade "Structural works", mode 1: cost must be at most 10,000,000,000,000`:    func(p *project) { p.Units[0].Works[1].Modes[0].Cost = math.NaN() },
		`unit "Building 1", trade "Structural works": lagAfter must be at least -100,000`:                 func(p *project) { p.Units[0].Works[1].LagAfter = -100001 },
		`unit "Building 1", trade "Structural works": pinnedMode must be at most 3`:                       func(p *project) { p.Units[0].Works[1].PinnedMode = new(3) },
		`unit "Building 1", trade "Structural works": there are 21 modes; the limit is 20`:                func(p *project) { p.Units[0].Works[1].Modes = make([]model.Mode, 21) },
		`unit "Building 2": works must have one entry for each of the 5 trades, not 4`:                    func(p *project) { p.Units[1].Works = p.Units[1].Works[:4] },
		`unit "Building 4": pinnedPosition 2 conflicts with unit "Building 1", which is pinned there too`: func(p *project) { p.Units[0].PinnedPosition, p.Units[3].PinnedPosition = new(1), new(1) },
		`unit "Building 1", trade "Earthworks and foundations": price is required under fixed pricing`:    func(p *project) { p.Terms.Pricing = model.Fixed },
		`terms: retentionPercent plus advancePercent must be at most 100, not 110`:                        func(p *project) { p.Terms.RetentionPercent, p.Terms.AdvancePercent = 60, 50 },
		`terms: periodDays must be at least 1`:                                                            func(p *project) { p.Terms.PeriodDays = 0 },
		`calendar: workdays must list at least one working day`:                                           func(p *project) { p.Calendar = &model.Calendar{} },
		`there are 1,001 units; the limit is 1,000`:                                                       func(p *project) { p.Units = make([]model.Unit, 1001) },
		`plan: order lists unit "Building 2" (number 2) twice`:                                            func(p *project) { p.Plan.Order[4] = 1 },
		`plan: order lists unit 9, but units are numbered from 1 to 5`:                                    func(p *project) { p.Plan.Order[4] = 8 },
		`plan, unit "Building 5", trade "External finishing": mode must be from 1 to 3, not 4`:            func(p *project) { p.Plan.Modes[4][4] = 3 },
		`plan: arrivals must have one day for each of the 5 trades, not 1`:                                func(p *project) { p.Plan.Arrivals = []int{0} },
		`scenario "Old": order leaves out unit "Building 1"`:                                              func(p *project) { p.Scenarios = []model.Scenario{{Name: "Old"}} },
	} {
		p := sample.Case("paper.json")
		spoil(p)
		assert.ErrorContains(t, p.Validate(), want)
	}
}

func TestAFaultCanBeTracedToItsValue(t *testing.T) {
	p := sample.Case("paper.json")
	p.Units[2].Works[1].Modes[0].Cost = -1
	var faults model.Faults
	require.ErrorAs(t, p.Validate(), &faults)
	require.Len(t, faults, 1)
	assert.Equal(t, model.Place{Unit: 3, Trade: 2, Mode: 1, Field: "cost"}, faults[0].Place)
}

func TestObeyPinsMovesOnlyWhatIsPinned(t *testing.T) {
	p := sample.Case("paper.json")
	p.Units[4].PinnedPosition, p.Units[0].PinnedPosition, p.Units[1].Works[2].PinnedMode = new(0), new(2), new(0)
	plan := p.ObeyPins(*p.Plan)
	assert.Equal(t, []int{4, 1, 0, 2, 3}, plan.Order)
	assert.Equal(t, []int{1, 1, 0, 1, 1}, plan.Modes[1])
	assert.Equal(t, sample.Case("paper.json").Plan, p.Plan)
}

func TestCloneSharesNothing(t *testing.T) {
	p := sample.Case("contract.json")
	c := p.Clone()
	require.Equal(t, p, c)
	*c.Units[0].Deadline, *c.Units[0].Works[0].Price = 1, 1
	c.Units[0].Works[0].Modes[0].Days, c.Trades[0].Name, c.Calendar.Holidays[0] = 1, "", 1
	c.Plan.Order[0], c.Plan.Modes[0][0], c.Plan.Arrivals[0] = 9, 9, 9
	assert.Equal(t, sample.Case("contract.json"), p)
}

func TestTimelineAgreesWithCountingDays(t *testing.T) {
	for seed := range uint64(200) {
		dice := sample.NewDice(seed)
		c := model.Calendar{Start: model.Date(dice.Between(-3000, 30000))}
		for range dice.Between(1, 8) {
			c.Workdays = append(c.Workdays, dice.Between(1, 7))
		}
		for range dice.IntN(30) {
			c.Holidays = append(c.Holidays, c.Start+model.Date(dice.Between(-5, 40)))
		}
		timeline, day := c.Timeline(), 0
		for date := c.Start; day < 50; date++ {
			require.Equal(t, day, timeline.Day(date), "seed %d", seed)
			weekday := (int(date.Time().Weekday())+6)%7 + 1
			if slices.Contains(c.Workdays, weekday) && !slices.Contains(c.Holidays, date) {
				require.Equal(t, date, timeline.Date(day), "seed %d", seed)
				day++
				require.Equal(t, date, timeline.LastDate(day))
			}
			require.Equal(t, day, timeline.Finish(date), "seed %d", seed)
		}
	}
}
