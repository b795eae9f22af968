package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
)

func released(name string) string { return filepath.Join("..", "..", "testdata", "released", name) }

func contentOf(t *testing.T, path string) []byte {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

// requireHolds allows an object to have gained fields, and nothing else to change.
func requireHolds(t *testing.T, want, got any, path string) {
	switch want := want.(type) {
	case map[string]any:
		require.IsType(t, want, got, path)
		for name, value := range want {
			require.Contains(t, got, name, path)
			requireHolds(t, value, got.(map[string]any)[name], path+"."+name)
		}
	case []any:
		require.Len(t, got, len(want), path)
		for i, value := range want {
			requireHolds(t, value, got.([]any)[i], path)
		}
	default:
		require.Equal(t, want, got, path)
	}
}

func TestReleasedFilesOpenWholeAndGiveTheReleasedResult(t *testing.T) {
	var want any
	require.NoError(t, json.Unmarshal(contentOf(t, released("result.json")), &want))
	for _, name := range []string{"project.json", "workbook.xlsx", "link.txt"} {
		p := runCommand(t.Context(), "evaluate", released(name), "--json")
		require.Equal(t, printed{exitDone, p.out, ""}, p, name)
		var got any
		require.NoError(t, json.Unmarshal([]byte(p.out), &got))
		requireHolds(t, want, got, name)

		saved := filepath.Join(t.TempDir(), "saved.json")
		require.Equal(t, exitDone, runCommand(t.Context(), "convert", released(name), saved).status)
		assert.JSONEq(t, string(contentOf(t, released("project.json"))), string(contentOf(t, saved)), "%s is saved again as version 1", name)
	}
}

func TestTheReleasedProgramStillBuildsAndRuns(t *testing.T) {
	if runtime.GOARCH == "wasm" {
		t.Skip("it runs the compiler")
	}
	out, err := exec.CommandContext(t.Context(), "go", "run", released("program"), released("project.json")).CombinedOutput()
	require.NoError(t, err, "%s", out)
	link, profit, _ := strings.Cut(string(out), "\n")
	assert.Equal(t, "-115246.41\n", profit)
	linked, _, err := sharelink.Decode(link)
	require.NoError(t, err)
	assert.JSONEq(t, string(contentOf(t, released("project.json"))), string(projectfile.Write(linked)))
}

func TestConvertWithoutMoney(t *testing.T) {
	saved := filepath.Join(t.TempDir(), "dates.xlsx")
	require.Equal(t, exitDone, runCommand(t.Context(), "convert", released("project.json"), saved, "--without-money").status)
	whole := runCommand(t.Context(), "evaluate", released("project.json"), "--json").object(t)
	bare := runCommand(t.Context(), "evaluate", saved, "--json").object(t)
	assert.Equal(t, whole.Works, bare.Works)
	assert.Zero(t, bare.Profit)
	assert.Zero(t, bare.PeakDebt)
}
