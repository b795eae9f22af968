package projectfile_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestOddProjectsRoundTrip(t *testing.T) {
	for seed := range uint64(300) {
		p := []func(uint64) *model.Project{specimen.Odd, specimen.OddSite, specimen.OddWhole}[seed%3](seed)
		read, warnings, err := projectfile.Read(projectfile.Write(p))
		require.NoError(t, err, "seed %d", seed)
		require.Empty(t, warnings)
		require.Equal(t, p, read, "seed %d", seed)
	}
}

// FuzzRead holds that whatever is read can be evaluated without a panic, and is written back without loss.
func FuzzRead(f *testing.F) {
	small := sample.Random(3, sample.Size{Units: 2, Trades: 2, Modes: 2})
	for seed := range uint64(6) {
		f.Add(projectfile.Write(sample.Random(seed, sample.Size{Units: 2, Trades: 2, Modes: 2})))
	}
	f.Add(projectfile.Write(sample.Running(1, sample.Size{Units: 2, Trades: 2, Modes: 2})))
	f.Add([]byte(`{"plan": ` + string(projectfile.WritePlan(*small.Plan)) + `}`))
	f.Add([]byte("\xFF\xFE{\x00}\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if plan, err := projectfile.ReadPlan(data, small); err == nil {
			require.NoError(t, small.ValidatePlan(plan))
		}
		p, _, err := projectfile.Read(data)
		if err != nil {
			return
		}
		_, _ = evaluate.Plan(p, p.StartingPlan())
		again, _, err := projectfile.Read(projectfile.Write(p))
		require.NoError(t, err)
		require.Equal(t, p, again)
	})
}
