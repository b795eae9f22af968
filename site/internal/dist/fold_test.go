package dist

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAFoldedModulePacksSmallerAndUnfoldsToItself(t *testing.T) {
	module, err := link("", "./testdata/strain", filepath.Join(t.TempDir(), "strain.wasm"))
	require.NoError(t, err)
	folded, err := fold(module)
	require.NoError(t, err)
	assert.Less(t, len(Gzip(folded)), len(Gzip(module))*9/10)
	_, err = fold(module[:len(module)/2])
	require.ErrorIs(t, err, errUnknownLayout)

	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("unfolding needs Node.js")
	}
	script, err := os.ReadFile("../../assets/boot/unfold.js")
	require.NoError(t, err)
	run := exec.Command("node", "--eval",
		string(script)+`process.stdout.write(new Uint8Array(unfold(new Uint8Array(require("fs").readFileSync(0)).buffer)))`)
	run.Stdin = bytes.NewReader(folded)
	unfolded, err := run.Output()
	require.NoError(t, err)
	assert.True(t, bytes.Equal(module, unfolded))
}
