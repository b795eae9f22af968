package pieces_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/pieces"
	"crewflow/core/model"
)

// indentedOutline is as Project pastes it into a sheet, which has made a number of the links "5,3".
func indentedOutline() [][]any {
	march := func(day int) time.Time { return time.Date(2027, time.March, day, 8, 0, 0, 0, time.UTC) }
	return [][]any{
		{"ID", "Task Name", "Duration", "Start", "Finish", "Predecessors"},
		{1, "Alder", "8 days", march(1), march(10)},
		{2, "   Walls", "5 days", march(1), march(5)},
		{3, "   Roof", "3 days", march(8), march(10), 2},
		{4, "Birch", "9 days", march(8), march(18)},
		{5, "   Walls", "6 days", march(8), march(15), 2},
		{6, "   Roof", "3 days", march(16), march(18), 5.3},
	}
}

func readSheets(t *testing.T, sheets map[string][][]any) (*model.Project, *evaluate.Result) {
	t.Helper()
	book := excelize.NewFile()
	for name, rows := range sheets {
		_, err := book.NewSheet(name)
		require.NoError(t, err)
		for i, row := range rows {
			require.NoError(t, book.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
		}
	}
	require.NoError(t, book.DeleteSheet("Sheet1"))
	data, err := book.WriteToBuffer()
	require.NoError(t, err)
	report := pieces.Read([]intake.File{{Name: "job.xlsx", Data: data.Bytes()}}, intake.Options{})
	require.NotNil(t, report.Project, "%v %v", report.Faults, report.Open())
	result, err := evaluate.Plan(report.Project, report.Project.StartingPlan())
	require.NoError(t, err)
	return report.Project, result
}

func TestAnOutlineInProjectsOwnWorkbook(t *testing.T) {
	p, r := readSheets(t, map[string][][]any{"Task_Table": indentedOutline(), "Resource_Table": {{"ID", "Name", "Max Units", "Standard Rate"}}})
	assert.Equal(t, []any{"Birch", "2027-03-01", 14}, []any{p.Units[1].Name, p.Calendar.Start.String(), r.Duration})
}

func TestAnOutlineByHouseTypeBesidePlotsAndQuotes(t *testing.T) {
	p, r := readSheets(t, map[string][][]any{
		"Plots":     {{"Plot", "House type"}, {"Plot 1", "Alder"}, {"Plot 2", "Birch"}, {"Plot 3", "Alder"}},
		"Programme": indentedOutline(),
		"Quotes": {
			{"House type", "Trade", "Bidder", "Cost"},
			{"Alder", "Walls", "Ash", 100}, {"Birch", "Walls", "Ash", 120}, {"Alder", "Roof", "Oak", 50}, {"Birch", "Roof", "Oak", 60},
		},
	})
	require.Len(t, p.Units, 3)
	assert.Equal(t, []model.Mode{{Name: "Ash", Days: 6, Cost: 120, Standard: true}}, p.Units[1].Works[0].Modes)
	assert.Equal(t, 5+6+5+3, r.Duration)
}

func TestASheetOfPlotsBesideAnOutlineIsReadAndOneOfNotesIsNot(t *testing.T) {
	for _, heading := range []string{"House type", "House"} {
		p, _ := readSheets(t, map[string][][]any{
			"Plots": {{"Plot", heading}, {"Plot 1", "Alder"}, {"Plot 2", "Birch"}, {"Plot 3", "Alder"}}, "Programme": indentedOutline(),
		})
		assert.Len(t, p.Units, 3, heading)
	}
	p, _ := readSheets(t, map[string][][]any{"Read me": {{"Revised in March"}, {"Ask the planner"}}, "Programme": indentedOutline()})
	assert.Len(t, p.Units, 2)
}
