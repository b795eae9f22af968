package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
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
	for _, version := range []string{"v1/", "v2/"} {
		var want any
		require.NoError(t, json.Unmarshal(contentOf(t, released(version+"result.json")), &want))
		project := string(contentOf(t, released(version+"project.json")))
		for _, name := range []string{"project.json", "workbook.xlsx", "link.txt"} {
			path := released(version + name)
			p := runCommand(t.Context(), "evaluate", path, "--json")
			require.Equal(t, printed{exitDone, p.out, ""}, p, path)
			var got any
			require.NoError(t, json.Unmarshal([]byte(p.out), &got))
			requireHolds(t, want, got, path)

			saved := filepath.Join(t.TempDir(), "saved.json")
			require.Equal(t, exitDone, runCommand(t.Context(), "convert", path, saved).status)
			assert.JSONEq(t, project, string(contentOf(t, saved)), "%s is saved again in its own version", path)
		}
	}
}

// With other IDs, a firm's calendar would hold each work twice.
func TestReleasedProjectKeepsTheIDsOfItsEvents(t *testing.T) {
	ids := func(path string) []string {
		return regexp.MustCompile(`UID:\S+`).FindAllString(string(contentOf(t, path)), -1)
	}
	want := ids(released("v2/calendar.ics"))
	require.NotEmpty(t, want)
	for _, name := range []string{"project.json", "workbook.xlsx", "link.txt"} {
		saved := filepath.Join(t.TempDir(), "saved.ics")
		require.Equal(t, exitDone, runCommand(t.Context(), "convert", released("v2/"+name), saved).status)
		assert.ElementsMatch(t, want, ids(saved), name)
	}
}

func TestTheReleasedProgramStillBuildsAndRuns(t *testing.T) {
	if runtime.GOARCH == "wasm" {
		t.Skip("it runs the compiler")
	}
	out, err := exec.CommandContext(t.Context(), "go", "run", released("v1/program"), released("v1/project.json")).CombinedOutput()
	require.NoError(t, err, "%s", out)
	link, profit, _ := strings.Cut(string(out), "\n")
	assert.Equal(t, "-115246.41\n", profit)
	linked, _, err := sharelink.Decode(link)
	require.NoError(t, err)
	assert.JSONEq(t, string(contentOf(t, released("v1/project.json"))), string(projectfile.Write(linked)))
}

func TestConvertWithoutMoney(t *testing.T) {
	saved := filepath.Join(t.TempDir(), "dates.xlsx")
	require.Equal(t, exitDone, runCommand(t.Context(), "convert", released("v1/project.json"), saved, "--without-money").status)
	whole := runCommand(t.Context(), "evaluate", released("v1/project.json"), "--json").object(t)
	bare := runCommand(t.Context(), "evaluate", saved, "--json").object(t)
	assert.Equal(t, whole.Works, bare.Works)
	assert.Zero(t, bare.Profit)
	assert.Zero(t, bare.PeakDebt)
}
