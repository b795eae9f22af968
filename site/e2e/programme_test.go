package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

const floorsFromProject = "Task Name\tDuration\tPredecessors\n" +
	"Piling\t2 wks\t\n" +
	"Level 1\t\t\n   Columns\t2 days\t1\n   Slab\t3 days\t3\n   Clean\t1 day\t4\n" +
	"Level 2\t\t\n   Columns\t2 days\t4FS+1 day\n   Slab\t3 days\t7\n   Clean\t1 day\t8\n" +
	"Level 3\t\t\n   Columns\t2 days\t8FS+1 day\n   Slab\t3 days\t11\n   Clean\t1 day\t12\n"

func TestAPastedProgrammeIsCorrectedAndImported(t *testing.T) {
	b := open(t, tablet)
	b.click("#welcome-import")
	b.pasteInto("#import-text", floorsFromProject)
	b.waitText("#import-status", "3 plots, 3 trades")
	b.checkAccessibility()
	b.screenshot("programme-preview")
	b.choose("#outline-task-5", "2") // leave the cleaning out
	b.waitText("#import-notes", `Left out: "Clean"`)
	b.click("#import-confirm")
	b.click("#ask-pricing-cost-plus")
	b.click("#set-payment")
	p := b.projectOnPage(t)
	assert.Equal(t, []int{3, 2, 1, 1}, []int{len(p.Units), len(p.Trades), len(p.Ties), len(p.SiteWorks)})
}
