package site

import (
	"context"
	"time"

	"crewflow/core/solve"
	"crewflow/site/internal/examples"
)

// SearchWorker returns what answers a search worker's requests. An empty request starts a warm-up,
// which the next request ends.
func SearchWorker() func(request []byte, update func([]byte)) []byte {
	var server solve.Server
	ctx, stopWarmUp := context.WithCancel(context.Background())
	return func(request []byte, update func([]byte)) []byte {
		if len(request) == 0 {
			go warmUp(ctx)
			return nil
		}
		stopWarmUp()
		return server.Handle(request, update)
	}
}

// warmUp runs a short search and throws its plan away. Browsers compile WebAssembly well only once it has
// run for a while, which would slow the first Optimise. The page and its workers share the compiled code.
func warmUp(ctx context.Context) {
	project := examples.CaseStudy()
	_, _ = solve.Run(ctx, project, solve.Options{Evaluations: 1, Remotes: []solve.Remote{new(ownServer)}})
	_, _ = solve.Run(ctx, project, solve.Options{
		Time: time.Second, Workers: 1,
		OnProgress: func(solve.Progress) { time.Sleep(time.Millisecond) }, // lets the next request in
	})
}

// ownServer stands in for a worker, so that the code that carries requests is compiled too.
type ownServer struct{ solve.Server }

func (s *ownServer) Call(_ context.Context, request []byte, update func([]byte)) ([]byte, error) {
	return s.Handle(request, update), nil
}
