package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPassesArgumentsOutputAndStatus(t *testing.T) {
	program := filepath.Join(t.TempDir(), "echo.wasm")
	build := exec.Command("go", "build", "-buildvcs=false", "-trimpath", "-o", program, "./testdata/echo")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output, err := build.CombinedOutput()
	require.NoError(t, err, string(output))

	var stdout, stderr strings.Builder
	status, err := run([]string{program, `"Łódź" 1`}, &stdout, &stderr)
	require.NoError(t, err)
	assert.Equal(t, 3, status)
	assert.Equal(t, `js "Łódź" 1`, stdout.String())
	assert.Equal(t, "warning\n", stderr.String())
}
