package files_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/site/internal/examples"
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
