package solve_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// listener is a Remote that counts the updates of each call.
type listener struct {
	solve.Server
	updates []int
}

func (l *listener) Call(_ context.Context, request []byte, update func([]byte)) ([]byte, error) {
	l.updates = append(l.updates, 0)
	return l.Handle(request, func(news []byte) {
		l.updates[len(l.updates)-1]++
		update(news)
	}), nil
}

func TestPricingAlternativesSendsAHeartbeat(t *testing.T) {
	project, remote := sample.Case("estate-12.json"), &listener{}
	_, err := solve.Alternatives(t.Context(), project, project.StartingPlan(), solve.Options{Evaluations: 3000, Remotes: []solve.Remote{remote}})
	require.NoError(t, err)
	assert.Greater(t, len(remote.updates), 5)
	assert.NotContains(t, remote.updates, 0)
}

func TestAStopReachesEveryKindOfRun(t *testing.T) {
	project := sample.Estate(model.Fixed, 60, 8, 1)
	project.Risk, project.Trades[0].MaxCrews = ordinary, 3
	for name, start := range map[string]func(context.Context, solve.Options) error{
		"least gain": func(ctx context.Context, o solve.Options) error {
			o.MinGain = 100
			_, err := solve.Run(ctx, project, o)
			return err
		},
		"expected": func(ctx context.Context, o solve.Options) error {
			o.Objective = solve.Expected
			r, err := solve.Run(ctx, project, o)
			assert.Positive(t, r.Risk.Runs)
			return err
		},
		"frontier": func(ctx context.Context, o solve.Options) error {
			_, err := solve.Frontier(ctx, project, "", o)
			return err
		},
		"replan": func(ctx context.Context, o solve.Options) error {
			_, err := solve.Replan(ctx, project, o)
			assert.ErrorIs(t, err, context.Canceled)
			return nil
		},
		"alternatives": func(ctx context.Context, o solve.Options) error {
			_, err := solve.Alternatives(ctx, project, project.StartingPlan(), o)
			assert.ErrorIs(t, err, context.Canceled)
			return nil
		},
	} {
		// Only the stop can end these, so one that ignores it runs into the test's timeout.
		ctx, stop := context.WithCancel(t.Context())
		time.AfterFunc(20*time.Millisecond, stop)
		require.NoError(t, start(ctx, solve.Options{Time: 24 * time.Hour, Workers: 2}), name)
	}
}

func TestElapsedCoversTheRunsOfTheOutcome(t *testing.T) {
	remote := &stopwatch{}
	options := solve.Options{Objective: solve.Expected, Evaluations: 100, Remotes: []solve.Remote{remote}}
	result := run(t, wallsAndRoof(), options)
	assert.GreaterOrEqual(t, result.Elapsed, remote.last.Sub(remote.first))
}

// stopwatch is a Remote that notes when its first call began and its last one ended.
type stopwatch struct {
	solve.Server
	first, last time.Time
}

func (s *stopwatch) Call(_ context.Context, request []byte, update func([]byte)) ([]byte, error) {
	if s.first.IsZero() {
		s.first = time.Now()
	}
	defer func() { s.last = time.Now() }()
	time.Sleep(time.Millisecond)
	return s.Handle(request, update), nil
}
