package sharelink_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/format/sharelink"
	"crewflow/core/modeltest"
)

func TestALinkKeepsEveryFieldWhateverAMessageLeavesOnItsEnd(t *testing.T) {
	fragment, err := sharelink.Encode(modeltest.Full())
	require.NoError(t, err)
	for _, ending := range []string{"", ".", ")", ").", "%29", "”,", ">"} {
		p, _, err := sharelink.Decode("https://example.org/#" + fragment + ending)
		require.NoError(t, err, ending)
		require.Equal(t, modeltest.Full(), p)
	}
}
