package state

import (
	"context"
	"fmt"
	"time"

	"crewflow/core/solve"
	"crewflow/site/internal/words"
)

func searchLabel() string { return words.T("the search") }

// Search is a running search.
type Search struct {
	Options  solve.Options
	Progress solve.Progress
	cancel   context.CancelFunc
	// trial means that the search leaves the project's plan alone.
	trial bool
}

// TracePoint is the best profit known at one moment of a search.
type TracePoint struct {
	Elapsed time.Duration
	Profit  float64
}

// Search returns the running search, or nil.
func (s *Session) Search() *Search { return s.search }

// Trace returns how the running search, or else the last one, got on.
func (s *Session) Trace() []TracePoint { return s.trace }

// Optimise starts a search, and ends any other. Its best plan becomes one step of the history.
// done, which may be nil, gets the search's own answer, even when the search was stopped or overtaken by an edit.
func (s *Session) Optimise(options solve.Options, done func(*solve.Result, error)) {
	s.Stop()
	search := &Search{Options: options}
	s.start(search, s.current, func(result *solve.Result, err error) {
		if s.search == search {
			s.finish(result, err)
		}
		if done != nil {
			done(result, err)
		}
	})
}

func (s *Session) start(search *Search, doc *document, done func(*solve.Result, error)) {
	ctx, cancel := context.WithCancel(context.Background())
	search.cancel = cancel
	wait, release := s.QueueForWorkers()
	s.search, s.trace = search, []TracePoint{{0, doc.result.Profit}}

	options := search.Options
	listener := options.OnProgress
	options.OnProgress = func(progress solve.Progress) {
		s.env.Post(func() {
			if s.search != search {
				return
			}
			s.advance(progress)
			if listener != nil {
				listener(progress)
			}
		})
	}
	go func() {
		defer release()
		defer cancel()
		wait()
		result, err := s.solve(ctx, doc, options)
		s.env.Post(func() { done(result, err) })
	}()
}

// solve turns a panic into an error, since one would otherwise take the page and its history down.
func (s *Session) solve(ctx context.Context, doc *document, options solve.Options) (result *solve.Result, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return s.env.Solve(ctx, doc.project, options)
}

func (s *Session) advance(progress solve.Progress) {
	if best := progress.Best; best == nil {
		progress.Best = s.search.Progress.Best
	} else if best != s.search.Progress.Best {
		s.trace = append(s.trace, TracePoint{progress.Elapsed, best.Profit})
	}
	s.search.Progress = progress
}

func (s *Session) finish(result *solve.Result, err error) {
	if result == nil || result.Best == nil {
		s.Stop()
		return
	}
	s.search = nil
	s.trace = append(s.trace, TracePoint{result.Elapsed, result.Best.Profit})
	doc := s.current.withResult(result.Best, result)
	if err != nil {
		doc.outcome = nil // a search cut short has no verdict
	}
	s.adopt(doc)
}

// Stop ends a running search at once and keeps its best plan so far.
func (s *Session) Stop() {
	if s.search == nil {
		return
	}
	best := s.Result()
	s.abandonSearch()
	if !s.Project().SamePlan(&best.Plan, s.current.project.Plan) {
		s.adopt(s.current.withResult(best, nil))
	}
}

// adopt takes a search's plan; one that changes nothing leaves no step to undo.
func (s *Session) adopt(doc *document) {
	if doc.project.SamePlan(doc.project.Plan, s.current.project.Plan) {
		s.current = doc
		return
	}
	s.commit(searchLabel(), doc)
}

func (s *Session) abandonSearch() {
	if s.search != nil {
		s.search.cancel()
		s.search = nil
	}
}
