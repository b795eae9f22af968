package grid

import (
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/state"
)

// Units returns the units that typing in a row changes and, in that of a house type, those it leaves alone for having bids of their own.
func (s *Sheet) Units(w Work) (alike, differing []int) {
	if !w.OfType {
		return []int{w.Unit}, nil
	}
	split, known := s.facts.splits[w]
	if p := s.facts.project; !known {
		split[0], split[1] = state.TypeNamed(p, p.Units[w.Unit].Type).Split(p, w.Trade)
		s.facts.splits[w] = split
	}
	return split[0], split[1]
}

// Differs reports whether a unit's own row departs from its house type.
func (s *Sheet) Differs(w Work) bool {
	name := s.facts.project.Units[w.Unit].Type
	if w.OfType || name == "" {
		return false
	}
	first := slices.IndexFunc(s.facts.project.Units, func(u model.Unit) bool { return u.Type == name })
	alike, differing := s.Units(Work{first, w.Trade, true})
	return state.Shared(alike, differing) && slices.Contains(differing, w.Unit)
}

func (s *Sheet) work(w Work) *model.Work {
	units, _ := s.Units(w)
	return &s.facts.project.Units[units[0]].Works[w.Trade]
}

// Bid returns which of its work's bids a cell belongs to, or -1.
func (s *Sheet) Bid(cell Cell) int {
	if cell.Heading() || !cell.OfBid() {
		return -1
	}
	return s.firmsOf(cell.Trade).bid(s.work(cell.Work), cell.Firm)
}

// Source returns the unit whose bids the user most likely wants to copy: the one on show, or else the one last typed in.
func (s *Sheet) Source() int {
	if s.Unit >= 0 {
		return s.Unit
	}
	return s.typedUnit
}

// Placeholder reports whether a cell shows a figure that is not the bid's own: a stand-in, or the programme's days.
func (s *Sheet) Placeholder(cell Cell) bool {
	if s.Bid(cell) < 0 {
		return false
	}
	bid := state.Marked(s.work(cell.Work).Modes[s.Bid(cell)])
	return cell.Field == Days && bid.Standard || cell.Field == Cost && bid.Unpriced
}

// Pending returns the text in a cell that has not reached the project.
func (s *Sheet) Pending(cell Cell) (Pending, bool) {
	pending, ok := s.pending[cell]
	return pending, ok
}

// Text returns what a cell shows.
func (s *Sheet) Text(cell Cell) string {
	return s.text(cell, func(v float64) string { return s.locale.Exact(v, 2) })
}

func (s *Sheet) text(cell Cell, write func(float64) string) string {
	if pending, ok := s.pending[cell]; ok {
		return pending.Text
	}
	if cell.Heading() {
		return s.firmsOf(cell.Trade).name(cell.Firm)
	}
	switch work, bid := s.work(cell.Work), s.Bid(cell); {
	case cell.Field == Price && work.Price != nil:
		return write(*work.Price)
	case cell.Field == Lag && work.LagAfter != 0:
		return write(float64(work.LagAfter))
	case bid < 0:
		return ""
	case cell.Field == Days:
		return write(float64(work.Modes[bid].Days))
	default:
		return write(work.Modes[bid].Cost)
	}
}
