package state

import (
	"cmp"
	"context"
	"time"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/words"
)

func searchLabel() string { return words.T("the search") }

// TracePoint is the best profit known at one moment of a search.
type TracePoint struct {
	Elapsed time.Duration
	Profit  float64
}

// Trace returns how the running search, or else the last one, got on.
func (s *Session) Trace() []TracePoint { return s.trace }

// leading returns the running search whose best plan so far is on show, or nil.
func (s *Session) leading() *Task {
	if task := s.Task(); task != nil && task.leads {
		return task
	}
	return nil
}

// Optimise starts a search whose best plan becomes one step of the history.
// done, which may be nil, gets the search's own answer, even when the search was stopped or overtaken by an edit.
func (s *Session) Optimise(options solve.Options, done func(*solve.Result, error)) {
	var (
		task    *Task
		result  *solve.Result
		failure error
	)
	s.measureFromHand()
	task = Start(s, Work[*solve.Result]{
		Run: func(ctx context.Context, project *model.Project, workers Workers) (*solve.Result, error) {
			result, failure = s.env.Solve(ctx, project, workers.Options(options))
			return result, failure
		},
		Done: func(_ *solve.Result, err error) {
			if result == nil {
				failure = cmp.Or(failure, err) // such as a panic
			}
			if s.task == task && task.leads {
				s.finish(task, result, failure)
			}
			if done != nil {
				done(result, failure)
			}
		},
	})
	task.leads, task.Algorithm = true, options.Algorithm
	s.trace = []TracePoint{{0, s.current.result.Profit}}
}

func (s *Session) finish(task *Task, result *solve.Result, err error) {
	if result == nil || result.Best == nil {
		s.keepBestOf(task)
		return
	}
	s.trace = append(s.trace, TracePoint{result.Elapsed, result.Best.Profit})
	doc := s.current.withResult(result.Best, result)
	if err != nil {
		doc.outcome = nil // a search cut short has no verdict
	}
	s.adopt(doc)
}

// Stop ends at once the task that the user is waiting for. A search's best plan so far becomes the project's.
func (s *Session) Stop() {
	task := s.Search()
	if task == nil {
		return
	}
	leads := task.leads
	s.cancelTask()
	if leads {
		s.keepBestOf(task)
	}
}

// Interrupt is Stop for a button that takes the place of the one that started the task, where the second tap
// of a double tap would land. It reports whether it stopped anything.
func (s *Session) Interrupt() bool {
	const doubleTap = 400 * time.Millisecond
	task := s.Search()
	if task == nil || s.env.Now().Sub(task.began) < doubleTap {
		return false
	}
	s.Stop()
	return true
}

func (s *Session) keepBestOf(task *Task) {
	if best := task.Progress.Best; best != nil && !s.Project().SamePlan(&best.Plan, s.Project().Plan) {
		s.adopt(s.current.withResult(best, nil))
	}
}

// adopt takes a search's plan; one that changes nothing leaves no step to undo.
func (s *Session) adopt(doc *document) {
	if doc.project.SamePlan(doc.project.Plan, s.current.project.Plan) {
		s.turnTo(doc)
		return
	}
	s.commit(searchLabel(), doc)
}
