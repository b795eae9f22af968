// Package state holds the open project, its history, the running search and the stored projects.
// It knows nothing of the browser. A Session is used from one goroutine at a time.
package state

import (
	"context"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// Environment is what a Session needs from its surroundings.
type Environment struct {
	// Store is nil when nothing is to be kept.
	Store Store
	Now   func() time.Time
	// Searchers returns that many workers; zero asks for as many as suit the device. With none, tasks run on goroutines.
	Searchers func(count int) []solve.Remote
	// Solve is solve.Run, but in tests.
	Solve func(context.Context, *model.Project, solve.Options) (*solve.Result, error)
	// Post runs a function where the Session may be used.
	Post func(func())
	// Report tells the user of something that happened to the stored project.
	Report func(Incident)
	// Remark, when given, tells the user what an edit did beyond what was asked.
	Remark func([]string)
}

// Session is one tab's work.
type Session struct {
	// Settings are the options that the user chose for the next search.
	Settings solve.Options

	env     Environment
	library library
	id      string
	current *document
	history history
	// task is the latest, which may have ended.
	task  *Task
	trace []TracePoint
	epoch int
}

// DefaultSettings returns the options that a search has until the user chooses others.
func DefaultSettings() solve.Options {
	return solve.Options{Algorithm: solve.Auto, Seed: 1}
}

// NewSession opens the project that was last used or, failing that, first.
// The first project is stored only once it is edited.
func NewSession(env Environment, first *model.Project) (*Session, error) {
	s := &Session{
		Settings: DefaultSettings(),
		env:      env,
		library:  newLibrary(env.Store),
	}
	if id := s.library.lastOpened(); id != "" {
		if s.Open(id) == nil {
			return s, nil
		}
		env.Report(Unreadable)
	}
	doc, err := newDocument(first)
	if err != nil {
		return nil, err
	}
	s.show(newID(), doc)
	return s, nil
}

// ID identifies the open project among the stored ones.
func (s *Session) ID() string { return s.id }

// Epoch changes whenever an index may have come to mean another unit, trade or bid, or an edit was undone.
// Whatever is held by index, such as a wrong entry, lasts for one epoch.
func (s *Session) Epoch() int { return s.epoch }

// Project returns the open project, which always has a plan. Callers must not change it.
func (s *Session) Project() *model.Project { return s.current.project }

// Result returns the plan on show: the project's or, during a search, the best so far.
func (s *Session) Result() *evaluate.Result {
	if search := s.leading(); search != nil && search.Progress.Best != nil {
		return search.Progress.Best
	}
	return s.current.result
}

// ComparedWith returns the starting plan, against which gains are measured.
func (s *Session) ComparedWith() *evaluate.Result { return s.current.start }

// Outcome returns the search that gave the plan on show, or nil once anything that bears on it has changed.
func (s *Session) Outcome() *solve.Result {
	if s.leading() != nil {
		return nil
	}
	return s.current.outcome
}

// Snapshot returns a copy of the project with the plan on show, and the starting plan if that is another.
func (s *Session) Snapshot() *model.Project {
	p := s.current.project.Clone()
	p.Plan = new(s.Result().Plan.Clone())
	if start := &s.current.start.Plan; !p.SamePlan(p.Plan, start) {
		p.ComparedWith = new(start.Clone())
	}
	return p
}

// Edit applies a change as one step of the history. When the change fails, changes nothing or
// leaves the project invalid, nothing happens. An edit ends a running search, keeping its best plan.
func (s *Session) Edit(label string, change func(*Draft) error) error {
	draft := &Draft{Project: s.Snapshot(), Start: s.current.start.Plan.Clone(), from: s.current, pending: s.current.pending}
	if err := change(draft); err != nil {
		return err
	}
	doc, err := draft.finish()
	if err != nil {
		return err
	}
	if !doc.inherit(s.current.withResult(s.Result(), s.Outcome())) {
		return nil
	}
	s.Stop()
	s.commit(label, doc)
	if draft.rearranged {
		s.epoch++
	}
	if draft.remarks != nil && s.env.Remark != nil {
		s.env.Remark(draft.remarks)
	}
	return nil
}

// Replace puts another project in place of the open one, as one step of the history.
func (s *Session) Replace(label string, project *model.Project) error {
	doc, err := newDocument(project)
	if err != nil {
		return err
	}
	doc.pending = s.current.pendingIn(project)
	s.Stop()
	s.commit(label, doc)
	s.epoch++
	return nil
}

func (s *Session) commit(label string, doc *document) {
	s.history.push(step{label, s.current})
	s.turnTo(doc)
	s.save()
}

func (s *Session) show(id string, doc *document) {
	s.turnTo(doc)
	s.id, s.history, s.trace = id, history{}, nil
	s.epoch++
}
