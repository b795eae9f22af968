package state

import (
	"context"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/examples"
)

type memoryStore struct{ values map[string]string }

func newStore() *memoryStore { return &memoryStore{values: map[string]string{}} }

func (m *memoryStore) Get(key string) (string, error) { return m.values[key], nil }

func (m *memoryStore) Set(key, value string) error {
	m.values[key] = value
	return nil
}

func (m *memoryStore) Remove(key string) error {
	delete(m.values, key)
	return nil
}

func (m *memoryStore) Keys() ([]string, error) { return slices.Collect(maps.Keys(m.values)), nil }

// rig is a session whose searches the test plays by hand.
type rig struct {
	*Session
	t         *testing.T
	incidents []Incident
	posted    chan func()
	searches  chan *fakeSearch
}

type fakeSearch struct {
	ctx     context.Context
	project *model.Project
	options solve.Options
	result  *solve.Result
	end     chan error
}

func newRig(t *testing.T, store Store) *rig {
	r := &rig{t: t, posted: make(chan func(), 8), searches: make(chan *fakeSearch, 8)}
	clock := time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC)
	var err error
	r.Session, err = NewSession(Environment{
		Store:  store,
		Now:    func() time.Time { clock = clock.Add(time.Second); return clock },
		Post:   func(run func()) { r.posted <- run },
		Report: func(i Incident) { r.incidents = append(r.incidents, i) },
		Solve: func(ctx context.Context, p *model.Project, o solve.Options) (*solve.Result, error) {
			search := &fakeSearch{ctx: ctx, project: p, options: o, end: make(chan error)}
			r.searches <- search
			err := <-search.end
			return search.result, err
		},
	}, examples.CaseStudy())
	require.NoError(t, err)
	return r
}

func (r *rig) change(change func(*Draft)) {
	r.t.Helper()
	require.NoError(r.t, r.Edit("a change", func(d *Draft) error {
		change(d)
		return nil
	}))
}

func (r *rig) setOverheads(perDay float64) {
	r.t.Helper()
	r.change(func(d *Draft) { d.Terms.IndirectCostPerDay = perDay })
}

func (r *rig) overheads() float64 { return r.Project().Terms.IndirectCostPerDay }

func (r *rig) order() []int { return r.Result().Plan.Order }

func (r *rig) names() []string {
	var names []string
	for _, entry := range r.Projects() {
		names = append(names, entry.Name)
	}
	return names
}
