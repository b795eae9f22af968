package files_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func TestPrintWarnsOfAPlanOverTheCreditLimit(t *testing.T) {
	a := uitest.New(t)
	project := examples.CaseStudy()
	project.Terms.CreditLimit = new(50_000.0)
	a.Open(project)
	a.Signal("prepare-print", "")
	assert.Contains(t, a.HTML(), "over the credit limit of 50,000.00")
	a.Open(examples.CaseStudy())
	assert.NotContains(t, a.HTML(), "print-content", "the sheet is out of date")
}

// printed returns the sheet for the browser's own Print command.
func printed(a *uitest.Rig) string {
	a.Signal("prepare-print", "")
	_, sheet, _ := strings.Cut(a.HTML(), `id="print-content"`)
	return sheet
}

func TestThePageToSignHasEveryTeamAndEveryHandover(t *testing.T) {
	a, village := uitest.New(t), examples.Village()
	for u := range village.Units {
		village.Units[u].Name = strings.Repeat("Long name ", 7) + village.Units[u].Name
	}
	a.Open(village)
	sheet := printed(a)
	assert.Equal(t, 13, strings.Count(sheet, "trade-swatch"))
	assert.Contains(t, sheet, "Plumber first fix, Plumber second fix")
	// From 4 October 2027 to 6 March 2029: 2 + 3 + 4, all 24 of 2028, and 5 + 4 in the next year.
	assert.Contains(t, sheet, "42 days allowed for weather, not forecast")
	assert.Equal(t, 42, strings.Count(sheet, "Long name Plot"))
}

func TestThePageToSignSaysWhatItsTotalHoldsBesidesBids(t *testing.T) {
	a := uitest.New(t)
	a.Open(&model.Project{
		Terms: model.DefaultTerms(), Trades: []model.Trade{{CrewCost: 300}},
		Units: []model.Unit{{Works: []model.Work{{Modes: []model.Mode{{Days: 1, Cost: 1000}}}}}},
	})
	a.Click("print")
	a.Click("print-bids")
	a.Click("print-now")
	sheet := strings.ReplaceAll(a.HTML(), "\u00a0", " ")
	assert.Contains(t, sheet, "Bids to sign: 1,000.00 in all")
	assert.Equal(t, 2, strings.Count(sheet, "Bids 1,000.00 + Bringing gangs in 300.00 = 1,300.00"))
}

func TestAPlanPrintedDuringASearchCannotBeSigned(t *testing.T) {
	a := uitest.New(t)
	a.Open(uitest.Estate())
	a.Session().Settings.Time = time.Minute
	a.Click("optimise")
	sheet := printed(a)
	assert.Contains(t, sheet, "A search is still running")
	assert.NotContains(t, sheet, "Signature")

	a.Do(func(*kit.Page) { a.Session().Stop() })
	a.Render()
	sheet = printed(a)
	assert.NotContains(t, sheet, "A search is still running")
	assert.Contains(t, sheet, "Signature")
}
