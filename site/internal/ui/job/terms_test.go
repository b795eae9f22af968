package job_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
	"crewflow/site/internal/words"
)

func TestEveryTermIsEditedByItsOwnField(t *testing.T) {
	a := uitest.New(t)
	a.Show("terms")
	a.Type("retention", "9")
	for id, text := range map[string]string{
		"margin": "1.5", "period-days": "2", "periods-per-year": "3", "overheads": "4,000", "discount": "5", "loan": "6",
		"payment-delay": "7", "penalty-delay": "8", "cost-delay": "13", "retention-early": "14", "retention-delay": "10", "advance": "11", "credit-limit": "12",
		"follow-position": "",
	} {
		a.Type(id, text)
	}
	assert.Equal(t, model.Terms{
		Pricing: model.CostPlus, MarginPercent: 1.5, PeriodDays: 2, PeriodsPerYear: 3, IndirectCostPerDay: 4000,
		DiscountPercentPerYear: 5, LoanPercentPerYear: 6, PaymentDelayPeriods: 7, PenaltyDelayPeriods: 8,
		RetentionPercent: 9, RetentionDelayPeriods: 10, AdvancePercent: 11, CreditLimit: new(12.0), DeadlinesFollow: model.FollowPosition,
		CostDelayPeriods: 13, RetentionEarlyPercent: 14,
	}, a.Session().Project().Terms)
}

func TestClashingTermIsTakenOnceItsPartnerGivesWay(t *testing.T) {
	a := uitest.New(t)
	a.Show("terms")
	a.Type("advance", "50")
	a.Type("retention", "60")
	assert.Contains(t, a.HTML(), "Retention plus advance must be at most 100, not 110.")
	a.Type("advance", "10")
	assert.Equal(t, 60.0, a.Session().Project().Terms.RetentionPercent)
	assert.NotContains(t, a.HTML(), "aria-invalid")
}

func TestDatesStandForWorkingDays(t *testing.T) {
	a := uitest.New(t)
	a.Show("terms")
	a.Fire("use-calendar", kit.Event{Checked: true})
	a.Type("start-date", "2027-03-01") // a Monday
	a.Click("add-holiday")
	a.Type("item-from", "2027-03-03")
	a.Type("item-to", "2027-03-04")
	a.Click("save-item")
	a.Show("units")
	a.Type("deadline-1-date", "2027-03-08")
	a.Show("plan")
	a.Type("arrival-1-date", "2027-03-08")
	// Monday, Tuesday and Friday are days 0 to 2, so the next Monday is day 3: work may start on it, and must end with it.
	assert.Equal(t, new(4), a.Session().Project().Units[0].Deadline)
	assert.Equal(t, 3, a.Session().Result().Trades[0].Start)

	a.Show("units")
	a.Type("deadline-1-date", "2027-02-01")
	assert.Contains(t, a.HTML(), words.BeforeStart("1 Mar 2027"))
}

func TestBillingPeriodsMustAddUpToAYear(t *testing.T) {
	a := uitest.New(t)
	for _, example := range examples.All() {
		require.NoError(t, a.Session().Add(example.Project()))
		assert.NotContains(t, a.HTML(), "year-alert", example.Title)
	}
	require.NoError(t, a.Session().Add(examples.CaseStudy()))
	a.Show("terms")
	a.Type("period-days", "5")
	assert.Contains(t, a.HTML(), words.OddYear("60", true))
	a.Show("overview")
	a.Click("mend-year")
	assert.Equal(t, 48.0, a.Session().Project().Terms.PeriodsPerYear)
	assert.NotContains(t, a.HTML(), "year-alert")
}
