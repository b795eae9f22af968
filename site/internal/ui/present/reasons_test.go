package present

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/locale"
)

type planned struct {
	project *model.Project
	result  *evaluate.Result
}

func (p planned) Project() *model.Project  { return p.project }
func (p planned) Result() *evaluate.Result { return p.result }

// twoFloors has columns of 4 days and a slab of 2 on each floor, from Monday 1 March 2027.
func twoFloors(t *testing.T, change func(*model.Project)) *Figures {
	t.Helper()
	p := &model.Project{Terms: model.DefaultTerms(), Calendar: model.WeekdayCalendar(march), Trades: []model.Trade{{Name: "Columns"}, {Name: "Slab"}}}
	for _, name := range []string{"Ground", "First"} {
		p.Units = append(p.Units, model.Unit{Name: name, Works: []model.Work{
			{Modes: []model.Mode{{Days: 4, Cost: 100}}}, {Modes: []model.Mode{{Days: 2, Cost: 100}}},
		}})
	}
	change(p)
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	return New(planned{p, result}, new(locale.British()), func(string) string { return "" })
}

const march = 20878

func TestWhyTheColumnsOfTheFirstFloorStartWhenTheyDo(t *testing.T) {
	for want, change := range map[string]func(*model.Project){
		"The gang comes straight from Ground":       func(*model.Project) {},
		"The gang comes straight from Ground, Slab": func(p *model.Project) { p.Trades[1].SameCrewsAs = 1 },
		"Tied to Ground, Slab":                      func(p *model.Project) { p.Ties = []model.Tie{{Trade: 0, After: 1, Back: 1}} },
		"Crane is fully in use until Ground, Slab ends": func(p *model.Project) {
			p.Plant = []model.Plant{{Name: "Crane", Trades: []int{0, 1}, WorksAtOnce: 1}}
		},
		"Waits for Stairs": func(p *model.Project) {
			p.SiteWorks = []model.SiteWork{{Name: "Stairs", Days: 9, BeforeUnits: []int{1}}}
		},
		"The gang comes straight from Ground. Waits out 2 days off": func(p *model.Project) {
			p.Calendar.DaysOff = []model.DaysOff{{From: march + 4, To: march + 7}}
		},
		// Of March's 23 working days, five are lost; the first of them is day 4.
		"The gang comes straight from Ground. 1 day is allowed for weather": func(p *model.Project) {
			p.Trades[0].Outdoor, p.Calendar.Weather[2] = true, 5
		},
	} {
		assert.Equal(t, want, twoFloors(t, change).Reason(1, 0))
	}
}

func TestDaysOffAreToldFromTheAllowanceAndAreNotIdle(t *testing.T) {
	// The first floor's columns run from day 5 to day 12: they are off on days 6 and 7, and day 9 is lost.
	// The slab's gang waits from day 6 to day 12, but is off on day 7.
	f := twoFloors(t, func(p *model.Project) {
		p.Trades[0].Outdoor, p.Calendar.Weather[2] = true, 5
		p.Calendar.DaysOff = []model.DaysOff{{From: march + 8, To: march + 9}, {Trade: 1, From: march + 9, To: march + 9}}
	})
	weather, off := f.DaysOff(1, 0)
	assert.Equal(t, []int{1, 2, 5}, []int{weather, off, f.IdleBefore(1, 1)})
}

func TestCostPartsAddUpToTheDirectCost(t *testing.T) {
	f := twoFloors(t, func(p *model.Project) {
		p.Trades[0].CrewCost, p.SiteWorks = 30, []model.SiteWork{{Days: 1, Cost: 70}}
		p.Hires, p.Variations = []model.Hire{{To: 0, CostPerDay: 2}}, []model.Variation{{Cost: 5}}
	})
	teams, others := f.CostParts(f.source.Result())
	assert.Equal(t, []ProfitPart{{"Bids", 400_00}, {"Variations", 5_00}, {"Bringing gangs in", 30_00}}, teams)
	assert.Equal(t, []ProfitPart{{"Site works", 70_00}, {"Hires", 16_00}}, others)
}
