package solve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
)

// Remote carries requests to a Server that runs elsewhere, such as in a web worker.
// The bytes are private: both ends must be the same build.
type Remote interface {
	// Call hands the request to Server.Handle, passes on each update, and returns the reply.
	// It returns early with an error when ctx ends or the server is lost. Calls never overlap.
	Call(ctx context.Context, request []byte, update func([]byte)) ([]byte, error)
}

// request carries the project and the setup with a run's first task only.
type request struct {
	Project []byte
	Setup   setup
	Task    task
	// Runs, when set, asks for risk runs in place of the task.
	Runs *batchOrder
}

type reply struct {
	Report report
	Error  string
}

type remoteLane struct {
	remote  Remote
	project []byte
	setup   setup
}

func (l *remoteLane) do(ctx context.Context, t task, update func(report)) (report, error) {
	data, err := json.Marshal(request{Project: l.project, Setup: l.setup, Task: t})
	if err != nil {
		return report{}, err
	}
	l.project = nil
	data, err = l.remote.Call(ctx, data, func(data []byte) {
		if r, err := readReply(data); err == nil {
			update(r)
		}
	})
	if err != nil {
		return report{}, err
	}
	return readReply(data)
}

func readReply(data []byte) (report, error) {
	var r reply
	if err := json.Unmarshal(data, &r); err != nil {
		return report{}, fmt.Errorf("a worker's reply cannot be read: %w", err)
	}
	if r.Error != "" {
		return report{}, errors.New(r.Error)
	}
	return r.Report, nil
}

func writeReply(r report, err error) []byte {
	message := reply{Report: r}
	if err != nil {
		message.Error = err.Error()
	}
	data, _ := json.Marshal(message) // scores and bounds are finite, so it always marshals
	return data
}

// Server runs one search's share of the work behind a Remote. Its zero value is ready, and it serves one run after another.
type Server struct {
	lane   *localLane
	runner *runs.Runner
}

// Handle works on a request, sends updates as it goes, and returns the reply. It does not yield while it works.
func (s *Server) Handle(data []byte, update func([]byte)) []byte {
	var r request
	if err := json.Unmarshal(data, &r); err != nil {
		return writeReply(report{}, fmt.Errorf("a worker cannot read its task: %w", err))
	}
	if r.Runs != nil {
		return s.handleRuns(r.Project, *r.Runs)
	}
	if r.Project != nil {
		*s = Server{}
		project, _, err := projectfile.Read(r.Project)
		if err != nil {
			return writeReply(report{}, err)
		}
		s.lane = newLocalLane(project, fast.New(project, r.Setup.Rules), r.Setup)
	}
	if s.lane == nil {
		return writeReply(report{}, errors.New("a worker was restarted during the search"))
	}
	return writeReply(s.lane.do(context.Background(), r.Task, func(news report) { update(writeReply(news, nil)) }))
}
