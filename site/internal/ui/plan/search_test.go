package plan_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func TestExhaustiveIsRefusedInThePagesWords(t *testing.T) {
	a := uitest.New(t)
	a.Session().Settings.Algorithm = solve.Exhaustive
	a.Click("optimise")
	a.Await("This job has 101,674,633,133,160 plans") // 5! × 3²⁵
}

func TestProofNamesThePinsItRestsOn(t *testing.T) {
	a := uitest.New(t)
	a.Session().Settings.Time = time.Minute // the proof ends it
	a.Show("plan")
	a.Click("order-unit-3")
	a.Fire("pin-unit", kit.Event{Checked: true})
	a.Click("plot-done")
	a.Click("optimise")
	a.Await("Proven best with your pins")
}

func TestSearchKeepsTheDayTypedForATrade(t *testing.T) {
	a := uitest.New(t)
	a.Session().Settings.Evaluations = 2000
	a.Show("plan")
	a.Type("arrival-2", "60")
	a.Click("optimise")
	a.Await(`id="optimise"`)
	assert.Equal(t, 60, a.Session().Outcome().Best.Trades[1].Start)
}

func TestUnprovenPlanOffersALongerSearch(t *testing.T) {
	a := uitest.New(t)
	a.Open(uitest.Estate())
	a.Session().Settings.Evaluations = 300
	a.Click("optimise")
	a.Await(`id="search-longer"`)
	assert.NotContains(t, strings.ToLower(a.HTML()), "prove")
}

func TestCreditLimitSaysWhetherItIsProvenAndOffersFreeTiming(t *testing.T) {
	// The one work costs 1,000 a period before it is paid for, so no plan keeps a limit of 10.
	a := uitest.New(t)
	a.Open(&model.Project{
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12, PaymentDelayPeriods: 1, CreditLimit: new(10.0)},
		Trades: []model.Trade{{}},
		Units:  []model.Unit{{Works: []model.Work{{Modes: []model.Mode{{Days: 5, Cost: 1000}}, Price: new(2000.0)}}}},
	})
	a.Session().Settings = solve.Options{Algorithm: solve.Exhaustive}
	a.Click("optimise")
	a.Await("It is proven that no plan stays within the credit limit of 10.00")
	assert.Contains(t, a.HTML(), "is this plan’s: 1,000.00")

	a.Session().Settings = solve.Options{Algorithm: solve.Random, Evaluations: 10}
	a.Click("optimise")
	a.Await("has not proved that there is none")
	a.Click("try-free")
	assert.Equal(t, solve.Free, a.Session().Settings.Timing)
}
