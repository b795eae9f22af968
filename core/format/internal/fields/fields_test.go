package fields_test

import (
	"flag"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/format/internal/fields"
)

var update = flag.Bool("update", false, "rewrite docs/project.schema.json")

func TestThePublishedSchemaFollowsTheTables(t *testing.T) {
	const path = "../../../../docs/project.schema.json"
	if *update {
		require.NoError(t, os.WriteFile(path, fields.Schema(), 0o600))
	}
	published, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Equal(t, string(fields.Schema()), string(published), "run go test ./core/format/internal/fields -update")
}
