package state

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
)

// waiter is work that runs until it is cancelled, and then answers "so far".
type waiter struct {
	started chan context.Context
	answer  string
	err     error
}

func (r *rig) wait(quiet bool) *waiter {
	w := &waiter{started: make(chan context.Context, 1)}
	Start(r.Session, Work[string]{
		Purpose: "waiting", Quiet: quiet,
		Run: func(ctx context.Context, _ *model.Project, _ Workers) (string, error) {
			w.started <- ctx
			<-ctx.Done()
			return "so far", nil
		},
		Done: func(answer string, err error) { w.answer, w.err = answer, err },
	})
	return w
}

func TestATaskEndsWithItsDocument(t *testing.T) {
	for name, overtake := range map[string]func(*rig){
		"edit":    func(r *rig) { r.setOverheads(2) },
		"undo":    (*rig).Undo,
		"replace": func(r *rig) { require.NoError(t, r.Replace("import", r.Project())) },
		"another project": func(r *rig) {
			require.NoError(t, r.Add(Outline{Units: 1, Trades: []string{"Roof"}, Pricing: "fixed"}.Project()))
		},
		"another task": func(r *rig) { r.wait(true) },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, newStore())
			defer r.cancelTask()
			r.setOverheads(1)
			w := r.wait(true)
			ctx := <-w.started
			overtake(r)
			require.Error(t, ctx.Err(), "the workers are free at once")
			(<-r.posted)()
			assert.Empty(t, w.answer)
			assert.ErrorIs(t, w.err, context.Canceled)
		})
	}
}

func TestStopGivesTheAnswerSoFarAndSparesQuietWork(t *testing.T) {
	r := newRig(t, nil)
	w := r.wait(false)
	<-w.started
	r.Stop()
	assert.Nil(t, r.Running("waiting"))
	(<-r.posted)()
	assert.Equal(t, "so far", w.answer)

	ctx := <-r.wait(true).started
	defer r.cancelTask()
	r.Stop()
	require.NoError(t, ctx.Err())
	assert.Nil(t, r.Search())
	assert.NotNil(t, r.Running("waiting"))
}

func TestAPanicInATaskIsItsError(t *testing.T) {
	r := newRig(t, nil)
	var failure error
	Start(r.Session, Work[int]{
		Run:  func(context.Context, *model.Project, Workers) (int, error) { panic("a slip") },
		Done: func(_ int, err error) { failure = err },
	})
	(<-r.posted)()
	require.EqualError(t, failure, "a slip")
	assert.Nil(t, r.Task())
}
