package files_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/msproject"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func importProgramme(a *uitest.Rig) {
	a.Click("import-confirm")
	a.Click("ask-pricing-cost-plus")
	a.Click("set-payment")
}

func TestTheVillagesExportOpensWithItsTeamsAndDates(t *testing.T) {
	village := examples.Village()
	planned, err := evaluate.Plan(village, village.StartingPlan())
	require.NoError(t, err)
	exported, err := msproject.Export(village, planned, 0)
	require.NoError(t, err)

	a := uitest.New(t)
	a.OpenFile(files.File{Name: "village.xml", Size: len(exported.Data), Data: exported.Data})
	a.Await("42 plots, 22 trades")
	importProgramme(a)
	assert.Equal(t, []any{village.Leads(), planned.Duration}, []any{a.Session().Project().Leads(), a.Session().Result().Duration})
}

func TestCorrectionsOfAProgrammeCanBeChangedAgain(t *testing.T) {
	const text = "WBS,Name,Duration\n1,Walls,4\n2,Gables,1\n3,Roof,2\n4,Walls,4\n5,Gables,1\n6,Roof,2\n7,Walls,4\n8,Gables,1\n9,Roof,2\n"
	a := uitest.New(t)
	a.OpenFile(files.File{Name: "mews.csv", Size: len(text), Data: []byte(text)})
	a.Await("3 plots, 3 trades")
	a.Type("outline-task-2", "3") // part of the walls
	a.Await("3 plots, 2 trades")
	a.Type("outline-task-1", "2") // left out, and the gables with them
	a.Await("3 plots, 1 trade")
	a.Type("outline-way", "1")
	a.Await("1 plot, 9 trades")
	a.Type("outline-way", "0")
	a.Await("3 plots, 3 trades")
	a.Type("outline-name", "House")
	a.Await("House 3")
	a.Type("outline-task-2", "3")
	a.Await("3 plots, 2 trades")
	importProgramme(a)
	p := a.Session().Project()
	assert.Equal(t, []any{"House 1", 5, 17}, []any{p.Units[0].Name, p.Units[0].Works[0].Modes[0].Days, a.Session().Result().Duration})

	a.OpenFile(files.File{Name: "mews.csv", Size: len(text), Data: []byte(text)})
	a.Await("outline-plot-3")
	a.Click("import-new")
	a.Await("3 plots, 3 trades")
	a.Fire("outline-plot-3", kit.Event{Checked: false})
	a.Await("2 plots, 3 trades")
}
