package solve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"crewflow/core/format/projectfile"
	"crewflow/core/phrase"
	"crewflow/core/solve/internal/worker"
)

// Remote carries requests to a Server that runs elsewhere, such as in a web worker.
// The bytes are private: both ends must be the same build.
type Remote interface {
	// Call hands the request to Server.Handle, passes on each update, and returns the reply.
	// It returns early with an error when ctx ends or the server is lost. Calls never overlap.
	Call(ctx context.Context, request []byte, update func([]byte)) ([]byte, error)
}

// opening goes with a run's first request only.
type opening struct {
	Project []byte
	Setup   worker.Setup
}

type request struct {
	Opening *opening
	Work    worker.Request
}

type reply struct {
	Report worker.Report
	Error  *phrase.Phrase
}

type remoteWorker struct {
	remote  Remote
	opening *opening
}

func (w *remoteWorker) Do(ctx context.Context, r worker.Request, update func(worker.Report)) (worker.Report, error) {
	data, err := json.Marshal(request{w.opening, r})
	if err != nil {
		return worker.Report{}, err
	}
	w.opening = nil
	data, err = w.remote.Call(ctx, data, func(data []byte) {
		if news, err := readReply(data); err == nil {
			update(news)
		}
	})
	if err != nil {
		return worker.Report{}, err
	}
	return readReply(data)
}

func readReply(data []byte) (worker.Report, error) {
	var r reply
	if err := json.Unmarshal(data, &r); err != nil {
		return worker.Report{}, fmt.Errorf("a worker's reply cannot be read: %w", err)
	}
	if r.Error != nil {
		return worker.Report{}, *r.Error
	}
	return r.Report, nil
}

func writeReply(r worker.Report, err error) []byte {
	message := reply{Report: r}
	if err != nil {
		message.Error = new(phrase.Of(err))
	}
	data, _ := json.Marshal(message) // scores, bounds and runs are finite, so it always marshals
	return data
}

// Server does one worker's share of the work behind a Remote. Its zero value is ready, and it serves one run after another.
type Server struct{ worker *worker.Worker }

// Handle works on a request, sends updates as it goes, and returns the reply. It does not yield while it works.
func (s *Server) Handle(data []byte, update func([]byte)) []byte {
	return writeReply(s.handle(data, func(news worker.Report) { update(writeReply(news, nil)) }))
}

func (s *Server) handle(data []byte, update func(worker.Report)) (worker.Report, error) {
	var r request
	if err := json.Unmarshal(data, &r); err != nil {
		return worker.Report{}, fmt.Errorf("a worker cannot read its task: %w", err)
	}
	if r.Opening != nil {
		s.worker = nil
		project, _, err := projectfile.Read(r.Opening.Project)
		if err != nil {
			return worker.Report{}, err
		}
		update(worker.Report{}) // a large project takes a while to read, and as long again to compile
		s.worker = worker.New(project, r.Opening.Setup, nil)
	}
	if s.worker == nil {
		return worker.Report{}, errors.New("a worker was restarted during the search")
	}
	return s.worker.Do(context.Background(), r.Work, update)
}
