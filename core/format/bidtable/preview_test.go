package bidtable_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
)

func TestThePreviewMarksEachCellAndSumsEachBidder(t *testing.T) {
	report := read("Oak Road\n\n;Ash;;Birk;;\nPlot;Days;Cost;Days;Cost;Notes\nWalls\n1;5;1000;4;1200;ok\n2;7;3000;;no bid\nRoof\n1;2;500;2;600\nTotal;14;4500;6;1800\n")
	var marks []string
	for _, row := range report.Preview[0].Rows {
		marks = append(marks, fmt.Sprint(row.Number, row.Marks))
	}
	assert.Equal(t, []string{
		"1 []", "3 [ bidder  bidder  ]", "4 [heading heading heading heading heading ]", "5 [trade]", "6 [unit days cost days cost ]",
		"7 [unit days cost no-bid no-bid]", "8 [trade]", "9 [unit days cost days cost]", "10 [total total total total total]",
	}, marks)
	assert.Equal(t, []intake.Bidder{{Name: "Ash", Bids: 3, Total: 4500}, {Name: "Birk", Bids: 2, Total: 1800}}, report.Bidders)

	data, err := json.Marshal(report)
	require.NoError(t, err)
	var back intake.Report
	require.NoError(t, json.Unmarshal(data, &back))
	assert.Equal(t, report, &back, "a report crosses to the page as JSON")
}

func TestLikelyAnswersAreListedAndNeverHideASlip(t *testing.T) {
	table := []byte("Costs in thousands\nPlot;Trade;Days;Cost\n1;Walls;5;12\n")
	report := bidtable.Read(table, intake.Options{AcceptLikely: true})
	assert.Equal(t, 12000.0, requireProject(t, report).Units[0].Works[0].Modes[0].Cost)
	assert.Contains(t, report.Notes[1], "Took the likely answer scale=1000.")
	assert.Nil(t, bidtable.Read(table, intake.Options{AcceptLikely: true, Answers: map[string]string{intake.Scale: "100"}}).Project)
}

func TestHouseTypesAreKept(t *testing.T) {
	kind := func(text string, answers ...string) string {
		return requireProject(t, read(text, answers...)).Units[0].Type
	}
	assert.Equal(t, "Oak", kind("Type;Trade;Days;Cost\nOak;Walls;5;900\n\nPlot;Type\n1;Oak\n"))
	assert.Equal(t, "Oak", kind("House;No. off;Trade;Days;Cost\nOak;2;Walls;5;900\n"))
	// A type makes the file version 2, which a table that never needed one does not become unasked.
	const beside = "Plot;House type;Trade;Days;Cost\n1;Oak;Walls;5;900\n"
	assert.Empty(t, kind(beside))
	assert.Equal(t, "Oak", kind(beside, intake.Types, intake.Yes))
}
