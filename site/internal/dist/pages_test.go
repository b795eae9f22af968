package dist

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTheDocsGiveHostsThePagesOwnPolicy(t *testing.T) {
	docs, err := os.ReadFile("../../../docs/hosting.md")
	require.NoError(t, err)
	require.Contains(t, string(docs), Policy)
}
