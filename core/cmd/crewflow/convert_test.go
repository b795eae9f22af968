package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
	"crewflow/core/internal/sample"
)

// desk is a folder in which to run the command line.
type desk struct{ *testing.T }

func newDesk(t *testing.T) desk {
	cases := map[string][]byte{}
	for _, name := range []string{"paper.json", "contract.json", "paper-bids.csv"} {
		data, err := os.ReadFile(sample.Path(name))
		require.NoError(t, err)
		cases[name] = data
	}
	t.Chdir(t.TempDir())
	d := desk{t}
	for name, data := range cases {
		d.put(name, string(data))
	}
	return d
}

func (d desk) put(name, content string) {
	require.NoError(d, os.WriteFile(name, []byte(content), 0o600))
}

func (d desk) get(name string) string {
	data, err := os.ReadFile(name)
	require.NoError(d, err)
	return string(data)
}

func (d desk) run(want int, words string) (stdout, stderr string) {
	d.Helper()
	var out, log strings.Builder
	require.Equal(d, want, run(context.Background(), strings.Fields(words), console{&out, &log}), log.String())
	return out.String(), log.String()
}

func TestConvertWritesEachFormat(t *testing.T) {
	want := string(projectfile.Write(sample.Case("contract.json")))
	d := newDesk(t)
	d.run(exitDone, "convert contract.json out.XLSX")
	d.run(exitDone, "convert out.XLSX back.json")
	assert.Equal(t, want, d.get("back.json"))

	d.run(exitDone, "convert contract.json bids.csv --decimal-comma")
	d.run(exitDone, "convert bids.csv back.json --over contract.json")
	assert.Equal(t, want, d.get("back.json"))

	d.run(exitDone, "convert contract.json out.csv --table cash-flow")
	assert.Contains(t, d.get("out.csv"), ",-115246.41\r\n")

	d.put("result.json", `{"plan": {"order": [5, 4, 3, 2, 1], "modes": [`+strings.Repeat("[1, 1, 1, 1, 1], ", 4)+`[1, 1, 1, 1, 1]]}}`)
	d.run(exitDone, "convert paper.json out.csv --table schedule --plan result.json")
	assert.Contains(t, d.get("out.csv"), "Critical\r\n1,Building 5,")

	_, log := d.run(exitDone, "convert paper.json out.xml")
	assert.Contains(t, log, "the schedule starts on Monday")
	assert.Contains(t, d.get("out.xml"), "<Name>Building 1</Name>")

	for _, words := range []string{"out.pdf", "out.csv --table gantt", "out.json --table bids", "out.json --choose decimal=dot", "out.json --choose decimals=comma"} {
		d.run(exitUsage, "convert paper.json "+words)
	}
}

func TestEveryCommandOpensTablesAndLinks(t *testing.T) {
	link, err := sharelink.Encode(sample.Case("paper.json"))
	require.NoError(t, err)
	d := newDesk(t)
	d.put("link.txt", "https://example.org/#"+link+"\n")
	for _, project := range []string{"paper-bids.csv --over paper.json", "link.txt"} {
		out, _ := d.run(exitDone, "evaluate --json "+project)
		assert.Contains(t, out, `"profit":93712.63`)
	}
	_, log := d.run(exitDone, "optimize paper-bids.csv --evaluations 100")
	assert.Contains(t, log, "takes a new project's")
}

func TestDoubtsNameTheFlagsThatSettleThem(t *testing.T) {
	d := newDesk(t)
	d.put("bids.csv", "Unit;Trade;Days;Cost;Deadline\nA;Walls;3;1,234;30\nA;Roof;2;500;35\n")
	_, log := d.run(exitFailed, "convert bids.csv out.json")
	for _, flag := range []string{"--choose decimal=point", "--choose decimal=comma", "--choose deadline@2=row3"} {
		assert.Contains(t, log, flag)
	}
	assert.NoFileExists(t, "out.json")
	d.run(exitDone, "convert bids.csv out.json --choose decimal=point --choose deadline@2=row3")
	assert.Contains(t, d.get("out.json"), `"deadline": 35`)
	assert.Contains(t, d.get("out.json"), `"cost": 1234}`)
}

func TestConvertReplacesAFileOnlyWhole(t *testing.T) {
	d := newDesk(t)
	d.put("out.json", "old")
	d.put("bad.csv", "Unit,Trade,Days,Cost\nA,B,x,1\n")
	d.run(exitFailed, "convert bad.csv out.json")
	assert.Equal(t, "old", d.get("out.json"))

	// A second name keeps the old content only if the file is replaced, never written in place.
	require.NoError(t, os.Link("out.json", "old.json"))
	before, err := os.Stat("out.json")
	require.NoError(t, err)
	d.run(exitDone, "convert paper.json out.json")
	assert.Equal(t, "old", d.get("old.json"))
	after, err := os.Stat("out.json")
	require.NoError(t, err)
	assert.Equal(t, before.Mode(), after.Mode())

	_, log := d.run(exitFailed, "convert paper.json missing/out.json")
	assert.Contains(t, log, "missing/out.json was not written")
	drafts, _ := filepath.Glob(".crewflow-*")
	assert.Empty(t, drafts)
}

func TestDatedDeadlinesTakeAStartDate(t *testing.T) {
	table := scratchFile(t, "bids.csv", []byte("Unit,Trade,Days,Cost,Deadline,Late penalty per day\nA,Walls,7,100,2027-03-05,10\n"))
	refused := runCommand(t.Context(), "evaluate", table)
	assert.Equal(t, 1, refused.status)
	assert.Contains(t, refused.log, "--choose start=")

	// Monday to Friday leaves the work 2 days late, against a margin of 10.
	assert.InDelta(t, -10, runCommand(t.Context(), "evaluate", table, "--choose", "start=2027-03-01", "--json").object(t).Profit, 0.001)
}

func TestAJobIsBuiltFromPieces(t *testing.T) {
	d := newDesk(t)
	d.put("roof.csv", "House type,Firm,Price\nOak,Birk,2000")
	d.put("walls.csv", "House type,Firm,Price\nOak,Ash,4000")
	d.put("plots.csv", "Plot,House type\n1,Oak")
	d.put("days.csv", "Trade,Days\nWalls,10\nRoof,5")
	const want = "1,Walls,Ash,10,4000,,0,,0,0\r\n1,Roof,Birk,5,2000,"

	_, log := d.run(exitFailed, "convert roof.csv walls.csv plots.csv job.json --accept-likely")
	assert.Contains(t, log, "--programme FILE gives the days")
	d.run(exitDone, "convert roof.csv walls.csv plots.csv together.csv --programme days.csv")
	assert.Contains(t, d.get("together.csv"), want)
	_, log = d.run(exitUsage, "convert plots.csv roof.csv walls.csv")
	assert.Contains(t, log, "walls.csv exists, and may be one of the quotes")

	_, log = d.run(exitDone, "convert --programme days.csv job.json")
	assert.Contains(t, log, `still missing: Quotes for "Walls", "Roof".`)
	d.run(exitDone, "convert plots.csv job.json --over job.json")
	d.run(exitDone, "convert roof.csv walls.csv job.json --over job.json")
	d.run(exitDone, "convert job.json apart.csv")
	assert.Equal(t, d.get("together.csv"), d.get("apart.csv"))

	d.put("days.csv", "Trade,Days\nRoof,7")
	d.run(exitDone, "convert job.json slower.csv --programme days.csv")
	assert.Contains(t, d.get("slower.csv"), "1,Roof,Birk,7,2000,")
}
