package projectfile_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// largest has every unit, trade and bid that the limits allow, long names and figures, a record
// and a baseline for each work, and 50 kept plans: all that docs/file-format.md says fits together.
func largest() *model.Project {
	name := func(i int) string { return fmt.Sprintf("%040d", i) }
	p := &model.Project{Terms: model.DefaultTerms(), Progress: &model.Progress{StatusDay: model.MaxDays}}
	var modes []model.Mode
	for k := range model.MaxModes {
		modes = append(modes, model.Mode{Name: name(k), Days: 100, Cost: 12_345_678.91})
	}
	work := model.Work{
		Modes: modes, LagAfter: 10, Price: new(12_345_678.91), PinnedMode: new(19), NotBefore: 10_000,
		Actual:   &model.Actual{Mode: 19, Start: 10_000, Finish: 10_100, Cost: new(12_345_678.91)},
		Baseline: &model.Booking{Start: 10_000, Finish: 10_100, Bidder: name(0), Cost: 12_345_678.91},
	}
	var works []model.Work
	for t := range model.MaxTrades {
		p.Trades, works = append(p.Trades, model.Trade{Name: name(t)}), append(works, work)
	}
	for u := range model.MaxUnits {
		p.Units = append(p.Units, model.Unit{Name: name(u), Works: works})
	}
	p.Plan = new(p.StartingPlan())
	for s := range 50 {
		p.Scenarios = append(p.Scenarios, model.Scenario{Name: name(s), Plan: *p.Plan})
	}
	return p
}

func TestTheLimitsCanBeReachedTogether(t *testing.T) {
	t.Parallel()
	p := largest()
	file, err := projectfile.Encode(p)
	require.NoError(t, err)
	read, _, err := projectfile.Read(file)
	require.NoError(t, err)
	assert.True(t, p.Equal(read))
}

func TestWhatCouldNotBeReadIsNotWritten(t *testing.T) {
	t.Parallel()
	p := sample.Case("paper.json")
	p.Answered = make([]string, 250_001)
	_, err := projectfile.Encode(p)
	require.ErrorContains(t, err, "250,000 in a list")
	_, _, err = projectfile.Read(projectfile.Write(p))
	require.ErrorContains(t, err, "250,000 in a list")

	p.Answered = []string{strings.Repeat("x", model.MaxProjectBytes)}
	_, err = projectfile.Encode(p)
	require.ErrorContains(t, err, "limit of 128 MB")
	_, _, err = projectfile.Read(bytes.Repeat([]byte(" "), model.MaxProjectBytes+1))
	require.ErrorContains(t, err, "limit of 128 MB")
}

func BenchmarkVillage(b *testing.B) {
	p := sample.Case("whole-sites/running-42.json")
	file := projectfile.Write(p)
	b.Run("write", func(b *testing.B) {
		for b.Loop() {
			projectfile.Write(p)
		}
	})
	b.Run("read", func(b *testing.B) {
		for b.Loop() {
			_, _, err := projectfile.Read(file)
			require.NoError(b, err)
		}
	})
}
