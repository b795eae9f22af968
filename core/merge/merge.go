// Package merge takes the progress of another copy of a job: its records, holds, sales and status day.
//
// Compare lists what differs and which side each difference falls to. The caller settles the clashes, and Project
// returns the merged job. docs/running-the-site.md gives the rules.
package merge

import (
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

// Side is one of the two copies.
type Side int

// The sides. A clash is Undecided until the caller settles it.
const (
	Undecided Side = iota
	Ours
	Theirs
)

// Kind says what a difference is about.
type Kind int

// The kinds of difference.
const (
	Record Kind = iota
	Hold
	// Sale is about the work's unit alone.
	Sale
)

// Value is what one copy says, in our days and bids, as of the merged status day. It is zero when the copy says nothing.
type Value struct {
	Actual *model.Actual
	// Day is that of a hold or a sale.
	Day *int
}

// Difference is something on which the copies disagree.
type Difference struct {
	Kind         Kind
	Work         progress.Work
	Ours, Theirs Value
	// Clash means that no rule says which is right.
	Clash bool
	Take  Side
}

// Merge is two copies of a job, compared.
type Merge struct {
	// StatusDay is the later of the two.
	StatusDay   int
	Differences []Difference
	// Notes name what was matched by its place, since the copies call it differently.
	Notes []phrase.Phrase

	// base is ours, brought to StatusDay.
	base  *model.Project
	other *translation
}

// Compare takes two valid projects, and changes neither. It refuses another job, and records that ours has no place for.
func Compare(ours, theirs *model.Project) (*Merge, error) {
	if err := SameJob(ours, theirs); err != nil {
		return nil, err
	}
	other := translate(ours, theirs)
	if other.faults != nil {
		return nil, other.faults
	}
	m := &Merge{StatusDay: max(ours.StatusDay(), other.statusDay), Notes: other.notes, base: ours.Clone(), other: other}
	if m.base.Progress == nil && theirs.Progress != nil {
		m.base.Progress = &model.Progress{}
	}
	if m.base.Progress != nil {
		m.base.Progress.StatusDay = m.StatusDay
	}
	lead := other.statusDay - ours.StatusDay()
	for _, w := range progress.Works(ours) {
		work := w.In(ours)
		record := progress.Carry(work.Actual, ours.StatusDay(), m.StatusDay)
		w.Set(m.base, record, work.NotBefore)
		said, shared := other.works[w]
		if !shared {
			continue
		}
		theirRecord := progress.Carry(said.actual, other.statusDay, m.StatusDay)
		m.compareRecords(w, work, record, theirRecord, lead)
		m.compareHolds(w, work.NotBefore, said.hold, lead)
	}
	for u := range ours.Units {
		if sale, shared := other.sales[u]; shared {
			m.compareSales(u, ours.Units[u].SaleDay, sale.Day, lead)
		}
	}
	_, err := m.with(func(d Difference) bool { return d.Take != Ours })
	return m, err
}

// Clashes returns the differences that are still undecided.
func (m *Merge) Clashes() []Difference {
	return slices.DeleteFunc(slices.Clone(m.Differences), func(d Difference) bool { return d.Take != Undecided })
}

// Prefer settles every undecided clash for one side.
func (m *Merge) Prefer(side Side) {
	for i := range m.Differences {
		if m.Differences[i].Take == Undecided {
			m.Differences[i].Take = side
		}
	}
}

// Project returns a copy of ours with all that falls to theirs. It fails while a clash is undecided.
func (m *Merge) Project() (*model.Project, error) {
	if open := len(m.Clashes()); open > 0 {
		return nil, phrase.New("clashes still to be settled: %d", open)
	}
	return m.with(func(d Difference) bool { return d.Take == Theirs })
}

func (m *Merge) with(taken func(Difference) bool) (*model.Project, error) {
	p := m.base.Clone()
	for _, d := range m.Differences {
		if taken(d) {
			m.write(p, d)
		}
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	return p.Clone(), nil // so that it shares nothing with the differences
}

func (m *Merge) write(p *model.Project, d Difference) {
	typed := m.other.works[d.Work].typed
	switch w := d.Work; d.Kind {
	case Record:
		w.Set(p, d.Theirs.Actual, w.In(p).NotBefore)
		w.Keep(p, progress.Typed{Start: typed.Start, Finish: typed.Finish})
	case Hold:
		hold := 0
		if d.Theirs.Day != nil {
			hold = *d.Theirs.Day
		}
		w.Set(p, w.In(p).Actual, hold)
		w.Keep(p, progress.Typed{Hold: typed.Hold})
	case Sale:
		p.Units[w.Unit].SaleDay = d.Theirs.Day
		p.KeepDate(progress.SaleOf(w.Unit), m.other.sales[w.Unit].Typed)
	}
}
