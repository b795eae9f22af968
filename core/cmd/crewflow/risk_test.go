package main

import (
	"encoding/json"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
)

type riskObject struct {
	Runs, Seed                 int
	Profit, Duration, PeakDebt map[string]float64
	Units                      []struct {
		OnTimePercent *float64
		Finish        map[string]float64
	}
	Warning string
}

func objectOf[T any](t *testing.T, args ...string) (object T, p printed) {
	p = runCommand(t.Context(), append(args, "--json")...)
	require.NoError(t, json.Unmarshal([]byte(p.out), &object), p.log)
	return object, p
}

func TestExpectedReportsTheRunsThatRiskGivesItsPlan(t *testing.T) {
	estate := sample.Path("estate-12.json")
	found, p := objectOf[struct{ Risk riskObject }](t, "optimize", estate, "--objective", "expected", "--evaluations", "5000", "--seed", "4")
	risk, _ := objectOf[riskObject](t, "risk", estate, "--plan", scratchFile(t, "plan.json", []byte(p.out)), "--seed", "4")
	assert.Equal(t, risk, found.Risk)
	assert.Equal(t, []int{2000, 4, 12}, []int{risk.Runs, risk.Seed, len(risk.Units)})
	assert.NotNil(t, risk.Units[0].OnTimePercent)
	for _, spread := range []map[string]float64{risk.Profit, risk.Duration, risk.PeakDebt, risk.Units[0].Finish} {
		assert.Equal(t, []string{"mean", "p10", "p20", "p50", "p80", "p90", "sd"}, slices.Sorted(maps.Keys(spread)))
	}
	assert.Contains(t, runCommand(t.Context(), "risk", estate, "--runs", "50").out, "Its uncertainty costs")
}

func TestRiskWithNoSpreadWarns(t *testing.T) {
	risk, p := objectOf[riskObject](t, "risk", sample.Path("paper.json"), "--runs", "5")
	assert.Equal(t, exitDone, p.status)
	assert.InDelta(t, 93712.63, risk.Profit["p10"], 0)
	assert.Contains(t, risk.Warning, "slowerPercent")
	assert.Contains(t, p.log, risk.Warning)
}

func TestFrontierPrintsResults(t *testing.T) {
	args := []string{"frontier", sample.Path("estate-12.json"), "--against", "peak-debt", "--evaluations", "20000"}
	frontier, _ := objectOf[struct{ Points []resultObject }](t, args...)
	require.Greater(t, len(frontier.Points), 1)
	assert.Less(t, frontier.Points[0].PeakDebt, frontier.Points[1].PeakDebt)
	assert.Len(t, frontier.Points[0].Works, 120)
	assert.Contains(t, runCommand(t.Context(), args...).out, money(frontier.Points[1].Profit))
}

func TestRiskOptionsOutOfRangeAreMisuse(t *testing.T) {
	for cause, args := range map[string][]string{
		"runs must be from 1":   {"risk", "--runs", "0"},
		"duration or peak-debt": {"frontier", "--against", "cost"},
		"profit or expected":    {"optimize", "--objective", "mean"},
		"the algorithm auto":    {"optimize", "--objective", "expected", "--algorithm", "exact"},
	} {
		p := runCommand(t.Context(), append(args, sample.Path("paper.json"))...)
		assert.Equal(t, exitUsage, p.status)
		assert.Contains(t, p.log, cause)
	}
}
