package risk_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

// house pays 1,000. Its walls take 30 days, or 15 for 100 more; its roof takes 10; and each day past day 40 costs 50.
func house() *model.Project {
	return &model.Project{
		Name: "House", Currency: "EUR",
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 100, PeriodsPerYear: 12},
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof", OwnRisk: true}},
		Units: []model.Unit{{Name: "Plot 1", Deadline: new(40), LatePenaltyPerDay: 50, Works: []model.Work{
			{Modes: []model.Mode{{Name: "Slow", Days: 30}, {Name: "Fast", Days: 15, Cost: 100}}, Price: new(500.0)},
			{Modes: []model.Mode{{Days: 10}}, Price: new(500.0)},
		}}},
	}
}

func open(t *testing.T, project *model.Project) *uitest.Rig {
	a := uitest.New(t)
	a.Open(project)
	a.Session().Settings.Evaluations = 4000
	a.Show("risk")
	return a
}

func TestAPresetGivesFiguresAndThePlanThatSuitsThem(t *testing.T) {
	a := open(t, house())
	assert.Contains(t, a.HTML(), "every run would be the plan itself")
	assert.Contains(t, a.HTML(), "The presets are assumptions")
	a.Click("spread-2")
	a.Await(`id="risk-mean"`)
	assert.Contains(t, a.HTML(), "takes from 16 to 40")

	a.Click("risk-plan")
	a.Await("risk-verdict")
	assert.Regexp(t, `more on average, and \D*100\D* less if all goes to plan`, a.HTML())
	a.Click("risk-use-average")
	assert.Equal(t, 1, a.Session().Result().Plan.Modes[0][0])
	assert.Regexp(t, `id="risk-mean"[^>]*>[^<]*900`, a.HTML(), "the fast walls are never late")
	a.Session().Undo()
	assert.Equal(t, 0, a.Session().Result().Plan.Modes[0][0])

	a.Click("spread-0")
	assert.NotContains(t, a.HTML(), "risk-verdict", "it was found for another spread")
}

func TestTypedFiguresKeepTheirRange(t *testing.T) {
	a := open(t, house())
	a.Click("spread-3")
	a.Type("spread-slower", "35")
	a.Type("spread-faster", "95")
	a.Click("spread-by-trade")
	a.Type("spread-trade-1-shared", "80")
	a.Fire("spread-trade-2", kit.Event{Value: "0"})
	a.Do(func(*kit.Page) {
		p := a.Session().Project()
		assert.Equal(t, model.Risk{SlowerPercent: 35}, p.Risk)
		assert.Equal(t, model.Risk{SlowerPercent: 35, SharedPercent: 80}, p.RiskOf(0))
		assert.False(t, p.Trades[1].OwnRisk)
	})
}

func TestRecordsOfferASpread(t *testing.T) {
	// Twelve roofs of 10 days took 9, 10, 12 and 13 in turn: a mean of +0.1 and a variance of 0.025. A triangle
	// from -a to b has those when b - a = 0.3 and ab = (18 × 0.025 - 0.09) / 3 = 0.12, so a = 0.23 and b = 0.53.
	p := house()
	p.Progress = &model.Progress{StatusDay: 300}
	for u := range 12 {
		unit := p.Units[0].Clone()
		unit.Works[1].Actual = &model.Actual{Start: 20 * u, Finish: 20*u + []int{9, 10, 12, 13}[u%4]}
		p.Units = append(p.Units, unit)
	}
	a := open(t, p)
	require.Contains(t, a.HTML(), "12 finished works suggest from 25 % faster to 55 % slower")
	a.Click("spread-from-records")
	assert.NotContains(t, a.HTML(), "finished works suggest")
	a.Await(`id="risk-mean"`)
}

func TestTheFrontierAnswersInWords(t *testing.T) {
	p := house()
	start, err := model.ParseDate("2027-03-01")
	require.NoError(t, err)
	p.Calendar = &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
	a := open(t, p)
	a.Click("risk-part-1")
	a.Click("frontier-find")
	a.Await("Finishing 3 weeks sooner costs")
	assert.Regexp(t, `sooner costs [^<]*100`, a.HTML())
	a.Click("frontier-use")
	assert.Equal(t, 25, a.Session().Result().Duration)
	a.Click("frontier-strip-2")
	assert.Regexp(t, `Finishing 3 weeks later earns [^<]*100`, a.HTML())
}

func TestTheTradeOffIsMeasuredFromThePlanInHand(t *testing.T) {
	// A third bid ends 5 days after the slow one and costs 30, so the plan in hand is no point of the frontier.
	p := house()
	p.Units[0].Deadline, p.Units[0].LatePenaltyPerDay = nil, 0
	walls := &p.Units[0].Works[0]
	walls.Modes = append(walls.Modes, model.Mode{Name: "Poor", Days: 35, Cost: 30})
	p.Plan = &model.Plan{Order: []int{0}, Modes: [][]int{{2, 0}}}
	a := open(t, p)
	a.Click("risk-part-1")
	a.Click("frontier-find")
	a.Await("frontier-answer")
	a.Click("frontier-strip-1")
	assert.Regexp(t, `Finishing 20 working days sooner costs \D*70\D`, a.HTML())
	before := a.Session().Result()
	a.Click("frontier-use")
	assert.Equal(t, before.Duration-20, a.Session().Result().Duration)
	assert.InDelta(t, before.Profit-70, a.Session().Result().Profit, 1e-9)
}

func TestDaysOffAndVariationsAreNoSpread(t *testing.T) {
	// Each roof of 10 days took 12: the first for two days off, and the rest for a variation.
	p := house()
	start, err := model.ParseDate("2027-03-01")
	require.NoError(t, err)
	p.Calendar = &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}, DaysOff: []model.DaysOff{{Trade: 1, From: start + 1, To: start + 2}}}
	p.Progress, p.Units = &model.Progress{StatusDay: 300}, nil
	for u := range 12 {
		p.Units = append(p.Units, house().Units[0])
		p.Units[u].Works[1].Actual = &model.Actual{Start: 20 * u, Finish: 20*u + 12}
		if u > 0 {
			p.Variations = append(p.Variations, model.Variation{Name: "Dormer", Unit: u, Trade: 1, Days: 2})
		}
	}
	assert.NotContains(t, open(t, p).HTML(), "finished works suggest")
}
