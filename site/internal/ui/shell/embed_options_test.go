package shell

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/solve"
)

func TestWidgetOptionsGoOverTheDefaults(t *testing.T) {
	for text, want := range map[string]solve.Options{
		`{}`:                           {Seed: 1},
		`null`:                         {Seed: 1},
		`{"time": 0.25, "seed": 0}`:    {Time: 250 * time.Millisecond},
		`{"time": "2m", "seed": null}`: {Time: 2 * time.Minute, Seed: 1},
		`{"objective": "expected", "timing": "free", "keepOrder": true, "min-gain": 250.5}`: {
			Objective: solve.Expected, Timing: solve.Free, KeepOrder: true, MinGain: 250.5, Seed: 1,
		},
		`{"algorithm": "exact", "timing": "earliest", "evaluations": 9, "seed": 7, "workers": 3}`: {
			Algorithm: solve.Exact, Timing: solve.Earliest, Evaluations: 9, Seed: 7, Workers: 3,
		},
	} {
		got, err := optimizeOptions(text, solve.Options{Seed: 1})
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
}

func TestBadWidgetOptionsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		`5`:                  "must be an object",
		`{"seconds": 1}`:     `unknown option "seconds"`,
		`{"time": "soon"}`:   `time must be a number of seconds up to a year, or text such as "500ms", not "soon"`,
		`{"time": 1e300}`:    "time must be",
		`{"time": -1}`:       "time must not be negative",
		`{"seed": 1.5}`:      "seed must be a whole number, 0 or more, not 1.5",
		`{"workers": 10000}`: "workers must be",
		`{"keepOrder": 1}`:   "keepOrder must be true or false, not 1",
		`{"runs": 9}`:        `unknown option "runs"`,
		`{"timing": "late"}`: "timing must be",
	} {
		_, err := optimizeOptions(text, solve.Options{})
		assert.ErrorContains(t, err, want, text)
	}
}
