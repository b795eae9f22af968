package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestProjectXMLIsAProjectAndAProgramme(t *testing.T) {
	outline := scratchFile(t, "outline.txt", []byte("Task Name\tDuration\tPredecessors\tCost\n"+
		"Plot 1\t\t\t\n   Walls\t1 wk\t\t900\n   Roof\t3 days\t2SS+4 days\t300\nPlot 2\t\t\t\n   Walls\t6 days\t\t950\n   Roof\t3 days\t5SS+4 days\t300\n"))
	xml, job := filepath.Join(t.TempDir(), "plan.xml"), filepath.Join(t.TempDir(), "job.json")
	require.Zero(t, runCommand(t.Context(), "convert", outline, xml).status)
	// Plot 2's walls start on day 5, and its roof takes days 9 to 12.
	assert.Equal(t, 12, runCommand(t.Context(), "evaluate", xml, "--json").object(t).Duration)

	quotes := scratchFile(t, "quotes.csv", []byte("Plot,Trade,Bidder,Cost\n"+
		"Plot 1,Walls,Ash,1000\nPlot 1,Walls,Elm,1100\nPlot 2,Walls,Ash,1000\nPlot 2,Walls,Elm,1100\nPlot 1,Roof,Oak,400\nPlot 2,Roof,Oak,400\n"))
	for _, programme := range []string{outline, xml} {
		converted := runCommand(t.Context(), "convert", quotes, job, "--programme", programme)
		require.Zero(t, converted.status, converted.log)
		assert.Equal(t, 12, runCommand(t.Context(), "evaluate", job, "--json").object(t).Duration)
	}

	over := runCommand(t.Context(), "convert", xml, job, "--over", job)
	assert.Contains(t, over.log, "Not carried over: the programme's costs")
	data, err := os.ReadFile(job)
	require.NoError(t, err)
	assert.Contains(t, string(data), "Elm")
}

func TestAPlannersOwnFileGetsAdvice(t *testing.T) {
	refused := runCommand(t.Context(), "evaluate", scratchFile(t, "Mill Lane.pp", []byte("PK\x03\x04")))
	assert.Equal(t, 1, refused.status)
	assert.Contains(t, refused.log, "in Powerproject choose File, Export")
}

func TestOverSaysWhatItLeavesAlone(t *testing.T) {
	const header = "Plot,Trade,Firm,Days,Cost\n"
	job := scratchFile(t, "job.json", nil)
	runCommand(t.Context(), "convert", scratchFile(t, "all.csv", []byte(header+"1,Walls,Ash,5,900\n1,Roof,Elm,3,500\n")), job)
	roof := scratchFile(t, "roof.csv", []byte(header+"1,Roof,Elm,3,550\n"))
	assert.Contains(t, runCommand(t.Context(), "convert", roof, job, "--over", job).log, "--choose keep=none removes them")
	assert.NotContains(t, runCommand(t.Context(), "convert", roof, job, "--over", job, "--choose", "keep=all").log, "keep=none")
}
