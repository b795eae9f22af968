package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
)

type printed struct {
	status   int
	out, log string
}

func runCommand(ctx context.Context, args ...string) printed {
	var out, log bytes.Buffer
	status := run(ctx, args, console{&out, &log})
	return printed{status, out.String(), log.String()}
}

type resultObject struct {
	Profit, PeakDebt float64
	Duration, Seed   int
	Feasible         bool
	Status           string
	Balances         []float64
	Works            []struct{ Unit, Trade, Mode, Start, Finish int }
}

func (p printed) object(t *testing.T) (r resultObject) {
	require.NoError(t, json.Unmarshal([]byte(p.out), &r), p.log)
	return r
}

func scratchFile(t *testing.T, name string, data []byte) string {
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, data, 0o600))
	return path
}

func TestEvaluatePrintsTheObject(t *testing.T) {
	p := runCommand(t.Context(), "evaluate", sample.Path("paper.json"), "--json")
	r := p.object(t)
	assert.Equal(t, printed{exitDone, p.out, ""}, p)
	assert.InDelta(t, 93712.63, r.Profit, 0)
	assert.Equal(t, 373, r.Duration)
	assert.Len(t, r.Balances, 20)
	require.Len(t, r.Works, 25)
	assert.Equal(t, struct{ Unit, Trade, Mode, Start, Finish int }{1, 2, 2, 16, 71}, r.Works[1])
}

func TestEvaluateShowsDatesWhenThereIsACalendar(t *testing.T) {
	out := strings.Join(strings.Fields(runCommand(t.Context(), "evaluate", sample.Path("contract.json")).out), " ")
	assert.Contains(t, out, "Profit -115,246.41")
	assert.Contains(t, out, "Trade 2 2027-03-30 2028-08-15 0")
}

func TestAnOptimisedPlanEvaluatesToTheSameProfit(t *testing.T) {
	found := runCommand(t.Context(), "optimize", "--json", sample.Path("paper.json"), "--evaluations", "5000000", "--workers=2", "--seed", "7")
	r := found.object(t)
	assert.InDelta(t, 173702.11, r.Profit, 0)
	assert.Equal(t, "optimal", r.Status)
	assert.Equal(t, 7, r.Seed)

	again := runCommand(t.Context(), "evaluate", sample.Path("paper.json"), "--json", "--plan", scratchFile(t, "result.json", []byte(found.out)))
	assert.Equal(t, r.Balances, again.object(t).Balances)
}

func TestAnUnreachableCreditLimitPrintsTheClosestPlanAndFails(t *testing.T) {
	project := sample.Case("paper.json")
	project.Terms.CreditLimit = new(1000.0)
	p := runCommand(t.Context(), "optimize", scratchFile(t, "tight.json", projectfile.Write(project)), "--json", "--evaluations", "40000")
	r := p.object(t)
	assert.Equal(t, exitFailed, p.status)
	assert.Equal(t, "infeasible", r.Status)
	assert.Less(t, r.PeakDebt, 82949.56, "the starting plan's")
	assert.Contains(t, p.log, "above the credit limit of 1,000.00")
}

func TestAnInterruptPrintsTheBestSoFar(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	p := runCommand(ctx, "optimize", sample.Path("paper.json"), "--time", "1h")
	assert.Equal(t, exitDone, p.status)
	assert.Contains(t, p.out, "93,712.63")
	assert.Contains(t, p.log, "stopped")
}

func TestExitStatusTellsBadInputFromWrongUsage(t *testing.T) {
	paper := sample.Path("paper.json")
	for _, c := range []struct {
		status int
		want   string
		args   []string
	}{
		{exitUsage, "no command given", nil},
		{exitUsage, `unknown command "plan"`, []string{"plan"}},
		{exitUsage, "evaluate needs PROJECT", []string{"evaluate"}},
		{exitUsage, `does not take "extra"`, []string{"evaluate", paper, "extra"}},
		{exitUsage, "algorithm must be", []string{"optimize", paper, "--algorithm", "best"}},
		{exitUsage, "a time above zero", []string{"optimize", paper, "--time", "soon"}},
		{exitUsage, "a whole number above zero", []string{"optimize", paper, "--evaluations", "0"}},
		{exitFailed, "missing.json", []string{"evaluate", "missing.json"}},
		{exitFailed, "line 1, column 13", []string{"evaluate", scratchFile(t, "broken.json", []byte(`{"version": ?}`))}},
		{exitFailed, "101,674,633,133,160 plans", []string{"optimize", paper, "--algorithm", "exhaustive"}},
	} {
		p := runCommand(t.Context(), c.args...)
		assert.Equal(t, c.status, p.status, c.args)
		assert.Contains(t, p.log, c.want)
		assert.Empty(t, p.out)
	}
}
