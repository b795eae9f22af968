package dist

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAShrunkProgramLosesOnlyItsLines(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("it needs Node.js")
	}
	path := filepath.Join(t.TempDir(), "strain.wasm")
	code, err := link("", "./testdata/strain", path)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(path, code, 0o600))
	goRoot, err := goCommand("", "env", "GOROOT")
	require.NoError(t, err)
	run := exec.Command("node", filepath.Join(goRoot, "lib", "wasm", "wasm_exec_node.js"), path)
	run.Env = []string{"PATH=" + os.Getenv("PATH")} // the program has little room for its environment
	output, err := run.CombinedOutput()
	require.NoError(t, err, string(output))
	assert.Equal(t, "500500 main.main.func1 ?\n", string(output)) // 1 + 2 + … + 1000, and no file
}
