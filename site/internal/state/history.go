package state

import "slices"

const (
	mostSteps = 200
	// mostWorksKept shortens the history of a huge project, since WebAssembly never gives memory back.
	mostWorksKept = 600_000
)

// step is a document to go back or forward to, and the name of the edit that lies between.
type step struct {
	label string
	doc   *document
}

type history struct{ past, future []step }

func (h *history) push(s step) {
	h.past, h.future = append(h.past, s), nil
	works := len(s.doc.project.Units) * len(s.doc.project.Trades)
	if extra := len(h.past) - min(mostSteps, mostWorksKept/works); extra > 0 {
		h.past = slices.Delete(h.past, 0, extra)
	}
}

// Undo takes back the last edit. A running search counts as that edit.
func (s *Session) Undo() {
	searching, before := s.Search() != nil, s.current
	s.Stop()
	if !searching || s.current != before {
		s.travel(&s.history.past, &s.history.future)
	}
}

// Redo repeats the last edit undone. It abandons a running search.
func (s *Session) Redo() {
	s.travel(&s.history.future, &s.history.past)
}

func (s *Session) travel(from, to *[]step) {
	if len(*from) == 0 {
		return
	}
	last := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	*to = append(*to, step{last.label, s.current})
	s.turnTo(last.doc)
	s.epoch++
	s.save()
}

// UndoLabel names the edit that Undo would take back; it is empty when there is none.
func (s *Session) UndoLabel() string {
	if s.Search() != nil {
		return searchLabel()
	}
	return lastLabel(s.history.past)
}

// RedoLabel names the edit that Redo would repeat; it is empty when there is none.
func (s *Session) RedoLabel() string { return lastLabel(s.history.future) }

func lastLabel(steps []step) string {
	if len(steps) == 0 {
		return ""
	}
	return steps[len(steps)-1].label
}
