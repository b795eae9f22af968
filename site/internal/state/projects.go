package state

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// Incident is something that happened to the stored project without the user's asking.
type Incident int

// The incidents.
const (
	// Unreadable means that the project last used could not be opened. It stays in the store.
	Unreadable Incident = iota
	// UpdatedElsewhere means that another tab changed the open project, and this one followed.
	UpdatedElsewhere
	// DeletedElsewhere means that another tab deleted the open project. The next edit stores it again.
	DeletedElsewhere
	// Forked means that both tabs changed the project, so this one goes on in a copy.
	Forked
)

// Entry describes a kept project.
type Entry struct {
	ID, Name      string
	Saved         time.Time
	Units, Trades int
	Standing
	// Err says why the project cannot be opened.
	Err error
}

// Saving reports whether every edit has reached the store.
func (s *Session) Saving() Saving { return s.library.saving() }

// Unsaved reports whether closing the tab would lose work.
func (s *Session) Unsaved() bool { return s.library.atRisk() }

// Projects lists the kept projects and the open one, the latest first.
func (s *Session) Projects() []Entry {
	var entries []Entry
	for _, id := range s.library.ids() {
		head, err := decodeHeader(s.library.read(id))
		entries = append(entries, Entry{id, head.Name, time.UnixMilli(head.Saved), head.Units, head.Trades, head.Standing, err})
	}
	if p := s.Project(); !slices.ContainsFunc(entries, func(e Entry) bool { return e.ID == s.id }) {
		entries = append(entries, Entry{s.id, p.Name, s.env.Now(), len(p.Units), len(p.Trades), StandingOf(p), nil})
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(b.Saved.UnixMilli(), a.Saved.UnixMilli()) })
	return entries
}

// Open switches to a kept project.
func (s *Session) Open(id string) error {
	if id == s.id {
		return nil
	}
	record := s.library.read(id)
	doc, err := decodeRecord(record)
	if err != nil {
		return err
	}
	s.Stop()
	s.library.seen[id] = record
	s.show(id, doc)
	s.library.markOpened(id)
	return nil
}

// Add keeps a project beside the others and opens it. When the very same project
// is kept already, as after opening one link twice, that one opens.
func (s *Session) Add(project *model.Project) error {
	doc, record, err := s.prepare(project)
	if err != nil {
		return err
	}
	s.Stop()
	if !s.openRecord(record) {
		s.show(newID(), doc)
		s.write(record)
	}
	return nil
}

func (s *Session) prepare(project *model.Project) (doc *document, record string, err error) {
	if doc, err = newDocument(project); err == nil {
		record, err = encodeRecord(doc, s.env.Now())
	}
	return doc, record, err
}

// openRecord opens the kept project that has the same file as a record, and reports whether there is one.
func (s *Session) openRecord(record string) bool {
	_, file, _ := strings.Cut(record, "\n")
	return slices.ContainsFunc(s.library.ids(), func(id string) bool {
		return strings.HasSuffix(s.library.read(id), file) && s.Open(id) == nil
	})
}

// Rename gives any kept project another name.
func (s *Session) Rename(id, name string) error {
	if id == s.id {
		return s.Edit(words.T("renaming"), func(d *Draft) error {
			d.Name = name
			return nil
		})
	}
	return s.storeAs(id, id, name)
}

// Copy keeps a second project like the given one, under another name. It is another job, with an ID of its own.
func (s *Session) Copy(id, name string) error { return s.storeAs(id, newID(), name) }

func (s *Session) storeAs(from, to, name string) (err error) {
	doc := s.current
	if from != s.id {
		if doc, err = decodeRecord(s.library.read(from)); err != nil {
			return err
		}
	}
	doc = doc.renamed(name)
	if to != from {
		doc.project.BecomeNewJob()
	}
	record, err := encodeRecord(doc, s.env.Now())
	if err == nil {
		s.library.write(to, record)
	}
	return err
}

// Delete removes a project, and returns a function that brings it back.
// In place of the open one comes the latest of the rest, or else fallback.
func (s *Session) Delete(id string, fallback *model.Project) (restore func(), err error) {
	if id == s.id {
		if err := s.leave(fallback); err != nil {
			return nil, err
		}
	}
	record := s.library.read(id)
	s.library.remove(id)
	return func() {
		if s.library.changedElsewhere(id) {
			id = newID()
		}
		if record != "" {
			s.library.write(id, record)
		}
	}, nil
}

func (s *Session) leave(fallback *model.Project) error {
	s.Stop()
	for _, entry := range s.Projects() {
		if entry.ID != s.id && s.Open(entry.ID) == nil {
			return nil
		}
	}
	doc, err := newDocument(fallback)
	if err == nil {
		s.show(newID(), doc)
	}
	return err
}

// StoreChanged catches up with what another tab did to the open project.
func (s *Session) StoreChanged() {
	record := s.library.read(s.id)
	if record == s.library.seen[s.id] {
		return
	}
	if moved := s.library.movedTo(s.id); moved != "" {
		s.library.seen[moved] = s.library.seen[s.id]
		s.fork(moved)
		s.save()
		return
	}
	if record == "" {
		delete(s.library.seen, s.id)
		s.env.Report(DeletedElsewhere)
		return
	}
	doc, err := decodeRecord(record)
	if s.library.failed || err != nil {
		s.save()
		return
	}
	s.library.seen[s.id] = record
	s.history.push(step{words.T("the other tab’s change"), s.current})
	s.turnTo(doc)
	s.epoch++
	s.env.Report(UpdatedElsewhere)
}

func (s *Session) save() {
	if s.env.Store == nil {
		return
	}
	if s.library.changedElsewhere(s.id) {
		s.fork(newID())
	}
	record, err := encodeRecord(s.current, s.env.Now())
	if err == nil {
		s.write(record)
	} else {
		s.library.failed = true
	}
}

// fork goes on in a copy, and leaves the project to the other tab.
func (s *Session) fork(id string) {
	s.id, s.current = id, s.current.renamed(words.CopyOf(s.Project().Name))
	s.env.Report(Forked)
}

func (s *Session) write(record string) {
	s.library.write(s.id, record)
	s.library.markOpened(s.id)
}

func (d *document) renamed(name string) *document {
	doc, project := *d, *d.project
	project.Name, doc.project = name, &project
	return &doc
}
