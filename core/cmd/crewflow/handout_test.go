package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
)

func handedOut(t *testing.T, name string, flags ...string) string {
	t.Helper()
	out := filepath.Join(t.TempDir(), name)
	p := runCommand(t.Context(), append([]string{"convert", sample.Path("midway-24.json"), out}, flags...)...)
	require.Equal(t, printed{}, p)
	data, err := os.ReadFile(out)
	require.NoError(t, err)
	return string(data)
}

func TestConvertWritesTheLookAhead(t *testing.T) {
	week, usual := handedOut(t, "a.csv", "--table", "look-ahead", "--weeks", "1"), handedOut(t, "a.csv", "--table", "look-ahead")
	assert.True(t, strings.HasPrefix(week, "\uFEFFTrade,Unit,Firm,Gang,First date,Last date,Start day,Finish day,Days,Under way\r\n"), week)
	assert.Less(t, len(week), len(usual))
	assert.Equal(t, handedOut(t, "a.csv", "--table", "look-ahead", "--weeks", "4"), usual)
}

func TestConvertWritesACalendar(t *testing.T) {
	assert.Equal(t, 240, strings.Count(handedOut(t, "a.ics"), "BEGIN:VEVENT"))
	for _, trade := range []string{"roof", "4"} {
		roofs := handedOut(t, "a.ics", "--trade", trade)
		assert.Equal(t, []int{24, 24}, []int{strings.Count(roofs, "BEGIN:VEVENT"), strings.Count(roofs, ": Roof\r\n")})
	}
}

func TestHandoutsThatAreRefused(t *testing.T) {
	undated := sample.Case("paper.json")
	undated.Calendar = nil
	midway, dir := sample.Path("midway-24.json"), t.TempDir()
	csv, ics := filepath.Join(dir, "a.csv"), filepath.Join(dir, "a.ics")
	for _, c := range []struct {
		status int
		cause  string
		args   []string
	}{
		{exitUsage, "from 1 to 6", []string{midway, csv, "--table", "look-ahead", "--weeks", "7"}},
		{exitUsage, "--weeks is for", []string{midway, ics, "--weeks", "2"}},
		{exitUsage, "--trade is for", []string{midway, csv, "--trade", "Roof"}},
		{exitFailed, `no trade is called "Thatch"; the trades are "Groundworks", "Slab"`, []string{midway, ics, "--trade", "Thatch"}},
		{exitFailed, "has no calendar", []string{scratchFile(t, "p.json", projectfile.Write(undated)), ics}},
	} {
		p := runCommand(t.Context(), append([]string{"convert"}, c.args...)...)
		assert.Equal(t, c.status, p.status, c.cause)
		assert.Contains(t, p.log, c.cause)
	}
	assert.NoFileExists(t, ics)
}
