package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

const runningVillage = "whole-sites/running-42.json"

func aWeekOn(t *testing.T, p *model.Project) *model.Project {
	t.Helper()
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	next, _, err := progress.Update{Day: p.StatusDay() + 5}.Apply(p, r)
	require.NoError(t, err)
	return next
}

// mergeInto merges a file into the running village. The project is nil if none was written.
func mergeInto(t *testing.T, theirs string, flags ...string) (*model.Project, printed) {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out.json")
	result := runCommand(t.Context(), append([]string{"merge", sample.Path(runningVillage), theirs, out}, flags...)...)
	data, err := os.ReadFile(out)
	if err != nil {
		return nil, result
	}
	p, _, err := projectfile.Read(data)
	require.NoError(t, err)
	return p, result
}

func TestMergeTakesAWeekFromAWorkbookWithoutMoney(t *testing.T) {
	want := aWeekOn(t, sample.Case(runningVillage))
	book := filepath.Join(t.TempDir(), "site.xlsx")
	require.Zero(t, runCommand(t.Context(), "convert", scratchFile(t, "site.json", projectfile.Write(want)), book, "--without-money").status)
	got, result := mergeInto(t, book)
	require.Zero(t, result.status, result.log)
	assert.True(t, want.Equal(got))
	assert.Contains(t, result.out, "Status date 2028-05-17")
}

func TestMergeListsClashesAndRefusesAnotherJob(t *testing.T) {
	site := sample.Case(runningVillage)
	site.Units[2].Works[0].Actual.Finish++
	theirs := scratchFile(t, "site.json", projectfile.Write(site))
	got, result := mergeInto(t, theirs)
	assert.Nil(t, got)
	assert.Equal(t, exitFailed, result.status)
	assert.Contains(t, result.log, `unit "Plot 3", trade "Foundations": ours started`)

	got, _ = mergeInto(t, theirs, "--prefer", "theirs")
	assert.True(t, site.Equal(got))
	got, _ = mergeInto(t, theirs, "--prefer", "ours")
	assert.True(t, sample.Case(runningVillage).Equal(got))
	_, result = mergeInto(t, theirs, "--prefer", "mine")
	assert.Equal(t, exitUsage, result.status)

	got, result = mergeInto(t, sample.Path("whole-sites/contract-30.json"))
	assert.Nil(t, got)
	assert.Contains(t, result.log, "different job")
}

func tableOf(t *testing.T, project, name string) [][]string {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out.csv")
	result := runCommand(t.Context(), "convert", project, out, "--table", name)
	require.Zero(t, result.status, result.log)
	data, err := os.ReadFile(out)
	require.NoError(t, err)
	rows, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\uFEFF")))).ReadAll()
	require.NoError(t, err)
	return rows
}

func TestAProgressSheetComesBack(t *testing.T) {
	rows := tableOf(t, sample.Path(runningVillage), "progress")
	column := func(heading string) int { return slices.Index(rows[0], heading) }
	assert.Equal(t, -1, column("Cost"))
	first := rows[1]
	require.NotEmpty(t, first[column("Days left")], "the first row is under way")
	first[column("Finished")], first[column("Status date")] = "2028-05-12", "2028-05-17"
	var filled bytes.Buffer
	require.NoError(t, csv.NewWriter(&filled).WriteAll(rows))

	got, result := mergeInto(t, scratchFile(t, "sheet.csv", filled.Bytes()))
	require.Zero(t, result.status, result.log)
	assert.Equal(t, 155, got.StatusDay())
	u := slices.IndexFunc(got.Units, func(u model.Unit) bool { return u.Name == first[column("Plot")] })
	trade := slices.IndexFunc(got.Trades, func(t model.Trade) bool { return t.Name == first[column("Trade")] })
	assert.Equal(t, 153, got.Units[u].Works[trade].Actual.Finish)
}

func TestCostAndValueAsATable(t *testing.T) {
	p := sample.Case(runningVillage)
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	rows := tableOf(t, sample.Path(runningVillage), "cost-value")
	assert.Equal(t, []string{"Item", "Firm", "Budget", "Variations", "To date", "To complete", "Final", "Against budget"}, rows[0])
	require.Len(t, rows, 1+13+5+1+1, "the teams, the site works and the scaffold hire")
	total := rows[len(rows)-1]
	assert.Equal(t, []string{"Total", "", "", "16000"}, total[:4], "it has no baseline")
	assert.Equal(t, strconv.FormatFloat(r.Breakdown.DirectCost.Amount(), 'f', -1, 64), total[6])
}

func TestASheetWithItsStatusDateLeftAloneMergesTwice(t *testing.T) {
	dir := t.TempDir()
	sheet, once, twice := filepath.Join(dir, "week.csv"), filepath.Join(dir, "once.json"), filepath.Join(dir, "twice.json")
	require.NoError(t, os.WriteFile(sheet, []byte("Plot,Trade,Started,Finished,Days left,Status date\n"+
		"19,Brick to joist,2028-05-03,2028-05-12,,2028-05-10\n"+
		"2,Decoration,2028-05-03,,2\n13,Brick to plate,2028-05-09,,6\n"+ // as they came
		"1,Snagging,2028-05-09,,7\n24,Foundations,2028-05-11,,2\n"), 0o600))
	var files []string
	for _, step := range [][2]string{{sample.Path(runningVillage), once}, {once, twice}} {
		printed := runCommand(t.Context(), "merge", step[0], sheet, step[1])
		data, err := os.ReadFile(step[1])
		require.NoError(t, err, printed)
		files = append(files, string(data))
	}
	assert.JSONEq(t, files[0], files[1])
}
