package job_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/uitest"
	"crewflow/site/internal/words"
)

func TestOverviewNamesGapsInTheInput(t *testing.T) {
	a := uitest.New(t)
	assert.NotContains(t, a.HTML(), `class="notice `, "the case study is late, but pays for it")

	p := state.Outline{Units: 3, Trades: []string{"Walls"}, Pricing: model.Fixed}.Project()
	p.Units[0].Works[0].Modes[0] = model.Mode{Days: 5, Cost: 900}
	p.Units[1].Deadline = new(1)
	require.NoError(t, a.Session().Add(p))
	html := a.HTML()
	assert.Contains(t, html, `id="prices-alert"`)
	assert.Contains(t, html, words.LateForFree(1))

	a.Show("units")
	a.Type("late-penalty-2", "50")
	a.Show("overview")
	assert.NotContains(t, a.HTML(), "penalty-alert")
}

func TestOverviewNamesARefusedEntry(t *testing.T) {
	a := uitest.New(t)
	a.Show("terms")
	a.Type("credit-limit", "60k")
	a.Show("overview")
	assert.Contains(t, a.HTML(), words.Refused(words.T("Credit limit")))
	a.Click("show-refused")
	assert.Contains(t, a.HTML(), `value="60k"`)
	a.Show("overview")
	a.Click("drop-refused")
	assert.NotContains(t, a.HTML(), "refused-alert")
}

func TestBareBidsLeadToTheNextSteps(t *testing.T) {
	a := uitest.New(t)
	assert.NotContains(t, a.HTML(), "next-steps", "in the case study time has its cost")
	p := examples.CaseStudy()
	p.Terms.IndirectCostPerDay = 0
	for u := range p.Units {
		p.Units[u].Deadline = nil
	}
	a.Open(p)
	a.Click("step-overheads")
	a.Type("overheads", "500")
	a.Show("overview")
	assert.NotContains(t, a.HTML(), "step-overheads")
	assert.Contains(t, a.HTML(), "step-gangs", "the other steps stay")
	a.Click("step-calendar")
	a.Type("start-date", "2027-03-01")
	a.Show("overview")
	assert.Contains(t, a.HTML(), "1 Mar 2027")
	a.Click("close-steps")
	assert.NotContains(t, a.HTML(), "next-steps")
}
