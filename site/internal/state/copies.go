package state

import (
	"slices"

	"crewflow/core/merge"
	"crewflow/core/model"
)

// Standing is what tells the copies of one job apart.
type Standing struct {
	// Job is the job's own ID, which its copies share.
	Job string `json:"job,omitempty"`
	// StatusDay is nil until the job has started. StatusDate is its date, if it has one.
	StatusDay    *int        `json:"statusDay,omitempty"`
	StatusDate   *model.Date `json:"statusDate,omitempty"`
	WithoutMoney bool        `json:"withoutMoney,omitempty"`
}

// StandingOf returns that of any project.
func StandingOf(p *model.Project) Standing {
	s := Standing{Job: p.ID, WithoutMoney: p.WithoutMoney}
	if p.Progress != nil {
		s.StatusDay = new(p.StatusDay())
	}
	if p.Progress != nil && p.Calendar != nil {
		s.StatusDate = new(p.Calendar.Timeline().Date(p.StatusDay()))
	}
	return s
}

// CopyOf finds a project that is the same job as another: the open one, or else the latest kept, one with money first.
// It returns a nil project if there is none.
func (s *Session) CopyOf(other *model.Project) (id string, project *model.Project) {
	if merge.SameJob(s.Project(), other) == nil {
		return s.id, s.Project()
	}
	entries := s.Projects()
	for _, withoutMoney := range []bool{false, true} {
		for _, e := range entries {
			likely := e.Job != "" && e.Job == other.ID || e.Units == len(other.Units) && e.Trades == len(other.Trades)
			if e.ID == s.id || e.WithoutMoney != withoutMoney || !likely {
				continue
			}
			if doc, err := decodeRecord(s.library.read(e.ID)); err == nil && merge.SameJob(doc.project, other) == nil {
				return e.ID, doc.project
			}
		}
	}
	return "", nil
}

// AddExample is Add for a job of which each user's copy is a job of its own. One that is kept unchanged opens again.
func (s *Session) AddExample(project *model.Project) error {
	entries := slices.DeleteFunc(s.Projects(), func(e Entry) bool { return e.Name != project.Name || e.Job == "" })
	for _, e := range entries {
		project.ID = e.Job
		if _, record, err := s.prepare(project); err == nil && s.openRecord(record) {
			return nil
		}
	}
	project.BecomeNewJob()
	return s.Add(project)
}
