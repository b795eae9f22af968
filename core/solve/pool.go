package solve

import (
	"context"
	"sync"
	"sync/atomic"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/core/solve/internal/worker"
)

// doer answers requests one at a time, here or behind a Remote.
type doer interface {
	Do(ctx context.Context, r worker.Request, update func(worker.Report)) (worker.Report, error)
}

// pool is the workers of one run.
type pool []doer

// newPool puts the workers behind the remotes, if there are any. Otherwise they share the problem, which may be nil.
func newPool(project *model.Project, setup worker.Setup, remotes []Remote, problem *worker.Problem) pool {
	var file []byte
	if len(remotes) > 0 {
		file = projectfile.Write(project)
	}
	workers := make(pool, setup.Workers)
	for i := range workers {
		setup.Index = i
		if file != nil {
			workers[i] = &remoteWorker{remotes[i], &opening{file, setup}}
		} else {
			workers[i] = worker.New(project, setup, problem)
		}
	}
	return workers
}

// share hands out requests by number, each to the first worker that is free, until ask has no more or ctx ends.
// It calls ask and take one at a time. The first failure stops the rest and is returned; the end of ctx is none.
func (p pool) share(ctx context.Context, ask func(i int) (worker.Request, bool), take func(i int, r worker.Report)) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var (
		mutex   sync.Mutex
		next    int
		failure atomic.Pointer[error]
		working sync.WaitGroup
	)
	for _, w := range p {
		working.Go(func() {
			for ctx.Err() == nil {
				mutex.Lock()
				i := next
				next++
				request, more := ask(i)
				mutex.Unlock()
				if !more {
					return
				}
				report, err := w.Do(ctx, request, func(worker.Report) {})
				if err != nil {
					if ctx.Err() == nil {
						failure.CompareAndSwap(nil, &err)
						cancel()
					}
					return
				}
				mutex.Lock()
				take(i, report)
				mutex.Unlock()
			}
		})
	}
	working.Wait()
	if err := failure.Load(); err != nil {
		return *err
	}
	return nil
}
