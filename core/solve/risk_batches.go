package solve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// batchOrder asks for the runs from one number up to another; see runs.Runner.Batch.
type batchOrder struct {
	Seed             uint64
	From, To, Curves int
}

type batchReply struct {
	Batch *runs.Batch
	Error phrase.Phrase
}

// batcher does one batch at a time, here or behind a Remote.
type batcher func(context.Context, batchOrder) (*runs.Batch, error)

// runBatches shares the runs out among the workers, and adds the batches up in order, so that the sums round alike.
func runBatches(ctx context.Context, project *model.Project, options RiskOptions, curves int) (*runs.Batch, error) {
	// A batch takes some hundredths of a second, so that a stop is prompt.
	const worksABatch, leastRuns, mostRuns = 60_000, 10, 1000
	size := max(leastRuns, min(mostRuns, worksABatch/(len(project.Units)*len(project.Trades))))
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var (
		mutex   sync.Mutex
		all     runs.Batch
		ahead   = map[int]*runs.Batch{} // by first run
		next    int
		failure error
		working sync.WaitGroup
	)
	for _, do := range batchers(project, options, (options.Runs+size-1)/size) {
		working.Go(func() {
			mutex.Lock()
			defer mutex.Unlock()
			for next < options.Runs && ctx.Err() == nil {
				order := batchOrder{options.Seed, next, min(next+size, options.Runs), curves}
				next = order.To
				mutex.Unlock()
				batch, err := do(ctx, order)
				if mutex.Lock(); err != nil && ctx.Err() == nil {
					failure = err
					cancel()
				}
				for ahead[order.From] = batch; ahead[len(all.Profits)] != nil; {
					first := len(all.Profits)
					all.Add(ahead[first])
					delete(ahead, first)
				}
				if options.OnProgress != nil {
					options.OnProgress(float64(len(all.Profits)) / float64(options.Runs))
				}
			}
		})
	}
	working.Wait()
	if failure == nil && all.Profits == nil {
		failure = ctx.Err()
	}
	return &all, failure
}

func batchers(project *model.Project, options RiskOptions, batches int) []batcher {
	var file []byte
	if len(options.Remotes) > 0 {
		file = projectfile.Write(project)
	}
	all := make([]batcher, min(options.Workers, batches))
	for i := range all {
		if file != nil {
			all[i] = remoteBatcher(options.Remotes[i], file)
			continue
		}
		var runner *runs.Runner
		all[i] = func(_ context.Context, o batchOrder) (*runs.Batch, error) {
			if runner == nil {
				runner = runs.NewRunner(project, project.StartingPlan(), o.Seed)
			}
			return runner.Batch(o.From, o.To, o.Curves)
		}
	}
	return all
}

func remoteBatcher(remote Remote, file []byte) batcher {
	return func(ctx context.Context, o batchOrder) (*runs.Batch, error) {
		data, err := json.Marshal(request{Project: file, Runs: &o})
		if file = nil; err == nil {
			data, err = remote.Call(ctx, data, func([]byte) {})
		}
		if err != nil {
			return nil, err
		}
		var r batchReply
		if err := json.Unmarshal(data, &r); err != nil {
			return nil, fmt.Errorf("a worker's reply cannot be read: %w", err)
		}
		if r.Batch == nil {
			return nil, r.Error
		}
		return r.Batch, nil
	}
}

// handleRuns is Handle for a batch of risk runs.
func (s *Server) handleRuns(file []byte, o batchOrder) []byte {
	var r batchReply
	var err error
	if r.Batch, err = s.batch(file, o); err != nil {
		r.Error = phrase.Of(err)
	}
	data, _ := json.Marshal(r) // a usable run's figures are finite, so it always marshals
	return data
}

func (s *Server) batch(file []byte, o batchOrder) (*runs.Batch, error) {
	if file != nil {
		*s = Server{}
		project, _, err := projectfile.Read(file)
		if err != nil {
			return nil, err
		}
		s.runner = runs.NewRunner(project, project.StartingPlan(), o.Seed)
	}
	if s.runner == nil {
		return nil, errors.New("a worker was restarted during the runs")
	}
	return s.runner.Batch(o.From, o.To, o.Curves)
}
