package state

import (
	"context"
	"fmt"
	"time"

	"crewflow/core/model"
	"crewflow/core/solve"
)

// Work is a search, a pricing or some risk runs, and what to do with its answer.
type Work[T any] struct {
	// Purpose names the work, for Session.Running.
	Purpose string
	// Quiet work holds nothing up: Session.Search does not count it, and Session.Stop leaves it running.
	Quiet bool
	// Run is called on a goroutine of its own, with the project as it was at the start. It must leave the Session alone.
	Run func(ctx context.Context, project *model.Project, workers Workers) (T, error)
	// Done gets what Run returned, also after a Stop. When an edit or other work has overtaken it,
	// the answer no longer holds, and Done gets context.Canceled alone.
	Done func(T, error)
}

// Task is Work that has started. A session has one at a time.
type Task struct {
	Purpose  string
	Progress solve.Progress
	// Algorithm is that of a search by Optimise or Try.
	Algorithm solve.Algorithm

	project *model.Project
	began   time.Time
	quiet   bool
	// leads means that its best plan so far is on show, and becomes the project's.
	leads bool
	// stopped is set when it is cancelled or done, and released is closed when it has let go of the workers.
	stopped  bool
	cancel   context.CancelFunc
	released chan struct{}
}

// Workers are the page's, for as long as a task runs.
type Workers struct {
	session *Session
	task    *Task
}

// Options returns options that search on the workers and report the task's progress.
// Their own OnProgress is then called where the Session may be used.
func (w Workers) Options(options solve.Options) solve.Options {
	listener := options.OnProgress
	options.Remotes = w.remotes(options.Workers)
	options.OnProgress = func(progress solve.Progress) { w.report(progress, listener) }
	return options
}

// RiskOptions is Options for risk runs.
func (w Workers) RiskOptions(options solve.RiskOptions) solve.RiskOptions {
	options.Remotes, options.OnProgress = w.remotes(options.Workers), w.Advance
	return options
}

// Advance reports the part done, for work of several steps.
func (w Workers) Advance(fraction float64) { w.report(solve.Progress{Fraction: fraction}, nil) }

func (w Workers) remotes(count int) []solve.Remote {
	if w.session.env.Searchers == nil {
		return nil
	}
	return w.session.env.Searchers(count)
}

func (w Workers) report(progress solve.Progress, listener func(solve.Progress)) {
	s, task := w.session, w.task
	s.env.Post(func() {
		if task.stopped {
			return
		}
		if progress.Best == nil {
			progress.Best = task.Progress.Best
		} else if task.leads && progress.Best != task.Progress.Best {
			s.trace = append(s.trace, TracePoint{progress.Elapsed, progress.Best.Profit})
		}
		task.Progress = progress
		if listener != nil {
			listener(progress)
		}
	})
}

// Start ends the running task, as Stop does, and starts work on the open project.
func Start[T any](s *Session, work Work[T]) *Task {
	s.Stop()
	s.cancelTask()
	ctx, cancel := context.WithCancel(context.Background())
	task := &Task{
		Purpose: work.Purpose, project: s.Project(), began: s.env.Now(), quiet: work.Quiet, cancel: cancel, released: make(chan struct{}),
	}
	previous := s.task
	s.task = task
	go func() {
		if previous != nil {
			<-previous.released // the workers serve one run at a time
		}
		answer, err := work.guarded(ctx, task.project, Workers{s, task})
		cancel()
		close(task.released)
		s.env.Post(func() {
			if s.task != task || s.Project() != task.project {
				answer, err = *new(T), context.Canceled
			}
			task.stopped = true
			work.Done(answer, err)
		})
	}()
	return task
}

// guarded turns a panic into an error, since one would otherwise take the page and its history down.
func (w *Work[T]) guarded(ctx context.Context, project *model.Project, workers Workers) (answer T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return w.Run(ctx, project, workers)
}

// Task returns the running task, or nil.
func (s *Session) Task() *Task {
	if s.task == nil || s.task.stopped {
		return nil
	}
	return s.task
}

// Running returns the running task if it has that purpose, and otherwise nil.
func (s *Session) Running(purpose string) *Task {
	if task := s.Task(); task != nil && task.Purpose == purpose {
		return task
	}
	return nil
}

// Search returns the running task that the user is waiting for, or nil.
func (s *Session) Search() *Task {
	if task := s.Task(); task != nil && !task.quiet {
		return task
	}
	return nil
}

// cancelTask frees the workers, and takes nothing from the task.
func (s *Session) cancelTask() {
	if task := s.Task(); task != nil {
		task.stopped, task.leads = true, false
		task.cancel()
	}
}

// turnTo makes a document the current one. A task belongs to the document that it was started on, and ends with it.
func (s *Session) turnTo(doc *document) {
	s.cancelTask()
	s.current = doc
}
